# Overlays that show a level.
exceptions:
  overlay_attribute_unknown:
    message: "{sensor} has no attribute “{name}”.{suggestion}"
  overlay_source_not_a_level:
    message: "“{value}” from {sensor} can't be drawn. An overlay follows a number, a timer, or a date with a time; if an attribute holds that, name it."
  overlay_thresholds_colours:
    message: The thresholds “{thresholds}” need {wanted} colours, one for below the first and one from each on. To part two thresholds, put a space after the comma.
  overlay_thresholds_comma:
    message: "{field}: “{value}” could be one number or several. For several, put a space after each comma, as in “{spaced}”. Write one number without a comma."
  overlay_thresholds_invalid:
    message: Give 1 to {limit} thresholds, from low to high, such as 800, 1200.
selector:
  gauge_style:
    options:
      bar: Bar
      dot: Soft dot
      fill: All pixels
