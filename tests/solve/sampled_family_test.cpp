#include <doctest/doctest.h>

#include "rootcert/certify.hpp"
#include "rootcert/region.hpp"
#include "rootcert/solve.hpp"
#include "support/random.hpp"

namespace rootcert {
namespace {

// `draw` gives the place in [-1, 1] of each part of each coefficient.
template <class Draw>
Polynomial sampled_member(const Polynomial& family, const Draw& draw) {
  std::vector<Complex> coefficients;
  for (std::size_t k = 0; k <= family.degree(); ++k) {
    const Complex& error = family.errors()[k];
    coefficients.push_back(family.coefficients()[k] +
                           Complex{error.re * draw(), error.im * draw()});
  }
  return Polynomial::ascending(coefficients);
}

void check_member_in_discs(const Polynomial& member, const std::vector<Disc>& discs) {
  for (const Disc& disc : discs) {
    const RegionSolution found = solve_in(member, Region::disc(disc.centre, disc.radius));
    CHECK(found.count.inside + found.count.boundary == disc.count);
    for (const Disc& root : found.solution.discs) {
      if (disc.real && root.real) CHECK(disc.real == root.real);
    }
  }
}

TEST_CASE("members of a family, its corners included, have their roots in its discs") {
  test::Random random(70);
  for (int trial = 0; trial < 24; ++trial) {
    const bool real = trial % 2 == 0;
    std::vector<Complex> roots;
    for (int k = 0; k < (real ? 3 : 2); ++k) {
      const Complex fresh = real ? Complex(random.rational()) : random.complex();
      roots.push_back(k > 0 && random.one_in(4) ? roots.back() : fresh);
    }
    const Polynomial family =
        Polynomial::from_roots(roots).with_relative_error(detail::power_of_ten(-1 - trial / 2));
    std::vector<Disc> discs = solve(family).discs;
    for (const auto& approximations : {roots, std::vector{roots[0]}}) {
      const std::vector<Disc> more = certify(family, approximations).solution.discs;
      discs.insert(discs.end(), more.begin(), more.end());
    }
    // Every corner: a real family has an error in every other part.
    for (unsigned corner = 0; corner < (real ? 16U : 64U); ++corner) {
      unsigned part = 0;
      const auto sign = [&] { return ((corner >> (part++ / (real ? 2 : 1))) & 1) != 0 ? 1 : -1; };
      check_member_in_discs(sampled_member(family, sign), discs);
    }
    for (int sample = 0; sample < 8; ++sample) {
      check_member_in_discs(sampled_member(family, [&] { return random.unit(); }), discs);
    }
  }
}

}  // namespace
}  // namespace rootcert
