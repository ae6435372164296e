#pragma once

// Bounds on the moduli of the roots, from the coefficients alone. docs/bounds.md has the formulas.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rootcert/control.hpp"
#include "rootcert/polynomial.hpp"
#include "rootcert/solution.hpp"

namespace rootcert {

enum class BoundMethod {
  cauchy,
  cauchy_radius,
  frobenius,
  kojima,
  carmichael_mason,
  enestrom_kakeya,
  fujiwara,
  zamfir_2,
  zamfir_3,
  diaz_barrero,
  zamfir_graeffe,
  fiedler,
  sparse_companion,
  partition,
  inverse_w,
  inverse_x,
  rahman_schmeisser,
  melman,
  graeffe,
};

/// Every method, in the order above.
[[nodiscard]] std::vector<BoundMethod> bound_methods();
/// The name on the command line: "cauchy-radius".
[[nodiscard]] std::string_view method_name(BoundMethod method);
/// The method of that name. Throws InputError, which lists the names, if there is none.
[[nodiscard]] BoundMethod bound_method(std::string_view name);

enum class BoundKind { upper, lower };

struct Bound {
  BoundMethod method = BoundMethod::cauchy;
  BoundKind kind = BoundKind::upper;
  /// For an iterated method, how many steps were taken.
  std::optional<int> level{};
  /// Holds the exact value of the method's formula; for a family, that of every member.
  Interval enclosure{};

  /// The safe end of the enclosure: the bound itself.
  [[nodiscard]] const Rational& value() const {
    return kind == BoundKind::upper ? enclosure.upper : enclosure.lower;
  }
  friend bool operator==(const Bound& a, const Bound& b) = default;
};

/// A method that gave no bound, or stopped short of a level.
struct SkippedBound {
  BoundMethod method = BoundMethod::cauchy;
  /// Empty if both kinds were skipped for this reason.
  std::optional<BoundKind> kind{};
  std::string reason{};

  friend bool operator==(const SkippedBound& a, const SkippedBound& b) = default;
};

/// Exactly `count` roots, with multiplicity, have inner <= |z| <= outer.
struct Annulus {
  Rational inner{};
  Rational outer{};
  std::size_t count = 0;

  friend bool operator==(const Annulus& a, const Annulus& b) = default;
};

/// Where the roots of a polynomial, or the eigenvalues of a matrix polynomial, lie.
struct Bounds {
  std::size_t degree = 0;
  /// Partial if a limit cut the work short, or if there is no upper bound.
  Status status = Status::certified;
  /// The best of `bounds`: every root has lower <= |z| <= upper.
  Rational lower{};
  std::optional<Rational> upper{};
  /// The upper bounds and then the lower ones, each from the tightest to the loosest.
  std::vector<Bound> bounds{};
  std::vector<SkippedBound> skipped{};
  /// Disjoint, from the inside out, by Pellet's theorem. Unless empty, they hold all roots.
  std::vector<Annulus> annuli{};
  /// For a partial result, what is missing and why.
  std::string message{};

  [[nodiscard]] bool certified() const { return status == Status::certified; }
  /// That entry, or without a level the method's tightest; empty if there is none.
  [[nodiscard]] std::optional<Bound> find(BoundMethod method, BoundKind kind = BoundKind::upper,
                                          std::optional<int> level = {}) const;
  friend bool operator==(const Bounds& a, const Bounds& b) = default;
};

struct BoundsOptions {
  /// Left empty: all, but for those that are costly at this degree. A named one is always tried.
  std::vector<BoundMethod> methods{};
  /// The last level of the iterated methods, from 0 to 32. Left empty it is 3 for zamfir_graeffe
  /// and 5 for the multipliers, and graeffe goes on until it is within 1% of the extreme moduli.
  std::optional<int> levels{};
  /// Bits in the ends of the enclosures: 53 works in doubles with a wide exponent, more in MPFR.
  long precision = 53;
  Control control{};
};

/// Upper bounds, lower bounds by the reversal, and annuli; for a family, true of every member.
/// Throws InputError for options out of range. Proof: reversal_roots.
[[nodiscard]] Bounds bounds(const Polynomial& polynomial, const BoundsOptions& options = {});

// Formulas that leave a choice to the caller. Each encloses an upper bound on the moduli of the
// roots, and throws InputError if its hypothesis fails or cannot be proved.

/// Zamfir's Theorem 5 after `level` root squarings, for positive weights p_1 to p_n. Without
/// weights it takes those of his Corollary 2, which need a level of at least 1. Proof: zamfir_5.
[[nodiscard]] Interval weighted_bound(const Polynomial& polynomial, int level,
                                      const std::vector<Rational>& weights = {},
                                      long precision = 53);

/// Zamfir's Corollary 1, for exact real coefficients in arithmetic progression, none of them zero;
/// Theorem 3 if they change sign. Proof: zamfir_3.
[[nodiscard]] Interval progression_bound(const Polynomial& polynomial, long precision = 53);

/// Non-empty sets of indices that hold each of 0 to n - 1 once. With t sets, no index in the first
/// is above n - t.
using IndexPartition = std::vector<std::vector<std::size_t>>;

/// Theorem 5.2 of Vander Meulen and Vanderwoerd, but never below 1. Proof: partition_bound.
[[nodiscard]] Interval partition_bound(const Polynomial& polynomial, const IndexPartition& parts,
                                       long precision = 53);
/// The partition behind BoundMethod::partition: the best up to degree 10, a good one beyond.
[[nodiscard]] IndexPartition best_partition(const Polynomial& polynomial);

/// Melman's three, his choice among them, and the one that he improves on.
enum class Multiplier { q1, q2, q3, melman, rahman_schmeisser };

/// The exact monic product, which keeps all roots and has no larger a Cauchy radius. Throws
/// InputError for a family, for too few terms, and for q3 unless the first three are evenly spaced.
/// Proof: multiplier_keeps_roots.
[[nodiscard]] Polynomial multiplied(const Polynomial& polynomial, Multiplier multiplier);

}  // namespace rootcert
