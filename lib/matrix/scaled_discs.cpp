#include "matrix/scaled_discs.hpp"

#include <limits>
#include <utility>

namespace rootcert::detail {
namespace {

// What an entry adds to the radius of its row.
double reach_of(const BallEntry& x, std::size_t row) {
  return x.column == row ? x.radius : x.magnitude();
}

// Weights that shrink the upper triangle of a cluster to about tau at the expense of all else in
// its rows, for the tau that gives the smallest radii. A Jordan block of size m gets a radius near
// the m-th root of the rounding error. This is only a choice: any positive weights are valid.
std::vector<double> graded_weights(const BallMatrix& a, const std::vector<std::size_t>& cluster) {
  const std::size_t m = cluster.size();
  std::vector<std::vector<double>> inner(m, std::vector<double>(m));
  std::vector<double> outer(m);
  for (std::size_t i = 0; i < m; ++i) {
    for (const BallEntry& x : a.rows()[cluster[i]]) {
      const auto j = std::lower_bound(cluster.begin(), cluster.end(), x.column);
      const bool within = j != cluster.end() && *j == x.column;
      (within ? inner[i][j - cluster.begin()] : outer[i]) += reach_of(x, cluster[i]);
    }
  }
  std::vector<double> best(m, 1);
  double least_radius = std::numeric_limits<double>::infinity();
  for (long step = 26; step >= -120; --step) {
    const double tau = power_of_two(step);
    std::vector<double> weights(m);
    double largest = 1;
    for (std::size_t i = m; i-- > 0 && largest < 0x1p400;) {
      for (std::size_t j = i + 1; j < m; ++j) weights[i] += inner[i][j] * weights[j] / tau;
      weights[i] = std::max(weights[i], 1.0);
      largest = std::max(largest, weights[i]);
    }
    if (largest >= 0x1p400) break;
    for (double& weight : weights) weight /= largest;
    double radius = 0;
    for (std::size_t i = 0; i < m; ++i) {
      double sum = outer[i];
      for (std::size_t j = 0; j < m; ++j) sum += inner[i][j] * weights[j];
      radius = std::max(radius, sum / weights[i]);
    }
    if (radius < least_radius) {
      least_radius = radius;
      best = std::move(weights);
    }
  }
  return best;
}

// The rows of inverse(W) A W, for the diagonal matrix W of the weights.
class WeightedRows {
 public:
  WeightedRows(const BallMatrix& a, const std::vector<double>& weights)
      : n_(a.size()), exponent_(a.exponent()), reach_(n_ * n_) {
    for (std::size_t i = 0; i < n_; ++i) {
      double radius = 0;
      for (const BallEntry& x : a.rows()[i]) {
        double reach = reach_of(x, i);
        if (weights[x.column] != weights[i]) {
          reach = product_above(reach, next_above(weights[x.column] / weights[i]));
        }
        reach_[i * n_ + x.column] = reach;
        radius = sum_above(radius, reach);
      }
      discs_.push_back(a.at(i, i));
      discs_.back().radius = Wide(radius, exponent_);
    }
  }

  [[nodiscard]] std::vector<Disc> discs() const {
    std::vector<Disc> discs;
    discs.reserve(n_);
    for (const WideBall& disc : discs_) discs.push_back({disc.centre(), to_rational(disc.radius)});
    return discs;
  }

  /// Needs the discs of `group` to lie in `hull`. Raising their weights by 2^boost shrinks them and
  /// swells the others; while those stay clear of the hull, the group keeps its eigenvalues.
  void shrink(const std::vector<std::size_t>& group, const Disc& hull,
              std::vector<Disc>& discs) const {
    const WideBall around = WideBall::enclose(hull.centre, 53, to_wide(hull.radius, Rounding::up));
    std::vector<bool> member(n_);
    for (const std::size_t i : group) member[i] = true;
    long boost = 200;
    for (std::size_t k = 0; k < n_; ++k) {
      if (member[k]) continue;
      double coupling = 0;
      for (const std::size_t j : group) coupling = sum_above(coupling, reach_[k * n_ + j]);
      const Wide gap = abs_down(discs_[k] - around);
      if (gap.is_zero()) return;
      if (coupling == 0) continue;
      boost = std::min(boost, div_down(gap, Wide(coupling, exponent_)).exponent() - 1);
    }
    if (boost <= 0) return;
    for (const std::size_t i : group) {
      double inner = 0;
      double outer = 0;
      for (std::size_t j = 0; j < n_; ++j) {
        double& sum = member[j] ? inner : outer;
        sum = sum_above(sum, reach_[i * n_ + j]);
      }
      const Wide radius =
          with_margin(add_up(Wide(inner, exponent_), Wide(outer, exponent_ - boost)));
      discs[i].radius = to_rational(std::min(radius, discs_[i].radius));
    }
  }

 private:
  std::size_t n_;
  long exponent_;
  std::vector<double> reach_;
  std::vector<WideBall> discs_;
};

}  // namespace

std::vector<Disc> scaled_discs(const BallMatrix& a, const IndexSets& clusters) {
  std::vector<double> weights(a.size(), 1);
  for (const auto& cluster : clusters) {
    if (cluster.size() == 1) continue;
    const std::vector<double> graded = graded_weights(a, cluster);
    for (std::size_t k = 0; k < cluster.size(); ++k) weights[cluster[k]] = graded[k];
  }
  const WeightedRows rows(a, weights);
  std::vector<Disc> discs = rows.discs();
  std::vector<Disc> hulls = discs;
  const IndexSets groups = merge_and_sort(hulls);
  for (std::size_t g = 0; g < groups.size(); ++g) rows.shrink(groups[g], hulls[g], discs);
  merge_and_sort(discs);
  return discs;
}

Disc single_disc(const BallMatrix& a) {
  const Wide radius =
      std::min(a.norm(MatrixNorm::one).upper(), a.norm(MatrixNorm::infinity).upper());
  return {.centre = {}, .radius = to_rational(radius), .count = a.size()};
}

}  // namespace rootcert::detail
