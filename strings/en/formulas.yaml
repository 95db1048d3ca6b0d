# Formulas, and the names of a home's own effects.
exceptions:
  effect_name_invalid:
    message: “{name}” can't be an effect's name. Use letters or digits, and none of @, =, ( and ).
  effect_name_taken:
    message: “{name}” is already the name of an effect or a preset. Choose another.
  formula_empty:
    message: The formula is empty. Its last line must be a colour, such as hsv(x + t / 10).
  formula_function_unknown:
    message: "Line {line}, column {column}: there is no function “{name}”.{suggestion}"
  formula_name_unknown:
    message: "Line {line}, column {column}: “{name}” is not given a value on an earlier line.{suggestion}"
  formula_needs_colour:
    message: "Line {line}, column {column}: the last line must be a colour, and this is a number. Put it in rgb, hsv or palette, or multiply color by it."
  formula_needs_name:
    message: "Line {line}, column {column}: every line but the last must have the form name = expression."
  formula_needs_number:
    message: "Line {line}, column {column}: this takes numbers, and was given a colour."
  formula_not_allowed:
    message: "Line {line}, column {column}: a formula can't hold “{text}”. It has numbers, names, arithmetic, comparisons and its own functions."
  formula_number_too_large:
    message: "Line {line}, column {column}: the number is too large. The largest is 1e12."
  formula_palette_unknown:
    message: "Line {line}, column {column}: “{name}” is not a built-in palette.{suggestion} For a palette of your own, use the effect's palette setting."
  formula_state_invalid:
    message: 'Line {line}, column {column}: state takes one entity id in quotes, as in state("sensor.tank").'
  formula_syntax:
    message: "Line {line}, column {column}: this can't be read. Check the brackets, and that there is an operator between any two values."
  formula_too_costly:
    message: "Line {line}, column {column}: by here the formula costs over {most} simple operations for each frame, which would slow Home Assistant. Use fewer of noise, random and powers."
  formula_too_deep:
    message: "Line {line}, column {column}: too much is nested in this line. Give its parts names on lines of their own."
  formula_too_long:
    message: A formula can have {most} characters at most.
  formula_two_palettes:
    message: "Line {line}, column {column}: a formula has one palette, and this names a second."
  formula_value_count:
    message: "Line {line}, column {column}: the number of values for {name} is {wanted}, not {count}."
services:
  save_formula:
    name: Save formula
    description: Makes an effect of a few lines of arithmetic. It appears among the effects of every Pixel Chain light.
    fields:
      name:
        name: Name
        description: The effect's name. A formula of that name is replaced.
      formula:
        name: Formula
        description: Lines of name = expression. The last line is the colour of the pixel at x, y and z at the time t.
  rename_formula:
    name: Rename formula
    description: Gives a formula a new name. Scenes and automations that hold the former name go on working.
    fields:
      name:
        name: Name
        description: The formula to rename.
      new_name:
        name: New name
        description: A name that no effect and no preset has.
  delete_formula:
    name: Delete formula
    description: Deletes a formula. Lights that run it show their plain colour.
    fields:
      name:
        name: Name
        description: The formula to delete.
