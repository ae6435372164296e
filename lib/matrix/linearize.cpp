#include "matrix/linearize.hpp"

#include <optional>
#include <utility>

namespace rootcert::detail {

// It is 2^unit times the companion matrix in the variable z / 2^unit, whose entries are below 2.
BallMatrix block_companion(const MonicPolynomial& p) {
  std::optional<long> least_unit;
  for (const auto& [power, term] : p.terms) {
    const long gap = p.degree - power;
    const long needed = term.exponent() / gap + (term.exponent() % gap > 0 ? 1 : 0);
    least_unit = std::max(least_unit.value_or(needed), needed);
  }
  const std::size_t order = p.size * p.degree;
  std::vector<BallRow> rows(order);
  if (!least_unit) return BallMatrix(std::move(rows));
  for (auto term = p.terms.rbegin(); term != p.terms.rend(); ++term) {
    const long gap = p.degree - term->first;
    const long shift = term->second.exponent() - *least_unit * gap;
    for (std::size_t i = 0; i < p.size; ++i) {
      for (const BallEntry& x : term->second.rows()[i]) {
        rows[i].push_back(scaled({-x.re, -x.im, x.radius, (gap - 1) * p.size + x.column}, shift));
      }
    }
  }
  for (std::size_t i = p.size; i < order; ++i) rows[i].push_back({.re = 1, .column = i - p.size});
  return BallMatrix(std::move(rows), *least_unit);
}

// Osborne's iteration. Each step lowers the sum of all magnitudes, so nothing overflows.
BallMatrix balanced_matrix(const BallMatrix& a) {
  constexpr int kMaxSweeps = 100;
  constexpr long kMaxShift = 450;
  using Line = std::vector<std::pair<std::size_t, double>>;
  std::vector<Line> by_row(a.size());
  std::vector<Line> by_column(a.size());
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (const BallEntry& x : a.rows()[i]) {
      by_row[i].emplace_back(x.column, x.magnitude());
      by_column[x.column].emplace_back(i, x.magnitude());
    }
  }
  std::vector<long> shifts(a.size());
  bool moved = true;
  for (int sweep = 0; sweep < kMaxSweeps && moved; ++sweep) {
    moved = false;
    for (std::size_t i = 0; i < a.size(); ++i) {
      double row = 0;
      double column = 0;
      for (const auto& [j, size] : by_row[i]) row += size * power_of_two(shifts[j] - shifts[i]);
      for (const auto& [k, size] : by_column[i])
        column += size * power_of_two(shifts[i] - shifts[k]);
      if (row == 0 || column == 0) continue;
      const long step = std::clamp((Wide(row).exponent() - Wide(column).exponent()) / 2,
                                   -kMaxShift - shifts[i], kMaxShift - shifts[i]);
      if (column * power_of_two(step) + row * power_of_two(-step) < 0.95 * (column + row)) {
        shifts[i] += step;
        moved = true;
      }
    }
  }
  std::vector<BallRow> rows = a.rows();
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (BallEntry& x : rows[i]) x = scaled(x, shifts[x.column] - shifts[i]);
  }
  return BallMatrix(std::move(rows), a.exponent());
}

}  // namespace rootcert::detail
