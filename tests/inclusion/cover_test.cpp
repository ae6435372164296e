#include "inclusion/cover.hpp"

#include <doctest/doctest.h>

#include "arith/environment.hpp"
#include "inclusion/grouping.hpp"
#include "support/roots.hpp"

namespace rootcert::detail {
namespace {

TEST_CASE("discs that touch are connected, and discs a hair apart are not") {
  const FloatEnvironment environment;
  test::Random random(61);
  const Complex directions[] = {1, -1, Complex(0, 1), Complex(0, -1), Complex(3, 4) / 5};
  for (int trial = 0; trial < 1000; ++trial) {
    // Short numbers make the rounding of the boxes matter; long ones, that of the centres.
    const auto number = [&] {
      return trial % 2 == 0 ? random.rational()
                            : ldexp(Rational(random.unit()), random.integer(-9, 9));
    };
    const Ball a{{number(), number()}, rootcert::abs(number())};
    const Rational radius = rootcert::abs(number()) + 1;
    const Complex centre = a.centre + directions[trial % 5] * (a.radius + radius);
    CHECK(components(std::vector<Ball>{a, {centre, radius}}).size() == 1);
    CHECK(components(std::vector<Ball>{a, {centre, radius - 0x1p-200}}).size() == 2);
  }
}

TEST_CASE("discs that touch at a point that is no double are connected") {
  const FloatEnvironment environment;
  const Rational hair = 0x1p-60;
  for (const Complex& direction : {Complex(1), Complex(-1), Complex(0, 1), Complex(0, -1)}) {
    // The larger disc ends a hair beyond 1, where the smaller begins.
    CHECK(components(
              std::vector<Ball>{{direction * hair, 1}, {direction * 1.5, Rational(0.5) - hair}})
              .size() == 1);
    CHECK(components(std::vector<Ball>{{direction * -hair, 1}, {direction, hair}}).size() == 1);
  }
}

TEST_CASE("merged discs hold their parts, tightly, and end up disjoint") {
  const FloatEnvironment environment;
  test::Random random(62);
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<Disc> given(random.integer(1, 8));
    for (Disc& disc : given) {
      disc.centre = {random.unit() * 4, trial % 2 == 0 ? 0 : random.unit() * 4};
      disc.radius = rootcert::abs(random.rational()) / 4;
    }
    std::vector<Disc> merged = given;
    const IndexSets sources = merge_and_sort(merged);
    std::vector<Complex> roots;
    for (std::size_t d = 0; d < merged.size(); ++d) {
      Rational least_room = merged[d].radius;
      for (const std::size_t i : sources[d]) {
        const Rational room = merged[d].radius - given[i].radius;
        CHECK((room >= 0 && Ball{merged[d].centre, room}.contains(given[i].centre)));
        least_room =
            std::min(least_room, room - to_rational(abs_down(given[i].centre - merged[d].centre)));
        roots.push_back(given[i].centre);
      }
      CHECK(least_room <= merged[d].radius * 1e-12);
    }
    CHECK(test::false_claim(merged, roots) == "");
    CHECK(std::is_sorted(merged.begin(), merged.end(), precedes));
  }
}

TEST_CASE("a disc's place decides reality only where it must") {
  CHECK(reality({1, 0.5}, true) == true);
  CHECK(reality({1, 0.5}, false) == std::nullopt);
  CHECK(reality({1, 0.5, 2}, true) == std::nullopt);
  CHECK(reality({1, 0, 2}, false) == true);
  CHECK(reality({Complex(1, 0.5), 0.5}, true) == std::nullopt);
  CHECK(reality({Complex(1, 0.5), 0.499}, false) == false);
}

TEST_CASE("the disc of all roots holds a root that nearly reaches its rim") {
  const FloatEnvironment environment;
  // The largest root of x^n - x^(n-1) - ... - 1 is above 2 - 2^(1-n).
  std::vector<Complex> coefficients(31, -1);
  coefficients.back() = 1;
  CHECK(disc_of_all_roots(Polynomial::ascending(coefficients)).radius == 2);
  CHECK(disc_of_all_roots(Polynomial::uncertain({0, 2}, {3, 1})).radius == 6);
  for (int k = 1; k < 60; ++k) {
    const Rational seventh = Rational(k) / 7;
    CHECK(disc_of_all_roots({1, seventh}).radius >= 2 * seventh);
    CHECK(disc_of_all_roots(Polynomial::uncertain({0, 1}, {seventh, 0})).radius >= 2 * seventh);
    CHECK(disc_of_all_roots(Polynomial::uncertain({k, 1}, {0x1p-70, 0})).radius > 2 * k);
    CHECK(disc_of_all_roots({Rational(k) / 9, 1}).radius * k >= 18);
    const Rational half = disc_of_all_roots({7, 0, 0, k}).radius / 2;
    CHECK(Interval{k, k * (1 + 1e-14)}.contains(7 * half * half * half));
  }
}

}  // namespace
}  // namespace rootcert::detail
