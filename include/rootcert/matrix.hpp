#pragma once

// Eigenvalues of matrices and of matrix polynomials. A list of coefficients A0, A1, ..., An stands
// for A0 + A1 z + ... + An z^n, and a list of one matrix for that matrix's own eigenvalues.
// The work is done in 53 bits, whatever Control::max_precision allows.

#include <complex>
#include <cstddef>
#include <filesystem>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include "rootcert/bounds.hpp"
#include "rootcert/control.hpp"
#include "rootcert/gerschgorin.hpp"
#include "rootcert/number.hpp"
#include "rootcert/read.hpp"
#include "rootcert/solution.hpp"

namespace rootcert {

/// Any number within `radius` of `value`, at a place that is counted from 0.
struct MatrixEntry {
  std::size_t row = 0;
  std::size_t column = 0;
  Complex value{};
  Rational radius{};

  friend bool operator==(const MatrixEntry& a, const MatrixEntry& b) = default;
};

/// A square matrix of exact numbers or, with radii, a family of them. What is proved about a
/// family holds for each member. Only the entries that are not zero are stored.
class Matrix {
 public:
  /// Entries in any order; those at one place are added. Throws InputError for a size of zero or
  /// past the limit, a place outside the matrix or a negative radius.
  Matrix(std::size_t size, std::vector<MatrixEntry> entries);
  /// Row by row: {{1, 2}, {3, 4}}. Throws InputError unless it is square.
  Matrix(std::initializer_list<std::initializer_list<Complex>> rows);
  /// From size * size finite values, row by row; throws InputError otherwise.
  [[nodiscard]] static Matrix dense(std::size_t size, std::span<const double> values);
  [[nodiscard]] static Matrix dense(std::size_t size, std::span<const std::complex<double>> values);

  /// The number of rows, and of columns.
  [[nodiscard]] std::size_t size() const { return size_; }
  /// Ordered by row and then column, one to a place.
  [[nodiscard]] const std::vector<MatrixEntry>& entries() const { return entries_; }
  friend bool operator==(const Matrix& a, const Matrix& b) = default;

 private:
  std::size_t size_;
  std::vector<MatrixEntry> entries_;
};

/// A square matrix in any Matrix Market form. Of the options, only `as_double` counts.
/// Throws InputError with the place and the cause; messages start with `source`, unless it is
/// empty.
[[nodiscard]] Matrix parse_matrix(std::string_view text, const ReadOptions& options = {},
                                  std::string_view source = {});
/// As parse_matrix, from a file; "-" is standard input.
[[nodiscard]] Matrix read_matrix(const std::filesystem::path& file,
                                 const ReadOptions& options = {});
/// As read_matrix for each file; one whose size is not that of the first is an error too.
[[nodiscard]] std::vector<Matrix> read_matrices(const std::vector<std::filesystem::path>& files,
                                                const ReadOptions& options = {});

enum class MatrixNorm {
  one,       ///< The largest column sum.
  infinity,  ///< The largest row sum.
};

/// On which side of the polynomial a multiplier stands. `alternating` starts on the left.
enum class MultiplierSide { left, right, alternating };

/// Melman's multipliers. `automatic` is his choice (2.10), which also stands in for `q1` or `q3` at
/// a level where that one is not defined.
enum class MelmanMultiplier { automatic, q1, q2, q3 };

enum class MatrixBoundKinds {
  automatic,  ///< Both, but a level of the lower bound is skipped if it is very costly.
  upper,
  lower,
  both,
};

struct MatrixBoundsOptions {
  MatrixNorm norm = MatrixNorm::one;
  /// How often each multiplier is applied, from 0 to 12.
  int levels = 3;
  MultiplierSide side = MultiplierSide::left;
  MelmanMultiplier multiplier = MelmanMultiplier::automatic;
  MatrixBoundKinds kinds = MatrixBoundKinds::automatic;
  /// Work that is predicted to need more bytes is skipped. 0 is three quarters of the memory.
  std::size_t max_memory = 0;
  Control control{};
};

/// Bounds on the moduli of all eigenvalues, by the methods "cauchy-radius", "rahman-schmeisser" and
/// "melman". There is no finite upper bound unless the leading coefficient is proved invertible,
/// and no lower bound but 0 unless the constant one is. What is missing is listed as skipped, with
/// the reason. Throws InputError for an empty list, sizes that differ or an option out of range.
/// Proof: matrix_cauchy_radius_bound, matrix_multiplier_keeps_eigenvalues.
/// Proof: matrix_reversal_eigenvalues.
[[nodiscard]] Bounds eigenvalue_bounds(const std::vector<Matrix>& coefficients,
                                       const MatrixBoundsOptions& options = {});

struct MatrixDiscsOptions {
  /// As in MatrixBoundsOptions.
  std::size_t max_memory = 0;
  Control control{};
};

/// Disjoint discs with exact counts of eigenvalues; `degree` is their number. Defective and
/// clustered eigenvalues share a wider disc. The result is partial if the discs are no more than
/// Gerschgorin's, and partial without any disc if the leading coefficient is not proved invertible.
/// Throws InputError as eigenvalue_bounds does. Proof: gerschgorin_count.
[[nodiscard]] Solution eigenvalue_discs(const std::vector<Matrix>& coefficients,
                                        const MatrixDiscsOptions& options = {});

/// The disc of each row of the matrix as it stands, centred on the diagonal entry.
[[nodiscard]] GerschgorinDiscs gerschgorin_discs(const Matrix& matrix);

}  // namespace rootcert
