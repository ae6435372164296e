#pragma once

#include <chrono>
#include <cstddef>
#include <optional>
#include <string>

#include "rootcert/control.hpp"

namespace rootcert::detail {

/// A Control, validated, with its clock running. The Control must outlive it.
class Budget {
 public:
  /// Throws InputError for a setting out of range.
  explicit Budget(const Control& control);

  [[nodiscard]] int threads() const;
  [[nodiscard]] long max_precision() const { return control_->max_precision; }

  /// Whether time is up or a stop was asked for. Safe on any thread.
  [[nodiscard]] bool expired() const;
  /// Why it expired, for a message.
  [[nodiscard]] std::string expiry_cause() const;
  /// The same limits, with the time that is left: for a public function called from inside.
  [[nodiscard]] Control remaining() const;

  /// Reports `progress` to the caller. Only on the thread that made the Budget.
  void report() const;
  Progress progress;

 private:
  const Control* control_;
  std::optional<std::chrono::steady_clock::time_point> deadline_;
};

}  // namespace rootcert::detail
