#pragma once

// Horner's rule on long fixed-point numbers, a point to a lane. A number is a run of limbs:
// integers of magnitude at most B/2, held in doubles, where the limb at position p counts B^p and B
// = 2^23. Every operation on limbs is exact; the only error is that of the positions left out.
// Derivation: proofs/kernels.md.

#include <complex>
#include <cstddef>
#include <span>
#include <vector>

#include "simd/block.hpp"

namespace rootcert::detail {

inline constexpr long kLimbBits = 23;
/// Longer points would make the sums of products inexact.
inline constexpr long kMaxPointLimbs = 255;
/// LimbWindow counts in 2^-20 of a bit.
inline constexpr long kSlopeUnit = 1L << 20;

constexpr long floor_divide(long a, long b) { return a / b - (a % b < 0 ? 1 : 0); }

struct LimbPolynomial {
  struct Term {
    long low;  ///< Position of the first limb.
    long size;
    std::size_t start;  ///< Its place in `limbs`.
    bool rounded;       ///< Whether each part is off by up to B^low / 2, rather than exact.
  };
  std::vector<Term> terms;  ///< Constant term first.
  std::vector<std::complex<double>> limbs;
};

/// A complex number in each lane, with limbs from position `low` up.
struct LimbLanes {
  long low = 0;
  std::vector<ComplexLanes> limbs;
};

/// Which positions to keep: at the term of degree k, from the highest p with B^p rho^k <= 2^floor.
struct LimbWindow {
  long floor;
  long slope;  ///< log2(rho) * kSlopeUnit, for a rho no less than any point's modulus.
  long size;   ///< The most limbs that a partial sum may have.

  [[nodiscard]] long low(long k) const {
    return floor_divide(floor * kSlopeUnit - k * slope, kLimbBits * kSlopeUnit);
  }
};

/// Sets `value` to within terms * (limbs of z) * B * 2^floor of f(z). Returns false, and nothing of
/// use, if the window is too small or a rounded coefficient too short.
[[nodiscard]] bool limb_horner(const LimbPolynomial& f, const LimbLanes& z,
                               const LimbWindow& window, LimbLanes& value);

}  // namespace rootcert::detail
