#include "wire.h"

namespace esphome::pixel_chain {

LightWire::LightWire(light::LightState *state, uint8_t bytes_per_led)
    : state_(state), light_(static_cast<light::AddressableLight *>(state->get_output())), bytes_per_led_(bytes_per_led) {
  // Keeps the colour of ESPHome's own light state out of the buffer.
  this->light_->set_effect_active(true);
}

bool LightWire::setup() {
  if (this->light_->is_failed())
    return false;
  // Ends any transition that the light has started with, which would write between our frames.
  this->state_->turn_off().set_transition_length(0).perform();
  return true;
}

void LightWire::send(const pc_burst &burst) {
  if (burst.changed) {
    size_t at = 0;
    const auto next = [&]() -> uint8_t { return at < burst.length ? burst.data[at++] : 0; };
    for (int32_t led = 0, leds = this->light_->size(); led < leds; led++) {
      const uint8_t red = next(), green = next(), blue = next(), white = this->bytes_per_led_ > 3 ? next() : 0;
      auto view = this->light_->get(led);
      view.raw_set_color_correction(&this->no_correction_);
      view.set_rgbw(red, green, blue, white);
    }
  }
  if (this->has_sent_) {
    // Not schedule_show(): the ESP32's driver blocks until its last frame has ended, and then leaves only 50 us of
    // reset. The core calls us when both the frame and its reset are over, so one output never holds up another.
    this->light_->write_state(this->state_);
  } else {
    // The light still owes the write of its turn_off(). That one carries our first burst.
    this->state_->loop();
    this->has_sent_ = true;
  }
}

#ifdef USE_SPI
bool SpiWire::setup() {
  if (this->parent_->is_failed())
    return false;
  this->spi_setup();
  return this->spi_is_ready();
}

void SpiWire::send(const pc_burst &burst) {
  this->enable();
  this->write_array(burst.data, burst.length);
  this->disable();
}
#endif

}  // namespace esphome::pixel_chain
