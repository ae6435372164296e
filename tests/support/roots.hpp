#pragma once

#include <algorithm>
#include <iterator>
#include <string>
#include <vector>

#include "arith/exact.hpp"
#include "rootcert/polynomial.hpp"
#include "rootcert/solution.hpp"
#include "support/random.hpp"

namespace rootcert::test {

inline std::size_t count_within(const std::vector<Complex>& roots, const Complex& centre,
                                const Rational& radius) {
  return std::count_if(roots.begin(), roots.end(), [&](const Complex& z) {
    return Ball{centre, radius}.contains(z);
  });
}

/// The first false claim that these discs make about the exact roots; empty if there is none.
/// Unless they are `local`, they claim to hold all roots.
inline std::string false_claim(const std::vector<Disc>& discs, const std::vector<Complex>& roots,
                               bool local = false) {
  std::size_t total = 0;
  for (std::size_t d = 0; d < discs.size(); ++d) {
    const Disc& disc = discs[d];
    const std::string name = "disc " + std::to_string(d);
    std::vector<Complex> held;
    std::copy_if(roots.begin(), roots.end(), std::back_inserter(held),
                 [&](const Complex& z) { return disc.contains(z); });
    if (held.size() != disc.count) return name + " holds " + std::to_string(held.size()) + " roots";
    for (const Complex& z : held) {
      if (disc.real && *disc.real != z.im.is_zero()) return name + " is wrong about being real";
      if (disc.single_root && z != held[0]) return name + " holds different roots";
    }
    for (std::size_t e = 0; e < d; ++e) {
      if (Ball{disc.centre, disc.radius + discs[e].radius}.contains(discs[e].centre)) {
        return name + " meets disc " + std::to_string(e);
      }
    }
    total += disc.count;
  }
  return local || total == roots.size() ? "" : "the counts add up to " + std::to_string(total);
}

inline bool has_digits(const std::vector<Disc>& discs, long digits) {
  return std::all_of(discs.begin(), discs.end(), [&](const Disc& disc) {
    return disc.radius * disc.radius <= norm(disc.centre) * detail::power_of_ten(-2 * digits);
  });
}

/// At least `least` roots of the kinds that break solvers: clusters within clusters, multiple
/// roots, zeros, extreme scales, equal moduli and near-ties. With `real`, they come with their
/// conjugates.
inline std::vector<Complex> awkward_roots(Random& random, std::size_t least, bool real) {
  const long spreads[] = {0, 0, 3, 40, 1200};
  const long spread = spreads[random.integer(0, 4)];
  std::vector<Complex> roots;
  while (roots.size() < least) {
    const auto last = static_cast<long>(roots.size()) - 1;
    const Complex earlier = roots.empty() ? Complex(1) : roots[random.integer(0, last)];
    Complex z = random.complex(spread);
    switch (random.integer(0, 11)) {
      case 0:
        z = earlier;
        break;
      case 1:
      case 2: {
        const Rational closeness = detail::ldexp(Rational(1), -random.integer(8, 200));
        z = earlier + earlier * random.complex() * closeness;
        break;
      }
      case 3: {
        const Rational closeness = detail::ldexp(Rational(1), -random.integer(40, 60));
        z = earlier + earlier * random.rational() * closeness;
        break;
      }
      case 4:
        z = random.one_in(2) ? -earlier : earlier * Complex(0, 1);
        break;
      case 5:
        z = random.integer(-3, 3);
        break;
      case 6:
      case 7:
        z.im = 0;
        break;
      default:
        break;
    }
    roots.push_back(z);
    if (real && !z.im.is_zero()) roots.push_back(conj(z));
  }
  return roots;
}

/// The polynomial with these roots and the given leading coefficient.
inline Polynomial with_roots(const std::vector<Complex>& roots, const Complex& leading) {
  const Polynomial monic = Polynomial::from_roots(roots);
  std::vector<Complex> coefficients;
  for (const Complex& a : monic.coefficients()) coefficients.push_back(a * leading);
  return Polynomial::ascending(coefficients);
}

}  // namespace rootcert::test
