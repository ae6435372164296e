#pragma once

// Opt-in: for users of Eigen, which must be on the include path.

#include <Eigen/Core>
#include <Eigen/SparseCore>
#include <cstddef>
#include <utility>
#include <vector>

#include "rootcert/error.hpp"
#include "rootcert/matrix.hpp"

namespace rootcert {

/// The exact values of a dense matrix, real or complex; an expression is first evaluated by Eigen.
/// Throws InputError unless it is square and finite.
template <class Derived>
[[nodiscard]] Matrix from_eigen(const Eigen::MatrixBase<Derived>& matrix) {
  if (matrix.rows() != matrix.cols()) throw InputError("the matrix is not square");
  const auto& values = matrix.eval();
  const auto size = static_cast<std::size_t>(values.rows());
  std::vector<MatrixEntry> entries;
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < size; ++j) {
      entries.push_back({i, j, values(static_cast<Eigen::Index>(i), static_cast<Eigen::Index>(j))});
    }
  }
  return {size, std::move(entries)};
}

/// The same for a sparse matrix.
template <class Derived>
[[nodiscard]] Matrix from_eigen(const Eigen::SparseMatrixBase<Derived>& matrix) {
  if (matrix.rows() != matrix.cols()) throw InputError("the matrix is not square");
  using Plain = Eigen::SparseMatrix<typename Derived::Scalar>;
  const Plain values = matrix;
  std::vector<MatrixEntry> entries;
  for (Eigen::Index j = 0; j < values.outerSize(); ++j) {
    for (typename Plain::InnerIterator it(values, j); it; ++it) {
      entries.push_back(
          {static_cast<std::size_t>(it.row()), static_cast<std::size_t>(j), it.value()});
    }
  }
  return {static_cast<std::size_t>(values.rows()), std::move(entries)};
}

}  // namespace rootcert
