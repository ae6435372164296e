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

/// Simultaneous iterations close in on a cluster only linearly. This finds the centre of a cluster
/// by Newton's method on a derivative, which it keeps for the next cluster of the same size.
class ClusterRestarter {
 public:
  /// `evaluator` is that of `f`. All three must outlive it.
  ClusterRestarter(const Polynomial& f, Evaluator& evaluator, Budget& budget)
      : f_(&f), evaluator_(&evaluator), budget_(&budget) {}

  /// New knots on the smallest circle, down to the radius `floor`, from which the roots still look
  /// like one point. None if that circle is not much smaller than the present one.
  /// May throw Expired.
  std::optional<std::vector<Complex>> restart(const Cluster& cluster, Wide floor);

 private:
  // The (m-1)-th derivative, which has a simple root near the mean of a cluster of m.
  struct Derivative {
    Derivative(const Polynomial& f, std::size_t m, Budget& budget);
    std::size_t size;
    Polynomial value_of;
    Polynomial slope_of;
    Evaluator values;
    Evaluator slopes;
  };

  const Polynomial* f_;
  Evaluator* evaluator_;
  Budget* budget_;
  std::optional<Derivative> derivative_;
};

}  // namespace rootcert::detail
