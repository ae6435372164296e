#pragma once

#include <vector>

#include "solve/rounds.hpp"

namespace rootcert::detail {

struct Outcome {
  std::vector<Disc> discs;  ///< A disjoint cover of all roots, sorted, with `real` set.
  bool reached;
};

/// The tolerance for this many digits, with room left for printing.
Wide tolerance_for(int digits);

bool meets(const Disc& disc, const Goal& goal);

/// Solves an exact polynomial, using its structure: roots at zero, powers of x, repeated factors.
/// Never throws Expired.
Outcome solve_exact(const Polynomial& f, const Goal& goal, Budget& budget);

/// Moves approximations of all roots, each from where it is, towards the goal as far as the budget
/// allows.
std::vector<Complex> refine_knots(const Polynomial& f, std::vector<Complex> knots, const Goal& goal,
                                  Budget& budget);

}  // namespace rootcert::detail
