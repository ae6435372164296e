// The worked examples of the papers, with the values that their formulas give.

#include <doctest/doctest.h>

#include "bounds/enclosures.hpp"
#include "rootcert/companion_matrix.hpp"
#include "rootcert/error.hpp"
#include "support/random.hpp"

namespace rootcert::test {

using M = BoundMethod;

TEST_CASE("Zamfir's first two examples") {
  const Polynomial f = written("61 12 -11 -10 9 8 7");
  CHECK(pins(enclosure(f, M::zamfir_2), "72/61"));
  CHECK(pins(enclosure(f, M::zamfir_3), "815/732"));
  CHECK(pins(enclosure(f, M::cauchy), "73/61"));
  CHECK(pins(enclosure(f, M::kojima), "11/6"));
  const Polynomial g = written("79 12 11 10 9 8 7");
  CHECK(pins(enclosure(g, M::zamfir_2), "11/12"));
  CHECK(pins(enclosure(g, M::zamfir_3), "1013/948"));
  CHECK(pins(enclosure(g, M::cauchy), "91/79"));
  CHECK(pins(enclosure(g, M::carmichael_mason), "6800/6241", 2));
  CHECK(enclosure(g, M::carmichael_mason).upper.to_decimal(15) == "1.04382420901713");
  CHECK(pins(enclosure(g, M::enestrom_kakeya), "11/12"));
  CHECK(pins(enclosure(g, M::enestrom_kakeya, {}, BoundKind::lower), "12/79"));
  CHECK(pins(enclosure(g, M::zamfir_3, {}, BoundKind::upper, 300), Rational("1013/948"), 1, 300));
}

TEST_CASE("Zamfir's root squaring") {
  const Polynomial f = written("1 -1.1 -1.2 1.3");
  CHECK(pins(enclosure(f, M::diaz_barrero), "4.82", 2));
  CHECK(pins(enclosure(f, M::zamfir_graeffe, 1), "4.82", 2));
  CHECK(pins(enclosure(f, M::zamfir_graeffe, 2), "34.6642", 4));
  CHECK(pins(enclosure(f, M::zamfir_graeffe, 3), "51.86342082", 8));
  CHECK(weighted_bound(f, 2).upper.to_decimal(5) == "2.0443");
  CHECK(weighted_bound(f, 3).upper.to_decimal(5) == "1.5078");
  // The squares of the coefficients of x^3 - 3.61 x^2 + 4.3 x - 1.69, and the last row's sum.
  const Interval given = weighted_bound(f, 2, {Rational("18.49"), Rational("13.0321"), 1});
  CHECK(pins(given, "17.4642", 4));
  CHECK(pins(weighted_bound(f, 2), "17.4642", 4));
  CHECK(pins(weighted_bound(f, 0, {1, 1, 1}), "2.2"));
  CHECK(bounds(f).upper <= Rational("1.19127") * Rational("1.01"));
  CHECK_THROWS_AS(static_cast<void>(weighted_bound(f, 0)), InputError);
  CHECK_THROWS_AS(static_cast<void>(weighted_bound(f, 1, {1, 0, 1})), InputError);
}

TEST_CASE("Zamfir's weights give his theorems, and Corollary 1 needs one sign") {
  const Polynomial f = written("61 12 -11 -10 9 8 7");
  std::vector<Rational> weights;
  for (const int a : {12, 11, 10, 9, 8, 7}) weights.push_back(Rational(1) / a);
  CHECK(pins(CompanionMatrix::scaled(f, weights).norm_infinity(), "72/61"));
  CHECK(pins(CompanionMatrix::scaled(f, weights).norm_one(), "815/732"));
  CHECK(pins(progression_bound(written("9 7 5 3 1")), "94/63"));
  CHECK(pins(progression_bound(written("1 3 5 7 9")), "14/3"));
  // As printed it would be 5/7 + 5/3, and miss the ratio 3/1.
  CHECK(pins(progression_bound(written("7 5 3 1 -1 -3 -5")), "26/7"));
  CHECK_THROWS_AS(static_cast<void>(progression_bound(f)), InputError);
  CHECK_THROWS_AS(static_cast<void>(progression_bound(written("1 0 -1"))), InputError);
}

TEST_CASE("Example 4.3: the Fiedler matrices") {
  const Polynomial f = written("1 -0.1 -0.1 -0.3 -0.1 -0.5 -0.1 -0.1 -0.1");
  const char* const norms[] = {"1.5", "1.5", "1.5", "1.3", "1.3", "1.2", "1.3", "1.4"};
  for (std::size_t b = 0; b < 8; ++b) {
    CHECK(pins(CompanionMatrix::fiedler(f, b).norm_infinity(), norms[b]));
  }
  CHECK(CompanionMatrix::fiedler(f) == CompanionMatrix::fiedler(f, 5));
  CHECK(pins(enclosure(f, M::fiedler), "1.2"));
}

TEST_CASE("Section 5: partitions") {
  const Polynomial f = written("1 -1 -2 -1 -4 -2 -3");
  CHECK(pins(enclosure(f, M::frobenius), "5"));
  CHECK(pins(enclosure(f, M::partition), "4"));
  const auto extended = CompanionMatrix::intercyclic(written("1 -1 -2 -1 -4 -2 -3 0 0 0"),
                                                     {8, 7, 6, 7, 5, 8, 6, 6, 5});
  CHECK(pins(extended.norm_infinity(), "4"));
  const Polynomial g = written("1 -1 -3 -2 -2 -4 -3 -5 -3");
  CHECK(pins(partition_bound(g, {{1}, {0, 7}, {2}, {3}, {4}, {5}, {6}}), "5"));
  CHECK(pins(enclosure(g, M::partition), "5"));
  const Polynomial h = written("1 -1 -3 -1 -6 -1 -5 -3 -1");
  CHECK(pins(partition_bound(h, {{4}, {2}, {0, 5, 6}, {1, 3, 7}}), "6"));
  CHECK(pins(enclosure(h, M::partition), "6"));
  for (const IndexPartition& bad : std::vector<IndexPartition>{{},
                                                               {{0, 1, 2, 3, 4}},
                                                               {{5}, {0, 1, 2, 3, 4}},
                                                               {{0, 1, 2}, {2, 3, 4, 5}},
                                                               {{0, 1, 2}, {3, 4, 5, 6}},
                                                               {{}, {0, 1, 2, 3, 4, 5}}}) {
    CHECK_THROWS_AS(static_cast<void>(partition_bound(f, bad)), InputError);
  }
}

TEST_CASE("x^2 - 1/4, on which Theorem 5.2 as printed gives 1/4") {
  const Polynomial f = written("1 0 -1/4");
  CHECK(pins(partition_bound(f, {{0, 1}}), "1"));
  for (const M method : {M::frobenius, M::fiedler, M::sparse_companion, M::partition}) {
    CHECK(pins(enclosure(f, method), "1"));
  }
  CHECK(pins(enclosure(f, M::cauchy_radius), "1/2"));
  CHECK(pins(enclosure(f, M::fujiwara), "1/2", 2));
}

TEST_CASE("Section 6: lower bounds") {
  const Polynomial f = written("1 -3 -10 -4 -5 -1 -5");
  CHECK(pins(enclosure(f, M::frobenius, {}, BoundKind::lower), "1/3"));
  CHECK(pins(enclosure(f, M::sparse_companion, {}, BoundKind::lower), "5/11"));
  const auto matrix = CompanionMatrix::intercyclic(reversal(f), {5, 4, 5, 3, 2, 2});
  CHECK(matrix.at(2, 1) == Ball{-1, 0});
  CHECK(pins(matrix.least_norm(), "11/5"));
  const Polynomial g = written("1 -4 -1 -2 -6 -5 -2 -0.2");
  CHECK(pins(enclosure(g, M::frobenius), "7"));
  CHECK(pins(enclosure(g, M::sparse_companion), "6.2"));
  CHECK(pins(enclosure(g, M::sparse_companion, {}, BoundKind::lower), "1/31"));
}

TEST_CASE("Sections 7 and 8: inverses") {
  const Polynomial f = written("1 -1 12 6 36 18 -6");
  CHECK(pins(enclosure(f, M::inverse_w), "7"));
  CHECK(pins(enclosure(f, M::frobenius), "37"));
  const Polynomial g = written("1 4 -1 1 17 20 -10 -5 5");
  CHECK(pins(enclosure(g, M::inverse_w), "9"));
  CHECK(pins(enclosure(g, M::frobenius), "21"));
  CHECK(pins(enclosure(g, M::inverse_x), "5"));
  const char* const norms[] = {"21", "23", "22", "5.4", "5", "5.2"};
  for (std::size_t b = 1; b <= 6; ++b) {
    CHECK(pins(CompanionMatrix::x(g, b).norm_one(), norms[b - 1]));
  }
}

TEST_CASE("Melman's multipliers, written out") {
  const Polynomial f = written("2 4 6 10");
  CHECK(multiplied(f, Multiplier::rahman_schmeisser) == written("1 0 -1 -1 -10"));
  CHECK(multiplied(f, Multiplier::q1) == written("1 0 -4 -7 -19 -15"));
  CHECK(multiplied(f, Multiplier::q2) == written("1 0 3 7 2 20"));
  CHECK(multiplied(f, Multiplier::q3) == written("1 0 0 1 -7 5"));
  CHECK(multiplied(f, Multiplier::melman) == multiplied(f, Multiplier::q3));
  const Polynomial wide_first = written("1 0 2 3 5");
  const Polynomial wide_second = written("1 2 0 3 5");
  CHECK(multiplied(wide_first, Multiplier::melman) == multiplied(wide_first, Multiplier::q1));
  CHECK(multiplied(wide_second, Multiplier::melman) == multiplied(wide_second, Multiplier::q2));
  CHECK_THROWS_AS(static_cast<void>(multiplied(wide_first, Multiplier::q3)), InputError);
  CHECK_THROWS_AS(static_cast<void>(multiplied(written("1 0 1"), Multiplier::q1)), InputError);
}

TEST_CASE("Theorem 3.1: a multiplier keeps the roots, and never raises the Cauchy radius") {
  Random random(31);
  for (int trial = 0; trial < 60; ++trial) {
    // Sparse, with the root 1.
    std::vector<Complex> c{0};
    for (int k = 0; k < 9; ++k) c.push_back(k % 4 == 0 || random.one_in(2) ? random.complex() : 0);
    c[0] = -Polynomial::ascending(c)(1);
    const Polynomial f = Polynomial::ascending(c);
    const Rational radius = enclosure(f, M::cauchy_radius).upper;
    for (const Multiplier multiplier :
         {Multiplier::q1, Multiplier::q2, Multiplier::melman, Multiplier::rahman_schmeisser}) {
      CHECK(multiplied(f, multiplier)(1).is_zero());
      CHECK(enclosure(multiplied(f, multiplier), M::cauchy_radius).lower <= radius);
    }
    // The levels in balls, as a family takes them, hold those of the exact products.
    const Polynomial twice = multiplied(multiplied(f, Multiplier::melman), Multiplier::melman);
    const Interval exact = enclosure(twice, M::cauchy_radius, {}, BoundKind::upper, 200);
    const Interval wide = enclosure(f.with_relative_error(0x1p-80), M::melman, 2);
    for (const Interval& level : {enclosure(f, M::melman, 2), wide}) {
      CHECK((level.contains(exact.lower) && level.contains(exact.upper) && is_tight(level)));
    }
  }
}

}  // namespace rootcert::test
