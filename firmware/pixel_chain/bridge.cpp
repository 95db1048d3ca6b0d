#include "bridge.h"

#include <algorithm>
#include <cinttypes>
#include <cstdio>

#include "esphome/core/defines.h"
#include "esphome/core/hal.h"
#include "esphome/core/log.h"

namespace esphome::pixel_chain {

static const char *const TAG = "pixel_chain";

// The API hands over up to ten messages of 16 kB in one pass of the loop. We poll in between, or the pins would stay
// quiet for too long.
static constexpr size_t BYTES_BETWEEN_POLLS = 1024;
// Home Assistant sends at most a second ahead, at 60 frames a second or as many as the slowest output takes.
static constexpr uint32_t POOL_US = 1100000;
static constexpr uint32_t SELDOM_REPEAT_MS = 1000;

static uint32_t frame_us(const pc_output_port &port) {
  const uint64_t ns = uint64_t{port.max_bytes} * 8 * port.fixed_timing.period_ns + port.fixed_timing.reset_ns;
  return static_cast<uint32_t>(ns / 1000 + 1);
}

void Bridge::add_output(light::LightState *state, const char *pin, uint8_t bytes_per_pixel, pc_timing timing) {
  auto *light = static_cast<light::AddressableLight *>(state->get_output());
  // Keeps the colour of ESPHome's own light state out of the buffer.
  light->set_effect_active(true);
  const uint8_t index = this->board_.output_count++;
  this->outputs_[index] = {state, light, bytes_per_pixel};
  this->board_.outputs[index].pin = pin;
  this->board_.outputs[index].fixed_timing = timing;
}

void Bridge::setup() {
  for (uint8_t index = 0; index < this->board_.output_count; index++) {
    const Output &output = this->outputs_[index];
    pc_output_port &port = this->board_.outputs[index];
    if (output.light->is_failed()) {
      this->mark_failed(LOG_STR("the light of an output has failed"));
      return;
    }
    // ESPHome starts a light with a transition, which would write between our frames on every pass of the loop. End
    // it, and run its last write now: that turns the strip black at boot.
    output.state->turn_off().set_transition_length(0).perform();
    output.state->loop();
    port.max_bytes = static_cast<uint16_t>(output.light->size() * output.bytes_per_pixel);
    this->boot_frames_last_us_ = std::max(this->boot_frames_last_us_, frame_us(port));
  }
  this->boot_frames_began_us_ = micros();

  for (uint8_t index = 0; index < this->board_.output_count; index++) {
    pc_output_port &port = this->board_.outputs[index];
    port.memory = RAMAllocator<uint8_t>().allocate(PC_MEMORY_BYTES(port.max_bytes));
    if (port.memory == nullptr) {
      // Free what we took, so that the network can start and receive a corrected firmware.
      while (index-- > 0)
        RAMAllocator<uint8_t>().deallocate(this->board_.outputs[index].memory, 0);
      this->mark_failed(LOG_STR("out of memory: lower max_pixels"));
      return;
    }
  }

  char mac[MAC_ADDRESS_BUFFER_SIZE];
  get_mac_address_into_buffer(mac);
  snprintf(this->id_, sizeof(this->id_), "esphome-%s", mac);
  this->board_.id = this->id_;
  this->board_.model = "ESPHome " ESPHOME_VARIANT;
  this->board_.context = this;
  this->board_.now_us = [](void *) -> uint32_t { return micros(); };
  this->board_.write = [](void *self, const uint8_t *data, size_t length) {
    static_cast<Bridge *>(self)->port_.reply(data, length);
  };
  this->board_.send = [](void *self, uint8_t index, const pc_burst *burst) {
    static_cast<Bridge *>(self)->send_(index, *burst);
  };
  // Otherwise the loop runs every 16 ms, and 20 ms of quiet may start a TM1804B's own demo.
  this->fast_loop_.start();
}

// The core starts with the loop, so that the time which other components take to set up is not reported as a fault.
void Bridge::start_() {
  const uint32_t elapsed_us = micros() - this->boot_frames_began_us_;
  if (elapsed_us < this->boot_frames_last_us_)
    delayMicroseconds(this->boot_frames_last_us_ - elapsed_us);
  pc_init(&this->core_, &this->board_);
  this->started_ = true;
}

// This waits for Home Assistant's first bytes: only then have the network and the API taken their memory.
void Bridge::make_pool_() {
  this->wants_pool_ = false;
  size_t frame_bytes = 0;
  uint32_t slowest_us = 0;
  for (uint8_t index = 0; index < this->board_.output_count; index++) {
    frame_bytes += this->board_.outputs[index].max_bytes;
    slowest_us = std::max(slowest_us, frame_us(this->board_.outputs[index]));
  }
  RAMAllocator<uint8_t> allocator;
  const size_t wanted = frame_bytes * std::min<size_t>(POOL_US / slowest_us, PC_MAX_QUEUED_FRAMES);
  const size_t free_bytes = allocator.get_free_heap_size();
  const size_t spare = free_bytes > this->reserve_bytes_ ? free_bytes - this->reserve_bytes_ : 0;
  const size_t bytes = std::min({wanted, spare, allocator.get_max_free_block_size() / 2});
  uint8_t *pool = bytes > 0 ? allocator.allocate(bytes) : nullptr;
  if (pool == nullptr) {
    ESP_LOGW(TAG, "No memory to play ahead: each frame will be sent in its turn");
    return;
  }
  pc_play_ahead(&this->core_, pool, static_cast<uint32_t>(bytes));
  ESP_LOGD(TAG, "Playing ahead with a pool of %" PRIu32 " bytes", static_cast<uint32_t>(bytes));
}

void Bridge::loop() {
  if (!this->started_)
    this->start_();
  pc_poll(&this->core_);
}

void Bridge::receive_(const uint8_t *data, size_t length) {
  if (!this->started_)
    return;
  if (this->wants_pool_)
    this->make_pool_();
  for (size_t offset = 0; offset < length; offset += BYTES_BETWEEN_POLLS) {
    pc_receive(&this->core_, data + offset, std::min(BYTES_BETWEEN_POLLS, length - offset));
    pc_poll(&this->core_);
  }
}

// Every frame is a chance for a late interrupt to garble it. A repeat now and then still mends a garbled one, and
// reaches a strip that was powered later.
bool Bridge::skips_repeat_(uint8_t index, const pc_burst &burst) {
  Repeats &repeats = this->repeats_[index];
  const uint32_t now_ms = millis();
  if (repeats.seldom && !burst.changed && now_ms - repeats.sent_ms < SELDOM_REPEAT_MS)
    return true;
  repeats.sent_ms = now_ms;
  return false;
}

void Bridge::send_(uint8_t index, const pc_burst &burst) {
  if (this->skips_repeat_(index, burst))
    return;
  const Output &output = this->outputs_[index];
  if (burst.changed) {
    const uint8_t *bytes = burst.data;
    const int32_t pixels = burst.length / output.bytes_per_pixel;
    for (int32_t pixel = 0; pixel < pixels; pixel++, bytes += output.bytes_per_pixel) {
      auto view = output.light->get(pixel);
      view.raw_set_color_correction(&this->no_correction_);
      view.set_rgbw(bytes[0], bytes[1], bytes[2], output.bytes_per_pixel > 3 ? bytes[3] : 0);
    }
  }
  // Not schedule_show(): the ESP32's driver blocks until its last frame has ended, and then leaves only 50 us of
  // reset. The core calls us when both the frame and its reset are over, so one output never holds up another.
  output.light->write_state(output.state);
}

size_t Bridge::get_length_bytes(const light::AddressableLight *light) const {
  for (uint8_t index = 0; index < this->board_.output_count; index++) {
    if (this->outputs_[index].light == light)
      return this->core_.outputs[index].length;
  }
  return 0;
}

void Bridge::dump_config() {
  ESP_LOGCONFIG(TAG, "Pixel Chain " PC_FIRMWARE_VERSION ": %s", this->id_);
  for (uint8_t index = 0; index < this->board_.output_count; index++) {
    [[maybe_unused]] const pc_output_port &port = this->board_.outputs[index];
    ESP_LOGCONFIG(TAG, "  Output %d: %s, %d bytes, %" PRIu32 " / %" PRIu32 " / %" PRIu32 " ns", index + 1, port.pin,
                  port.max_bytes, port.fixed_timing.t0h_ns, port.fixed_timing.t1h_ns, port.fixed_timing.period_ns);
  }
}

}  // namespace esphome::pixel_chain
