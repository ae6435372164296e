#pragma once

// Assertions for regression tests. Each passes only on a proof, and works with any framework.

#include <cstddef>
#include <ostream>
#include <string>
#include <vector>

#include "rootcert/control.hpp"
#include "rootcert/error.hpp"
#include "rootcert/polynomial.hpp"
#include "rootcert/region.hpp"
#include "rootcert/solution.hpp"

namespace rootcert::testing {

struct Verdict {
  bool passed = false;
  /// What was proved, or what is wrong and where.
  std::string message{};

  explicit operator bool() const { return passed; }
  friend std::ostream& operator<<(std::ostream& out, const Verdict& verdict) {
    return out << verdict.message;
  }
};

/// Whether a disc of `solution` holds the known `root`, or comes within `tolerance` of it: a
/// rounded value such as std::sqrt(2.0) needs one.
[[nodiscard]] Verdict encloses(const Solution& solution, const Complex& root,
                               const Rational& tolerance = {});

/// Whether at least `multiplicity` roots are proved to lie within `tolerance` of `point`.
[[nodiscard]] Verdict has_root_near(const Polynomial& polynomial, const Complex& point,
                                    const Rational& tolerance, std::size_t multiplicity = 1,
                                    const Control& control = {});

/// Whether `computed` is proved to match the roots one to one, with multiplicity and in any order,
/// each within the distance `tolerance`.
[[nodiscard]] Verdict roots_match(const Polynomial& polynomial,
                                  const std::vector<Complex>& computed, const Rational& tolerance,
                                  const Control& control = {});

/// The same for any range of numbers. A NaN or an infinity among them fails the assertion.
template <class Range>
[[nodiscard]] Verdict roots_match(const Polynomial& polynomial, const Range& computed,
                                  const Rational& tolerance, const Control& control = {}) {
  std::vector<Complex> exact;
  try {
    for (const auto& root : computed) exact.emplace_back(root);
  } catch (const InputError&) {
    return {false, "computed root " + std::to_string(exact.size() + 1) + " is not finite"};
  }
  return roots_match(polynomial, exact, tolerance, control);
}

enum class Boundary { excluded, included };

/// Whether all roots are proved to lie in the region.
[[nodiscard]] Verdict all_roots_in(const Polynomial& polynomial, const Region& region,
                                   Boundary boundary = Boundary::excluded,
                                   const Control& control = {});

}  // namespace rootcert::testing

// For doctest, included before or after this header. The arguments are those of the functions.
#define ROOTCERT_DOCTEST_ASSERT(assertion, ...)                          \
  do {                                                                   \
    const ::rootcert::testing::Verdict rootcert_verdict = (__VA_ARGS__); \
    assertion(rootcert_verdict.passed, rootcert_verdict.message);        \
  } while (false)
#define ROOTCERT_CHECK(...) ROOTCERT_DOCTEST_ASSERT(DOCTEST_CHECK_MESSAGE, __VA_ARGS__)
#define ROOTCERT_REQUIRE(...) ROOTCERT_DOCTEST_ASSERT(DOCTEST_REQUIRE_MESSAGE, __VA_ARGS__)
#define ROOTCERT_CHECK_ENCLOSES(...) ROOTCERT_CHECK(::rootcert::testing::encloses(__VA_ARGS__))
#define ROOTCERT_CHECK_ROOT_NEAR(...) \
  ROOTCERT_CHECK(::rootcert::testing::has_root_near(__VA_ARGS__))
#define ROOTCERT_CHECK_ROOTS_MATCH(...) \
  ROOTCERT_CHECK(::rootcert::testing::roots_match(__VA_ARGS__))
#define ROOTCERT_CHECK_ALL_ROOTS_IN(...) \
  ROOTCERT_CHECK(::rootcert::testing::all_roots_in(__VA_ARGS__))
