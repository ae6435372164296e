#include "cli/terminal.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <string_view>

namespace rootcert::cli {
namespace {

// A signal handler can reach nothing but globals. With no callbacks registered, asking for a stop
// is only a few atomic operations.
std::atomic<std::stop_source*> interrupt_source = nullptr;
std::atomic<long> first_interrupt_ms = 0;

void on_interrupt(int signal) {
  timespec time{};
  clock_gettime(CLOCK_MONOTONIC, &time);
  const long now = time.tv_sec * 1000 + time.tv_nsec / 1'000'000 + 1;
  long first = 0;
  if (first_interrupt_ms.compare_exchange_strong(first, now)) {
    interrupt_source.load()->request_stop();
  } else if (now - first > 100) {  // One sent to the process and to its group arrives twice.
    std::signal(signal, SIG_DFL);
    std::raise(signal);
  }
}

bool errors_go_to_terminal() {
  const char* terminal = std::getenv("TERM");
  return isatty(STDERR_FILENO) != 0 &&
         (terminal == nullptr || std::string_view(terminal) != "dumb");
}

}  // namespace

std::stop_token stop_on_interrupt() {
  if (interrupt_source == nullptr) {
    // Never freed: a signal may still come while the program exits.
    interrupt_source = new std::stop_source;
    struct sigaction action {};
    action.sa_handler = on_interrupt;
    action.sa_flags = SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
  }
  return interrupt_source.load()->get_token();
}

void tell_user(const std::string& message) {
  std::fputs(("rootcert: " + message + "\n").c_str(), stderr);
}

ProgressLine::ProgressLine() : enabled_(errors_go_to_terminal()) {}

Control ProgressLine::watch(Control control, const std::string& what_is_counted) {
  control.stop = stop_on_interrupt();
  if (!enabled_) return control;
  control.progress = [this, what_is_counted](const Progress& progress) {
    if (!due()) return;
    std::string state = "working";
    if (progress.total > 0) {
      state = std::to_string(progress.done) + " of " + std::to_string(progress.total) + " " +
              what_is_counted;
    }
    show(state +
         (progress.precision > 0 ? ", " + std::to_string(progress.precision) + " bits" : ""));
  };
  return control;
}

void ProgressLine::show(const std::string& state) {
  if (!due()) return;
  const std::chrono::duration<double> elapsed = Clock::now() - start_;
  std::fprintf(stderr, "\r%s, %.1f s (Ctrl-C to stop)\x1b[K", state.c_str(), elapsed.count());
  shown_ = true;
  next_ = Clock::now() + std::chrono::milliseconds(100);
}

void ProgressLine::clear() {
  if (shown_) std::fputs("\r\x1b[K", stderr);
  shown_ = false;
}

}  // namespace rootcert::cli
