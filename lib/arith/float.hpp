#pragma once

#include <mpfr.h>

#include <algorithm>
#include <boost/multiprecision/mpfr.hpp>
#include <compare>
#include <type_traits>

#include "arith/wide.hpp"
#include "rootcert/number.hpp"

namespace rootcert::detail {

constexpr mpfr_rnd_t to_mpfr(Rounding rounding) {
  if (rounding == Rounding::nearest) return MPFR_RNDN;
  return rounding == Rounding::up ? MPFR_RNDU : MPFR_RNDD;
}

/// Boost.Multiprecision's MPFR number with only its exact operations left in. Boost's own
/// operators and assignment round to nearest, at a precision that is one global for all threads.
/// Here a copy keeps the precision of its source, and rounding is always asked for by name.
class Float {
 public:
  Float() : Float(0) {}
  /// Exact, with 53 bits.
  Float(int value) : Float(Wide(value)) {}
  /// Any other number would be narrowed to an int on the way in.
  template <class Number>
  requires(std::is_arithmetic_v<Number> && !std::is_same_v<Number, int>) Float(Number value)
  = delete;
  explicit Float(Wide value) : backend_(Seed(value).value) {}
  static Float zero(long precision) {
    Float x;
    mpfr_set_prec(x.get(), precision);
    mpfr_set_zero(x.get(), 1);
    return x;
  }

  Float(const Float&) = default;
  Float(Float&&) = default;
  ~Float() = default;
  Float& operator=(Float other) noexcept {
    backend_.swap(other.backend_);
    return *this;
  }

  [[nodiscard]] mpfr_ptr get() { return backend_.data(); }
  [[nodiscard]] mpfr_srcptr get() const { return backend_.data(); }
  [[nodiscard]] long precision() const { return mpfr_get_prec(get()); }
  [[nodiscard]] bool is_zero() const { return mpfr_zero_p(get()) != 0; }

  friend Float operator-(Float a) {
    mpfr_neg(a.get(), a.get(), MPFR_RNDN);
    return a;
  }
  friend bool operator==(const Float& a, const Float& b) {
    return mpfr_equal_p(a.get(), b.get()) != 0;
  }
  friend std::partial_ordering operator<=>(const Float& a, const Float& b) {
    if (mpfr_unordered_p(a.get(), b.get()) != 0) return std::partial_ordering::unordered;
    return mpfr_cmp(a.get(), b.get()) <=> 0;
  }

 private:
  // A 53-bit MPFR number on the stack: the one source from which Boost takes a precision in bits.
  struct Seed {
    explicit Seed(Wide x);
    mp_limb_t limb;
    mpfr_t value;
  };

  boost::multiprecision::mpfr_float_backend<0> backend_;
};

/// operation(a, b), rounded to the higher of their precisions.
inline Float apply(int (*operation)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t), const Float& a,
                   const Float& b, mpfr_rnd_t rounding) {
  Float result = a.precision() >= b.precision() ? a : b;
  operation(result.get(), a.get(), b.get(), rounding);
  return result;
}

Float to_float(const Rational& x, long precision, Rounding rounding);
/// Both throw Error if `x` is not finite.
Wide to_wide(const Float& x, Rounding rounding);
Rational to_rational(const Float& x);

}  // namespace rootcert::detail
