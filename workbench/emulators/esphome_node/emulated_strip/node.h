// What makes a `host` program an emulator: its address, its link file and its records. emulate_esphome.py passes
// them in the environment, so that one build serves every run.
#pragma once

#include <cstdint>
#include <cstdio>

namespace esphome::emulated_strip {

/// Nanoseconds since the first call.
uint64_t now_ns();
/// Opens the file that an environment variable names, for whole lines, or returns nullptr if it is not set.
FILE *open_record(const char *variable);

/// Sets the API server's port. Call it before the server sets up.
void choose_port();
/// Makes the link file appear. Call it once the server listens.
void publish_link();
void remove_link();
/// Sleeps briefly. Call it once in each pass of the loop.
void rest();

}  // namespace esphome::emulated_strip
