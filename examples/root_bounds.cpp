// Bounds on the roots without finding them, and a look at a companion matrix behind one.

#include <iostream>

#include "rootcert/bounds.hpp"
#include "rootcert/companion_matrix.hpp"

int main() {
  using namespace rootcert;
  // Example 8.3 of Vander Meulen and Vanderwoerd.
  const Polynomial f{1, 4, -1, 1, 17, 20, -10, -5, 5};

  const Bounds result = bounds(f);
  for (const BoundMethod method : bound_methods()) {
    if (const auto bound = result.find(method)) {
      std::cout << method_name(method) << ": |z| <= " << bound->value().to_decimal(6, Rounding::up)
                << '\n';
    }
  }
  for (const SkippedBound& skip : result.skipped) {
    std::cout << method_name(skip.method) << " skipped: " << skip.reason << '\n';
  }
  for (const Annulus& annulus : result.annuli) {
    std::cout << annulus.count << " in " << annulus.inner.to_decimal(6, Rounding::down)
              << " <= |z| <= " << annulus.outer.to_decimal(6, Rounding::up) << '\n';
  }

  const Interval norm = CompanionMatrix::x(f, 5).norm_one();
  std::cout << "the 1-norm of X_5 is at most " << norm.upper << '\n';
  return result.certified() && result.upper < norm.lower && norm.contains(5) ? 0 : 1;
}
