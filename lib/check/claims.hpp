#pragma once

// The certificate checker. It computes with GMP's integers alone, and includes nothing from the
// rest of the library. docs/certificates.md gives the format and the proof.

#include <algorithm>
#include <boost/multiprecision/gmp.hpp>
#include <cstddef>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace rootcert::detail::check {

using Int =
    boost::multiprecision::number<boost::multiprecision::gmp_int, boost::multiprecision::et_off>;

/// Names the claim that fails, or the limit that was passed.
struct Rejection : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void require(bool holds, const std::string& failure) {
  if (!holds) throw Rejection(failure);
}

/// Caps the time and memory that a certificate can take, in proportion to its length.
class Meter {
 public:
  /// `poll` is called now and then, and may throw.
  Meter(std::size_t bytes, std::function<void()> poll);
  /// Accounts for `times` products of numbers like a and b.
  void spend(const Int& a, const Int& b, std::size_t times = 1);
  /// Accounts for keeping a number.
  void keep(const Int& a);

 private:
  double work_left_;
  double words_left_;
  double next_poll_;
  std::function<void()> poll_;
};

/// A Gaussian integer.
struct Point {
  Int re{};
  Int im{};

  friend Point operator-(const Point& a, const Point& b) { return {a.re - b.re, a.im - b.im}; }
  friend Point operator*(const Point& a, const Point& b) {
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
  }
  friend bool operator==(const Point& a, const Point& b) = default;
};

/// The squared modulus, and integers at most and at least the modulus.
inline Int norm(const Point& z) { return z.re * z.re + z.im * z.im; }
inline Int abs_floor(const Point& z) { return sqrt(norm(z)); }
inline Int abs_ceiling(const Point& z) { return z == Point() ? Int(0) : sqrt(norm(z) - 1) + 1; }

/// A closed disc, in units of 1 / Claims::grid.
struct Circle {
  Point centre{};
  Int radius{};
};

struct DiscClaim : Circle {
  std::size_t count = 0;
  std::optional<bool> real{};
  bool single_root = false;
};

struct FactorClaim {
  std::vector<Point> coefficients{};
  std::size_t multiplicity = 0;
  /// One about each root.
  std::vector<Circle> witnesses{};
};

/// Polynomials have their constant term first, and their denominators cleared.
struct Claims {
  std::vector<Point> coefficients{};
  /// On the same scale as the coefficients; empty for an exact polynomial.
  std::vector<Point> errors{};
  std::vector<DiscClaim> discs{};
  std::vector<FactorClaim> factors{};
  Int grid{};

  [[nodiscard]] std::size_t degree() const { return coefficients.size() - 1; }
  [[nodiscard]] std::size_t roots_claimed() const {
    std::size_t sum = 0;
    for (const DiscClaim& disc : discs) sum += disc.count;
    return sum;
  }
};

inline bool apart(const Circle& a, const Circle& b, Meter& meter) {
  const Int reach = a.radius + b.radius;
  const Point offset = a.centre - b.centre;
  meter.spend(a.centre.re, 0);
  meter.spend(a.centre.im, 0);
  if (abs(offset.re) > reach || abs(offset.im) > reach) return true;
  meter.spend(reach, reach, 3);
  return norm(offset) > reach * reach;
}

inline bool all_real(const std::vector<Point>& numbers) {
  return std::all_of(numbers.begin(), numbers.end(), [](const Point& z) { return z.im == 0; });
}

/// These throw Rejection.
Claims read_claims(std::string_view json, Meter& meter);
void verify(const Claims& claims, Meter& meter);
/// Given that the discs hold for the midpoint polynomial, verifies them for the whole family.
void verify_family(const Claims& claims, Meter& meter);

}  // namespace rootcert::detail::check
