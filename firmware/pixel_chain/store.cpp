#include "store.h"

#include <algorithm>

namespace esphome::pixel_chain {

static constexpr uint8_t VERSION = 1;
// Any number that no other preference has. It must never change.
static constexpr uint32_t FIRST_KEY = 0x50584300;

void Store::setup() {
  // A platform that finds preferences by their order has a few hundred bytes for them all. There, saving fails.
#ifdef USE_PREFERENCE_KEY_LOOKUP
  for (uint32_t slot = 0; slot <= INDEX_SLOT; slot++)
    this->slots_[slot] = global_preferences->make_preference(PAGE_BYTES, FIRST_KEY + slot, true);
#endif
}

Store::Index Store::read_index_() {
  Index index{};
  const bool is_sound = this->slots_[INDEX_SLOT].load(&index) && index.version == VERSION && index.bank <= 1;
  return is_sound ? index : Index{};
}

size_t Store::load(uint8_t *data, size_t room) {
  const Index index = this->read_index_();
  if (index.length > std::min(room, MAX_BYTES))
    return 0;
  for (size_t at = 0, slot = index.bank * PAGES; at < index.length; at += PAGE_BYTES, slot++) {
    if (!this->slots_[slot].load(data + at, std::min(PAGE_BYTES, index.length - at)))
      return 0;
  }
  return index.length;
}

bool Store::save(const uint8_t *data, size_t length) {
  const Index index{VERSION, static_cast<uint8_t>(1 - this->read_index_().bank), static_cast<uint16_t>(length)};
  for (size_t at = 0, slot = index.bank * PAGES; at < length; at += PAGE_BYTES, slot++) {
    if (!this->slots_[slot].save(data + at, std::min(PAGE_BYTES, length - at)))
      return false;
  }
  return global_preferences->sync() && this->slots_[INDEX_SLOT].save(&index) && global_preferences->sync();
}

}  // namespace esphome::pixel_chain
