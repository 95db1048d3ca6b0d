# Files and typed text that can't be read.
exceptions:
  file_not_text:
    message: The file is not text, or its encoding is unknown. Save it as UTF-8.
