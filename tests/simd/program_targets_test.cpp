#include <doctest/doctest.h>

#include "cli/simd_targets.hpp"
#include "support/targets.hpp"

#ifdef ROOTCERT_DETECTS_SIMD_TARGETS
TEST_CASE("the program finds the targets that Highway finds") {
  const std::int64_t compiled = HWY_SSSE3 | HWY_SSE4 | HWY_AVX2 | HWY_AVX3;
  const std::int64_t detected = rootcert::cli::detect_simd_targets() & compiled;
  hwy::SetSupportedTargetsForTest(0);
  CHECK(detected == (hwy::SupportedTargets() & compiled));
  rootcert::test::force_target_from_environment();
}
#endif
