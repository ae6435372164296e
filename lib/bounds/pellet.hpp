#pragma once

#include <cstddef>
#include <vector>

#include "arith/interval.hpp"

namespace rootcert::detail {

/// Exactly `count` roots have |z| <= inner, and all others have |z| >= outer > inner.
struct PelletGap {
  std::size_t count;
  Wide inner;
  Wide outer;
};

/// Pellet's test: whether the term k is proved to outweigh all others together on |z| = radius > 0.
/// Exactly k roots then lie inside that circle, and none on it.
bool pellet_holds(const std::vector<WideInterval>& moduli, std::size_t k, Wide radius);

/// Gaps with counts from 1 to n - 1, each about as wide as the test can prove. Above degree 4096
/// only the most promising are tried. Needs a FloatEnvironment.
std::vector<PelletGap> pellet_gaps(const std::vector<WideInterval>& moduli);

}  // namespace rootcert::detail
