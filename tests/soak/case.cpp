#include "soak/case.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "support/roots.hpp"

namespace rootcert::test {
namespace {

// Above degree 100 other code takes over. These roots are short, to keep exact checks quick.
void replace_by_many_roots(Case& c) {
  c.roots.clear();
  const long grid = c.random.one_in(2) ? 8 : 1024;
  while (c.roots.size() < 110) {
    Complex z = Complex(c.random.integer(-grid, grid), c.random.integer(-grid, grid)) / grid;
    if (c.random.one_in(8)) z.im = 0;
    if (c.random.one_in(100) && !c.roots.empty()) z = c.any_root() + c.small(70);
    c.roots.push_back(z);
    if (c.real && !z.im.is_zero()) c.roots.push_back(conj(z));
  }
}

// Errors in proportion to each coefficient, or of one size on a few, the zeros among them. The
// known polynomial is the midpoint or a corner.
Polynomial family_about(Case& c) {
  const Rational width = c.small(c.random.one_in(3) ? 10 : 120) / 8;
  const bool relative = c.random.one_in(2);
  const bool centred = c.random.one_in(3);
  std::vector<Complex> middle;
  std::vector<Complex> errors;
  for (const Complex& a : c.f.coefficients()) {
    Complex error = Complex(abs(a.re), abs(a.im)) * width;
    if (!relative && middle.size() < c.f.degree()) {
      error = c.random.one_in(2) ? Complex() : Complex(width, c.random.one_in(4) ? width : 0);
    }
    errors.push_back(error);
    middle.push_back(centred ? a : a + error * (c.random.one_in(2) ? 1 : -1));
  }
  return Polynomial::uncertain(middle, errors);
}

}  // namespace

Case::Case(std::uint64_t seed)
    : random(seed),
      real(random.one_in(2)),
      roots(awkward_roots(random, random.integer(1, random.one_in(50) ? 14 : 5), real)),
      f{1} {
  const bool large = random.one_in(1000);
  if (large) replace_by_many_roots(*this);
  if (random.one_in(8)) roots.resize(roots.size() + random.integer(1, 3));
  f = with_roots(roots, (real ? Complex(-3) : Complex(1, 2)) / random.integer(1, 9));
  if (random.one_in(3)) f = family_about(*this);
  limited = random.one_in(5);
  if (limited && random.one_in(2)) {
    control.max_precision = random.integer(53, 300);
  } else if (limited) {
    control.timeout =
        std::chrono::duration<double>(std::exp2(5 * random.unit() - (large ? 8 : 14)));
  }
}

Complex Case::any_root() { return roots[random.integer(0, std::ssize(roots) - 1)]; }

Rational Case::small(long most_bits) {
  return detail::ldexp(Rational(1), -random.integer(0, most_bits));
}

std::vector<Complex> Case::approximations() {
  const Rational error = small(70);
  std::vector<Complex> points;
  for (const Complex& root : roots) {
    points.push_back(random.one_in(10) ? root : root + root * random.complex() * error);
    if (random.one_in(15)) points.back() = random.one_in(2) ? points[0] : random.complex(30);
  }
  return points;
}

void require(bool holds, const std::string& claim) {
  if (!holds) throw std::runtime_error(claim);
}

void require_discs(const std::vector<Disc>& discs, const Case& c, const std::string& source,
                   bool local) {
  const std::string fault = false_claim(discs, c.roots, local);
  require(fault.empty(), source + ": " + fault);
}

void require_bounds(const Bounds& result, const Case& c) {
  for (const Bound& bound : result.bounds) {
    for (const Complex& root : c.roots) {
      const Rational excess = norm(root) - bound.value() * bound.value();
      require(bound.kind == BoundKind::upper ? excess <= 0 : excess >= 0,
              std::string(method_name(bound.method)) + " cuts off a root");
    }
  }
  for (const Annulus& ring : result.annuli) {
    const Interval squares{ring.inner * ring.inner, ring.outer * ring.outer};
    require(
        std::cmp_equal(std::count_if(c.roots.begin(), c.roots.end(),
                                     [&](const Complex& z) { return squares.contains(norm(z)); }),
                       ring.count),
        "an annulus has the wrong count");
  }
}

}  // namespace rootcert::test
