# A light's centre, and cutting or splicing a chain.
exceptions:
  centre_past_end:
    message: “{item}” has {count} pixels, so pixel {pixel} can't be its centre. Count from the light's own first pixel.
  splice_past_end:
    message: “{chain}” has {count} pixels, so there is no pixel {pixel}.
  splice_wrong_length:
    message: “{chain}” would have {count} pixels. A chain has from 1 to {limit}.
config_subentries:
  segment:
    step:
      user: &segment
        sections:
          more: &centre
            data:
              centre: Centre
            data_description:
              centre: The pixel at which effects fold, such as a roof's peak, counted along the light. Left empty, it is the middle.
      reconfigure: *segment
  group:
    step:
      user: *centre
      reconfigure: *centre
services:
  remove_pixels:
    name: Remove pixels
    description: For after you have cut pixels out of a strip. Segments, centres and maps stay on their LEDs.
    fields:
      config_entry_id: &bridge
        name: Bridge
        description: Needed only if you have several.
      output: &output
        name: Output
        description: The output that the strip is on. Needed only if the bridge has several chains.
      at:
        name: Pixel
        description: The number that the first of them had on the strip.
      count: &count
        name: Count
        description: How many pixels.
  insert_pixels:
    name: Insert pixels
    description: For after you have spliced pixels into a strip. The light that gets them is switched off.
    fields:
      config_entry_id: *bridge
      output: *output
      at:
        name: Pixel
        description: The number that the first new pixel has on the strip.
      count: *count
