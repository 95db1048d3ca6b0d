#include "emulated_strip.h"

#include <algorithm>
#include <cstdlib>

#include "esphome/core/hal.h"
#include "node.h"

namespace esphome::emulated_strip {

// The only pause that esp32_rmt_led_strip leaves between two frames.
static constexpr uint32_t DRIVER_PAUSE_US = 50;

EmulatedStrip::EmulatedStrip(int number, int32_t pixels, size_t bytes_per_pixel, uint32_t period_ns, uint32_t latch_ns)
    : number_(number),
      bytes_per_pixel_(bytes_per_pixel),
      wire_ns_(uint64_t{period_ns} * 8 * bytes_per_pixel * pixels),
      latch_ns_(latch_ns),
      bytes_(bytes_per_pixel * pixels),
      effect_data_(pixels) {}

light::LightTraits EmulatedStrip::get_traits() {
  light::LightTraits traits;
  traits.set_supported_color_modes({this->bytes_per_pixel_ > 3 ? light::ColorMode::RGB_WHITE : light::ColorMode::RGB});
  return traits;
}

light::ESPColorView EmulatedStrip::get_view_internal(int32_t index) const {
  uint8_t *pixel = &this->bytes_[index * this->bytes_per_pixel_];
  uint8_t *white = this->bytes_per_pixel_ > 3 ? pixel + 3 : nullptr;
  return {pixel, pixel + 1, pixel + 2, white, &this->effect_data_[index], &this->correction_};
}

void EmulatedStrip::write_state(light::LightState * /*state*/) {
  if (this->number_ == 0)
    return;  // A spare, on no output.

  const uint64_t called_ns = now_ns();
  if (called_ns < this->ends_ns_)
    delayMicroseconds((this->ends_ns_ - called_ns) / 1000 + 1);
  delayMicroseconds(DRIVER_PAUSE_US);
  const uint64_t begins_ns = now_ns();
  // Without a reset before it, the chips take a frame for the tail of the last one, and pass it on.
  const bool after_reset = this->ends_ns_ == 0 || begins_ns - this->ends_ns_ >= this->latch_ns_;
  this->ends_ns_ = begins_ns + this->wire_ns_;
  if (after_reset)
    this->latch_();
  record_burst(this->number_, called_ns, begins_ns, this->ends_ns_);
}

void EmulatedStrip::latch_() {
  // The black after a chain's end reaches no chip. Anything else there is a fault, and stays in the record.
  static const bool whole = getenv("PIXEL_CHAIN_NODE_WHOLE_FRAMES") != nullptr;
  const size_t chain_bytes = whole ? 0 : this->bridge_->get_length_bytes(this->number_ - 1);
  auto end = chain_bytes == 0 ? this->bytes_.end() : this->bytes_.begin() + chain_bytes;
  if (std::any_of(end, this->bytes_.end(), [](uint8_t byte) { return byte != 0; }))
    end = this->bytes_.end();
  record_frame(this->number_, this->bytes_.data(), end - this->bytes_.begin());
}

}  // namespace esphome::emulated_strip
