#include "emulated_bus.h"

#include <vector>

#include "node.h"

namespace esphome::emulated_strip {

class DataPin final : public spi::NullPin {
 public:
  void digital_write(bool value) override { this->is_high = value; }
  bool is_high{false};
};

/// Reads a bit as it rises, the highest of a byte first.
class ClockPin final : public spi::NullPin {
 public:
  ClockPin(const DataPin *data, int number, size_t frame_bytes) : data_(data), number_(number), frame_(frame_bytes) {}

  void digital_write(bool value) override {
    if (std::exchange(this->is_high_, value) || !value)
      return;
    uint8_t &byte = this->frame_[this->bits_ / 8];
    byte = byte << 1 | this->data_->is_high;
    if (++this->bits_ == 8 * this->frame_.size()) {
      this->bits_ = 0;
      record_frame(this->number_, this->frame_.data(), this->frame_.size());
    }
  }

 protected:
  const DataPin *data_;
  const int number_;
  std::vector<uint8_t> frame_;
  size_t bits_{0};
  bool is_high_{true};  // as software SPI leaves it until its first byte
};

void emulate_bus(spi::SPIComponent *bus, int number, size_t frame_bytes) {
  auto *data = new DataPin();
  bus->set_mosi(data);
  bus->set_clk(new ClockPin(data, number, frame_bytes));
}

}  // namespace esphome::emulated_strip
