#pragma once

#include <cstddef>
#include <vector>

#include "rootcert/number.hpp"

namespace rootcert {

/// Gerschgorin discs, one for each row of a matrix. They may overlap. Proof: gerschgorin_inclusion.
struct GerschgorinDiscs {
  std::vector<Ball> discs{};
  /// The connected components of their union, as indices into `discs`. A component of k discs
  /// holds exactly k eigenvalues. Proof: gerschgorin_count.
  std::vector<std::vector<std::size_t>> components{};
};

}  // namespace rootcert
