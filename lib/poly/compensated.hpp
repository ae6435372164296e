#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "arith/ball.hpp"
#include "rootcert/polynomial.hpp"
#include "simd/horner.hpp"

namespace rootcert::detail {

/// x * 2^-shift as the nearest double and the nearest double to the rest. Each is flushed to zero
/// from below 2^-1022.
std::array<double, 2> split_in_two(const Rational& x, long shift);

/// The (midpoint) polynomial, of degree at least 1, scaled for compensated evaluation.
class CompensatedPolynomial {
 public:
  explicit CompensatedPolynomial(const Polynomial& f);

  using Values = std::array<std::optional<WideBall>, kBlock>;
  /// Balls about f at up to kBlock points; none for a point that is no double, or after an
  /// overflow.
  [[nodiscard]] Values evaluate(std::span<const Complex> points) const;

 private:
  std::vector<SplitCoefficient> coefficients_;  ///< In units of 2^scale_.
  long scale_ = 0;
};

}  // namespace rootcert::detail
