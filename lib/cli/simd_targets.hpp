#pragma once

// Debian 12's libhwy.so measures the timer for several milliseconds whenever it is loaded, which is
// longer than most commands take. The program needs only its list of usable targets.

#include <hwy/highway.h>

#if defined(__x86_64__) && HWY_MAJOR == 1 && HWY_MINOR == 0 && HWY_PATCH == 3
#define ROOTCERT_DETECTS_SIMD_TARGETS

#include <cpuid.h>

#include <cstdint>

namespace rootcert::cli {

/// The targets that this machine can run. Each needs the features that Highway compiles it with
/// (HWY_TARGET_STR); the builtin also asks whether the system saves the wide registers.
inline std::int64_t detect_simd_targets() {
  const auto has_ecx_bit = [](unsigned leaf, unsigned bit) {
    unsigned a = 0, b = 0, c = 0, d = 0;
    return __get_cpuid(leaf, &a, &b, &c, &d) != 0 && (c & bit) != 0;
  };
  const bool ssse3 = __builtin_cpu_supports("sse3") && __builtin_cpu_supports("ssse3");
  const bool sse4 = ssse3 && __builtin_cpu_supports("sse4.1") && __builtin_cpu_supports("sse4.2") &&
                    __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("aes");
  const bool avx2 = sse4 && __builtin_cpu_supports("avx") && __builtin_cpu_supports("avx2") &&
                    __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2") &&
                    __builtin_cpu_supports("fma") && has_ecx_bit(1, bit_F16C) &&
                    has_ecx_bit(0x80000001, bit_LZCNT);
  const bool avx3 = avx2 && __builtin_cpu_supports("avx512f") &&
                    __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
                    __builtin_cpu_supports("avx512bw");
  return HWY_BASELINE_SCALAR | (ssse3 ? HWY_SSSE3 : 0) | (sse4 ? HWY_SSE4 : 0) |
         (avx2 ? HWY_AVX2 : 0) | (avx3 ? HWY_AVX3 : 0);
}

}  // namespace rootcert::cli
#endif
