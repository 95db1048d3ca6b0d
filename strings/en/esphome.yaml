config:
  step:
    user:
      data:
        write_yaml: Write the YAML for an ESP32 first
      data_description:
        write_yaml: For an ESPHome device that is not a bridge yet. Leave the port empty.
    esphome_board:
      title: Which ESP32 is it?
      data:
        board: Chip on the board
      data_description:
        board: It is printed on the metal can, and stands under esp32 in the device's YAML.
    esphome_output:
      title: Output {number}
      description: An output is one strip on one pin.
      data:
        pin: Pin
        chip: Chip
        pixels: Pixels
        another: Add another output
      data_description:
        pin: The pin that leads to the strip's data input, through a level shifter.
        chip: Printed on the small black chips along the strip. If you don't know, choose Other or unmarked, 800 kbit/s.
        pixels: The number of chips, or a few more. It can't be exceeded without changing the YAML.
        another: For a second strip on a pin of its own.
    esphome_clock:
      title: The clock of output {number}
      data:
        pin: Clock pin
      data_description:
        pin: The pin that leads to the strip's clock input, through a level shifter.
    esphome_yaml:
      title: Add this to the device's YAML
      description: |-
        ```yaml
        {yaml}
        ```

        If the YAML has `packages:` or `spi:` already, put the lines under that. If ESPHome builds on another computer, copy the folder `custom_components/pixel_chain` beside the YAML as `pixel-chain`, and begin the path with `pixel-chain/firmware`.

        Install it from ESPHome, and add the device to the ESPHome integration. Then submit, and pick the port whose name ends in *(Pixel Chain)*.
    esphome_yaml_for_copy:
      title: Add this to the device's YAML
      description: |-
        ```yaml
        {yaml}
        ```

        This copy of Pixel Chain is not a release, so put a copy of the whole repository beside the YAML, as `pixel-chain`.

        Install it from ESPHome, and add the device to the ESPHome integration. Then submit, and pick the port whose name ends in *(Pixel Chain)*.

exceptions:
  no_spi_bus_left:
    message: "This board has no SPI bus left for another strip with a clock wire. It has {most}."

selector:
  esp32:
    options:
      esp32s3: ESP32-S3 (up to 4 strips)
      esp32: ESP32 (up to 8 strips)
      esp32c3: ESP32-C3 (up to 2 strips)
