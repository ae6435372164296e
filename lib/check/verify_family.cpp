#include <algorithm>
#include <utility>

#include "check/claims.hpp"

// A member is f + d, with |d(z)| <= E(|z|) for the polynomial E of the errors' moduli. If
// E(|z|) < |f(z)| on the rim of a disc, Rouche's theorem gives f + d as many roots in it as f.
// Equality may let roots reach the rim from either side, so the closed disc keeps at least as many;
// that is enough if the discs account for all roots. |f(z)| is the leading coefficient times the
// distances to the roots, which the witnesses bound. The rim is covered by ever smaller squares.

namespace rootcert::detail::check {
namespace {

// An integer times a power of two, kept short by rounding in one direction.
struct Scaled {
  Int digits;
  long shift = 0;
};

constexpr long kScaledBits = 512;
constexpr int kMaxRimLevels = 40;
constexpr std::size_t kMaxRimSquares = 8192;

Scaled shortened(const Int& digits, long shift, bool up) {
  const long excess = digits == 0 ? 0 : static_cast<long>(msb(digits)) - kScaledBits;
  if (excess <= 0) return {digits, shift};
  return {up ? ((digits - 1) >> excess) + 1 : digits >> excess, shift + excess};
}

// The digits of x when its shift is raised to `shift`, rounded up.
Int aligned_up(const Scaled& x, long shift) {
  return x.digits == 0 ? x.digits : ((x.digits - 1) >> (shift - x.shift)) + 1;
}

class RimTest {
 public:
  RimTest(const Claims& claims, Meter& meter) : claims_(claims), meter_(meter) {
    // A power of x that all members share is left out of both sides.
    std::size_t shared = 0;
    for (const FactorClaim& factor : claims.factors) {
      for (const Circle& witness : factor.witnesses) {
        std::size_t times = factor.multiplicity;
        const bool zero = witness.centre == Point() && witness.radius == 0;
        for (; zero && times > 0 && claims.errors[shared] == Point(); --times) ++shared;
        if (times > 0) roots_.emplace_back(&witness, times);
      }
    }
    // The coefficients of grid^n E(x / grid), from the highest degree down.
    Scaled power{1};
    for (auto error = claims.errors.rbegin(); error != claims.errors.rend(); ++error) {
      meter.spend(abs(error->re) + abs(error->im), abs(error->re) + abs(error->im), 4);
      errors_.push_back(shortened(abs_ceiling(*error) * power.digits, power.shift, true));
      power = shortened(power.digits * claims.grid, power.shift, true);
    }
    errors_.resize(errors_.size() - shared);
  }

  // Each square reaches `half` to every side of its middle. One that fails is cut in four.
  bool holds(const Circle& disc) {
    std::vector<Point> middles{disc.centre};
    Int half = disc.radius;
    for (int level = 0; level < kMaxRimLevels && middles.size() <= kMaxRimSquares; ++level) {
      const Int reach = abs_ceiling({half, half});
      half = (half + 1) / 2;
      std::vector<Point> smaller;
      for (const Point& middle : middles) {
        meter_.spend(disc.radius, disc.radius, 16);
        const Point offset = middle - disc.centre;
        const bool off_rim =
            abs_floor(offset) - reach > disc.radius || abs_ceiling(offset) + reach < disc.radius;
        if (off_rim || holds_within(disc, middle, reach)) continue;
        for (const Int& re : {half, -half}) {
          for (const Int& im : {half, -half}) smaller.push_back(middle - Point{re, im});
        }
      }
      if (smaller.empty()) return true;
      middles = std::move(smaller);
    }
    return false;
  }

 private:
  bool holds_within(const Circle& disc, const Point& middle, const Int& reach) {
    Scaled least{abs_floor(claims_.coefficients.back())};
    for (const auto& [witness, times] : roots_) {
      const Point offset = witness->centre - disc.centre;
      const Int to_centre = abs_floor(offset);
      const Int distance = std::max({abs_floor(witness->centre - middle) - reach,
                                     to_centre - disc.radius, disc.radius - abs_ceiling(offset)}) -
                           witness->radius;
      meter_.spend(to_centre + disc.radius, to_centre + disc.radius, 16 + 4 * times);
      if (distance <= 0) return false;
      for (std::size_t k = 0; k < times; ++k) {
        least = shortened(least.digits * distance, least.shift, false);
      }
    }
    const Int x = std::min(abs_ceiling(middle) + reach, abs_ceiling(disc.centre) + disc.radius);
    Scaled most{0};
    meter_.spend(x, x, 16 * errors_.size());
    for (const Scaled& error : errors_) {
      most = shortened(most.digits * x, most.shift, true);
      if (error.digits == 0) continue;
      const long shift = std::max(most.shift, error.shift);
      most = {aligned_up(most, shift) + aligned_up(error, shift), shift};
    }
    if (most.shift > least.shift) return most.digits < least.digits >> (most.shift - least.shift);
    const bool complete = claims_.roots_claimed() == claims_.degree();
    return aligned_up(most, least.shift) + (complete ? 0 : 1) <= least.digits;
  }

  const Claims& claims_;
  Meter& meter_;
  std::vector<std::pair<const Circle*, std::size_t>> roots_;
  std::vector<Scaled> errors_;
};

}  // namespace

void verify_family(const Claims& claims, Meter& meter) {
  const Point& lead = claims.coefficients.back();
  require(
      abs(lead.re) > abs(claims.errors.back().re) || abs(lead.im) > abs(claims.errors.back().im),
      "the leading coefficient may be zero");
  RimTest rim(claims, meter);
  for (std::size_t j = 0; j < claims.discs.size(); ++j) {
    const DiscClaim& disc = claims.discs[j];
    const std::string name = "disc " + std::to_string(j + 1);
    if (disc.radius == 0 && disc.centre == Point()) {
      // The order of the root at zero is the same for all if the next term cannot vanish.
      const auto is_zero = [](const Point& z) { return z == Point(); };
      const auto next = claims.errors.begin() + static_cast<std::ptrdiff_t>(disc.count);
      require(std::all_of(claims.errors.begin(), next, is_zero) &&
                  (claims.roots_claimed() == claims.degree() ||
                   norm(*next) < norm(claims.coefficients[disc.count])),
              name + ": zero is not shown to be such a root of every member");
      continue;
    }
    require(rim.holds(disc), name + ": a root of some member may cross its rim");
    require(!disc.single_root || disc.count == 1, name + ": its roots may part in some member");
    // A disc on the axis holds the conjugate of its root too.
    const bool real = disc.count == 1 && disc.centre.im == 0 && all_real(claims.coefficients) &&
                      all_real(claims.errors);
    require(!disc.real || (*disc.real ? real : abs(disc.centre.im) > disc.radius),
            name + ": what it claims about being real is not shown for every member");
  }
}

}  // namespace rootcert::detail::check
