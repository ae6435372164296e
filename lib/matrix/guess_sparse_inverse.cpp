#include <Eigen/SparseLU>

#include "matrix/guesses.hpp"

namespace rootcert::detail {

std::optional<DenseGuess> guess_inverse(const SparseGuess& a, const Budget& budget) {
  Eigen::SparseLU<SparseGuess> factors;
  factors.compute(a);
  if (factors.info() != Eigen::Success) return std::nullopt;
  return inverse_by_slices(a.rows(), static_cast<double>(factors.nnzL() + factors.nnzU()), budget,
                           [&](const DenseGuess& b) { return DenseGuess(factors.solve(b)); });
}

}  // namespace rootcert::detail
