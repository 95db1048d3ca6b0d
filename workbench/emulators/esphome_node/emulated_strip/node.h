// What makes a `host` program an emulator: its address, its link file, its buttons and its records. emulate_esphome.py passes
// them in the environment, so that one build serves every run.
#pragma once

#include <cstdint>
#include <initializer_list>

#include "esphome/components/binary_sensor/binary_sensor.h"

namespace esphome::emulated_strip {

/// Nanoseconds since the first call.
uint64_t now_ns();
/// Notes when an output was given a burst, and when that began and ended.
void record_burst(int output, uint64_t called_ns, uint64_t begins_ns, uint64_t ends_ns);
/// Notes what an output's chips latch, unless it is the same as before.
void record_frame(int output, const uint8_t *data, size_t length);

/// Sets the API server's port. Call it before the server sets up.
void choose_port();
/// Makes the link file appear. Call it once the server listens.
void publish_link();
/// Removes the link and the pipe.
void remove_files();
/// Obeys the lines that have come through the buttons' pipe. Call it once in each pass of the loop.
void read_buttons(std::initializer_list<binary_sensor::BinarySensor *> buttons);
/// Sleeps briefly. Call it once in each pass of the loop.
void rest();

}  // namespace esphome::emulated_strip
