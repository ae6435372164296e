#pragma once

#include <cstddef>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

#include "arith/exact.hpp"
#include "rootcert/bounds.hpp"

namespace rootcert::test {

/// From exact decimals or fractions, highest degree first.
inline Polynomial written(const std::string& text) {
  std::istringstream in(text);
  std::vector<Rational> coefficients;
  for (std::string word; in >> word;) coefficients.emplace_back(word);
  return Polynomial::descending(coefficients);
}

inline Polynomial reversal(const Polynomial& f) { return Polynomial::descending(f.coefficients()); }

inline Rational power(const Rational& x, std::size_t n) {
  Rational result = 1;
  for (std::size_t i = 0; i < n; ++i) result = result * x;
  return result;
}

/// Whether it is at most a few ulps wide.
inline bool is_tight(const Interval& x, long precision = 53) {
  return x.upper - x.lower <= detail::ldexp(x.upper, 4 - precision);
}

/// Whether it is tight, and holds the n-th root of `value`.
inline bool pins(const Interval& x, const Rational& value, std::size_t n = 1, long precision = 53) {
  return is_tight(x, precision) && power(x.lower, n) <= value && value <= power(x.upper, n);
}
inline bool pins(const Interval& x, const char* value, std::size_t n = 1) {
  return pins(x, Rational(value), n);
}

inline Interval enclosure(const Polynomial& f, BoundMethod method, std::optional<int> level = {},
                          BoundKind kind = BoundKind::upper, long precision = 53) {
  const Bounds result = bounds(f, {.methods = {method}, .levels = level, .precision = precision});
  return result.find(method, kind, level).value_or(Bound{.enclosure = {-1, 1}}).enclosure;
}

}  // namespace rootcert::test
