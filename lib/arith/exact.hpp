#pragma once

// The inside of Rational, for code that needs its bits. big.hpp adds the GMP types.

#include "rootcert/number.hpp"

namespace rootcert::detail {

struct RationalAccess {
  static double small(const Rational& x) { return x.small_; }
  static const BigRational* big(const Rational& x) { return x.big_.get(); }
  static Rational from_small(double value) {
    Rational x;
    x.small_ = value;
    return x;
  }
  static Rational from_big(std::shared_ptr<const BigRational> value) {
    Rational x;
    x.big_ = std::move(value);
    return x;
  }
};

/// Whether x is zero or a normal double; `as_double` is then its exact value.
inline bool is_double(const Rational& x) { return RationalAccess::big(x) == nullptr; }
inline bool is_double(const Complex& z) { return is_double(z.re) && is_double(z.im); }
inline double as_double(const Rational& x) { return RationalAccess::small(x); }

/// Whether the denominator is a power of two.
bool is_dyadic(const Rational& x);
/// The exponent of the lowest set bit of a non-zero dyadic number.
long lowest_bit(const Rational& x);
/// Throws Error if a number of this binary exponent would take over 128 MB, where GMP might abort.
void require_exact_range(long exponent);
/// Exactly x * 2^exponent.
Rational ldexp(const Rational& x, long exponent);
/// Exactly 10^exponent.
Rational power_of_ten(long exponent);
/// A multiple of 2^exponent nearest to x.
Rational round_to_bit(const Rational& x, long exponent);

}  // namespace rootcert::detail
