#pragma once

#include <hwy/targets.h>

#include <cstdio>
#include <cstdlib>
#include <string>

namespace rootcert::test {

/// Returns false, with a message, if ROOTCERT_TEST_TARGET names a target that this machine lacks.
inline bool force_target_from_environment() {
  const char* wanted = std::getenv("ROOTCERT_TEST_TARGET");
  if (wanted == nullptr) return true;
  std::string names;
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    if (hwy::TargetName(target) == std::string(wanted)) {
      hwy::SetSupportedTargetsForTest(target);
      return true;
    }
    names += std::string(" ") + hwy::TargetName(target);
  }
  std::fprintf(stderr, "SIMD targets here:%s\n", names.c_str());
  return false;
}

/// Runs body(name) with each SIMD target of this machine forced in turn.
template <class Body>
void on_every_target(const Body& body) {
  hwy::SetSupportedTargetsForTest(0);
  for (const auto target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    body(std::string(hwy::TargetName(target)));
  }
  hwy::SetSupportedTargetsForTest(0);
  force_target_from_environment();
}

}  // namespace rootcert::test
