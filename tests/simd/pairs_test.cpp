#include <doctest/doctest.h>

#include <numeric>

#include "arith/environment.hpp"
#include "poly/knot_geometry.hpp"
#include "support/roots.hpp"
#include "support/targets.hpp"

namespace rootcert::detail {
namespace {

void check_geometry(const std::vector<Complex>& knots, const std::vector<Wide>& weights) {
  const Control control;
  const Budget budget(control);
  const KnotGeometry geometry(knots, budget);
  std::vector<std::size_t> all(knots.size());
  std::iota(all.begin(), all.end(), 0);
  const auto sums = geometry.sums(weights, all, budget);
  for (const std::size_t i : all) {
    Complex product = 1;
    std::optional<Rational> nearest_square;
    for (const std::size_t j : all) {
      if (j == i) continue;
      const Complex gap = knots[i] - knots[j];
      product = product * gap;
      nearest_square = std::min(nearest_square.value_or(norm(gap)), norm(gap));
    }
    const Rational nearest = to_rational(geometry.nearest(i));
    CHECK(nearest * nearest <= nearest_square.value());
    CHECK(nearest.is_zero() == product.is_zero());
    if (product.is_zero()) continue;
    CHECK((nearest * nearest * 1.000001 >= nearest_square.value() ||
           geometry.nearest(i) > ldexp(abs_up(knots[i]), 100)));
    CHECK(geometry.product(i).exact().contains(product));
    CHECK(geometry.product(i).radius <= ldexp(abs_up(product), -45));
    Rational sum;
    for (const std::size_t j : all) {
      const Complex gap = knots[i] - knots[j];
      if (j == i) continue;
      const Rational distance = gap.im.is_zero() ? rootcert::abs(gap.re) : to_rational(abs_up(gap));
      sum = sum + to_rational(weights[j]) / distance;
    }
    if (sum < 1e30) CHECK(Interval{sum, sum * 1.42 + 1e-30}.contains(to_rational(sums[i].value())));
  }
}

TEST_CASE("products, distances and sums hold their exact values at every scale") {
  const FloatEnvironment environment;
  test::on_every_target([](const std::string& target) {
    CAPTURE(target);
    test::Random random(44);
    for (int trial = 0; trial < 80; ++trial) {
      CAPTURE(trial);
      auto knots = test::awkward_roots(random, random.integer(2, 11), false);
      std::vector<Wide> weights;
      for (Complex& knot : knots) {
        if (trial % 4 == 0) knot.im = 0;
        weights.push_back(ldexp(abs_up(knot), -random.integer(0, 30)));
      }
      check_geometry(knots, weights);
    }
  });
}

TEST_CASE("parts that underflow in a frame do no harm") {
  const FloatEnvironment environment;
  test::on_every_target([](const std::string& target) {
    CAPTURE(target);
    const Rational tiny = ldexp(Rational("1/3"), -1060);
    check_geometry({Complex(1, tiny), Complex(1, -tiny), Complex(tiny, 0x1p-90), 0, 3},
                   {Wide(1, -1100), Wide(1, -3000), 0x1p-95, 0, 1});
  });
}

}  // namespace
}  // namespace rootcert::detail
