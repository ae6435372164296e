#pragma once

// What passes between the program and the person at the terminal during long work.

#include <chrono>
#include <stop_token>
#include <string>

#include "rootcert/control.hpp"

namespace rootcert::cli {

/// From now on Ctrl-C asks the returned token to stop, and a second one ends the program.
std::stop_token stop_on_interrupt();

/// "rootcert: message" on standard error.
void tell_user(const std::string& message);

/// A line on standard error that appears after half a second, and only on a terminal.
class ProgressLine {
 public:
  ProgressLine();
  ~ProgressLine() { clear(); }
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;

  /// `control`, with Ctrl-C as its stop token and this line, which must outlive it, as its
  /// callback.
  [[nodiscard]] Control watch(Control control, const std::string& what_is_counted);
  void show(const std::string& state);
  void clear();

 private:
  using Clock = std::chrono::steady_clock;

  [[nodiscard]] bool due() const { return enabled_ && Clock::now() >= next_; }

  bool enabled_;
  bool shown_ = false;
  Clock::time_point start_ = Clock::now();
  Clock::time_point next_ = start_ + std::chrono::milliseconds(500);
};

}  // namespace rootcert::cli
