#include "button.h"

#include "esphome/core/hal.h"

namespace esphome::pixel_chain {

// A remote control's sensor turns on and off in one pass of the loop, which the core would take for a bounce. This is
// longer than the pause between the codes of a key that is held.
static constexpr uint32_t PULSE_MS = 150;
// So that no automation can flash a light three times a second, or flood Home Assistant.
static constexpr uint32_t COMMAND_GAP_MS = 200;

void Button::set_sensor(binary_sensor::BinarySensor *sensor) {
  this->sensor_ = sensor;
  sensor->add_full_state_callback([this](optional<bool> before, optional<bool> now) {
    if (before.has_value() && now.value_or(false))
      this->has_risen_ = true;
  });
}

void Button::command(pc_command command) {
  if (!this->has_command_ || command != PC_TOGGLE) {
    this->has_command_ = true;
    this->command_ = command;
  } else if (this->command_ == PC_TOGGLE) {
    this->has_command_ = false;
  } else {
    this->command_ = this->command_ == PC_TURN_ON ? PC_TURN_OFF : PC_TURN_ON;
  }
}

void Button::tell_core(pc_standalone *core, uint8_t index) {
  const uint32_t now_ms = millis();
  if (this->has_risen_ && !this->sensor_->state) {
    this->is_pulsing_ = true;
    this->pulse_began_ms_ = now_ms;
  }
  this->has_risen_ = false;
  this->is_pulsing_ = this->is_pulsing_ && now_ms - this->pulse_began_ms_ < PULSE_MS;
  if (this->sensor_->has_state())
    pc_button(core, index, this->sensor_->state || this->is_pulsing_);

  if (this->has_command_ && now_ms - this->commanded_ms_ >= COMMAND_GAP_MS) {
    this->has_command_ = false;
    this->commanded_ms_ = now_ms;
    pc_button_command(core, index, this->command_);
  }
}

}  // namespace esphome::pixel_chain
