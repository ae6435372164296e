#pragma once

// Exact matrices, and matrix polynomials whose eigenvalues are known.

#include <cstddef>
#include <utility>
#include <vector>

#include "rootcert/matrix.hpp"
#include "rootcert/polynomial.hpp"
#include "support/random.hpp"

namespace rootcert::test {

using Grid = std::vector<std::vector<Complex>>;

inline Grid zero_grid(std::size_t n) { return {n, std::vector<Complex>(n)}; }

inline Grid grid_product(const Grid& a, const Grid& b) {
  Grid c = zero_grid(a.size());
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t k = 0; k < a.size(); ++k) {
      if (a[i][k].is_zero()) continue;
      for (std::size_t j = 0; j < a.size(); ++j) {
        if (!b[k][j].is_zero()) c[i][j] = c[i][j] + a[i][k] * b[k][j];
      }
    }
  }
  return c;
}

inline Matrix to_matrix(const Grid& a, const Rational& radius = 0) {
  std::vector<MatrixEntry> entries;
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < a.size(); ++j) entries.push_back({i, j, a[i][j], radius});
  }
  return {a.size(), std::move(entries)};
}

/// A matrix of small integers, and its inverse.
inline std::pair<Grid, Grid> unimodular(Random& random, std::size_t n) {
  Grid u = zero_grid(n);
  for (std::size_t i = 0; i < n; ++i) u[i][i] = 1;
  Grid inverse = u;
  for (std::size_t step = 0; step < 2 * n; ++step) {
    const std::size_t i = step % n;
    const auto j = static_cast<std::size_t>(random.integer(0, std::ssize(u) - 1));
    const Complex factor = random.one_in(2) ? 1 : -1;
    for (std::size_t k = 0; k < n && i != j; ++k) {
      u[i][k] = u[i][k] + factor * u[j][k];
      inverse[k][j] = inverse[k][j] - factor * inverse[k][i];
    }
  }
  return {u, inverse};
}

/// U T(z) V, where T is triangular with `degree` of the eigenvalues on each diagonal place, and
/// random above. The coefficients do not commute, and a repeated eigenvalue is as a rule defective.
inline std::vector<Matrix> with_eigenvalues(Random& random, const std::vector<Complex>& eigenvalues,
                                            std::size_t degree) {
  const std::size_t n = eigenvalues.size() / degree;
  std::vector<Grid> t(degree + 1, zero_grid(n));
  for (std::size_t i = 0; i < n; ++i) {
    const auto first = eigenvalues.begin() + static_cast<long>(i * degree);
    const Polynomial f =
        Polynomial::from_roots(std::vector<Complex>(first, first + static_cast<long>(degree)));
    for (std::size_t d = 0; d <= degree; ++d) {
      t[d][i][i] = f.coefficients()[d];
      for (std::size_t j = i + 1; j < n; ++j) t[d][i][j] = Rational(random.integer(-9, 9)) / 7;
    }
  }
  const Grid u = unimodular(random, n).first;
  const Grid v = unimodular(random, n).first;
  std::vector<Matrix> coefficients;
  coefficients.reserve(t.size());
  for (const Grid& a : t) coefficients.push_back(to_matrix(grid_product(grid_product(u, a), v)));
  return coefficients;
}

/// Eigenvalues of modest size, some of them repeated or very close.
inline std::vector<Complex> some_eigenvalues(Random& random, std::size_t count, bool real) {
  std::vector<Complex> values;
  while (values.size() < count) {
    Complex z{Rational(random.integer(1, 60)) / 7 - Rational("9/2"),
              real ? Rational() : Rational(random.integer(-30, 30)) / 11};
    if (!values.empty() && random.one_in(5)) z = values.back();
    if (random.one_in(4)) z.re = z.re + detail::ldexp(Rational(1), -random.integer(10, 60));
    values.push_back(z);
  }
  return values;
}

}  // namespace rootcert::test
