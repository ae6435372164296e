#include "inclusion/decimal_discs.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "arith/environment.hpp"
#include "arith/exact.hpp"
#include "inclusion/cover.hpp"
#include "support/random.hpp"

namespace rootcert::detail {
namespace {

// Rounds, and checks all that is promised of every cover.
std::vector<Disc> checked_rounding(const std::vector<Disc>& given, const DecimalStyle& style = {}) {
  const FloatEnvironment environment;
  std::vector<Disc> discs = given;
  const std::vector<std::size_t> places = round_to_decimals(discs, style);
  std::vector<std::size_t> counts(discs.size());
  for (std::size_t i = 0; i < given.size(); ++i) {
    const Disc& outer = discs.at(places.at(i));
    CHECK(outer.radius >= given[i].radius);
    CHECK(Ball{outer.centre, outer.radius - given[i].radius}.contains(given[i].centre));
    counts[places[i]] += given[i].count;
  }
  for (std::size_t i = 0; i < discs.size(); ++i) {
    CHECK(discs[i].count == counts[i]);
    CHECK(Rational(discs[i].radius.to_decimal(17)) == discs[i].radius);
    for (std::size_t j = 0; j < i; ++j) {
      CHECK(!Ball{discs[i].centre, discs[i].radius + discs[j].radius}.contains(discs[j].centre));
    }
  }
  CHECK(std::is_sorted(discs.begin(), discs.end(), precedes));
  std::vector<Disc> again = discs;
  round_to_decimals(again);
  CHECK(again == discs);
  return discs;
}

}  // namespace

TEST_CASE("a rounded disc contains the old one, grows little, and mirrors its conjugate") {
  test::Random random(1);
  for (int trial = 0; trial < 500; ++trial) {
    const Rational scale = ldexp(Rational(1), random.one_in(4) ? random.integer(-3000, 3000) : 0);
    const Complex centre{Rational(random.unit()) * scale, Rational(2 + random.unit()) * scale};
    const Rational radius = ldexp(Rational(2 + random.unit()) * scale, -random.integer(4, 200));
    const auto discs = checked_rounding(
        {{conj(centre), radius}, {centre, radius}, {centre.re + scale * 9, radius}});
    REQUIRE(discs.size() == 3);
    CHECK(discs[0].centre == conj(discs[1].centre));
    CHECK(discs[0].radius == discs[1].radius);
    CHECK(discs[2].centre.im == 0);
    CHECK(discs[0].radius <= radius * Rational("1.04"));
  }
}

TEST_CASE("discs that nearly touch get more digits, and stay apart") {
  test::Random random(2);
  for (int trial = 0; trial < 300; ++trial) {
    const Complex centre{random.unit(), random.unit()};
    const Rational radius = ldexp(Rational(2 + random.unit()), -random.integer(1, 90));
    const Rational gap = ldexp(radius, -random.integer(1, 48));
    const Complex along = random.one_in(2) ? Complex(1) : Complex(Rational("0.6"), Rational("0.8"));
    for (const Complex& first : {centre, centre / 3}) {
      CHECK(checked_rounding({{first, radius}, {first + along * (radius * 2 + gap), radius}})
                .size() == 2);
    }
  }
}

TEST_CASE("discs that 17 digits of radius cannot keep apart are merged") {
  const Rational third("1/3");
  const auto discs =
      checked_rounding({{0, third, 2}, {third * 2 + Rational("1e-30"), third}, {9, third}});
  REQUIRE(discs.size() == 2);
  CHECK(discs[0].count == 3);
  CHECK(discs[0].radius < Rational("0.7"));
  CHECK(checked_rounding({{0, third}, {third + Rational("1e-30"), 0}}).size() == 1);
}

TEST_CASE("short decimal centres stay, and so do long ones on request") {
  const Complex knot{Rational("4.7"), Rational("3.9")};
  const auto discs = checked_rounding({{knot, Rational("1/7")}, {Rational("1.2345e30"), 1e29}});
  CHECK(discs[0].centre == knot);
  CHECK(discs[0].radius == Rational("0.14285714285714286"));
  CHECK(discs[1].centre == Rational("1.2345e30"));
  CHECK(checked_rounding({{0.1, 0.01}})[0].centre != Complex(0.1));
  CHECK(checked_rounding({{0.1, 0.01}}, {.keep_centres = true})[0].centre == Complex(0.1));
  CHECK(checked_rounding({{0.1, 0}})[0] == Disc{0.1, 0});
}

TEST_CASE("exact roots that are no decimals get the digits asked for, or those that part them") {
  const Rational third("1/3");
  for (const int digits : {1, 15, 300}) {
    const Disc disc = checked_rounding({{third, 0}}, {digits})[0];
    CHECK(disc.radius <= disc.centre.re * power_of_ten(-digits));
    CHECK(disc.radius >= disc.centre.re * power_of_ten(-digits - 4));
  }
  CHECK(checked_rounding({{third, 0}, {third + Rational("1e-900"), 0}}).size() == 2);
}

TEST_CASE("discs whose real parts round alike are ordered by their imaginary parts") {
  const auto discs = checked_rounding({{{-1e-40, 1}, 1e-17}, {{1e-40, -1}, 1e-17}});
  CHECK(discs[0].centre == Complex(0, -1));
}

}  // namespace rootcert::detail
