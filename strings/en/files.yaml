# Files and typed text that can't be read.
exceptions:
  file_not_text:
    message: The file is not text, or its encoding is unknown. Save it as UTF-8.
  json_file_invalid:
    message: "{file} is not valid JSON in line {line}, near “{near}”: {problem}. Give one file at a time, without comments or a comma after a last item."
  json_invalid:
    message: "The text is not valid JSON in line {line}, near “{near}”: {problem}. JSON has straight quotes, no comments, and no comma after a last item."
  map_ambiguous_number:
    message: "“{value}” in the map could have a decimal mark or a thousands separator. Leave out thousands separators, or add a zero to decimal numbers: {value}0."
  text_has_fence:
    message: "Line {line} is the row of backticks that marks code in a forum. Leave out the ones before and after the text."
  yaml_bad_indent:
    message: "Line {line} is indented with a tab or a no-break space. YAML takes only plain spaces."
  yaml_curly_quotes:
    message: "Line {line} has curly quotes, which YAML doesn't take as quotes: {value}. Use straight ones. To keep them in a name, put straight ones around it."
