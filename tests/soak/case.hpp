#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "rootcert/rootcert.hpp"
#include "support/random.hpp"

namespace rootcert::test {

/// A polynomial with known exact roots, as a user might hand it over: alone or as one member of a
/// family, with or without a limit that cuts the work short.
struct Case {
  Random random;
  bool real;
  std::vector<Complex> roots;
  Polynomial f;
  Control control{.threads = 1};
  bool limited = false;

  explicit Case(std::uint64_t seed);

  /// Whether nothing stands in the way of a complete answer.
  [[nodiscard]] bool solvable() const { return f.is_exact() && !limited; }
  Complex any_root();
  /// A power of two from 1 down to 2^-most_bits.
  Rational small(long most_bits);
  /// One for each root: some exact, most near, a few repeated or wild.
  std::vector<Complex> approximations();
};

/// These throw std::runtime_error, which names the claim that fails.
void require(bool holds, const std::string& claim);
void require_discs(const std::vector<Disc>& discs, const Case& c, const std::string& source,
                   bool local = false);
void require_bounds(const Bounds& result, const Case& c);

}  // namespace rootcert::test
