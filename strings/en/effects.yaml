exceptions:
  colour_invalid:
    message: >-
      "{value}" is not a colour. Write it like orange, ff8000, (255, 128, 0) or 2700K.
  colour_unknown:
    message: There is no colour named "{name}".{suggestion}
  effect_colours_count:
    message: An effect takes from 1 to {most} colours, not {count}. With repeats like black*19, up to {repeated}.
  effect_duration_invalid:
    message: >-
      {field} can't be "{value}". Give from {least} to {most}, written like 30s, 5 min or 00:05:00.
  effect_missing:
    message: Name an effect, such as Comet.
  effect_none_running:
    message: No effect runs there, so there is none to tune. Name one, such as Comet.
  effect_palette_and_colours:
    message: An effect takes either Palette or Colours, not both.
  effect_reverse_invalid:
    message: The setting reverse is either true or false, not "{value}".
  effect_setting_twice:
    message: The setting {setting} is given twice.
  effect_setting_unknown:
    message: Effects have no setting named "{name}".{suggestion}
  effect_setting_unused:
    message: "{effect} has no use for {setting}. It takes: {settings}."
  effect_speed_invalid:
    message: The speed is a number from {least} to {most}, where 1 is the usual pace, not "{value}".
  effect_text_invalid:
    message: >-
      Can't read "{text}". Write the settings in brackets after the name, like Comet(speed=2, palette=Ocean).
  effect_text_too_long:
    message: An effect with its settings can be at most {most} characters long.
  effect_unknown:
    message: There is no effect or preset named "{name}".{suggestion}
  palette_unknown:
    message: There is no palette named "{name}".{suggestion}
