#pragma once

#include <functional>

#include "inclusion/cover.hpp"
#include "matrix/ball_matrix.hpp"
#include "matrix/limits.hpp"

namespace rootcert::detail {

/// Hands enclosures of inverse(X) A X to `take`, until it returns false or there are no more. Each
/// is nearly diagonal, but for upper triangles within its clusters; the clusters grow from one to
/// the next, and X becomes better conditioned. Needs a FloatEnvironment.
void for_each_diagonalization(const BallMatrix& a, const MatrixLimits& limits,
                              const std::function<bool(const BallMatrix&, const IndexSets&)>& take);

}  // namespace rootcert::detail
