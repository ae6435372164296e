#include "arith/environment.hpp"

#include <mpfr.h>

#include <cmath>
#include <limits>

#include "arith/interval.hpp"
#include "rootcert/error.hpp"

#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__
#error "rootcert's own sources must not be compiled with -ffast-math"
#endif

namespace rootcert::detail {
namespace {

bool arithmetic_is_sound() {
  std::fenv_t saved;
  std::fegetenv(&saved);
  std::fesetenv(FE_DFL_ENV);
  const volatile double one = 1;
  const volatile double three = 3;
  const volatile double least_normal = std::numeric_limits<double>::min();
  const DoubleInterval third = DoubleInterval(double{one}) / DoubleInterval(double{three});
  const volatile double subnormal = least_normal / 4;
  const volatile bool sound = third.lower() < third.upper() && subnormal * 4 == least_normal &&
                              std::fma(one / three, three, -one) == -0x1p-54 &&
                              one + 0x1p-53 == one && mpfr_buildopt_tls_p() != 0;
  std::fesetenv(&saved);
  return sound;
}

}  // namespace

FloatEnvironment::FloatEnvironment()
    : mpfr_emin_(mpfr_get_emin()), mpfr_emax_(mpfr_get_emax()), mpfr_flags_(mpfr_flags_save()) {
  static const bool sound = arithmetic_is_sound();
  if (!sound) {
    throw Error(
        "self-test failed: directed rounding, gradual underflow, fused multiply-add or thread-safe "
        "MPFR does not work here (under Valgrind, for one), so nothing could be proved");
  }
  std::fegetenv(&saved_);
  std::fesetenv(FE_DFL_ENV);
  mpfr_set_emin(mpfr_get_emin_min());
  mpfr_set_emax(mpfr_get_emax_max());
}

FloatEnvironment::~FloatEnvironment() {
  mpfr_set_emin(mpfr_emin_);
  mpfr_set_emax(mpfr_emax_);
  mpfr_flags_restore(mpfr_flags_, MPFR_FLAGS_ALL);
  std::fesetenv(&saved_);
}

}  // namespace rootcert::detail
