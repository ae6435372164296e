#include "rootcert/carstensen.hpp"

#include <doctest/doctest.h>

#include "rootcert/error.hpp"
#include "support/roots.hpp"

namespace rootcert {
namespace {

using Groups = std::vector<std::vector<Complex>>;

Complex tenths(int re, int im) { return Complex(re, im) / 10; }

// Example 6.4 of the paper, in which the fourth root and knot are k-fold.
struct PaperExample {
  std::vector<Complex> roots{tenths(0, 51), tenths(2, 43), tenths(21, 23), tenths(67, 67),
                             tenths(91, 66)};
  Groups groups{{tenths(0, 50)},  {tenths(1, 43)},  {tenths(20, 23)},
                {tenths(47, 39)}, {tenths(67, 66)}, {tenths(90, 66)}};
  explicit PaperExample(std::size_t k) {
    roots.insert(roots.end(), k, tenths(47, 38));
    groups[3].resize(k, groups[3][0]);
  }
  [[nodiscard]] Companion companion() const { return {Polynomial::from_roots(roots), groups}; }
};

// Solves (3) for b exactly, by interpolating at as many points as there are unknowns.
std::vector<Complex> exact_b(const Polynomial& f, const Groups& groups,
                             const std::vector<Complex>& a) {
  const std::size_t n = f.degree();
  std::vector<std::vector<Complex>> rows;
  for (std::size_t p = 0; p < n; ++p) {
    const Complex x(Rational(p + 1) / 1009, 2000 + p);
    std::vector<Complex>& row = rows.emplace_back();
    Complex product = f.coefficients().back();
    for (const auto& group : groups) {
      const std::size_t first = row.size();
      for (std::size_t nu = 0; nu < group.size(); ++nu) {
        Complex sum;
        for (std::size_t mu = group.size(); mu-- > nu;)
          sum = (sum + a[first + mu]) / (x - group[mu]);
        row.push_back(sum);
        product = product * (x - group[nu]);
      }
    }
    row.push_back(f(x) / product - 1);
  }
  for (std::size_t p = 0; p < n; ++p) {
    for (std::size_t r = 0; r < n; ++r) {
      if (r == p) continue;
      const Complex factor = rows[r][p] / rows[p][p];
      for (std::size_t c = p; c <= n; ++c) rows[r][c] = rows[r][c] - factor * rows[p][c];
    }
  }
  std::vector<Complex> b;
  for (std::size_t p = 0; p < n; ++p) b.push_back(rows[p][n] / rows[p][p]);
  return b;
}

Groups random_groups(test::Random& random, const std::vector<Complex>& roots, long quality) {
  Groups groups;
  for (const Complex& root : roots) {
    const Complex knot =
        root + (random.complex() + 1001) * detail::ldexp(Rational(1), -quality - 10);
    if (groups.empty() || !random.one_in(3)) groups.emplace_back();
    groups.back().push_back(!groups.back().empty() && random.one_in(2) ? groups.back()[0] : knot);
  }
  return groups;
}

TEST_CASE("the 24 radii of Table 2, from above") {
  const double printed[4][6] = {
      {0.1411975601, 0.1530164828, 0.1161687711, 0.1145788178, 0.1179523269, 0.1100754760},
      {0.1459495725, 0.1579425322, 0.1189119669, 0.2731549505, 0.1246988916, 0.1137394577},
      {0.1508867988, 0.1630868591, 0.1219205791, 0.4356022139, 0.1317086293, 0.1174985422},
      {0.1560229298, 0.1684670831, 0.1252226462, 0.6010582943, 0.1390076249, 0.1213583066}};
  for (std::size_t k = 1; k <= 4; ++k) {
    const PaperExample example(k);
    const Companion companion = example.companion();
    for (std::size_t g = 0; g < 6; ++g) {
      const Complex& knot = example.groups[g][0];
      const Inclusion disc = companion.include({g}, knot).value();
      const Rational outer = disc.exclusion_radius.value();
      CHECK(abs(disc.radius - printed[k - 1][g]) < 2e-10);
      CHECK(test::count_within(example.roots, knot, outer) == disc.count);
      const Rational hair("1e-10");
      CHECK(companion.h({g}, knot, disc.radius).value().lower < 1);
      CHECK(companion.h({g}, knot, disc.radius - hair).value().lower > 1);
      CHECK(companion.h({g}, knot, outer).value().lower < 1);
      CHECK(companion.h({g}, knot, outer + hair).value().lower > 1);
      CHECK(companion.include({g}).value().radius < disc.radius);
    }
  }
}

TEST_CASE("Boersch-Supan's radii are those of Lemma 6.1, and lie between the zeros of h - 1") {
  const double expected[] = {0.155653, 0.172482, 0.116853, 0.115155, 0.119040, 0.110688};
  const Companion companion = PaperExample(1).companion();
  for (std::size_t g = 0; g < 6; ++g) {
    const Inclusion lemma = companion.boersch_supan(g).value();
    const Inclusion best = companion.include({g}, lemma.centre).value();
    CHECK(abs(lemma.radius - expected[g]) < 1e-6);
    CHECK(Interval{lemma.radius, best.exclusion_radius.value()}.contains(
        lemma.exclusion_radius.value()));
  }
  CHECK(PaperExample(4).companion().boersch_supan(3).value().count == 4);
  CHECK_FALSE(Companion({1, 0, -1}, {{5}, {6}}).boersch_supan(0));
  CHECK_FALSE(Companion({1, 0, -1}, {{1, -1}}).boersch_supan(0));
}

TEST_CASE("b encloses, tightly, the vector that gives the right characteristic polynomial") {
  test::Random random(31);
  for (int trial = 0; trial < 60; ++trial) {
    std::vector<Complex> roots(random.integer(1, 6));
    for (Complex& root : roots) root = random.complex();
    const Polynomial f = test::with_roots(roots, Complex(3, -1));
    const Groups groups = random_groups(random, roots, random.integer(0, 100));
    const Companion companion(f, groups);
    std::vector<Complex> unit;
    std::vector<Complex> any;
    for (const auto& group : groups) {
      unit.resize(unit.size() + group.size());
      unit.back() = 1;
    }
    for (std::size_t i = 0; i < roots.size(); ++i) any.push_back(random.complex() + 1001);
    const auto check = [&](const std::vector<Ball>& balls, const std::vector<Complex>& exact) {
      Rational largest;
      for (const Complex& b : exact) largest = std::max(largest, norm(b));
      for (std::size_t i = 0; i < exact.size(); ++i) {
        CHECK(balls.at(i).contains(exact[i]));
        CHECK(balls[i].radius * balls[i].radius <= largest * 1e-16 + 1e-40);
      }
    };
    const std::vector<Complex> b = exact_b(f, groups, unit);
    check(companion.b(), b);
    check(companion.b(any), exact_b(f, groups, any));
    std::size_t row = 0;
    for (const auto& group : groups) {
      for (std::size_t j = 0; j < group.size(); ++j, ++row) {
        for (std::size_t column = 0; column < roots.size(); ++column) {
          const Complex above = column == row + 1 && j + 1 < group.size() ? 1 : 0;
          CHECK(companion.entry(row, column)
                    .contains((column == row ? group[j] : above) - unit[row] * b[column]));
        }
      }
    }
  }
}

TEST_CASE("any index set and centre give a true count, and so do the scaled discs") {
  test::Random random(32);
  int proofs = 0;
  for (int trial = 0; trial < 400; ++trial) {
    std::vector<Complex> roots(random.integer(1, 5));
    for (Complex& root : roots) root = random.complex();
    const Groups groups = random_groups(random, roots, random.integer(0, 12));
    const Companion companion(Polynomial::from_roots(roots), groups);
    Companion::IndexSet inner{0};
    for (std::size_t g = 1; g < groups.size(); ++g) {
      if (random.one_in(3)) inner.push_back(g);
    }
    const auto disc = companion.include(inner, roots[0] + random.complex() / 64);
    if (!disc) continue;
    ++proofs;
    CHECK(test::count_within(roots, disc->centre, disc->radius) == disc->count);
    CHECK(disc->exclusion_radius.has_value() == (inner.size() < groups.size()));
    const Rational outer = disc->exclusion_radius.value_or(disc->radius * 2);
    CHECK(test::count_within(roots, disc->centre, outer) == disc->count);
    const auto scaled =
        companion.gerschgorin(inner, disc->centre, (disc->radius + outer) / 2).value();
    std::size_t inside = 0;
    for (const Ball& ball : scaled.discs) {
      inside +=
          ball.radius <= outer && Ball{disc->centre, outer - ball.radius}.contains(ball.centre);
    }
    CHECK(inside == disc->count);
    for (const auto& component : scaled.components) {
      const auto held = std::count_if(roots.begin(), roots.end(), [&](const Complex& z) {
        return std::any_of(component.begin(), component.end(),
                           [&](std::size_t i) { return scaled.discs[i].contains(z); });
      });
      CHECK(held == component.size());
    }
  }
  CHECK(proofs > 150);
}

TEST_CASE("a scaled disc of a family spans its own uncertain entry and its neighbour's") {
  const Companion companion(Polynomial::uncertain({-1, 0, 1}, {0.02, 0, 0}), {{1}, {-1}});
  CHECK(
      Interval{0.0199, 0.0201}.contains(companion.gerschgorin({0}, 1, 1).value().discs[0].radius));
}

TEST_CASE("h(r) = 1 proves nothing") {
  // About 0, with the knots 0 and 3 for the roots 1 and 2: h(r) = (2/3)/r + (2/3)/(3 - r).
  const Companion companion({1, -3, 2}, {{0}, {3}});
  CHECK(companion.h({0}, 0, 1).value().contains(1));
  const Inclusion disc = companion.include({0}, 0).value();
  CHECK(Interval{1, 1 + 1e-12}.contains(disc.radius));
  CHECK(Interval{2 - 1e-12, 2}.contains(disc.exclusion_radius.value()));
  CHECK_FALSE(Companion({1, -2, 1}, {{0}, {2}}).include({0}, 0));
  CHECK_FALSE(companion.h({0}, 0, 4));
}

TEST_CASE("a companion matrix refuses what the theorem excludes") {
  const Polynomial f{1, 0, -1};
  CHECK_THROWS_AS(Companion(f, {{1}, {1}}), InputError);
  CHECK_THROWS_AS(Companion(f, {{1}}), InputError);
  CHECK_THROWS_AS(Companion(f, {{1, 2}, {}}), InputError);
  const Companion companion(f, {{2}, {3}});
  CHECK_THROWS_AS((void)companion.include({2}), InputError);
  CHECK_THROWS_AS((void)companion.b({1, 0}), InputError);
  CHECK_THROWS_AS((void)companion.entry(0, 2), InputError);
}

}  // namespace
}  // namespace rootcert
