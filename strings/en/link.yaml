exceptions:
  port_missing:
    message: "There is no port {device}. Check that the board is plugged in, with a cable that carries data."
  port_busy:
    message: "Another program or integration is using {device}."
  port_forbidden:
    message: "Home Assistant is not allowed to open {device}. Add its user to the port's group (usually dialout), or pass the device to its container."
  port_invalid:
    message: "{device} is neither a serial port nor an address that Pixel Chain knows: {reason}"
  port_unreachable:
    message: "Could not reach {device}: {reason}"
  key_needed:
    message: "{device} is encrypted, and needs the key that stands under api in its YAML."
  key_unwanted:
    message: "{device} is not encrypted, so leave the key out."
  key_refused:
    message: "{device} refused the encryption key or password."
  not_a_bridge:
    message: "The device on {device} does not answer as a Pixel Chain bridge. Check that it is the right port, and that the board has the Pixel Chain firmware."
  wrong_bridge:
    message: "The board on {device} is the bridge {found}, not {expected}. If it replaces the old board, choose Reconfigure."
  protocol_unsupported:
    message: "The bridge on {device} speaks version {version} of the protocol, and this release speaks version {supported}. Update the older of the firmware and the integration."
  not_connected:
    message: "The bridge on {device} is not connected."
  timed_out:
    message: "The bridge on {device} has stopped answering."
  bridge_restarted:
    message: "The bridge on {device} has restarted."
  link_garbled:
    message: "What arrives from {device} makes no sense. Check the cable, and that no other program uses the port."
  output_refused:
    message: "The board on {device} has no output {output}."
  length_refused:
    message: "Output {output} of the board on {device} has room for at most {pixels} pixels."
  timing_refused:
    message: "Output {output} of the bridge on {device} cannot make this timing."
  white_refused:
    message: "The protocol of {device} has no white channel. Choose a channel order of three letters, or reach the board over DDP."
  baud_rate_invalid:
    message: "{value} is not a baud rate. Give a whole number from 9600 to 12000000, such as 115200."
  address_invalid:
    message: "{device} is not the address of one board. Give its host name or IP address, and a port number only if it is not the usual one."
  total_refused:
    message: "The bridge on {device} has no room for so many pixels on output {output}, beside those of its other outputs."
