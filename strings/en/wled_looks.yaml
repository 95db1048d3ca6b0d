exceptions:
  wled_look_blocks_rounded:
    message: The lengths of its blocks of colour are rounded.
  wled_look_clock_words:
    message: The words beside the time are left out, because Clock shows only the time.
  wled_look_date:
    message: The date is left out. Text can show that of a date sensor, with its entity setting.
  wled_look_effect_missing:
    message: Nothing here is like WLED's {effect}, so it shows the plain colour.
  wled_look_effect_near:
    message: WLED's effect {effect} became {ours}, which is only similar.
  wled_look_effect_unknown:
    message: Effect number {number} is not one of WLED's own, so it shows the plain colour.
  wled_look_frozen:
    message: The effect was frozen in WLED. Here it moves.
  wled_look_image:
    message: Its image stays on the WLED board. Add it to the library, and choose it in the preset.
  wled_look_needs_matrix:
    message: Its effect is made for a matrix, and this light is not one.
  wled_look_needs_sound:
    message: Its effect follows sound, so it needs a sound input.
  wled_look_no_effect:
    message: It changes the speed, intensity or palette of whichever effect is running. That is left out.
  wled_look_palette_missing:
    message: Its custom palette is left out, because {file} is missing.
  wled_look_palette_near:
    message: WLED's palette {palette} became our {ours}, whose colours are only similar.
  wled_look_palette_unknown:
    message: Palette number {number} belongs to an add-on of WLED, and is left out.
  wled_look_single_pixels:
    message: The colours that it gives to single pixels are left out. An overlay can show them.
  wled_look_slowed:
    message: It could flash more than three times a second, which can set off seizures, so it is slowed. Raise its speed to undo that.
  wled_look_spacing:
    message: WLED kept some pixels dark as spacing. Here they are all lit.
  wled_look_value_unreadable:
    message: Its value for “{key}” can't be read, and is left out.
  wled_look_value_varies:
    message: Its value for “{key}” is random or depends on the one before, and is left out.
  wled_palette_of_colours:
    message: WLED makes the palette “{name}” of a segment's colours. Name those in its place, as in colors=red blue.
