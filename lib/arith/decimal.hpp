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
  /// With an exponent if it is small, or if more than `precision` digits would precede the point.
  [[nodiscard]] std::string text(int precision) const;
  [[nodiscard]] Rational value() const;

  friend bool operator==(const Decimal& a, const Decimal& b) = default;
  friend std::strong_ordering operator<=>(const Decimal& a, const Decimal& b);
};

/// A multiple of 10^exponent nearest to x. Ties go away from zero, so x and -x round alike.
Decimal nearest_decimal(const Rational& x, long exponent);
/// The least multiple of 10^exponent that is at least x + 10^exponent, for x >= 0.
Decimal decimal_a_unit_above(const Rational& x, long exponent);
/// x with at most `digits` significant digits.
Decimal rounded_decimal(const Rational& x, int digits, Rounding rounding);
/// Empty if x is no finite decimal.
std::optional<Decimal> exact_decimal(const Rational& x);

}  // namespace rootcert::detail
