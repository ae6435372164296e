#include <doctest/doctest.h>

#include <algorithm>

#include "bounds/enclosures.hpp"
#include "rootcert/companion_matrix.hpp"
#include "rootcert/error.hpp"
#include "support/roots.hpp"

namespace rootcert::test {
namespace {

using C = CompanionMatrix;

// det(zI - A) by exact elimination.
Complex characteristic_value(const C& matrix, const Complex& z) {
  const std::size_t n = matrix.size();
  std::vector<std::vector<Complex>> a(n, std::vector<Complex>(n));
  for (const C::Entry& entry : matrix.entries()) a[entry.row][entry.column] = -entry.value.centre;
  for (std::size_t i = 0; i < n; ++i) a[i][i] = a[i][i] + z;
  Complex product = 1;
  for (std::size_t j = 0; j < n; ++j) {
    std::size_t pivot = j;
    while (pivot < n && a[pivot][j].is_zero()) ++pivot;
    if (pivot == n) return 0;
    std::swap(a[j], a[pivot]);
    product = product * a[j][j] * (pivot == j ? 1 : -1);
    for (std::size_t i = j + 1; i < n; ++i) {
      if (a[i][j].is_zero()) continue;
      for (std::size_t k = n; k-- > j;) a[i][k] = a[i][k] - a[i][j] / a[j][j] * a[j][k];
    }
  }
  return product;
}

bool is_companion(const C& matrix, const Polynomial& f) {
  for (std::size_t z = 0; z < f.degree(); ++z) {
    if (characteristic_value(matrix, z) * f.coefficients().back() != f(z)) return false;
  }
  return matrix.size() == f.degree();
}

void check_counts(const GerschgorinDiscs& result, const std::vector<Complex>& roots) {
  for (const auto& component : result.components) {
    const auto inside = [&](const Complex& z) {
      return std::any_of(component.begin(), component.end(),
                         [&](std::size_t i) { return result.discs[i].contains(z); });
    };
    CHECK(std::count_if(roots.begin(), roots.end(), inside) == component.size());
  }
}

// The rows of every unit sparse matrix of order n.
std::vector<std::vector<std::size_t>> all_rows(std::size_t n) {
  std::vector<std::vector<std::size_t>> all;
  for (std::size_t m = 0; m < n; ++m) {
    std::vector<std::vector<std::size_t>> partial{{}};
    for (std::size_t d = n; d-- > 0;) {
      std::vector<std::vector<std::size_t>> longer;
      for (const auto& rows : partial) {
        for (std::size_t row = std::max(m, d); row < n && row - d <= m; ++row) {
          longer.push_back(rows);
          longer.back().push_back(row);
        }
      }
      partial = longer;
    }
    all.insert(all.end(), partial.begin(), partial.end());
  }
  return all;
}

// Norms of real matrices, exactly.
Rational row_norm(const C& matrix) {
  std::vector<Rational> sums(matrix.size());
  for (const C::Entry& e : matrix.entries()) sums[e.row] = sums[e.row] + abs(e.value.centre.re);
  return *std::max_element(sums.begin(), sums.end());
}
Rational column_norm(const C& matrix) { return row_norm(matrix.transposed()); }
Rational least_norm(const C& matrix) { return std::min(row_norm(matrix), column_norm(matrix)); }

// A real monic polynomial with a_0 not zero, and what the comparison theorems call its parts.
struct Sample {
  Sample(Random& random, std::size_t degree) : n(degree), a(degree) {
    std::vector<Rational> c;
    const Rational unit = random.one_in(2) ? 0.125 : 1;
    for (std::size_t k = 0; k < n; ++k) {
      a[k] = k == 0 ? Rational(random.integer(1, 12)) / (random.one_in(2) ? 8 : 2)
                    : unit * random.integer(0, 9);
      c.push_back(random.one_in(2) ? a[k] : -a[k]);
    }
    c.emplace_back(1);
    f = Polynomial::ascending(c);
    most = *std::max_element(a.begin() + 1, a.end());
    frobenius = least_norm(C::frobenius(f));
  }

