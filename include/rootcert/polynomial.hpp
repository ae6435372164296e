#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include "rootcert/number.hpp"

namespace rootcert {

/// A non-zero polynomial with exact coefficients, or a family of them with uncertain ones.
/// Leading zeros are dropped. Every constructor throws InputError for the zero polynomial.
class Polynomial {
 public:
  /// From the highest degree down, as in NumPy and MATLAB: {1, 0, -2} is x^2 - 2.
  Polynomial(std::initializer_list<Complex> descending);

  /// From any range of numbers, highest degree first.
  template <class Range>
  [[nodiscard]] static Polynomial descending(const Range& coefficients) {
    return {std::vector<Complex>(std::rbegin(coefficients), std::rend(coefficients)), {}};
  }

  /// From any range of numbers, constant term first.
  template <class Range = std::initializer_list<Complex>>
  [[nodiscard]] static Polynomial ascending(const Range& coefficients) {
    return {std::vector<Complex>(std::begin(coefficients), std::end(coefficients)), {}};
  }

  /// The same, without a copy.
  template <std::same_as<std::vector<Complex>> Vector>
  [[nodiscard]] static Polynomial ascending(Vector&& coefficients) {
    return {std::forward<Vector>(coefficients), {}};
  }

  /// The monic polynomial with these roots, expanded exactly.
  [[nodiscard]] static Polynomial from_roots(const std::vector<Complex>& roots);

  /// The family whose k-th coefficient differs from `ascending[k]` by at most `errors[k].re` in
  /// its real part and `errors[k].im` in its imaginary part. Throws InputError for a negative
  /// error, or if the leading coefficient may be zero.
  [[nodiscard]] static Polynomial uncertain(std::vector<Complex> ascending,
                                            std::vector<Complex> errors);

  /// The family in which each real and imaginary part may also be off by this fraction of itself.
  [[nodiscard]] Polynomial with_relative_error(const Rational& error) const;

  [[nodiscard]] std::size_t degree() const { return coefficients_.size() - 1; }
  /// Constant term first; the midpoints, for a family.
  [[nodiscard]] std::span<const Complex> coefficients() const { return coefficients_; }
  /// As given to `uncertain`; empty for an exact polynomial.
  [[nodiscard]] std::span<const Complex> errors() const { return errors_; }
  [[nodiscard]] bool is_exact() const { return errors_.empty(); }
  /// Whether every coefficient of every member is real.
  [[nodiscard]] bool is_real() const;

  /// The exact value at `z`; that of the midpoint polynomial, for a family.
  [[nodiscard]] Complex operator()(const Complex& z) const;

  friend bool operator==(const Polynomial& a, const Polynomial& b) = default;

 private:
  Polynomial(std::vector<Complex>&& ascending, std::vector<Complex>&& errors);

  std::vector<Complex> coefficients_;
  std::vector<Complex> errors_;
};

}  // namespace rootcert
