#pragma once

// Exact numbers to and from the limbs of simd/limbs.hpp.

#include <optional>
#include <span>
#include <vector>

#include "arith/float_ball.hpp"
#include "rootcert/polynomial.hpp"
#include "simd/limbs.hpp"

namespace rootcert::detail {

/// The positions from `low` up to, but without, `high`.
struct LimbRange {
  long low;
  long high;
};

/// The limbs that a non-zero dyadic number needs, or one more.
LimbRange limb_range(const Complex& z);

/// The (midpoint) coefficients, exact or to at least `precision` bits each.
LimbPolynomial to_limbs(const Polynomial& f, long precision);

/// Balls about f at up to kBlock dyadic, non-zero points, of radius at most about 2^(floor + 31)
/// times the number of terms. `bits` is the span from 2^floor up to the largest partial sum;
/// nothing is returned if it, or the precision of `f`, is too small for that.
std::optional<std::vector<FloatBall>> evaluate_in_limbs(const LimbPolynomial& f,
                                                        std::span<const Complex> points, long floor,
                                                        long bits);

}  // namespace rootcert::detail
