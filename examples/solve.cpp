// Proves where the roots of x^5 - x - 1 are.

#include <iostream>
#include <rootcert/rootcert.hpp>

int main() {
  const rootcert::Solution solution = rootcert::solve({1, 0, 0, 0, -1, -1});
  for (const rootcert::Disc& disc : solution.discs) {
    std::cout << disc.count << (disc.real == true ? " real" : "") << " root near "
              << disc.centre.to_double() << ", radius "
              << disc.radius.to_decimal(2, rootcert::Rounding::up) << '\n';
  }
  return solution.certified() && solution.discs.size() == 5 ? 0 : 1;
}