  std::size_t n;
  std::vector<Rational> a;
  Polynomial f{1};
  Rational most;
  Rational frobenius;
};

// Theorems 3.1 to 3.4 for one matrix. Theorem 6.2 is Theorem 3.1, also for the reversal.
void check_against_frobenius(const Sample& s, const std::vector<std::size_t>& rows) {
  const C matrix = C::intercyclic(s.f, rows);
  const Rational norm = least_norm(matrix);
  CHECK((s.frobenius < 2 * norm && s.frobenius - norm < 1));
  if (s.a[0] <= 1) {
    const Polynomial reversed = reversal(s.f);
    CHECK(least_norm(C::frobenius(reversed)) <= least_norm(C::intercyclic(reversed, rows)));
  }
  if (norm >= s.frobenius) return;
  CHECK(s.a[0] < 1);
  const bool by_rows = row_norm(matrix) < s.frobenius;
  CHECK(s.frobenius <= (by_rows ? column_norm(matrix) : row_norm(matrix)));
  int largest = 0;
  for (std::size_t k = 1; k < s.n; ++k) {
    if (s.a[k] != s.most) continue;
    ++largest;
    CHECK(rows[k] == (by_rows ? s.n - 1 : s.n - 1 - k));
  }
  CHECK((largest - 1) * s.most < 1 - s.a[0]);
}

}  // namespace

TEST_CASE("Each matrix has the right characteristic polynomial, and its discs count the roots") {
  Random random(11);
  for (int trial = 0; trial < 30; ++trial) {
    std::vector<Complex> roots(random.integer(1, 6));
    std::vector<Complex> reciprocals;
    std::vector<Rational> weights;
    for (Complex& z : roots) {
      z = random.complex(6) + Complex(0, Rational("1/1009"));
      reciprocals.push_back(Complex(1) / z);
      weights.emplace_back(random.integer(1, 50));
    }
    const Polynomial f = with_roots(roots, Complex(-3, trial % 2));
    const std::size_t n = f.degree();
    const auto layouts = all_rows(n);
    std::vector<C> matrices{C::frobenius(f), C::scaled(f, weights), C::fiedler(f),
                            C::intercyclic(f),
                            C::fiedler(f, random.integer(0, static_cast<long>(n) - 1))};
    for (int i = 0; i < 3; ++i) {
      matrices.push_back(C::intercyclic(f, layouts[random.integer(0, std::ssize(layouts) - 1)]));
    }
    if (n >= 3) matrices.push_back(C::w(f));
    for (std::size_t b = 1; b + 2 <= n; ++b) matrices.push_back(C::x(f, b));
    for (const C& matrix : matrices) {
      CHECK(is_companion(matrix, f));
      CHECK(is_companion(matrix.inverse(), reversal(f)));
      CHECK(matrix.inverse().inverse() == matrix);
      check_counts(matrix.gerschgorin(), roots);
      check_counts(matrix.transposed().gerschgorin(), roots);
      check_counts(matrix.inverse().gerschgorin(), reciprocals);
    }
  }
  const GerschgorinDiscs apart = C::frobenius(written("1 -10 1 1")).gerschgorin();
  CHECK(apart.discs == std::vector<Ball>{{0, 1}, {0, 1}, {10, 2}});
  CHECK(apart.components == std::vector<std::vector<std::size_t>>{{0, 1}, {2}});
}

TEST_CASE("The matrices of a family hold those of its members") {
  const Polynomial family = written("8 -16 24 8 -32").with_relative_error(0.125);
  for (const char* text : {"7 -18 27 9 -36", "9 -14 27 9 -28", "7 -18 21 7 -28"}) {
    const auto check = [&](const auto& make) {
      const C member = make(written(text));
      const C all = make(family);
      for (const C::Entry& entry : member.entries()) {
        CHECK(all.at(entry.row, entry.column).contains(entry.value.centre));
        CHECK(all.at(entry.row, entry.column).radius <= 2 * abs(entry.value.centre.re));
      }
      CHECK(all.norm_infinity().contains(row_norm(member)));
    };
    check([](const Polynomial& f) { return C::w(f); });
    check([](const Polynomial& f) { return C::scaled(f, {1, 2, 3, 4}); });
    check([](const Polynomial& f) { return C::fiedler(f, 1).inverse(); });
  }
}

TEST_CASE("A matrix that does not exist is refused") {
  const Polynomial f = written("1 2 3 0");
  CHECK_THROWS_AS(static_cast<void>(C::frobenius(f).inverse()), InputError);
  CHECK_THROWS_AS(static_cast<void>(C::frobenius(written("2"))), InputError);
  CHECK_THROWS_AS(static_cast<void>(C::w(f)), InputError);
  CHECK_THROWS_AS(static_cast<void>(C::w(written("1 2"))), InputError);
  CHECK_THROWS_AS(static_cast<void>(C::x(written("1 2 3 4"), 2)), InputError);
  CHECK_THROWS_AS(static_cast<void>(C::fiedler(f, 3)), InputError);
  CHECK_THROWS_AS(static_cast<void>(C::intercyclic(f, {2, 2, 0})), InputError);
  CHECK_THROWS_AS(static_cast<void>(C::scaled(f, {1, 1})), InputError);
  CHECK_THROWS_AS(static_cast<void>(C::frobenius(f).at(3, 0)), InputError);
}

TEST_CASE("Sections 3, 4 and 6 hold, and the search finds the best matrix") {
  Random random(12);
  for (int trial = 0; trial < 150; ++trial) {
    const Sample s(random, random.integer(2, 5));
    Rational best = s.frobenius;
    Rational best_fiedler = s.frobenius;
    for (const auto& rows : all_rows(s.n)) {
      check_against_frobenius(s, rows);
      const C matrix = C::intercyclic(s.f, rows);
      best = std::min(best, least_norm(matrix));
      const auto jumps = [](std::size_t low, std::size_t high) { return low - high > 1; };
      if (std::adjacent_find(rows.begin(), rows.end(), jumps) != rows.end()) continue;
      const auto b = static_cast<std::size_t>(std::count(rows.begin(), rows.end(), s.n - 1) - 1);
      CHECK(row_norm(C::fiedler(s.f, b)) <= row_norm(matrix));  // Theorem 4.1.
      best_fiedler = std::min(best_fiedler, least_norm(matrix));
    }
    CHECK(row_norm(C::fiedler(s.f)) == best_fiedler);  // Theorem 4.2.
    CHECK(row_norm(C::intercyclic(s.f)) == best);
    CHECK(pins(enclosure(s.f, BoundMethod::frobenius), s.frobenius));
    CHECK(pins(enclosure(s.f, BoundMethod::fiedler), best_fiedler));
    CHECK(pins(enclosure(s.f, BoundMethod::sparse_companion), best));
    // Every way to share the indices among n labelled parts.
    Rational best_parts = best;
    for (std::size_t code = 0; s.n <= 4 && code < 256; ++code) {
      IndexPartition parts(4);
      for (std::size_t k = 0; k < s.n; ++k) parts[(code >> (2 * k)) % 4].push_back(k);
      std::erase_if(parts, [](const auto& part) { return part.empty(); });
      if (parts[0].back() > s.n - parts.size()) continue;
      best_parts = std::min(best_parts, partition_bound(s.f, parts).upper);
    }
    if (s.n <= 4) CHECK(pins(enclosure(s.f, BoundMethod::partition), best_parts));
  }
}

TEST_CASE("The packing heuristic gives real matrices, and gains on the Fiedler ones") {
  Random random(13);
  int gains = 0;
  for (int trial = 0; trial < 60; ++trial) {
    const Sample s(random, random.integer(11, trial < 55 ? 40 : 600));
    const Rational sparse = row_norm(C::intercyclic(s.f));
    const Rational parts = partition_bound(s.f, best_partition(s.f)).upper;
    CHECK(pins(enclosure(s.f, BoundMethod::sparse_companion), sparse));
    CHECK(pins(enclosure(s.f, BoundMethod::partition), parts));
    CHECK((parts <= sparse && sparse <= row_norm(C::fiedler(s.f))));
    gains += parts < row_norm(C::fiedler(s.f)) ? 1 : 0;
  }
  CHECK(gains > 0);
  for (const std::size_t n : {12, 100, 5000}) {
    std::vector<Complex> c(n + 1, 1);
    c[n / 3] = 6;
    CHECK(pins(enclosure(Polynomial::ascending(c), BoundMethod::partition), "6"));
  }
}

TEST_CASE("Sections 7 and 8 hold") {
  Random random(14);
  for (int trial = 0; trial < 300; ++trial) {
    const Sample s(random, random.integer(3, 5));
    const std::size_t n = s.n;
    const Rational& a0 = s.a[0];
    const Rational w = row_norm(C::w(s.f));
    CHECK(pins(enclosure(s.f, BoundMethod::inverse_w), w));
    if (a0 >= 1) CHECK((w < s.frobenius) == (1 < a0 && a0 < 1 + s.most - s.a[n - 1]));  // 7.3.
    if (a0 > 1) CHECK(w < 2 * s.frobenius);                                             // 7.4.
    std::size_t last_largest = n - 1;
    while (s.a[last_largest] != s.most) --last_largest;
    std::vector<Rational> x;
    for (std::size_t b = 1; b + 2 <= n; ++b) {
      x.push_back(column_norm(C::x(s.f, b)));
      CHECK((x.back() < s.frobenius) == (1 < a0 && a0 < 1 + s.most && b >= last_largest &&
                                         s.a[b + 1] + s.a[b] / a0 < s.most));  // 8.2.
      if (a0 > 1) CHECK(w / x.back() <= 2 - 1 / a0);                           // 8.5.
    }
    const auto best = std::min_element(x.begin(), x.end());
    CHECK(pins(enclosure(s.f, BoundMethod::inverse_x), *best));
    bool attained = *best == a0 || *best == 1 + s.a[n - 1];
    for (int k = 1; k <= best - x.begin(); ++k) attained = attained || *best == 1 + s.a[k] / a0;
    for (const auto& rows : all_rows(n)) {
      bool type_e = rows.back() >= 1 && rows.back() <= n - 2;
      for (std::size_t k = 1; k < n; ++k) type_e = type_e && rows[k] != n - 1 - k;
      if (!type_e) continue;
      const C a = C::intercyclic(reversal(s.f), rows).inverse();
      if (a0 == 1 || (a0 > 1 && s.a[n - 1] == s.most)) CHECK(s.frobenius <= least_norm(a));  // 7.1.
      if (a0 > 1) CHECK(w <= row_norm(a));
      if (a0 < 1) {
        CHECK((s.frobenius - row_norm(a) <= 1 && s.frobenius <= 2 * row_norm(a)));
        CHECK(s.frobenius <= column_norm(a));
      }
      if (a0 > 1 && s.a[n - 1] < s.most && attained) CHECK(*best <= column_norm(a));  // 8.1.
    }
  }
}

TEST_CASE("Theorem 7.3 is false for |a_0| < 1") {
  const Polynomial f = written("1 10 1/4 1/2");
  CHECK(row_norm(C::w(f)) == 10.5);
  CHECK(least_norm(C::frobenius(f)) == 10.75);
}

}  // namespace rootcert::test
