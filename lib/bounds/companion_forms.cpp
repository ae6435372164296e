// How each companion matrix is laid out.

#include <string>
#include <utility>

#include "arith/environment.hpp"
#include "bounds/exact_ball.hpp"
#include "bounds/sparse_norms.hpp"
#include "bounds/zamfir.hpp"
#include "rootcert/companion_matrix.hpp"

namespace rootcert {
namespace {

using CompanionEntries = std::vector<CompanionMatrix::Entry>;

// -a_k / a_n for each k below n.
std::vector<Ball> negated_monic(const Polynomial& f) {
  detail::require_roots(f);
  const Ball factor = detail::ball_negation(detail::coefficient_reciprocal(f, f.degree()));
  std::vector<Ball> result;
  result.reserve(f.degree());
  for (std::size_t k = 0; k < f.degree(); ++k) {
    result.push_back(detail::ball_product(detail::coefficient_ball(f, k), factor));
  }
  return result;
}

std::vector<std::size_t> rows_from_top(const detail::Placement& placement) {
  std::vector<std::size_t> rows = placement.row;
  for (std::size_t& row : rows) row = rows.size() - 1 - row;
  return rows;
}

// What W and X_b share: ones below the diagonal, and a first row of -a_(n-1) down to -a_(b+1) that
// ends in -a_0. The quotients a_k / a_0 for k from 1 to b go where `place` says.
template <class Place>
CompanionEntries inverse_reversal_entries(const Polynomial& f, std::size_t b, const Place& place) {
  const std::size_t n = f.degree();
  if (n < 3) throw InputError("W and X_b need a degree of at least 3");
  if (b < 1 || b > n - 2) throw InputError("b must be from 1 to " + std::to_string(n - 2));
  const std::vector<Ball> monic = negated_monic(f);
  const Ball reciprocal = detail::coefficient_reciprocal(f, 0);
  CompanionEntries entries{{0, n - 1, monic[0]}};
  for (std::size_t k = 1; k < n; ++k) {
    entries.push_back({k, k - 1, Ball{1, 0}});
    if (k > b) {
      entries.push_back({0, n - 1 - k, monic[k]});
    } else {
      const std::pair<std::size_t, std::size_t> at = place(k);
      entries.push_back(
          {at.first, at.second, detail::ball_product(detail::coefficient_ball(f, k), reciprocal)});
    }
  }
  return entries;
}

}  // namespace

CompanionMatrix CompanionMatrix::frobenius(const Polynomial& polynomial) {
  detail::require_roots(polynomial);
  return fiedler(polynomial, polynomial.degree() - 1);
}

CompanionMatrix CompanionMatrix::scaled(const Polynomial& polynomial,
                                        const std::vector<Rational>& weights) {
  const detail::FloatEnvironment environment;
  const std::vector<Ball> monic = negated_monic(polynomial);
  const std::size_t n = monic.size();
  detail::check_weights(weights, n);
  CompanionEntries entries;
  for (std::size_t j = 0; j < n; ++j) {
    entries.push_back({0, j, detail::ball_product(monic[n - 1 - j], {weights[j] / weights[0], 0})});
    if (j > 0) entries.push_back({j, j - 1, Ball{weights[j - 1] / weights[j], 0}});
  }
  return {n, std::move(entries)};
}

CompanionMatrix CompanionMatrix::fiedler(const Polynomial& polynomial, std::size_t b) {
  if (b >= polynomial.degree()) throw InputError("b must be below the degree");
  return intercyclic(polynomial, rows_from_top(detail::fiedler_placement(polynomial.degree(), b)));
}

CompanionMatrix CompanionMatrix::fiedler(const Polynomial& polynomial) {
  const detail::FloatEnvironment environment;
  return intercyclic(
      polynomial,
      rows_from_top(detail::best_fiedler_placement(detail::placement_sizes(polynomial))));
}

CompanionMatrix CompanionMatrix::intercyclic(const Polynomial& polynomial,
                                             const std::vector<std::size_t>& rows) {
  const detail::FloatEnvironment environment;
  const std::vector<Ball> monic = negated_monic(polynomial);
  const std::size_t n = monic.size();
  if (rows.size() != n) throw InputError("there must be " + std::to_string(n) + " rows");
  CompanionEntries entries;
  for (std::size_t k = 0; k < n; ++k) {
    const std::size_t subdiagonal = n - 1 - k;
    if (rows[k] >= n || rows[k] < std::max(subdiagonal, rows.back()) ||
        rows[k] - subdiagonal > rows.back()) {
      throw InputError("the coefficient of degree " + std::to_string(k) + " cannot stand in row " +
                       std::to_string(rows[k]));
    }
    entries.push_back({rows[k], rows[k] - subdiagonal, monic[k]});
    if (k > 0) entries.push_back({k - 1, k, Ball{1, 0}});
  }
  return {n, std::move(entries)};
}

CompanionMatrix CompanionMatrix::intercyclic(const Polynomial& polynomial) {
  const detail::FloatEnvironment environment;
  return intercyclic(polynomial,
                     rows_from_top(detail::best_placement(detail::placement_sizes(polynomial),
                                                          detail::SparseFamily::plain)));
}

CompanionMatrix CompanionMatrix::w(const Polynomial& polynomial) {
  const detail::FloatEnvironment environment;
  const std::size_t n = polynomial.degree();
  return {n, inverse_reversal_entries(polynomial, n - 2, [](std::size_t k) {
            return std::pair<std::size_t, std::size_t>(k + 1, 0);
          })};
}

CompanionMatrix CompanionMatrix::x(const Polynomial& polynomial, std::size_t b) {
  const detail::FloatEnvironment environment;
  const std::size_t n = polynomial.degree();
  return {n, inverse_reversal_entries(polynomial, b,
                                      [n](std::size_t k) { return std::pair(n - 1, n - 2 - k); })};
}

}  // namespace rootcert
