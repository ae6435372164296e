#include "inclusion/isolated.hpp"

#include <algorithm>
#include <cmath>

#include "arith/exact.hpp"

namespace rootcert::detail {

// Within `reach` of the knot, the outer terms of h add up to at most s = pull / (1 -
// reach/nearest), and the inner term is |b| / (r - miss + |b|), with miss = |knot - b - centre|. So
// h(r) < 1 for every r above miss + |b| s / (1 - s) that stays within reach, and the closed disc of
// just that radius, their intersection, holds the root. Proof: isolated_knot_disc.
std::optional<Wide> isolated_radius(const Complex& knot, const WideBall& b, Wide nearest, Wide pull,
                                    const Complex& centre) {
  const WideBall shift = difference(centre, knot);
  // In doubles, in a unit that makes the largest of these at least 1.
  const long unit = std::max({unit_of(shift), unit_of(b), b.radius.exponent()});
  const double sr = shift.re.scaled(unit);
  const double si = shift.im.scaled(unit);
  const double br = b.re.scaled(unit);
  const double bi = b.im.scaled(unit);
  const double blur = shift.radius.scaled(unit) + b.radius.scaled(unit);
  const double size = std::sqrt(br * br + bi * bi) + blur;
  const double move = std::sqrt(sr * sr + si * si);
  // The last term covers all that underflowed.
  const double miss =
      std::sqrt((sr + br) * (sr + br) + (si + bi) * (si + bi)) + blur + 0x1p-400 * (size + move);
  // With s < 1/2 the radius is below miss + size; the constant is room for "above".
  const double fraction = (move + blur + miss + size) / nearest.scaled(unit) + 0x1p-40;
  if (!(fraction < 0.49)) return std::nullopt;
  const double s = std::max(pull.scaled(), 0x1p-400) / (1 - fraction);
  if (!(s < 0.49)) return std::nullopt;
  // No step magnifies an error by more than 2, and all of them together lose under 64u.
  return Wide((miss + size * s / (1 - s)) * (1 + 0x1p-46), unit);
}

std::vector<std::optional<Wide>> isolated_radii(const KnotGeometry& geometry,
                                                std::span<const WideBall> b,
                                                std::span<const Complex> centres,
                                                const Budget& budget) {
  const auto knots = geometry.knots();
  std::vector<Wide> sizes(b.size());
  Wide total;
  for (std::size_t i = 0; i < b.size(); ++i) {
    sizes[i] = abs_up(b[i]);
    total = add_up(total, sizes[i]);
  }
  std::vector<std::optional<Wide>> radii(b.size());
  std::vector<std::size_t> unsettled;
  for (std::size_t i = 0; i < b.size(); ++i) {
    const Wide nearest = geometry.nearest(i);
    if (ldexp(sizes[i], 1) >= nearest) continue;
    // As if all other knots were as near as the nearest: often so small that it makes no odds.
    const Wide pull = with_margin(div_up(total, nearest));
    if (pull < 0x1p-24) radii[i] = isolated_radius(knots[i], b[i], nearest, pull, centres[i]);
    if (!radii[i] || ldexp(sizes[i] * pull, 2) > *radii[i]) unsettled.push_back(i);
  }
  if (unsettled.empty()) return radii;
  const std::vector<std::optional<Wide>> pulls = geometry.sums(sizes, unsettled, budget);
  for (const std::size_t i : unsettled) {
    if (pulls[i]) {
      radii[i] = isolated_radius(knots[i], b[i], geometry.nearest(i), *pulls[i], centres[i]);
    }
  }
  return radii;
}

Complex corrected_point(const Complex& knot, const WideBall& b, Wide nearest, Wide grain,
                        bool real) {
  Complex point = moved_point(knot, -b.re, -b.im, std::min(grain, ldexp(nearest, -20)));
  const Wide height = abs(to_wide(point.im, Rounding::nearest));
  if (real && height < ldexp(nearest, -3) && height <= ldexp(approximate_abs(b), 1) + grain) {
    point.im = {};
  }
  return point;
}

}  // namespace rootcert::detail
