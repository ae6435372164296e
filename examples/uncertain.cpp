// Measured coefficients: the discs hold for every polynomial that the measurements allow.

#include <iostream>

#include "rootcert/rootcert.hpp"

int main() {
  const auto family = rootcert::parse_polynomial("x^2 + (1.5+/-0.01)*x + [3.98,4.02]");
  const rootcert::Solution solution = rootcert::solve(family);
  std::cout << rootcert::format_result(solution);

  const auto stable = rootcert::testing::all_roots_in(family, rootcert::Region::left_half_plane());
  std::cout << stable << '\n';

  // One corner of the family has a root in each disc, as every member has.
  const auto corner = rootcert::parse_polynomial("x^2 + 1.51*x + 3.98");
  for (const rootcert::Disc& disc : solution.discs) {
    if (!rootcert::testing::has_root_near(corner, disc.centre, disc.radius)) return 1;
  }
  return stable && solution.discs.size() == 2 ? 0 : 1;
}
