#pragma once

// Finite decimals as digits, made without a gcd. Nothing here depends on the rounding mode.

#include <compare>
#include <optional>
#include <string>

#include "rootcert/number.hpp"

namespace rootcert::detail {

/// Exactly digits * 10^exponent. `digits` neither starts nor ends with 0, and is empty for zero.
struct Decimal {
  bool negative = false;
  std::string digits{};
  long exponent = 0;

  [[nodiscard]] std::string text() const;
  [[nodiscard]] Rational value() const;

  friend bool operator==(const Decimal& a, const Decimal& b) = default;
  friend std::strong_ordering operator<=>(const Decimal& a, const Decimal& b);
};

/// A multiple of 10^exponent nearest to x. Ties go away from zero, so x and -x round alike.
Decimal nearest_decimal(const Rational& x, long exponent);
/// The least multiple of 10^exponent that is at least x + 10^exponent, for x >= 0.
Decimal decimal_a_unit_above(const Rational& x, long exponent);
/// The least number of `digits` significant digits that is at least x, for x >= 0.
Decimal decimal_above(const Rational& x, int digits);
/// Empty if x is no finite decimal.
std::optional<Decimal> exact_decimal(const Rational& x);

/// `digits`, not all zero, with the first in the place of 10^exponent. Written with an exponent if
/// small, or if more than `precision` digits would stand before the point.
std::string place_point(std::string digits, long exponent, int precision);

}  // namespace rootcert::detail
