exceptions:
  framing_needs_update:
    message: "The chip on output {output} needs newer firmware than {firmware}. Update the bridge on {device}."
  framing_refused:
    message: "The protocol of {device} cannot carry this chip's frames. Set the chip on the board itself, and choose a plain one such as WS2812B here."
  line_refused:
    message: "Output {output} of the bridge on {device} is set up for another kind of chip. Give it the same chip in its YAML."
  clock_pin_missing:
    message: "A clocked chip takes the next output's pin as its clock, and output {output} of the bridge on {device} is the last."
  clock_pin_taken:
    message: "Output {output} of the bridge on {device} shares a pin with its neighbour: a clocked chip takes the next output's pin as its clock."
  fallback_has_no_room:
    message: "The fallback needs {size} bytes, and the bridge on {device} has room for {room}."
  fallback_refused:
    message: "The fallback names a pin or a chain that does not suit the bridge on {device}."
  fallback_not_saved:
    message: "The bridge on {device} could not save its fallback, and will forget it without power."
