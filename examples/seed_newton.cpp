// Seeds interval Newton and Krawczyk's method from proved discs, and hands a box to other code.

#include <exception>
#include <iostream>

#include "rootcert/boost_interval.hpp"
#include "rootcert/rootcert.hpp"

int main() try {
  const rootcert::Polynomial f = rootcert::parse_polynomial("x^5 - x - 1");
  for (const rootcert::Disc& disc : rootcert::solve(f).discs) {
    if (disc.real == true) {
      const auto root = rootcert::interval_newton(f, disc, {.digits = 1000});
      if (!root.accurate) return 1;
      std::cout << root.enclosure.lower.to_decimal(50) << "... to 1000 digits in " << root.steps
                << " steps\n";
    } else {
      const auto root = rootcert::krawczyk(f, disc, {.digits = 1000});
      if (!root.accurate) return 1;
      const auto box = rootcert::to_boost_box(root.enclosure);
      std::cout << "a box of doubles near " << box.re.lower() << ", " << box.im.lower() << '\n';
    }
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
