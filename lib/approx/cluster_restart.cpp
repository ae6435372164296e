#include "approx/cluster_restart.hpp"

#include <algorithm>

#include "approx/newton_steps.hpp"
#include "approx/starts.hpp"

namespace rootcert::detail {
namespace {

std::vector<Complex> circle_about(const Complex& centre, std::size_t count, Wide radius) {
  std::vector<WidePoint> offsets;
  add_circle(offsets, count, radius, 0.7);
  std::vector<Complex> points;
  points.reserve(count);
  for (const WidePoint& offset : offsets) {
    points.push_back(
        moved_point(centre, offset.re, offset.im, ldexp(radius, -10) / static_cast<double>(count)));
  }
  return points;
}

// Whether |f| on this circle is hardly more than an m-fold root at its centre would make it.
bool looks_like_a_point(Evaluator& evaluator, const Cluster& cluster, const Complex& centre,
                        Wide radius) {
  const Wide expected = cluster.cofactor * pow_up(radius, cluster.members.size());
  const std::vector<Wide> tolerances(3, ldexp(expected, -4));
  const auto values = evaluator.values(circle_about(centre, 3, radius), tolerances);
  return std::all_of(values.begin(), values.end(),
                     [&](const WideBall& value) { return abs_up(value) <= ldexp(expected, 2); });
}

}  // namespace

ClusterRestarter::Derivative::Derivative(const Polynomial& f, std::size_t m, Budget& budget)
    : size(m),
      value_of(taylor_polynomial(f, m - 1)),
      slope_of(taylor_polynomial(value_of, 1)),
      values(value_of, budget),
      slopes(slope_of, budget) {}

std::optional<std::vector<Complex>> ClusterRestarter::restart(const Cluster& cluster, Wide floor) {
  Evaluator& evaluator = *evaluator_;
  const std::size_t m = cluster.members.size();
  Wide radius = ldexp(cluster.extent, -4);
  if (radius < floor || !looks_like_a_point(evaluator, cluster, cluster.centre, radius)) {
    return std::nullopt;
  }
  if (!derivative_ || derivative_->size != m) derivative_.emplace(*f_, m, *budget_);
  Evaluator& values = derivative_->values;
  Evaluator& slopes = derivative_->slopes;
  Complex centre = cluster.centre;
  for (int turn = 0; turn < 64 && radius > floor; ++turn) {
    budget_->checkpoint();
    const Wide gain = radius * static_cast<double>(f_->degree()) / cluster.clearance;
    Wide smaller = std::max(floor, radius * std::min(gain, Wide(0x1p-4)));
    const Wide grain = ldexp(smaller, -6) / static_cast<double>(m);
    const Wide tolerances[] = {cluster.cofactor * grain, cluster.cofactor * grain / radius};
    centre = newton_step(centre, values.precise_values({&centre, 1}, {tolerances, 1})[0],
                         slopes.precise_values({&centre, 1}, {tolerances + 1, 1})[0], grain);
    if (looks_like_a_point(evaluator, cluster, centre, smaller)) {
      radius = smaller;
      continue;
    }
    // The roots part company somewhere between the two radii.
    for (int step = 0; step < 64 && ldexp(smaller, 1) < radius; ++step) {
      const Wide middle = sqrt_up(smaller * radius);
      (looks_like_a_point(evaluator, cluster, centre, middle) ? radius : smaller) = middle;
    }
    break;
  }
  return circle_about(centre, m, radius);
}

}  // namespace rootcert::detail
