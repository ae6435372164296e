#pragma once

#include <cmath>
#include <cstddef>
#include <optional>
#include <span>

namespace rootcert::detail {

/// A guess at the t where the term k of sum_j 2^(heights[j] + j t) equals all others together: the
/// first one met from `start`, where it is no more than they, going up or down as `direction` is 1
/// or -1. Empty if there seems to be none. The logarithm of the others' share is convex in t, so
/// Newton's method never overshoots.
inline std::optional<double> balance_point(std::span<const double> heights, std::size_t k,
                                           double start, double direction) {
  double t = start;
  for (int step = 0; step < 100; ++step) {
    double share = 0;
    double slope = 0;
    for (std::size_t j = 0; j < heights.size(); ++j) {
      const double offset = static_cast<double>(j) - static_cast<double>(k);
      const double height = heights[j] - heights[k] + offset * t;
      if (j == k || height < -70) continue;
      const double term = std::exp2(height);
      share += term;
      slope += offset * term;
    }
    if (!std::isfinite(slope) || slope * direction >= 0) return std::nullopt;
    const double excess = std::log2(share);
    const double next = t - excess * share / slope;
    if (excess < 0x1p-30 || next == t) return next;
    t = next;
  }
  return std::nullopt;
}

}  // namespace rootcert::detail
