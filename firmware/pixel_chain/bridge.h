// The ESPHome port of the bridge: the portable core between `serial_proxy` and stock addressable lights.
// It uses no header of any one platform, so the `host` node of the tests compiles all that an ESP32 does.
#pragma once

#include "esphome/components/light/addressable_light.h"
#include "esphome/components/pixel_chain_core/pixel_chain.h"
#include "esphome/core/component.h"
#include "esphome/core/helpers.h"
#include "port.h"

namespace esphome::pixel_chain {

/// The ESPHome component: it passes bytes from the port to the core, and the core's frames to the lights.
class Bridge : public Component {
 public:
  void add_output(light::LightState *state, const char *pin, uint8_t bytes_per_pixel, pc_timing timing);
  /// For chips that hold their picture while their input is quiet.
  void repeat_seldom(uint8_t index) { this->repeats_[index].seldom = true; }
  /// Takes memory for frames that wait for their time, but leaves this much of the heap.
  void play_ahead(size_t reserve_bytes) {
    this->wants_pool_ = true;
    this->reserve_bytes_ = reserve_bytes;
  }
  Port *get_port() { return &this->port_; }

  /// The bytes that Home Assistant has configured on this light, or 0.
  size_t get_length_bytes(const light::AddressableLight *light) const;

  void setup() override;
  void loop() override;
  void dump_config() override;
  /// Straight after the lights, long before the network: a TC1903 is full white until its first frame.
  float get_setup_priority() const override { return setup_priority::HARDWARE - 2.0f; }

 protected:
  /// The light that one output sends through.
  struct Output {
    light::LightState *state;
    light::AddressableLight *light;
    uint8_t bytes_per_pixel;
  };

  /// How often an output repeats a still picture, and when it last sent one.
  struct Repeats {
    bool seldom;
    uint32_t sent_ms;
  };

  bool skips_repeat_(uint8_t index, const pc_burst &burst);
  void start_();
  void make_pool_();
  void receive_(const uint8_t *data, size_t length);
  void send_(uint8_t index, const pc_burst &burst);

  Output outputs_[PC_MAX_OUTPUTS]{};
  Repeats repeats_[PC_MAX_OUTPUTS]{};
  pc_board board_{};
  pc_bridge core_{};
  Port port_{[this](const uint8_t *data, size_t length) { this->receive_(data, length); }};
  char id_[PC_MAX_TEXT_BYTES + 1]{};
  uint32_t boot_frames_began_us_{0};
  uint32_t boot_frames_last_us_{0};
  bool started_{false};
  bool wants_pool_{false};
  size_t reserve_bytes_{0};
  light::ESPColorCorrection no_correction_{};
  HighFrequencyLoopRequester fast_loop_;
};

}  // namespace esphome::pixel_chain
