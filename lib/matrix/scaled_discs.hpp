#pragma once

// Gerschgorin's theorem after diagonal scaling. Needs a FloatEnvironment.
// Proof: gerschgorin_inclusion.

#include <vector>

#include "inclusion/cover.hpp"
#include "matrix/ball_matrix.hpp"

namespace rootcert::detail {

/// Disjoint discs with exact counts, for every member of any matrix. They are small if it is nearly
/// diagonal, but for upper triangles within the `clusters`. Takes time quadratic in its size.
std::vector<Disc> scaled_discs(const BallMatrix& a, const IndexSets& clusters);

/// One disc for all eigenvalues, in linear time.
Disc single_disc(const BallMatrix& a);

}  // namespace rootcert::detail
