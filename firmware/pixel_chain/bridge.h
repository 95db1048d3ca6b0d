// The ESPHome port of the bridge: the portable core between `serial_proxy` and stock lights, buses and sensors.
// Only the reason for a restart is read in a platform's own way, so the tests' `host` node runs all the rest.
#pragma once

#include "button.h"
#include "esphome/core/component.h"
#include "esphome/core/helpers.h"
#include "port.h"
#include "store.h"
#include "wire.h"

namespace esphome::pixel_chain {

/// Whether this start follows a power cut, and not an update, a crash or a watchdog.
bool has_just_got_power();

/// The ESPHome component: it passes bytes from the port to the core, and the core's frames to the wires.
class Bridge : public Component {
 public:
  /// `port` needs no `memory`.
  void add_output(Wire *wire, const pc_output_port &port);
  void add_button(binary_sensor::BinarySensor *sensor, const char *label);
  /// Takes memory for frames that wait for their time, but leaves this much of the heap.
  void play_ahead(size_t reserve_bytes) {
    this->plays_ahead_ = true;
    this->reserve_bytes_ = reserve_bytes;
  }
  Port *get_port() { return &this->port_; }

  /// Switches the light of a button.
  void command(const binary_sensor::BinarySensor *sensor, pc_command command);

  /// The bytes that Home Assistant has configured on an output, or 0.
  size_t get_length_bytes(uint8_t index) const { return this->core_.outputs[index].length; }

  void setup() override;
  void loop() override;
  void dump_config() override;
  /// Straight after the lights, long before the network: a TC1903 is full white until its first frame.
  float get_setup_priority() const override { return setup_priority::HARDWARE - 2.0f; }

 protected:
  bool allocate_frames_();
  void describe_board_();
  void start_core_();
  void make_pool_();
  void receive_(const uint8_t *data, size_t length);
  void poll_();
  uint32_t slowest_frame_us_() const;

  Wire *wires_[PC_MAX_OUTPUTS]{};
  Button buttons_[PC_MAX_BUTTONS]{};
  Store store_;
  pc_board board_{};
  pc_bridge core_{};
  pc_standalone_port standalone_port_{};
  pc_standalone standalone_{};
  uint8_t fallback_[Store::MAX_BYTES]{};
  Port port_{[this](const uint8_t *data, size_t length) { this->receive_(data, length); }};
  char id_[PC_MAX_TEXT_BYTES + 1]{};
  uint32_t first_frames_began_us_{0};
  bool is_looping_{false}, has_heard_host_{false}, plays_ahead_{false};
  size_t reserve_bytes_{0};
  HighFrequencyLoopRequester fast_loop_;
};

}  // namespace esphome::pixel_chain
