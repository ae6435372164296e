#include "arith/float.hpp"

#include "arith/big.hpp"
#include "rootcert/error.hpp"

namespace rootcert::detail {

Float::Seed::Seed(Wide x) : limb(0) {
  mpfr_custom_init(&limb, 53);
  mpfr_custom_init_set(value, MPFR_ZERO_KIND, 0, 53, &limb);
  if (x.is_zero()) return;
  mpfr_set_si_2exp(value, static_cast<long>(x.mantissa() * 0x1p52), x.exponent() - 52, MPFR_RNDN);
}

Float to_float(const Rational& x, long precision, Rounding rounding) {
  Float result = Float::zero(precision);
  mpfr_set_q(result.get(), FractionView(x).get(), to_mpfr(rounding));
  return result;
}

Wide to_wide(const Float& x, Rounding rounding) {
  long exponent = 0;
  const double mantissa = mpfr_get_d_2exp(&exponent, x.get(), to_mpfr(rounding));
  return {mantissa, exponent};
}

Rational to_rational(const Float& x) {
  if (mpfr_number_p(x.get()) == 0) throw Error("a number left the range of MPFR");
  if (!x.is_zero()) require_exact_range(mpfr_get_exp(x.get()));
  Fraction result;
  mpfr_get_q(raw(result), x.get());
  return to_rational(std::move(result));
}

}  // namespace rootcert::detail
