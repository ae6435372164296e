#pragma once

// Exact similarity transformations. All of it needs a FloatEnvironment.

#include "matrix/monic.hpp"

namespace rootcert::detail {

/// A block companion matrix, which has the eigenvalues of `p` with their multiplicities.
BallMatrix block_companion(const MonicPolynomial& p);

/// inverse(D) A D, for powers of two D that make each row about as large as its column.
BallMatrix balanced_matrix(const BallMatrix& a);

}  // namespace rootcert::detail
