// A user's program, built outside the checkout by tests/package/check.

#include <iostream>
#include <rootcert/rootcert.hpp>

int main() {
  try {
    std::cerr << "accepted as a polynomial of degree " << rootcert::parse_polynomial("x^").degree();
    return 1;
  } catch (const rootcert::InputError&) {  // Exceptions must cross the library's boundary.
  }
  const rootcert::Solution solution = rootcert::solve(rootcert::parse_polynomial("x^5 - x - 1"));
  std::cout << rootcert::format_result(solution);
  const rootcert::Rational root("1.167303978261418684256045899854842180720560371525489");
  const bool right = solution.certified() && solution.discs.size() == 5 &&
                     solution.discs.back().contains(root) &&
                     solution.discs.back().radius < rootcert::Rational("2e-15");
  return right ? 0 : 1;
}
