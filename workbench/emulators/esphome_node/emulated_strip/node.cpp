#include "node.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <cinttypes>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <map>
#include <span>
#include <string>
#include <vector>

#include "esphome/components/api/api_server.h"
#include "esphome/components/pixel_chain/bridge.h"

// ESPHome's API server listens on every interface and has no option against it, so we override libc's bind.
extern "C" int bind(int fd, const sockaddr *address, socklen_t length) {
  static const auto libc_bind = reinterpret_cast<int (*)(int, const sockaddr *, socklen_t)>(dlsym(RTLD_NEXT, "bind"));
  if (address->sa_family != AF_INET) {
    errno = EAFNOSUPPORT;
    return -1;
  }
  sockaddr_in loopback;
  memcpy(&loopback, address, sizeof(loopback));
  loopback.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  return libc_bind(fd, reinterpret_cast<const sockaddr *>(&loopback), length);
}

bool esphome::pixel_chain::has_just_got_power() { return getenv("PIXEL_CHAIN_NODE_RESTARTED") == nullptr; }

namespace esphome::emulated_strip {

static constexpr size_t LONGEST_LINE_BYTES = 32768;
static constexpr useconds_t REST_US = 200;

static struct stat our_link;

[[noreturn]] static void fail(const char *what, const char *why) {
  fprintf(stderr, "pixel-chain: %s: %s\n", what, why);
  exit(1);
}

static const char *setting(const char *variable) {
  const char *value = getenv(variable);
  if (value == nullptr)
    fail(variable, "not set; start this node with `pixel-chain emulate esphome`");
  return value;
}

uint64_t now_ns() {
  static const auto began = std::chrono::steady_clock::now();
  return std::chrono::nanoseconds(std::chrono::steady_clock::now() - began).count();
}

static FILE *open_record(const char *variable) {
  const char *path = getenv(variable);
  if (path == nullptr)
    return nullptr;
  FILE *file = fopen(path, "a");
  if (file == nullptr)
    fail(path, strerror(errno));
  // One write a line, so that a reader never meets half of one.
  setvbuf(file, new char[LONGEST_LINE_BYTES], _IOLBF, LONGEST_LINE_BYTES);
  return file;
}

void record_burst(int output, uint64_t called_ns, uint64_t begins_ns, uint64_t ends_ns) {
  static FILE *const bursts = open_record("PIXEL_CHAIN_NODE_BURSTS");
  if (bursts != nullptr)
    fprintf(bursts, "%d %" PRIu64 " %" PRIu64 " %" PRIu64 "\n", output, called_ns, begins_ns, ends_ns);
}

void record_frame(int output, const uint8_t *data, size_t length) {
  static FILE *const frames = open_record("PIXEL_CHAIN_NODE_FRAMES");
  static std::map<int, std::vector<uint8_t>> latched;
  if (frames == nullptr || std::ranges::equal(latched[output], std::span(data, length)))
    return;
  latched[output].assign(data, data + length);
  std::string hex(2 * length + 1, '\0');
  format_hex_to(hex.data(), hex.size(), data, length);
  fprintf(frames, "{\"t\": %.6f, \"output\": %d, \"data\": \"%s\"}\n", now_ns() / 1e9, output, hex.c_str());
}

void read_buttons(std::initializer_list<binary_sensor::BinarySensor *> buttons) {
  static const char *const path = getenv("PIXEL_CHAIN_NODE_BUTTONS");
  // Open for writing too, so that the pipe outlasts each writer.
  static const int pipe = path == nullptr ? -1 : open(path, O_RDWR | O_NONBLOCK);
  static std::string line;
  for (char letter; pipe >= 0 && read(pipe, &letter, 1) == 1;) {
    if (letter != '\n') {
      line += letter;
      continue;
    }
    unsigned number;
    char word[6];
    const bool has_button = sscanf(line.c_str(), "%u %5s", &number, word) == 2 && number - 1 < buttons.size();
    if (has_button && (strcasecmp(word, "down") == 0 || strcasecmp(word, "up") == 0)) {
      buttons.begin()[number - 1]->publish_state(strcasecmp(word, "down") == 0);
    } else {
      fprintf(stderr, "pixel-chain: write a line such as '1 down' or '1 up', not '%s'\n", line.c_str());
    }
    line.clear();
  }
}

void choose_port() {
  api::global_api_server->set_port(atoi(setting("PIXEL_CHAIN_NODE_PORT")));
  // ESPHome shuts down in order only on SIGINT and SIGTERM.
  std::signal(SIGHUP, [](int) { std::raise(SIGTERM); });
}

void publish_link() {
  const char *draft = setting("PIXEL_CHAIN_NODE_DRAFT"), *link = setting("PIXEL_CHAIN_NODE_LINK");
  if (api::global_api_server->is_failed()) {
    unlink(draft);
    fail(setting("PIXEL_CHAIN_NODE_PORT"), "can't listen on this port");
  }
  if (stat(draft, &our_link) != 0 || rename(draft, link) != 0)
    fail(link, strerror(errno));
}

void remove_files() {
  if (const char *pipe = getenv("PIXEL_CHAIN_NODE_BUTTONS"))
    unlink(pipe);
  // Leave the link alone if another run has replaced it.
  const char *link = setting("PIXEL_CHAIN_NODE_LINK");
  struct stat present;
  if (stat(link, &present) == 0 && present.st_ino == our_link.st_ino)
    unlink(link);
}

// While frames go out, the bridge asks for a loop that never sleeps, which on a computer would take a whole core.
void rest() { usleep(REST_US); }

}  // namespace esphome::emulated_strip
