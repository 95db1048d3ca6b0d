#pragma once

#include <vector>

#include "esphome/components/light/addressable_light.h"
#include "esphome/components/pixel_chain/bridge.h"

namespace esphome::emulated_strip {

/// Takes frames as the ESP32's driver does, in real time, and records what the chips behind it would latch.
class EmulatedStrip final : public light::AddressableLight {
 public:
  EmulatedStrip(int number, int32_t pixels, size_t bytes_per_pixel, uint32_t period_ns, uint32_t latch_ns);
  void set_bridge(const pixel_chain::Bridge *bridge) { this->bridge_ = bridge; }

  int32_t size() const override { return static_cast<int32_t>(this->effect_data_.size()); }
  light::LightTraits get_traits() override;
  void clear_effect_data() override {}
  void write_state(light::LightState *state) override;
  float get_setup_priority() const override { return setup_priority::HARDWARE; }

 protected:
  light::ESPColorView get_view_internal(int32_t index) const override;
  void latch_();

  const int number_;
  const size_t bytes_per_pixel_;
  const uint64_t wire_ns_, latch_ns_;
  const pixel_chain::Bridge *bridge_{nullptr};
  mutable std::vector<uint8_t> bytes_, effect_data_;
  uint64_t ends_ns_{0};
};

}  // namespace esphome::emulated_strip
