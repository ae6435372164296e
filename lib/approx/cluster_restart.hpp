#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "arith/budget.hpp"
#include "arith/wide.hpp"
#include "poly/evaluator.hpp"

namespace rootcert::detail {

/// Knots that lie close together and far from all others.
struct Cluster {
  std::vector<std::size_t> members;
  Complex centre;  ///< A guess at the mean of their roots.
  Wide extent;     ///< How far the knots reach from it.
  Wide clearance;  ///< The distance from it to any other knot.
  Wide cofactor;   ///< About |f(x) / (x - centre)^m| at that extent, for m members.
};

/// Simultaneous iterations close in on a cluster only linearly. This finds its centre by Newton's
/// method on a derivative, and gives new knots on the smallest circle, down to the radius `floor`,
/// from which the roots still look like one point. None if that circle is not much smaller than
/// the present one. May throw Expired.
std::optional<std::vector<Complex>> restart_cluster(const Polynomial& f, Evaluator& evaluator,
                                                    const Cluster& cluster, Wide floor,
                                                    Budget& budget);

}  // namespace rootcert::detail
