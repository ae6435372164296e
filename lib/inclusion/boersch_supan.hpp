#pragma once

#include <cstddef>
#include <optional>

#include "inclusion/corrections.hpp"

namespace rootcert::detail {

struct BoerschSupanRadii {
  Wide inner;
  std::optional<Wide> outer;  ///< None if there is no other group.
};

/// The radii of Carstensen's Lemma 6.1 about a group's knot, a hair towards each other; none unless
/// every group is one repeated knot and sqrt(s) + sqrt(d) < 1. The lemma says that h < 1 between
/// them, and the caller proves that, so rounding here cannot make a disc false.
std::optional<BoerschSupanRadii> boersch_supan_radii(const CompanionData& companion,
                                                     std::size_t group);

}  // namespace rootcert::detail
