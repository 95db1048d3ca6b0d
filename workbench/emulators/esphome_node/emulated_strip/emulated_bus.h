#pragma once

#include "esphome/components/spi/spi.h"

namespace esphome::emulated_strip {

/// Gives a bus two pins, on which ESPHome's software SPI runs. Each `frame_bytes` that a chip would read from them are
/// recorded as a frame of this output.
void emulate_bus(spi::SPIComponent *bus, int number, size_t frame_bytes);

}  // namespace esphome::emulated_strip
