#pragma once

#include "rootcert/bounds.hpp"

namespace rootcert::detail {

inline constexpr int kMaxBoundLevels = 32;

/// Sorts the entries by tightness, sets `lower` and `upper` to the best of them, and joins the two
/// kinds of a method that were skipped for one reason.
void summarise(Bounds& result);

}  // namespace rootcert::detail
