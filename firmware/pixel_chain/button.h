#pragma once

#include "esphome/components/binary_sensor/binary_sensor.h"
#include "esphome/components/pixel_chain_core/pc_standalone.h"

namespace esphome::pixel_chain {

/// A `binary_sensor` as one of the bridge's buttons, and what the device's own automations ask of its light.
class Button {
 public:
  void set_sensor(binary_sensor::BinarySensor *sensor);
  bool has_sensor(const binary_sensor::BinarySensor *sensor) const { return sensor == this->sensor_; }

  /// Keeps a command for `tell_core`, together with any that still waits.
  void command(pc_command command);
  /// Call it once in each pass of the loop.
  void tell_core(pc_standalone *core, uint8_t index);

 protected:
  binary_sensor::BinarySensor *sensor_{nullptr};
  bool has_risen_{false}, is_pulsing_{false}, has_command_{false};
  pc_command command_{PC_TOGGLE};
  uint32_t pulse_began_ms_{0}, commanded_ms_{0};
};

}  // namespace esphome::pixel_chain
