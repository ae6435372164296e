#pragma once

// Balls whose centres are never rounded: exact operands give an exact result.
// All of it needs a FloatEnvironment.

#include <cstddef>

#include "bounds/moduli.hpp"

namespace rootcert::detail {

inline bool is_zero_ball(const Ball& a) { return a.centre.is_zero() && a.radius.is_zero(); }
inline Ball ball_negation(const Ball& a) { return {-a.centre, a.radius}; }
inline Ball ball_sum(const Ball& a, const Ball& b) {
  return {a.centre + b.centre, a.radius + b.radius};
}

inline Ball ball_product(const Ball& a, const Ball& b) {
  const Wide s = to_wide(a.radius, Rounding::up);
  const Wide t = to_wide(b.radius, Rounding::up);
  const Wide radius = add_up(mul_up(add_up(abs_up(a.centre), s), t), mul_up(abs_up(b.centre), s));
  return {a.centre * b.centre, to_rational(with_margin(radius))};
}

/// 1 / a, for those members whose modulus is at least `least`, which must be positive.
// |1/z - 1/c| = |z - c| / (|z| |c|).
inline Ball ball_reciprocal(const Ball& a, Wide least) {
  const Wide radius = div_up(to_wide(a.radius, Rounding::up), mul_down(least, abs_down(a.centre)));
  return {Complex(1) / a.centre, to_rational(with_margin(radius))};
}

inline Ball coefficient_ball(const Polynomial& f, std::size_t k) {
  return {f.coefficients()[k],
          f.is_exact() ? Rational() : to_rational(with_margin(abs_up(f.errors()[k])))};
}

/// 1 / a_k. Throws InputError unless a_k is proved not to be zero.
inline Ball coefficient_reciprocal(const Polynomial& f, std::size_t k) {
  const Complex error = f.is_exact() ? Complex() : f.errors()[k];
  const Wide least = modulus_of<WideInterval>(f.coefficients()[k], error, 53).lower();
  if (least.is_zero()) {
    throw InputError("the coefficient of degree " + std::to_string(k) + " must not be zero");
  }
  return ball_reciprocal(coefficient_ball(f, k), least);
}

}  // namespace rootcert::detail
