#include "bridge.h"

#include <algorithm>
#include <cinttypes>
#include <cstdio>

#include "esphome/core/application.h"
#include "esphome/core/hal.h"
#include "esphome/core/log.h"

#ifdef USE_ESP32
#include <esp_system.h>
#endif

namespace esphome::pixel_chain {

static const char *const TAG = "pixel_chain";

// The API hands over up to ten messages of 16 kB in one pass of the loop. We poll in between, or the pins would stay
// quiet for too long.
static constexpr size_t BYTES_BETWEEN_POLLS = 1024;
// A second of frames is enough to hide the pauses of Wi-Fi and of Home Assistant.
static constexpr uint32_t POOL_US = 1100000;
// By which a sleeping loop may wake late.
static constexpr uint32_t OVERSLEEP_MS = 4;

// Weak, so that an emulator can say. A brown-out is no power-on: if the light had caused it, the strip would blink.
__attribute__((weak)) bool has_just_got_power() {
#ifdef USE_ESP32
  return esp_reset_reason() == ESP_RST_POWERON;
#else
  return false;
#endif
}

void Bridge::add_output(Wire *wire, const pc_output_port &port) {
  this->wires_[this->board_.output_count] = wire;
  this->board_.outputs[this->board_.output_count++] = port;
}

void Bridge::add_button(binary_sensor::BinarySensor *sensor, const char *label) {
  this->buttons_[this->standalone_port_.button_count].set_sensor(sensor);
  this->standalone_port_.buttons[this->standalone_port_.button_count++] = label;
}

void Bridge::command(const binary_sensor::BinarySensor *sensor, pc_command command) {
  for (Button &button : this->buttons_) {
    if (button.has_sensor(sensor))
      button.command(command);
  }
}

void Bridge::setup() {
  for (uint8_t index = 0; index < this->board_.output_count; index++) {
    if (!this->wires_[index]->setup()) {
      this->mark_failed(LOG_STR("the light or the bus of an output has failed"));
      return;
    }
  }
  if (!this->allocate_frames_()) {
    this->mark_failed(LOG_STR("out of memory: lower max_pixels"));
    return;
  }
  this->store_.setup();
  this->describe_board_();
  // Black or the fallback goes out now, without waiting for the network to set up.
  this->start_core_();
  pc_poll(&this->core_);
  this->first_frames_began_us_ = micros();
}

bool Bridge::allocate_frames_() {
  RAMAllocator<uint8_t> allocator;
  for (uint8_t index = 0; index < this->board_.output_count; index++) {
    pc_output_port &port = this->board_.outputs[index];
    port.memory = allocator.allocate(PC_MEMORY_BYTES(port.max_bytes));
    if (port.memory == nullptr) {
      // Free what we took, so that the network can start and receive a corrected firmware.
      while (index-- > 0)
        allocator.deallocate(this->board_.outputs[index].memory, 0);
      return false;
    }
  }
  return true;
}

void Bridge::describe_board_() {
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
    static_cast<Bridge *>(self)->wires_[index]->send(*burst);
  };
  this->standalone_port_.memory = this->fallback_;
  this->standalone_port_.fallback_bytes = PC_MAX_FALLBACK_BYTES;
  this->standalone_port_.load = [](void *self, uint8_t *data, size_t room) {
    return static_cast<Bridge *>(self)->store_.load(data, room);
  };
  this->standalone_port_.save = [](void *self, const uint8_t *data, size_t length) {
    return static_cast<Bridge *>(self)->store_.save(data, length) ? PC_SAVED : PC_SAVE_FAILED;
  };
}

void Bridge::start_core_() {
  pc_init(&this->core_, &this->board_);
  pc_standalone_init(&this->standalone_, &this->core_, &this->standalone_port_, has_just_got_power());
}

uint32_t Bridge::slowest_frame_us_() const {
  uint64_t slowest_ns = 0;
  for (uint8_t index = 0; index < this->board_.output_count; index++) {
    const pc_output_port &port = this->board_.outputs[index];
    const uint64_t bits = uint64_t{PC_BURST_BYTES(port.max_bytes)} * 8;
    slowest_ns = std::max(slowest_ns, bits * port.fixed_timing.period_ns + port.fixed_timing.reset_ns);
  }
  return static_cast<uint32_t>(slowest_ns / 1000 + 1);
}

// This waits for Home Assistant's first bytes: only then have the network and the API taken their memory.
void Bridge::make_pool_() {
  size_t resting_bytes = 0;
  for (uint8_t index = 0; index < this->board_.output_count; index++)
    resting_bytes += this->board_.outputs[index].max_bytes;
  RAMAllocator<uint8_t> allocator;
  const size_t frames = std::min<size_t>(POOL_US / this->slowest_frame_us_(), PC_MAX_QUEUED_FRAMES);
  const size_t wanted = resting_bytes * (1 + (this->plays_ahead_ ? frames : 0));
  const size_t free_bytes = allocator.get_free_heap_size();
  const size_t spare = free_bytes > this->reserve_bytes_ ? free_bytes - this->reserve_bytes_ : 0;
  const size_t bytes = std::max(resting_bytes, std::min({wanted, spare, allocator.get_max_free_block_size() / 2}));
  uint8_t *pool = allocator.allocate(bytes);
  if (pool == nullptr) {
    ESP_LOGW(TAG, "No memory to play ahead or for a resting picture: lower max_pixels");
    return;
  }
  (bytes > resting_bytes ? pc_play_ahead : pc_lend_memory)(&this->core_, pool, static_cast<uint32_t>(bytes));
  ESP_LOGD(TAG, "Playing ahead with %" PRIu32 " bytes", static_cast<uint32_t>(bytes - resting_bytes));
}

void Bridge::loop() {
  if (!this->is_looping_) {
    const uint32_t elapsed_us = micros() - this->first_frames_began_us_, frame_us = this->slowest_frame_us_();
    if (elapsed_us < frame_us)
      delayMicroseconds(frame_us - elapsed_us);
    // Start again, with the same picture, so that the time which other components took is not reported as a fault.
    this->start_core_();
    this->is_looping_ = true;
  }
  for (uint8_t index = 0; index < this->standalone_port_.button_count; index++)
    this->buttons_[index].tell_core(&this->standalone_, index);
  this->poll_();
}

// The loop sleeps between passes, so it has to run without a pause while anything is due before its next one.
void Bridge::poll_() {
  if (pc_poll(&this->core_) / 1000 < App.get_loop_interval() + OVERSLEEP_MS) {
    this->fast_loop_.start();
  } else {
    this->fast_loop_.stop();
  }
}

void Bridge::receive_(const uint8_t *data, size_t length) {
  if (!this->is_looping_)
    return;
  if (!std::exchange(this->has_heard_host_, true))
    this->make_pool_();
  for (size_t offset = 0; offset < length; offset += BYTES_BETWEEN_POLLS) {
    pc_receive(&this->core_, data + offset, std::min(BYTES_BETWEEN_POLLS, length - offset));
    this->poll_();
  }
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
