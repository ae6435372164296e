#pragma once

#include <optional>
#include <span>
#include <vector>

#include "rootcert/control.hpp"
#include "rootcert/polynomial.hpp"
#include "rootcert/solution.hpp"

namespace rootcert {

struct SolveOptions {
  /// Every radius is at most 10^-digits times the modulus of its centre. Left empty it is 15, or
  /// as many as uncertain coefficients allow.
  std::optional<int> digits{};
  /// Go on until each disc holds one distinct root. Otherwise roots that agree to `digits` digits
  /// may share a disc.
  bool isolate = false;
  Control control{};
};

/// Proved discs about all roots; for a family, about the roots of every member.
/// Throws InputError for options out of range. Proof: carstensen_count.
[[nodiscard]] Solution solve(const Polynomial& polynomial, const SolveOptions& options = {});

/// `solve` for each polynomial, spread over the threads. The timeout applies to each on its own;
/// progress counts polynomials.
[[nodiscard]] std::vector<Solution> solve_batch(std::span<const Polynomial> polynomials,
                                                const SolveOptions& options = {});

}  // namespace rootcert
