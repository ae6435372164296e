// Carstensen's theorem by hand: what three rough knots prove about (x - 1)^2 (x - 4).

#include <iostream>
#include <rootcert/rootcert.hpp>

int main() {
  using rootcert::Rational;
  const Rational near_one("1.01");
  const rootcert::Companion companion(rootcert::Polynomial::from_roots({1, 1, 4}),
                                      {{near_one, near_one}, {Rational("3.9")}});
  const auto inclusion = companion.include({0}, near_one);
  if (!inclusion || !inclusion->exclusion_radius) return 1;
  std::cout << inclusion->count << " roots within "
            << inclusion->radius.to_decimal(4, rootcert::Rounding::up)
            << " of 1.01, and no other within "
            << inclusion->exclusion_radius->to_decimal(4, rootcert::Rounding::down) << '\n';
  return rootcert::Ball{near_one, inclusion->radius}.contains(1) ? 0 : 1;
}
