#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "rootcert/gerschgorin.hpp"
#include "rootcert/polynomial.hpp"

namespace rootcert {

/// A sparse matrix whose eigenvalues are the roots of a polynomial. Below, a_k are the coefficients
/// after division by the leading one, and rows and columns count from 0. Entries are exact (of
/// radius 0) unless the polynomial is a family or the matrix an arrowhead. Each function throws
/// InputError if an argument is not as described, or the polynomial is constant.
class CompanionMatrix {
 public:
  struct Entry {
    std::size_t row = 0;
    std::size_t column = 0;
    Ball value{};

    friend bool operator==(const Entry& a, const Entry& b) = default;
  };

  /// Ones above the diagonal, and -a_0 to -a_(n-1) in the last row.
  [[nodiscard]] static CompanionMatrix frobenius(const Polynomial& polynomial);
  /// Zamfir's D^-1 A D: A has -a_(n-1) to -a_0 in its first row, and D the n positive weights.
  [[nodiscard]] static CompanionMatrix scaled(const Polynomial& polynomial,
                                              const std::vector<Rational>& weights);
  /// The Fiedler matrix L_b, for b < n: -a_0 to -a_b in the last row, the rest above -a_b.
  [[nodiscard]] static CompanionMatrix fiedler(const Polynomial& polynomial, std::size_t b);
  /// The Fiedler matrix of least infinity norm.
  [[nodiscard]] static CompanionMatrix fiedler(const Polynomial& polynomial);
  /// Any unit sparse matrix in Hessenberg form, the Fiedler ones among them: -a_k stands in row
  /// rows[k] of subdiagonal n - 1 - k, neither above nor to the right of -a_(n-1).
  [[nodiscard]] static CompanionMatrix intercyclic(const Polynomial& polynomial,
                                                   const std::vector<std::size_t>& rows);
  /// The one behind BoundMethod::sparse_companion: the best up to degree 10, a good one beyond.
  [[nodiscard]] static CompanionMatrix intercyclic(const Polynomial& polynomial);
  /// W and X_b, for n >= 3, a_0 not zero and 1 <= b <= n - 2.
  [[nodiscard]] static CompanionMatrix w(const Polynomial& polynomial);
  [[nodiscard]] static CompanionMatrix x(const Polynomial& polynomial, std::size_t b);
  /// László's symmetric matrix for n - 1 distinct knots. Its rows give the discs of his Theorem 2.
  /// Proof: laszlo_arrowhead.
  [[nodiscard]] static CompanionMatrix arrowhead(const Polynomial& polynomial,
                                                 const std::vector<Complex>& knots,
                                                 long precision = 53);

  [[nodiscard]] std::size_t size() const { return size_; }
  /// All but the zeros, by row and then by column.
  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }
  [[nodiscard]] Ball at(std::size_t row, std::size_t column) const;

  [[nodiscard]] CompanionMatrix transposed() const;
  /// Its eigenvalues are the reciprocal roots. Needs a_0 not zero, and is not for an arrowhead.
  /// For an intercyclic matrix it can have up to n^2 / 4 entries.
  [[nodiscard]] CompanionMatrix inverse() const;

  /// The largest column sum, the largest row sum, and N, the lesser of the two.
  /// Proof: eigenvalue_norm_bound.
  [[nodiscard]] Interval norm_one(long precision = 53) const;
  [[nodiscard]] Interval norm_infinity(long precision = 53) const;
  [[nodiscard]] Interval least_norm(long precision = 53) const;
  /// The discs of the rows; those of the columns come from `transposed`.
  [[nodiscard]] GerschgorinDiscs gerschgorin(long precision = 53) const;

  friend bool operator==(const CompanionMatrix& a, const CompanionMatrix& b) = default;

 private:
  CompanionMatrix(std::size_t size, std::vector<Entry> entries);

  std::size_t size_;
  std::vector<Entry> entries_;
};

enum class LaszloIteration {
  weierstrass,  ///< His (14).
  optimised,    ///< His (12) and (13): the similarity that leaves least off the diagonal.
};

/// The next n - 1 knots: approximations, not enclosures. If the corner A_n = -a_(n-1) - (sum of the
/// knots) is a root, it stays one, and knots near the other, simple roots converge quadratically.
/// Throws InputError unless there are n - 1 knots, distinct from each other and from the corner.
[[nodiscard]] std::vector<Complex> laszlo_step(const Polynomial& polynomial,
                                               const std::vector<Complex>& knots,
                                               LaszloIteration iteration, long precision = 53);

}  // namespace rootcert
