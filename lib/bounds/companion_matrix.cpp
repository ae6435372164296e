#include "rootcert/companion_matrix.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "arith/environment.hpp"
#include "bounds/classical.hpp"
#include "bounds/exact_ball.hpp"
#include "inclusion/cover.hpp"

namespace rootcert {
namespace {

bool entry_precedes(const CompanionMatrix::Entry& a, const CompanionMatrix::Entry& b) {
  return std::pair(a.row, a.column) < std::pair(b.row, b.column);
}

// For each row the sum of its moduli; without `diagonal`, only the radius of that entry counts.
std::vector<detail::FloatInterval> companion_row_sums(const CompanionMatrix& matrix, bool diagonal,
                                                      long precision) {
  using detail::FloatInterval;
  detail::check_precision(precision);
  std::vector<FloatInterval> sums(matrix.size(), FloatInterval(0));
  for (const CompanionMatrix::Entry& entry : matrix.entries()) {
    const Complex centre = diagonal || entry.row != entry.column ? entry.value.centre : Complex();
    const detail::Float radius = detail::to_float(entry.value.radius, precision, Rounding::up);
    sums[entry.row] +=
        max(FloatInterval(0), detail::modulus_of<FloatInterval>(centre, {}, precision) +
                                  FloatInterval(-radius, radius));
  }
  return sums;
}

// Most discs share the centre zero. Only the largest about each centre can touch another.
detail::IndexSets concentric_components(const std::vector<Ball>& discs) {
  std::map<std::pair<Rational, Rational>, std::size_t> by_centre;
  std::vector<Ball> largest;
  std::vector<std::size_t> first;
  detail::Partition partition(discs.size());
  for (std::size_t i = 0; i < discs.size(); ++i) {
    const auto [found, is_new] =
        by_centre.try_emplace({discs[i].centre.re, discs[i].centre.im}, largest.size());
    if (is_new) {
      largest.push_back(discs[i]);
      first.push_back(i);
    }
    largest[found->second].radius = std::max(largest[found->second].radius, discs[i].radius);
    partition.join(first[found->second], i);
  }
  for (const auto& set : detail::components(largest)) {
    for (const std::size_t i : set) partition.join(first[set[0]], first[i]);
  }
  return partition.sets();
}

}  // namespace

CompanionMatrix::CompanionMatrix(std::size_t size, std::vector<Entry> entries)
    : size_(size), entries_(std::move(entries)) {
  std::erase_if(entries_, [](const Entry& entry) { return detail::is_zero_ball(entry.value); });
  std::sort(entries_.begin(), entries_.end(), entry_precedes);
}

Ball CompanionMatrix::at(std::size_t row, std::size_t column) const {
  if (row >= size_ || column >= size_) throw InputError("that entry is outside the matrix");
  const auto found =
      std::equal_range(entries_.begin(), entries_.end(), Entry{row, column, {}}, entry_precedes);
  return found.first == found.second ? Ball{} : found.first->value;
}

CompanionMatrix CompanionMatrix::transposed() const {
  std::vector<Entry> entries = entries_;
  for (Entry& entry : entries) std::swap(entry.row, entry.column);
  return {size_, std::move(entries)};
}

// These matrices are triangular once their rows and columns are permuted, so A X = I is solved by
// substitution: a row of A with one unknown row of X left gives that row.
CompanionMatrix CompanionMatrix::inverse() const {
  const detail::FloatEnvironment environment;
  std::vector<std::vector<const Entry*>> rows(size_);
  std::vector<std::vector<std::size_t>> rows_of_column(size_);
  for (const Entry& entry : entries_) {
    rows[entry.row].push_back(&entry);
    rows_of_column[entry.column].push_back(entry.row);
  }
  std::vector<std::size_t> unknowns(size_);
  std::vector<std::size_t> ready;
  for (std::size_t i = 0; i < size_; ++i) {
    unknowns[i] = rows[i].size();
    if (unknowns[i] == 1) ready.push_back(i);
  }
  std::vector<std::map<std::size_t, Ball>> solved(size_);
  std::vector<Entry> entries;
  for (std::size_t step = 0; step < size_; ++step) {
    if (step == ready.size() || unknowns[ready[step]] != 1) {
      throw InputError("no inverse: the constant term is zero, or the matrix is an arrowhead");
    }
    const Entry* pivot = nullptr;
    std::map<std::size_t, Ball> rest{{ready[step], Ball{1, 0}}};
    for (const Entry* entry : rows[ready[step]]) {
      if (solved[entry->column].empty()) pivot = entry;
      const Ball factor = detail::ball_negation(entry->value);
      for (const auto& [column, value] : solved[entry->column]) {
        rest[column] = detail::ball_sum(rest[column], detail::ball_product(factor, value));
      }
    }
    const detail::Wide least = detail::sub_down(detail::abs_down(pivot->value.centre),
                                                detail::to_wide(pivot->value.radius, Rounding::up));
    if (!detail::is_positive(least)) throw InputError("no inverse: the constant term may be zero");
    const Ball reciprocal = detail::ball_reciprocal(pivot->value, least);
    for (auto& [column, value] : rest) {
      value = detail::ball_product(value, reciprocal);
      entries.push_back({pivot->column, column, value});
    }
    solved[pivot->column] = std::move(rest);
    for (const std::size_t i : rows_of_column[pivot->column]) {
      if (--unknowns[i] == 1) ready.push_back(i);
    }
  }
  return {size_, std::move(entries)};
}

Interval CompanionMatrix::norm_infinity(long precision) const {
  const detail::FloatEnvironment environment;
  const auto sums = companion_row_sums(*this, true, precision);
  return detail::exact_interval(detail::largest_modulus(sums, 0, size_), precision);
}

Interval CompanionMatrix::norm_one(long precision) const {
  return transposed().norm_infinity(precision);
}

Interval CompanionMatrix::least_norm(long precision) const {
  const Interval one = norm_one(precision);
  const Interval infinity = norm_infinity(precision);
  return {std::min(one.lower, infinity.lower), std::min(one.upper, infinity.upper)};
}

GerschgorinDiscs CompanionMatrix::gerschgorin(long precision) const {
  const detail::FloatEnvironment environment;
  const auto sums = companion_row_sums(*this, false, precision);
  GerschgorinDiscs result;
  for (std::size_t i = 0; i < size_; ++i) {
    result.discs.push_back({at(i, i).centre, detail::to_rational(sums[i].upper())});
  }
  result.components = concentric_components(result.discs);
  return result;
}

}  // namespace rootcert
