#pragma once

#include "arith/float.hpp"
#include "arith/interval.hpp"

namespace rootcert::detail {

/// Outward rounding for MPFR. Boost's default policy takes an unknown type to be exact.
struct FloatRounding {
  using unprotected_rounding = FloatRounding;
  using In = const Float&;
  static Float conv_down(In x) { return x; }
  static Float conv_up(In x) { return x; }
  static Float add_down(In a, In b) { return apply(mpfr_add, a, b, MPFR_RNDD); }
  static Float add_up(In a, In b) { return apply(mpfr_add, a, b, MPFR_RNDU); }
  static Float sub_down(In a, In b) { return apply(mpfr_sub, a, b, MPFR_RNDD); }
  static Float sub_up(In a, In b) { return apply(mpfr_sub, a, b, MPFR_RNDU); }
  static Float mul_down(In a, In b) { return apply(mpfr_mul, a, b, MPFR_RNDD); }
  static Float mul_up(In a, In b) { return apply(mpfr_mul, a, b, MPFR_RNDU); }
  static Float div_down(In a, In b) { return apply(mpfr_div, a, b, MPFR_RNDD); }
  static Float div_up(In a, In b) { return apply(mpfr_div, a, b, MPFR_RNDU); }
  static Float sqrt_down(Float a) {
    mpfr_sqrt(a.get(), a.get(), MPFR_RNDD);
    return a;
  }
  static Float sqrt_up(Float a) {
    mpfr_sqrt(a.get(), a.get(), MPFR_RNDU);
    return a;
  }
  static Float median(In a, In b) {
    Float sum = apply(mpfr_add, a, b, MPFR_RNDN);
    mpfr_div_2ui(sum.get(), sum.get(), 1, MPFR_RNDN);
    return sum;
  }
};

/// Each operation rounds outward, to the higher precision of its operands.
using FloatInterval = boost::numeric::interval<
    Float, boost::numeric::interval_lib::policies<FloatRounding, FiniteChecking<Float>>>;

template <>
inline FloatInterval enclose<FloatInterval>(const Rational& x, long precision) {
  return {to_float(x, precision, Rounding::down), to_float(x, precision, Rounding::up)};
}

}  // namespace rootcert::detail
