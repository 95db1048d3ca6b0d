exceptions:
  chip_fixed:
    message: "Output {output} of the node is set up for another kind of chip than {item}'s {chip}. In the node's YAML, under pixel_chain and outputs, change item {output} to “chip: {chip_id}”, and install the node again."
  chip_not_carried:
    message: "{item}: this board's protocol can't carry the frames of a {chip}. Set that chip on the board itself, and choose WS2812B here."
  clock_missing:
    message: "{item}: a {chip} takes the next output's pin as its clock, and output {output} is the last. Choose another output."
  clock_taken:
    message: "{item} takes the pin of output {output} as its clock, so {other} can't be on that output. Move one of them."
  firmware_too_old_for_chip:
    message: "{item}: the bridge's firmware {firmware} can't drive a {chip}. Update the firmware."
  current_not_offered:
    message: "{item}: a {chip} can be set to a current from {low} to {high} mA, not {value}."
  unknown_chip:
    message: "{field} can't be “{value}”. If WLED drives that chip, keep the WLED board and add it as a bridge over DDP. The chips are: {choices}."
