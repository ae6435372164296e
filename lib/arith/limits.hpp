#pragma once

#include <cstddef>

namespace rootcert::detail {

// Input past these limits is refused at once. docs/guarantee.md lists them.
inline constexpr std::size_t kMaxDegree = 10'000'000;
inline constexpr long kMaxDecimalExponent = 1'000'000;
inline constexpr int kMaxDigits = 1'000'000;
inline constexpr long kMinPrecision = 53;
inline constexpr long kMaxPrecision = 1L << 26;
inline constexpr int kMaxThreads = 1024;

}  // namespace rootcert::detail
