#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include "rootcert/gerschgorin.hpp"
#include "rootcert/polynomial.hpp"

namespace rootcert {

namespace detail {
struct CompanionData;
}  // namespace detail

/// Exactly `count` roots lie in the closed disc of `radius` about `centre`.
struct Inclusion {
  Complex centre{};
  Rational radius{};
  /// The other roots are farther from the centre than this. Empty if there are none.
  std::optional<Rational> exclusion_radius{};
  std::size_t count = 0;
};

/// Carstensen's companion matrix A - a b^T of a polynomial (divided by its leading coefficient) for
/// given knots. A has a bidiagonal block for each group of knots; a is 1 in the last row of each
/// block and 0 elsewhere. Rows are numbered through the groups in order. For a family, everything
/// holds for each member. Proof: carstensen_companion.
class Companion {
 public:
  /// Indices of groups: the paper's I. Functions throw InputError if it is empty or out of range.
  using IndexSet = std::vector<std::size_t>;

  /// Knots in one group may be equal, close or far apart. Throws InputError unless there are as
  /// many knots as roots, and at least one, no group is empty, and no two groups share a knot.
  Companion(const Polynomial& polynomial, const std::vector<std::vector<Complex>>& groups);

  [[nodiscard]] std::size_t size() const;

  [[nodiscard]] std::vector<Ball> b() const;
  /// The b that goes with any other vector a (Algorithm 4.1). Throws InputError if `a` has the
  /// wrong length or makes a denominator of the algorithm vanish.
  [[nodiscard]] std::vector<Ball> b(const std::vector<Complex>& a) const;

  /// Throws InputError outside the matrix.
  [[nodiscard]] Ball entry(std::size_t row, std::size_t column) const;

  /// An enclosure of h(r), formula (7). Empty unless r is proved to lie in its domain.
  [[nodiscard]] std::optional<Interval> h(const IndexSet& inner, const Complex& centre,
                                          const Rational& r) const;

  /// The two zeros of h(r) = 1, each from the side on which h < 1: the smallest disc about `centre`
  /// that Theorem 5.1 proves to hold exactly the roots of the inner groups, and the largest.
  /// Empty if h(r) < 1 could not be proved for any r. Proof: carstensen_count.
  [[nodiscard]] std::optional<Inclusion> include(const IndexSet& inner,
                                                 const Complex& centre) const;
  /// The same about the corrected point: the mean of the inner blocks' diagonal.
  [[nodiscard]] std::optional<Inclusion> include(const IndexSet& inner) const;

  /// The discs of the matrix scaled as in the proof of Theorem 5.1 (Remark 5.2.5). Empty unless r
  /// is in the domain of h. Proof: gerschgorin_inclusion.
  [[nodiscard]] std::optional<GerschgorinDiscs> gerschgorin(const IndexSet& inner,
                                                            const Complex& centre,
                                                            const Rational& r) const;

  /// Boersch-Supan's radii about a group's knot (Lemma 6.1). Empty unless each group is one
  /// repeated knot and the lemma's condition is proved.
  [[nodiscard]] std::optional<Inclusion> boersch_supan(std::size_t group) const;

 private:
  std::shared_ptr<const detail::CompanionData> data_;
};

}  // namespace rootcert
