#include <doctest/doctest.h>

#include <stop_token>

#include "arith/environment.hpp"
#include "matrix/exact.hpp"
#include "matrix/problems.hpp"
#include "matrix/scaled_discs.hpp"
#include "support/roots.hpp"

namespace rootcert {
namespace {

Rational largest_radius(const std::vector<Disc>& discs) {
  Rational largest;
  for (const Disc& disc : discs) largest = std::max(largest, disc.radius);
  return largest;
}

Matrix disguised(test::Random& random, const test::Grid& a, const Rational& radius = 0) {
  const auto [u, inverse] = test::unimodular(random, a.size());
  return test::to_matrix(test::grid_product(test::grid_product(u, a), inverse), radius);
}

TEST_CASE("discs count the known eigenvalues of polynomials") {
  test::Random random(7);
  for (int round = 0; round < 150; ++round) {
    const auto degree = static_cast<std::size_t>(random.integer(1, 3));
    const auto eigenvalues =
        test::some_eigenvalues(random, degree * random.integer(1, 4), random.one_in(2));
    const Solution found = eigenvalue_discs(test::with_eigenvalues(random, eigenvalues, degree));
    CHECK(found.certified());
    CHECK(test::false_claim(found.discs, eigenvalues) == "");
    for (const Disc& disc : found.discs) CHECK(disc.radius < (disc.count == 1 ? 1e-2 : 0.5));
  }
}

TEST_CASE("discs stay true for eigenvalues of the most awkward kinds") {
  test::Random random(8);
  for (int round = 0; round < 150; ++round) {
    const auto eigenvalues = test::awkward_roots(random, random.integer(1, 6), random.one_in(2));
    test::Grid t = test::zero_grid(eigenvalues.size());
    for (std::size_t i = 0; i < t.size(); ++i) {
      t[i][i] = eigenvalues[i];
      if (i > 0 && random.one_in(2)) t[i - 1][i] = eigenvalues[i];
    }
    const Matrix a = round % 3 == 0 ? test::to_matrix(t) : disguised(random, t);
    CHECK(test::false_claim(eigenvalue_discs({a}).discs, eigenvalues) == "");
  }
}

TEST_CASE("a Jordan block widens its own disc and no other") {
  test::Random random(9);
  for (std::size_t m = 2; m <= 6; ++m) {
    std::vector<Complex> eigenvalues(m, Rational("1/3"));
    eigenvalues.insert(eigenvalues.end(), {5, -4});
    test::Grid t = test::zero_grid(m + 2);
    for (std::size_t i = 0; i < m + 2; ++i) t[i][i] = eigenvalues[i];
    for (std::size_t i = 1; i < m; ++i) t[i - 1][i] = 1;
    const Solution found = eigenvalue_discs({disguised(random, t)});
    CHECK(test::false_claim(found.discs, eigenvalues) == "");
    REQUIRE(found.discs.size() == 3);
    CHECK(found.discs[0].radius < 1e-10);
    CHECK(found.discs[0].real == true);
    CHECK(found.discs[1].radius < 4 * std::pow(1e-11, 1.0 / static_cast<double>(m)));
  }
}

TEST_CASE("discs hold for every member of a family") {
  const Rational r = 0x1p-10;
  const Solution found = eigenvalue_discs({test::to_matrix({{1, 0}, {0, 2}}, r)});
  CHECK(test::false_claim(found.discs, {1 + r, Complex(2, r)}) == "");
  CHECK(largest_radius(found.discs) < r * 1.01);
}

TEST_CASE("scaling shrinks an isolated disc to second order, and no further") {
  const detail::FloatEnvironment environment;
  for (const char* text : {"1e-6", "1e-2", "1/10", "1/5", "1/2"}) {
    // The eigenvalues are -s and 1 + s.
    const Rational s(text);
    const Rational root = detail::to_rational(sqrt_up(detail::to_wide(s, Rounding::up)));
    const Matrix a{{0, root}, {s * (1 + s) / root, 1}};
    const auto discs = detail::scaled_discs(detail::BallMatrix::enclose(a), {});
    CHECK(test::false_claim(discs, {-s, 1 + s}) == "");
    CHECK(largest_radius(discs) < 8 * s);
  }
}

TEST_CASE("scales beyond doubles, Hermitian matrices and exact cases") {
  for (const char* text : {"1", "1e308", "1e-323", "1e4000"}) {
    const Rational r(text);
    const Solution found = eigenvalue_discs({Matrix{{0, Complex(0, r)}, {Complex(0, -r), 0}}});
    CHECK(test::false_claim(found.discs, {-r, r}) == "");
    CHECK(found.discs[0].real == true);
    CHECK(largest_radius(found.discs) < r * 1e-13);
  }
  CHECK(largest_radius(eigenvalue_discs({Matrix{{0, 1e100}, {1e-100, 0}}}).discs) < 1e-13);
  CHECK(test::false_claim(eigenvalue_discs({Matrix{{0, 0x1p1000}, {0x1p-1000, 0}}}).discs,
                          {-1, 1}) == "");
  CHECK(eigenvalue_discs({Matrix{{3, 0}, {0, 3}}}).discs == std::vector{Disc{3, 0, 2, true, true}});
  CHECK(eigenvalue_discs({Matrix(2, {})}).discs == std::vector{Disc{0, 0, 2, true, true}});
}

TEST_CASE("a stop or a lack of memory leaves true discs") {
  const Matrix a{{1, 2}, {3, 2}};
  std::stop_source stop;
  stop.request_stop();
  for (const Solution& found : {eigenvalue_discs({a}, {.control = {.stop = stop.get_token()}}),
                                eigenvalue_discs({a}, {.max_memory = 1000})}) {
    CHECK(found.message.starts_with("the eigenvalues were not separated"));
    CHECK(!found.certified());
    CHECK(test::false_claim(found.discs, {-1, 4}) == "");
  }
}

TEST_CASE("plain Gerschgorin discs") {
  const GerschgorinDiscs found = gerschgorin_discs(
      Matrix(3, {{0, 0, Rational("1/3")}, {0, 1, -1}, {1, 1, 2, 0.5}, {1, 2, 0, 0.5}, {2, 2, 9}}));
  CHECK(found.discs == std::vector<Ball>{{Rational("1/3"), 1}, {2, 1}, {9, 0}});
  CHECK(found.components == detail::IndexSets{{0, 1}, {2}});
  CHECK(gerschgorin_discs(Matrix{{0, Rational("1/3")}, {0, 0}}).discs[0].radius >= Rational("1/3"));
}

TEST_CASE("engineering problems are covered in full" * doctest::skip(test::lacks_problems())) {
  const auto check = [](const char* name, std::size_t count, std::size_t apart, double largest,
                        double radius) {
    const Solution found = eigenvalue_discs(test::nlevp_problem(name));
    CHECK(found.certified());
    CHECK(found.discs.size() >= apart);
    CHECK(found.roots().size() == count);
    CHECK(largest_radius(found.discs).to_double() < radius);
    double modulus = 0;
    for (const auto z : found.roots()) modulus = std::max(modulus, std::abs(z));
    CHECK(modulus == doctest::Approx(largest).epsilon(1e-6));
  };
  check("hospital", 48, 48, 89.69392, 1e-9);
  check("cd_player", 120, 120, 1872872.9, 1e-5);
  // Many of these agree to the last bits of a double.
  check("plasma_drift", 384, 320, 11.74504, 1e-5);
}

}  // namespace
}  // namespace rootcert
