#include "cli/simd_targets.hpp"

#ifdef ROOTCERT_DETECTS_SIMD_TARGETS
// With these two defined here, the linker finds no need for libhwy.so.
namespace hwy {

int64_t SupportedTargets() { return rootcert::cli::detect_simd_targets(); }

ChosenTarget& GetChosenTarget() {
  static ChosenTarget chosen;
  return chosen;
}

}  // namespace hwy
#endif
