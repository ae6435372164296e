#pragma once

#include <cstdint>
#include <random>

#include "arith/exact.hpp"
#include "rootcert/number.hpp"

namespace rootcert::test {

/// Seeded draws that are the same with every standard library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// From `low` to `high`, both included.
  long integer(long low, long high) {
    return low + static_cast<long>(engine_() % static_cast<std::uint64_t>(high - low + 1));
  }
  bool one_in(long n) { return integer(1, n) == 1; }
  /// A double in [-1, 1) with all 53 bits drawn.
  double unit() { return static_cast<double>(integer(-(1L << 53), (1L << 53) - 1)) * 0x1p-53; }

  /// A fraction of small integers, times 2^k for |k| up to `spread`.
  Rational rational(long spread = 0) {
    const Rational top = integer(-999, 999);
    const Rational fraction = top / Rational(integer(1, 999));
    return detail::ldexp(fraction, integer(-spread, spread));
  }
  Complex complex(long spread = 0) {
    const Complex z{rational(), rational()};
    return z * detail::ldexp(Rational(1), integer(-spread, spread));
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace rootcert::test
