// Claims a hair on either side of the truth, which only the checker's error terms tell apart.

#include <doctest/doctest.h>

#include <nlohmann/json.hpp>

#include "arith/environment.hpp"
#include "arith/float_interval.hpp"
#include "rootcert/certificate.hpp"
#include "support/random.hpp"

namespace rootcert {
namespace {

nlohmann::json pairs_of(std::span<const Complex> numbers) {
  nlohmann::json pairs = nlohmann::json::array();
  for (const Complex& z : numbers) {
    pairs.push_back(nlohmann::json::array({z.re.to_string(), z.im.to_string()}));
  }
  return pairs;
}

nlohmann::json circle_of(const Complex& centre, const Rational& radius) {
  return {
      {"re", centre.re.to_string()}, {"im", centre.im.to_string()}, {"radius", radius.to_string()}};
}

CheckResult check_claims(const Polynomial& f, const std::vector<Ball>& witnesses,
                         const std::optional<Disc>& disc = {}) {
  nlohmann::json json{{"schema", 1U},
                      {"certificate", "rootcert"},
                      {"degree", f.degree()},
                      {"unaccounted", f.degree() - (disc ? disc->count : 0)},
                      {"discs", nlohmann::json::array()},
                      {"coefficients", pairs_of(f.coefficients())}};
  if (!f.is_exact()) json["errors"] = pairs_of(f.errors());
  if (disc) {
    json["discs"][0] = circle_of(disc->centre, disc->radius);
    json["discs"][0]["count"] = disc->count;
  }
  json["factors"][0]["multiplicity"] = 1U;
  for (const Ball& ball : witnesses) {
    json["factors"][0]["witnesses"].push_back(circle_of(ball.centre, ball.radius));
  }
  return check_certificate(json.dump());
}

Interval about_the_root_of(const Rational& square) {
  const detail::FloatEnvironment environment;
  const auto root = sqrt(detail::enclose<detail::FloatInterval>(square, 300));
  return {to_rational(root.lower()), to_rational(root.upper())};
}

// For the family (1 +- slope_error) x - (root +- error).
bool accepts_for_line(const Complex& root, const Complex& error, const Rational& slope_error,
                      const Disc& disc) {
  const Polynomial family = Polynomial::uncertain({-root, 1}, {error, slope_error});
  return check_claims(family, {{root, 0}}, disc).accepted;
}

// A Gaussian integer that cancels all but about 2 of z.
Complex nearly_minus(const Complex& z) {
  return Complex(2) - Complex(detail::round_to_bit(z.re, 0), detail::round_to_bit(z.im, 0));
}

TEST_CASE("a witness is judged rightly where value and slope are mostly rounding error") {
  test::Random random(7);
  for (int trial = 0; trial < 40; ++trial) {
    const Complex w = Complex(random.integer(3, 4), random.integer(3, 6)) / 5;
    std::vector<Complex> value(41);
    std::vector<Complex> slope(40);
    for (std::size_t k = 2; k < value.size(); ++k) {
      value[k] = random.integer(-9, 9) | 1;
      slope[k - 1] = value[k] * Rational(k);
    }
    value[1] = slope[0] = nearly_minus(Polynomial::ascending(slope)(w));
    value[0] = trial % 2 == 0 ? nearly_minus(Polynomial::ascending(value)(w)) : 0x1p60;
    const Polynomial f = Polynomial::ascending(value);
    const Interval bound = about_the_root_of(norm(f(w) * 40 / Polynomial::ascending(slope)(w)));
    // The other witnesses are nonsense, so the second is the first to fail if the first holds.
    std::vector<Ball> witnesses(40);
    for (int k = 1; k < 40; ++k) witnesses[k].centre = 0x1p150 * k;
    witnesses[0] = {w, bound.upper * Rational(1 + 0x1p-52)};
    CHECK(check_claims(f, witnesses).message.find("witness 2 ") != std::string::npos);
    witnesses[0].radius = bound.lower * (1 - Rational(0x1p-200));
    CHECK(check_claims(f, witnesses).message.find("witness 1 ") != std::string::npos);
  }
}

TEST_CASE("a disc of a family is rejected if it is too small by any amount") {
  const Rational hair = 0x1p-600;
  CHECK(!accepts_for_line(1, 0.5 + hair, 0, {1, 0.5}));
  CHECK(accepts_for_line(1, 0, 0.5, {1, 1}));
  CHECK(!accepts_for_line(1, hair, 0.5, {1, 1}));
  for (const Rational& width : {Rational(0.5), Rational(0.75)}) {
    const Rational corner = about_the_root_of(2 * width * width).lower;
    CHECK(accepts_for_line(2, {width, width}, 0, {2, corner * Rational(1.001)}));
    CHECK(!accepts_for_line(2, {width, width}, 0, {2, corner}));
  }
}

TEST_CASE("the whole rim is tested, in whichever direction the roots of a family move") {
  // As the slope falls to 1/2, the root of modulus 5 moves out by 5.
  for (const Complex& root : {Complex(5), Complex(3, 4), Complex(-4, 3), Complex(7, -24) / 5}) {
    CHECK(accepts_for_line(root, 0, 0.5, {root, 5.01}));
    for (int digits = 1; digits < 9; ++digits) {
      CHECK(!accepts_for_line(root, 0, 0.5, {root, 5 - detail::power_of_ten(-digits)}));
    }
  }
}

TEST_CASE("a root may reach a rim from inside, but not from outside") {
  CHECK(accepts_for_line(1, 0.5, 0, {1, 0.5, 1}));
  CHECK(accepts_for_line(1, 0.5, 0, {0, 0.499, 0}));
  CHECK(!accepts_for_line(1, 0.5, 0, {0, 0.5, 0}));
}

}  // namespace
}  // namespace rootcert
