exceptions:
  # Typed values
  ambiguous_number:
    message: "{field}: the comma in “{value}” could mark decimals or thousands. Write it with a point, or without the comma."
  missing_value:
    message: "{field} is missing or empty."
  not_a_balance:
    message: "{field} must be three shares from 0 to 1, for red, green and blue, such as 1, 0.8, 0.7, and not all 0. “{value}” is not."
  not_a_flag:
    message: "{field} must be true or false, not “{value}”."
  not_a_number:
    message: "{field} must be a number, not “{value}”."
  not_text:
    message: "{field} must be text, not {value}. In YAML, put a name such as On or No in quotes."
  not_whole:
    message: "{field} must be a whole number, not {value}."
  out_of_range:
    message: "{field} must be from {low} to {high}, not {value}."
  unknown_choice:
    message: "{field} can't be “{value}”. The choices are: {choices}."
  unknown_order:
    message: "{field} can't be “{value}”. Use r, g and b once each, such as grb, with w for a white LED and c for a second, cold one; wcx for tunable white, where x is an unused byte; or www or tied for a single-colour strip."
  unknown_relay:
    message: "{field} must be the entity id of a switch or a toggle helper that exists, and “{value}” is not."

  # Pixels
  gaps_too_long:
    message: "{field}: the gaps of a segment can add up to at most {limit} pixels."
  no_chain_on_output:
    message: "{field}: there is no chain on output {output}."
  no_chains:
    message: "This bridge has no chain yet, so it has no pixels. Add a chain first."
  output_needed:
    message: "{field}: this bridge has several chains, so begin with the output and a slash, as in 2/1-30."
  pixels_from_one:
    message: "{field}: “{value}” has a pixel 0, but pixels count from 1. The first 60 are 1-60."
  pixels_not_plain:
    message: "{field} count within the light, so “{value}” can name no output and no gap."
  pixels_past_target:
    message: "{field}: there is no pixel {pixel}. The target has {count} pixels, counted from 1."
  pixels_repeated:
    message: "{field}: the same pixels are listed twice ({value})."
  pixels_unreadable:
    message: "{field}: can't read “{value}”. Write pixels as in 1-30, 45, gap 12, 90-61, and pixels on output 2 as in 2/1-30."

  # The document
  chains_missing:
    message: "The layout has no chains key. It replaces the whole layout of the bridge, so start from the answer of the Get layout action."
  duplicate_id:
    message: "Two {field} have the id {id}. Leave the id out of a new item."
  did_you_mean:
    message: Did you mean {nearest}?
  misspelt_key:
    message: "{field}: unknown key “{key}”. Did you mean {nearest}?"
  misspelt_name:
    message: "{field}: nothing is called “{value}”. Did you mean {nearest}?"
  needs_quotes:
    message: "{field}: between braces a comma ends the value, which leaves “{key}” on its own. Put the whole value in quotes."
  newer_version:
    message: "This layout is of version {version}, and this release of Pixel Chain reads version {supported}. Update Pixel Chain."
  not_a_layout:
    message: "A layout is YAML or JSON with the keys chains and segments. “{value}” is not."
  not_a_list:
    message: "{field} must be a list, not “{value}”."
  not_a_mapping:
    message: "{field} must be keys with values, not “{value}”."
  repeated_key:
    message: "The key “{key}” is given twice in one place."
  several_documents:
    message: "The text holds several YAML documents. Give the layout of one bridge."
  not_a_light_id:
    message: "{field} must be a light's entity id, such as light.desk, not “{value}”."
  text_too_complex:
    message: "The text is nested too deeply, or holds too many lines or values (with its aliases written out), to be a layout."
  text_too_long:
    message: "{field} can have at most {limit} characters."
  text_unreadable:
    message: "The text is not valid YAML. Line {line}: {problem}."
  too_many:
    message: "{field}: {count} are too many. The limit is {limit}."
  unknown_key:
    message: "{field}: unknown key “{key}”. The keys are: {choices}."
  unknown_segment:
    message: "{field}: “{value}” is no segment. Give the name of a segment in this layout, or the entity id of a segment on another bridge."
  unknown_supply:
    message: "{field}: there is no supply called “{value}” in this layout."

  # The layout in itself
  cannot_tie:
    message: "{item}: the outputs of a {chip} can't be tied together. For a single-colour strip, use the order www."
  duplicate_name:
    message: "Two {field} of this bridge would be called {duplicate}. Give each its own name."
  group_empty:
    message: "The group {item} needs at least one segment."
  group_name_elsewhere:
    message: "Another bridge has a group called {item} with some of the same segments. Give this one another name."
  group_name_has_at:
    message: "A group can't be called {item}: the @ is what parts an effect from its group, as in Comet @ Office."
  member_repeated:
    message: "The group {item} lists a segment twice."
  order_mismatch:
    message: "{item}: the order {order} doesn't suit the chain {chain}, whose pixels have {count} channels."
  order_needs_white:
    message: "{item}: a {chip} has four channels, so its order needs a w, as in grbw. {order} has three."
  output_taken:
    message: "The chains {other} and {chain} can't both be on output {output}."
  overlap:
    message: "{item} and {other} would share pixels {pixels} of {chain}. A pixel can belong to one segment only."
  past_chain_end:
    message: "{item} runs to pixel {pixel}, but the chain {chain} has {count} pixels."
  adopt_and_split:
    message: A chain either takes these segments or is split into new ones. Clear this field, or set Segments to 1.
  split_too_fine:
    message: "{pixels} pixels can't be split into {count} segments."
  timing_impossible:
    message: "{item}: T0H ({t0h} ns) must be shorter than T1H ({t1h} ns), and that shorter than the period ({period} ns)."
  timing_outside_windows:
    message: "{item}: a {figure} of {value} ns is outside what a {chip} reads ({window} ns). To send it all the same, choose the chip custom."

  # The layout on a bridge
  bridge_full:
    message: "The chains need {count} bytes in all, and this bridge has room for {limit}. A pixel takes 3 bytes, or 4 with white."
  bridge_needed:
    message: "The bridge isn't connected, so it can't be asked whether it can drive {item}. Connect it and try again."
  bridge_not_loaded:
    message: "{item} isn't loaded. Enable or reload it, and try again."
  chain_too_long:
    message: "{item} has {count} pixels, but output {output} of this bridge drives at most {limit} of its kind."
  chain_too_long_fixed:
    message: "{item} has {count} pixels, but the node's YAML allows {limit} on output {output}. In that YAML, under pixel_chain and outputs, change item {output} to “max_pixels: {count}”, and install the node again."
  no_such_output:
    message: "{item} is on output {output}, which this bridge doesn't have. Its outputs are: {outputs}."
  timing_beyond_bridge:
    message: "{item}: this bridge can't make that timing on output {output}, nor one near it."
  timing_fixed:
    message: "{item}: the node's YAML fixes the timing of output {output}, and its {figure} of {value} ns is outside what a {chip} reads ({window} ns). In that YAML, under pixel_chain and outputs, change item {output} to “chip: {chip_id}”, and install the node again."
  timing_fixed_override:
    message: "{item}: the node's YAML fixes the timing of output {output}, and its {figure} is {value} ns, not {window} ns. Leave the timing out here; or, in that YAML, under pixel_chain and outputs, give item {output} the line “{line}”, and install the node again."
  timing_not_made:
    message: "{item}: this bridge can't make that timing. On output {output} its {figure} would be {value} ns, and the chips ({chip}) need {window} ns."
  white_not_carried:
    message: "{item}: this board's protocol has no white channel. Choose an order of three letters, or reach the board over DDP."
