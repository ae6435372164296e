#pragma once

// Multipliers that lower the Cauchy radius (Melman 2017). Proof: multiplier_keeps_roots.

#include <functional>
#include <set>
#include <string_view>
#include <utility>

#include "matrix/monic.hpp"

namespace rootcert::detail {

/// Each member P of a polynomial has its own multiplier T, made of the very same coefficients.
/// So what cancels in theory cancels exactly, and is left out instead of becoming a tiny ball.
struct MatrixMultiplier {
  MonicPolynomial factor;
  /// The products that cancel, as (power in T, power in P), besides every lower term of T times
  /// the leading term of P.
  std::set<std::pair<long, long>> cancelled{};
};

MatrixMultiplier rahman_schmeisser_multiplier(const MonicPolynomial& p);
/// Throws TooCostly, which calls the step `what`.
MatrixMultiplier melman_multiplier(const MonicPolynomial& p, MelmanMultiplier choice,
                                   std::string_view what, const MatrixLimits& limits);

/// Hands each coefficient of T P (or P T) below the leading one to `take`, with its power. Throws
/// TooCostly first if that would not fit; `kept` says whether `take` holds on to them.
void apply_multiplier(const MatrixMultiplier& t, const MonicPolynomial& p, bool on_left, bool kept,
                      std::string_view what, const MatrixLimits& limits,
                      const std::function<void(long, BallMatrix)>& take);

}  // namespace rootcert::detail
