exceptions:
  direct_white_impossible:
    message: "{item}: “Sliders for the white LEDs” needs red, green, blue and a white LED, and the order {order} doesn't have them all."
  order_wrong_size:
    message: "{item}: the order {order} doesn't fit a {chip}, which has {count} channels, as in {usual}."
  whites_need_one:
    message: "{item}: the order {order} has one white LED, so give one temperature, such as 3000."
  whites_need_two:
    message: "{item}: the order {order} has two white LEDs, so give two temperatures, such as 2700, 6500."
  whites_out_of_order:
    message: "{field}: the warm white comes first, and has the lower temperature. {first} K is not lower than {second} K."
  whites_without_led:
    message: "{item}: the channel order {order} has no white LED. Leave the temperature empty, or choose a chip or an order that has white."
  # Five and six bytes a pixel
  firmware_too_old_for_chain:
    message: "{item} has {count} bytes a pixel, which the bridge's firmware {firmware} can't send. Update the firmware to 1.1.0 or later."
  pixel_too_wide:
    message: "{item} has {count} bytes a pixel, which this board's protocol can't carry. Use a Pico or an ESPHome bridge."
  wide_pixels_need_update:
    message: "A chain has five or six bytes a pixel, which the firmware {firmware} on {device} can't send. Update the firmware to 1.1.0 or later."
  wide_pixels_refused:
    message: "A chain has five or six bytes a pixel, which the protocol of {device} can't carry. Use a Pico or an ESPHome bridge."
