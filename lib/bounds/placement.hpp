#pragma once

// Which row of a sparse companion matrix each coefficient goes to. The search only guesses:
// placement_norm checks what it is given.

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "arith/wide.hpp"

namespace rootcert::detail {

enum class SparseFamily {
  plain,     ///< The unit sparse companion matrices of p.
  extended,  ///< Those of x^q p: the partitions of Theorem 5.2.
};

/// The coefficients stand in the last `rows` rows, counted here from the bottom.
struct Placement {
  std::size_t rows = 1;
  std::vector<std::size_t> row{};  ///< One for each of a_0 to a_(n-1).

  /// The rows open to a_k.
  [[nodiscard]] std::size_t lowest(std::size_t k) const {
    return k - std::min(k, row.size() - rows);
  }
  [[nodiscard]] std::size_t highest(std::size_t k, SparseFamily family) const {
    return family == SparseFamily::plain ? std::min(k, rows - 1) : rows - 1;
  }
  [[nodiscard]] bool is_valid(SparseFamily family) const;
};

/// The Fiedler matrix L_b of order n.
Placement fiedler_placement(std::size_t n, std::size_t b);

// `sizes` are the moduli of a_0 to a_(n-1) in the monic polynomial, and at least one.

/// The L_r of Theorem 4.2.
Placement best_fiedler_placement(std::span<const Wide> sizes);
/// That of least infinity norm up to degree 10; beyond, one no worse than L_r, in O(n).
Placement best_placement(std::span<const Wide> sizes, SparseFamily family);

}  // namespace rootcert::detail
