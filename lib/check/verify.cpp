#include <bit>

#include "check/claims.hpp"

// The factors multiply to the polynomial. Since g'/g is the sum of 1/(w - z) over the d roots z of
// a factor g, one of them is within d |g(w)/g'(w)| of any w. So d disjoint witnesses with at least
// that radius hold one root each, which is all of them. It remains to see which disc each is in.

namespace rootcert::detail::check {
namespace {

std::vector<Point> times(const std::vector<Point>& a, const std::vector<Point>& b, Meter& meter) {
  std::vector<Point> product(a.size() + b.size() - 1);
  for (std::size_t j = 0; j < a.size(); ++j) {
    if (a[j] == Point()) continue;
    for (std::size_t k = 0; k < b.size(); ++k) {
      meter.spend(abs(a[j].re) + abs(a[j].im), abs(b[k].re) + abs(b[k].im), 4);
      const Point term = a[j] * b[k];
      Point& sum = product[j + k];
      if (sum == Point()) meter.keep(abs(term.re) + abs(term.im));
      sum = {sum.re + term.re, sum.im + term.im};
    }
  }
  return product;
}

void verify_factorisation(const Claims& claims, Meter& meter) {
  const std::string failure = "the factors do not multiply to the polynomial";
  std::size_t degree = 0;
  for (const FactorClaim& factor : claims.factors) {
    require(factor.coefficients.size() > 1 && factor.coefficients.back() != Point() &&
                factor.multiplicity > 0,
            "a factor is constant or has a leading zero");
    degree += (factor.coefficients.size() - 1) * factor.multiplicity;
  }
  require(degree == claims.degree(), failure);
  std::vector<Point> product{{1, 0}};
  for (std::size_t bit = std::bit_floor(degree); bit > 0; bit /= 2) {
    product = times(product, product, meter);
    for (const FactorClaim& factor : claims.factors) {
      if ((factor.multiplicity & bit) != 0) product = times(product, factor.coefficients, meter);
    }
  }
  const std::vector<Point> left = times({claims.coefficients.back()}, product, meter);
  require(left == times({product.back()}, claims.coefficients, meter), failure);
}

// A number within `error` of `value`.
struct Estimate {
  Point value{};
  Int error{};
};

// x z / q + y, where |z| <= modulus. Division truncates each part by less than 1.
Estimate horner_step(const Estimate& x, const Point& z, const Int& modulus, const Int& q,
                     const Estimate& y) {
  const Point product = x.value * z;
  Point quotient;
  Point rest;
  divide_qr(product.re, q, quotient.re, rest.re);
  divide_qr(product.im, q, quotient.im, rest.im);
  return {{quotient.re + y.value.re, quotient.im + y.value.im},
          (x.error * modulus + q - 1) / q + y.error + (rest == Point() ? 0 : 2)};
}

// Whether d |g(w)| <= radius |g'(w)| at the centre w = z / q. Both are estimated times `scale`,
// which grows until that decides; with the scale q^d no division leaves a remainder.
bool holds_a_root(const std::vector<Point>& g, const Circle& witness, const Int& grid,
                  Meter& meter) {
  meter.spend(grid, grid, 32);
  const Int common = gcd(gcd(witness.centre.re, witness.centre.im), grid);
  const Point z{witness.centre.re / common, witness.centre.im / common};
  const Int q = grid / common;
  const Int modulus = abs_ceiling(z);
  const auto degree = static_cast<unsigned>(g.size() - 1);
  for (std::size_t bits = msb(q) + 64;; bits *= 2) {
    const bool exact = bits > degree * std::size_t{msb(q)};
    const Int scale = exact ? pow(q, degree) : Int(1) << bits;
    require(msb(scale) < (1U << 28), "a witness needs more precision than the checker allows");
    Estimate value;
    Estimate slope;
    for (auto a = g.rbegin(); a != g.rend(); ++a) {
      const Estimate term{{a->re * scale, a->im * scale}, 0};
      meter.spend(abs(a->re) + abs(a->im), scale, 2);
      meter.spend(abs(value.value.re) + abs(value.value.im), modulus + q, 12);
      slope = horner_step(slope, z, modulus, q, value);
      value = horner_step(value, z, modulus, q, term);
    }
    const Int left = degree * grid;
    const Int& right = witness.radius;
    if (exact) return left * left * norm(value.value) <= right * right * norm(slope.value);
    if (left * (abs_ceiling(value.value) + value.error) <=
        right * (abs_floor(slope.value) - slope.error)) {
      return true;
    }
    if (left * (abs_floor(value.value) - value.error) >
        right * (abs_ceiling(slope.value) + slope.error)) {
      return false;
    }
  }
}

template <class Circles>
void verify_disjoint(const Circles& circles, const std::string& what, Meter& meter) {
  for (std::size_t j = 0; j < circles.size(); ++j) {
    for (std::size_t k = 0; k < j; ++k) {
      if (apart(circles[j], circles[k], meter)) continue;
      throw Rejection(what + " " + std::to_string(k + 1) + " and " + std::to_string(j + 1) +
                      " overlap");
    }
  }
}

// A witness on the axis holds the conjugate of its root too, if the factor is real.
void verify_disc(const DiscClaim& disc, const std::string& name, const Claims& claims,
                 Meter& meter) {
  std::size_t roots = 0;
  std::size_t points = 0;
  bool reality_shown = true;
  for (const FactorClaim& factor : claims.factors) {
    for (const Circle& witness : factor.witnesses) {
      if (apart(disc, witness, meter)) continue;
      const Int room = disc.radius - witness.radius;
      require(room >= 0 && norm(disc.centre - witness.centre) <= room * room,
              name + ": a witness lies across its rim");
      roots += factor.multiplicity;
      ++points;
      const bool real =
          witness.centre.im == 0 && (witness.radius == 0 || all_real(factor.coefficients));
      const bool not_real = abs(witness.centre.im) > witness.radius;
      reality_shown = reality_shown && (!disc.real || (*disc.real ? real : not_real));
    }
  }
  require(roots == disc.count, name + " claims a count of " + std::to_string(disc.count) +
                                   ", but the witnesses give " + std::to_string(roots));
  require(reality_shown, name + ": the witnesses do not show what it claims about being real");
  require(!disc.single_root || points == 1, name + ": its roots are not shown to be one point");
}

}  // namespace

void verify(const Claims& claims, Meter& meter) {
  verify_factorisation(claims, meter);
  verify_disjoint(claims.discs, "discs", meter);
  for (std::size_t j = 0; j < claims.discs.size(); ++j) {
    verify_disc(claims.discs[j], "disc " + std::to_string(j + 1), claims, meter);
  }
  for (std::size_t j = 0; j < claims.factors.size(); ++j) {
    const FactorClaim& factor = claims.factors[j];
    const std::string name = "factor " + std::to_string(j + 1);
    require(factor.witnesses.size() + 1 == factor.coefficients.size(),
            name + " does not have one witness for each root");
    verify_disjoint(factor.witnesses, name + ": witnesses", meter);
    for (std::size_t k = 0; k < factor.witnesses.size(); ++k) {
      require(holds_a_root(factor.coefficients, factor.witnesses[k], claims.grid, meter),
              name + ": witness " + std::to_string(k + 1) + " is not shown to hold a root");
    }
  }
  if (!claims.errors.empty()) verify_family(claims, meter);
}

}  // namespace rootcert::detail::check
