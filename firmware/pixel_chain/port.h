#pragma once

#include <cstring>
#include <functional>
#include <utility>

#include "esphome/components/pixel_chain_core/pixel_chain.h"
#include "esphome/components/uart/uart_component.h"
#include "esphome/core/wake.h"

namespace esphome::pixel_chain {

/// Poses as a UART, so that the stock `serial_proxy` carries our protocol. No pin is involved.
class Port final : public uart::UARTComponent {
 public:
  using Receiver = std::function<void(const uint8_t *, size_t)>;
  explicit Port(Receiver receiver) : receiver_(std::move(receiver)) {}

  /// Queues a reply for Home Assistant, or drops it whole if nobody is reading.
  void reply(const uint8_t *data, size_t length) {
    if (length > sizeof(this->replies_) - this->waiting_)
      return;
    memcpy(this->replies_ + this->waiting_, data, length);
    this->waiting_ += length;
    wake_loop_threadsafe();
  }

  void write_array(const uint8_t *data, size_t length) override { this->receiver_(data, length); }
  size_t available() override { return this->waiting_; }
  bool peek_byte(uint8_t *data) override {
    *data = this->replies_[0];
    return this->waiting_ > 0;
  }
  bool read_array(uint8_t *data, size_t length) override {
    if (length > this->waiting_)
      return false;
    memcpy(data, this->replies_, length);
    this->waiting_ -= length;
    memmove(this->replies_, this->replies_ + length, this->waiting_);
    // The proxy takes only a piece in each pass of the loop.
    if (this->waiting_ > 0)
      wake_loop_threadsafe();
    return true;
  }
  uart::UARTFlushResult flush() override { return uart::UARTFlushResult::UART_FLUSH_RESULT_SUCCESS; }

  // The base class has this as pure virtual on an ESP, and not at all elsewhere. Leaving out `override` lets one line
  // compile on both.
  void load_settings(bool /*dump_config*/) {}  // NOLINT(modernize-use-override)

 protected:
  void check_logger_conflict() override {}

  Receiver receiver_;
  uint8_t replies_[2 * PC_MAX_REPLY_BYTES]{};
  size_t waiting_{0};
};

}  // namespace esphome::pixel_chain
