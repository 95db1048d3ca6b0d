// The two ways from a burst to a pin: a stock addressable light, or an SPI bus.
#pragma once

#include "esphome/components/light/addressable_light.h"
#include "esphome/components/pixel_chain_core/pixel_chain.h"
#include "esphome/core/defines.h"

#ifdef USE_SPI
#include "esphome/components/spi/spi.h"
#endif

namespace esphome::pixel_chain {

/// What one output sends through.
class Wire {
 public:
  /// Returns false if the hardware has failed.
  virtual bool setup() = 0;
  virtual void send(const pc_burst &burst) = 0;
};

/// Sends bytes as the colours of a light. It returns while they go out.
class LightWire final : public Wire {
 public:
  LightWire(light::LightState *state, uint8_t bytes_per_led);
  bool setup() override;
  void send(const pc_burst &burst) override;

 protected:
  light::LightState *state_;
  light::AddressableLight *light_;
  light::ESPColorCorrection no_correction_{};
  uint8_t bytes_per_led_;
  bool has_sent_{false};
};

#ifdef USE_SPI
/// Sends bytes with a clock. It returns when they are out.
class SpiWire final : public Wire,
                      public spi::SPIDevice<spi::BIT_ORDER_MSB_FIRST, spi::CLOCK_POLARITY_LOW, spi::CLOCK_PHASE_LEADING,
                                            spi::DATA_RATE_1MHZ> {
 public:
  SpiWire(spi::SPIComponent *bus, uint32_t clock_hz) {
    this->set_spi_parent(bus);
    this->set_data_rate(clock_hz);
  }
  bool setup() override;
  void send(const pc_burst &burst) override;
};
#endif

}  // namespace esphome::pixel_chain
