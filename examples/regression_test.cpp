// A regression test, without a framework, of two ways to solve a quadratic equation.

#include <cmath>
#include <iostream>
#include <vector>

#include "rootcert/testing.hpp"

int main() {
  const double b = -1e8;
  const rootcert::Polynomial f{1, b, 1};
  const double root = std::sqrt(b * b - 4);
  const std::vector<double> careful{(-b + root) / 2, 2 / (-b + root)};
  const double textbook_small = (-b - root) / 2;

  const auto both = rootcert::testing::roots_match(f, careful, 1e-7);
  const auto good = rootcert::testing::has_root_near(f, careful[1], 1e-22);
  const auto poor = rootcert::testing::has_root_near(f, textbook_small, 1e-22);
  std::cout << "careful: " << both << "\ncareful: " << good << "\ntextbook: " << poor << '\n';
  return both && good && !poor ? 0 : 1;
}
