#pragma once

// Forced into every source of a mutation build. ROOTCERT_MUTANT names the one change that is on.
// With ROOTCERT_REACHED set instead, the changes that a run passes are appended to that file.

#include <atomic>
#include <cstdio>
#include <cstdlib>

inline bool rootcert_mutant(int number) {
  static const char* const chosen_text = std::getenv("ROOTCERT_MUTANT");
  static const int chosen = chosen_text == nullptr ? -1 : std::atoi(chosen_text);
  static const char* const log_name = std::getenv("ROOTCERT_REACHED");
  static std::atomic<bool> reached[4096];
  if (log_name != nullptr && !reached[number] && !reached[number].exchange(true)) {
    if (std::FILE* log = std::fopen(log_name, "a")) {
      std::fprintf(log, "%d\n", number);
      std::fclose(log);
    }
  }
  return number == chosen;
}
