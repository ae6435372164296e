#include "soak/checks.hpp"

#include <stdexcept>

#include "rootcert/rootcert.hpp"
#include "support/roots.hpp"

namespace rootcert::test {
namespace {

struct Case {
  Random random;
  bool real;
  std::vector<Complex> roots;
  Polynomial f;
  Control serial{.threads = 1};

  explicit Case(std::uint64_t seed)
      : random(seed),
        real(random.one_in(2)),
        roots(awkward_roots(random, random.integer(1, random.one_in(50) ? 14 : 5), real)),
        f(with_roots(roots, (real ? Complex(-3) : Complex(1, 2)) / random.integer(1, 9))) {}

  Complex any_root() { return roots[random.integer(0, std::ssize(roots) - 1)]; }

  Rational small(long most_bits) {
    return detail::ldexp(Rational(1), -random.integer(0, most_bits));
  }

  std::vector<Complex> approximations() {
    const Rational error = small(70);
    std::vector<Complex> points;
    for (const Complex& root : roots) {
      points.push_back(root + root * random.complex() * error);
      if (random.one_in(15)) points.back() = random.one_in(2) ? points[0] : random.complex(30);
    }
    return points;
  }
};

void require(bool holds, const std::string& claim) {
  if (!holds) throw std::runtime_error(claim);
}

void require_cover(const Solution& solution, const Case& c, const std::string& source) {
  const std::string fault = false_claim(solution.discs, c.roots);
  require(fault.empty(), source + ": " + fault);
}

void check_solve(Case& c) {
  const int digits = c.random.one_in(2) ? 15 : static_cast<int>(c.random.integer(1, 60));
  SolveOptions options{digits, c.random.one_in(4), c.serial};
  const bool limited = c.random.one_in(8);
  if (limited) options.control.max_precision = c.random.integer(53, 300);
  const Solution solution = solve(c.f, options);
  require_cover(solution, c, "solve");
  require(limited || solution.certified(), "solve gave up: " + solution.message);
  require(!solution.certified() || has_digits(solution.discs, digits), "solve: a disc is wide");
}

void check_certify(Case& c) {
  const std::vector<Complex> points = c.approximations();
  const Certification result = certify(c.f, points,
                                       {c.random.one_in(2),
                                        c.random.one_in(6),
                                        static_cast<CertifyMethod>(c.random.integer(0, 2)),
                                        {},
                                        c.serial});
  require_cover(result.solution, c, "certify");
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Assessment& claim = result.approximations[i];
    const Disc& disc = result.solution.discs.at(claim.disc.value());
    for (const Complex& root : c.roots) {
      require(!disc.contains(root) || Ball{points[i], claim.error}.contains(root),
              "certify: error");
    }
  }
}

void check_local(Case& c) {
  std::vector<Complex> points = c.approximations();
  points.pop_back();
  if (points.empty()) return;
  for (const Disc& disc : certify(c.f, points, {.control = c.serial}).solution.discs) {
    require(count_within(c.roots, disc.centre, disc.radius) == disc.count, "local certify: count");
  }
}

// The known polynomial is a corner of the family.
void check_family(Case& c) {
  const Rational width = c.small(120) / 8;
  std::vector<Complex> middle;
  std::vector<Complex> errors;
  for (const Complex& a : c.f.coefficients()) {
    errors.push_back(Complex(abs(a.re), abs(a.im)) * width);
    middle.push_back(a + errors.back() * (c.random.one_in(2) ? 1 : -1));
  }
  require_cover(solve(Polynomial::uncertain(middle, errors), {.control = c.serial}), c, "family");
}

void check_companion(Case& c) {
  std::vector<std::vector<Complex>> groups;
  for (const Complex& point : c.approximations()) {
    const auto same = std::find_if(groups.begin(), groups.end(), [&](const auto& group) {
      return std::find(group.begin(), group.end(), point) != group.end();
    });
    if (same == groups.end() && (groups.empty() || !c.random.one_in(3))) {
      groups.push_back({point});
    } else {
      (same == groups.end() ? groups.back() : *same).push_back(point);
    }
  }
  const Companion companion(c.f, groups);
  for (const auto& disc :
       {companion.include({0}), companion.include({0, groups.size() - 1}, c.any_root()),
        companion.boersch_supan(0)}) {
    if (!disc) continue;
    for (const Rational& radius : {disc->radius, disc->exclusion_radius.value_or(disc->radius)}) {
      require(count_within(c.roots, disc->centre, radius) == disc->count, "Companion: count");
    }
  }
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

void check_bounds(Case& c) { require_bounds(bounds(c.f, {.control = c.serial}), c); }

// Rims and edges pass through a root, or a hair from it.
void check_count(Case& c) {
  const Complex on = c.any_root();
  const Rational hair = c.random.one_in(2) ? 0 : abs(on.re) * c.small(150);
  const Rational size = abs(on.re) + abs(on.im) + 1;
  const Region regions[] = {Region::unit_disc(),
                            Region::left_half_plane(),
                            Region::real_axis(),
                            Region::disc(on + size, size + hair),
                            Region::box({on.re + hair, on.re + 2 * size}, {-size, on.im}),
                            Region::interval(on.re - size, on.re - hair)};
  const Region& region = regions[c.random.integer(0, 5)];
  RegionCount expected;
  for (const Complex& root : c.roots) {
    const Place place = region.locate({root, 0});
    ++(place == Place::inside    ? expected.inside
       : place == Place::outside ? expected.outside
                                 : expected.boundary);
  }
  require(count(c.f, region, c.serial) == expected, "count in " + region.to_string().substr(0, 20));
}

template <class Set, class Point>
void require_newton(const NewtonResult<Set>& result, const Set& seed,
                    const std::vector<Point>& roots) {
  std::size_t held = 0;
  for (const Point& root : roots) {
    if (!seed.contains(root)) continue;
    ++held;
    require(result.enclosure.contains(root), "Newton lost a root");
  }
  require(result.verdict == NewtonVerdict::undecided ||
              held == (result.verdict == NewtonVerdict::unique ? 1 : 0),
          "Newton: wrong verdict");
}

void check_newton(Case& c) {
  const Complex root = c.any_root();
  if (root.is_zero()) return;
  const Rational radius = (abs(root.re) + abs(root.im)) * c.small(40) / 4;
  const Complex centre = root + radius * c.random.integer(-3, 3) / 2;
  const Ball ball{centre, radius};
  require_newton(krawczyk(c.f, ball, {.control = c.serial}), ball, c.roots);
  if (!c.real) return;
  std::vector<Rational> real_roots;
  for (const Complex& z : c.roots) {
    if (z.im.is_zero()) real_roots.push_back(z.re);
  }
  const Interval interval{centre.re - radius, centre.re + radius};
  require_newton(interval_newton(c.f, interval, {.control = c.serial}), interval, real_roots);
}

// A triangular matrix with the roots on its diagonal, after a similarity that adds its first row to
// its last. Eigenvalues are found in doubles, so extreme scales are left to the other checks.
void check_matrix(Case& c) {
  const std::size_t last = c.roots.size() - 1;
  std::vector<MatrixEntry> entries;
  for (std::size_t i = 0; i <= last; ++i) {
    if (norm(c.roots[i]) > 1e200) return;
    entries.push_back({i, i, c.roots[i]});
    if (i < last) entries.push_back({i, i + 1, c.random.integer(0, 1)});
  }
  for (std::size_t k = entries.size(); last > 0 && k-- > 0;) {
    if (entries[k].row == 0) entries.push_back({last, entries[k].column, entries[k].value});
  }
  for (std::size_t k = entries.size(); last > 0 && k-- > 0;) {
    if (entries[k].column == last) entries.push_back({entries[k].row, 0, -entries[k].value});
  }
  const std::vector<Matrix> matrix{Matrix(last + 1, entries)};
  require_cover(eigenvalue_discs(matrix, {.control = c.serial}), c, "eigenvalue_discs");
  require_bounds(eigenvalue_bounds(matrix, {.levels = 2, .control = c.serial}), c);
}

}  // namespace

void check_case(std::uint64_t seed) {
  using Check = void (*)(Case&);
  static constexpr Check kChecks[] = {check_solve,  check_certify, check_solve,  check_companion,
                                      check_solve,  check_family,  check_solve,  check_certify,
                                      check_count,  check_solve,   check_local,  check_companion,
                                      check_bounds, check_newton,  check_matrix, check_certify};
  Case drawn(seed);
  kChecks[seed % std::size(kChecks)](drawn);
}

}  // namespace rootcert::test
