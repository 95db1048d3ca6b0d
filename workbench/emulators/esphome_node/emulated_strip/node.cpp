#include "node.h"

#include <dlfcn.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <cstring>

#include "esphome/components/api/api_server.h"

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

FILE *open_record(const char *variable) {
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

void remove_link() {
  // Leave the link alone if another run has replaced it.
  const char *link = setting("PIXEL_CHAIN_NODE_LINK");
  struct stat present;
  if (stat(link, &present) == 0 && present.st_ino == our_link.st_ino)
    unlink(link);
}

// The bridge asks for a loop that never sleeps, which on a computer would take a whole core.
void rest() { usleep(REST_US); }

}  // namespace esphome::emulated_strip
