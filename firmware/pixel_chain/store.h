#pragma once

#include "esphome/components/pixel_chain_core/pc_standalone.h"
#include "esphome/core/preferences.h"

namespace esphome::pixel_chain {

/// Keeps the fallback in ESPHome's preferences.
///
/// Some platforms take only short preferences, so it is cut into pages. There are two banks of them, and an index
/// names the one that counts. The index is written last, so a power cut leaves the old fallback or the new one.
class Store {
 public:
  static constexpr size_t MAX_BYTES = PC_STORED_BYTES(PC_MAX_FALLBACK_BYTES);

  void setup();
  /// Returns the length, or 0 if there is no whole fallback.
  size_t load(uint8_t *data, size_t room);
  /// Returns once it is in flash, or false.
  bool save(const uint8_t *data, size_t length);

 protected:
  static constexpr size_t PAGE_BYTES = 248;
  static constexpr size_t PAGES = (MAX_BYTES + PAGE_BYTES - 1) / PAGE_BYTES;
  static constexpr size_t INDEX_SLOT = 2 * PAGES;

  struct Index {
    uint8_t version, bank;
    uint16_t length;
  };

  Index read_index_();

  ESPPreferenceObject slots_[INDEX_SLOT + 1];
};

}  // namespace esphome::pixel_chain
