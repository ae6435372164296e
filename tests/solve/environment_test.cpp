// The guarantee does not depend on the caller's floating-point state, or on other threads.

#include <doctest/doctest.h>
#include <mpfr.h>

#include <cfenv>
#include <future>
#include <limits>

#include "rootcert/rootcert.hpp"
#include "support/roots.hpp"

#if defined(__SSE2__)
#include <xmmintrin.h>
#endif

namespace rootcert {
namespace {

void set_flush_to_zero() {
#if defined(__SSE2__)
  _mm_setcsr(_mm_getcsr() | 0x8040);
#elif defined(__aarch64__)
  std::fenv_t state;
  std::fegetenv(&state);
  state.__fpcr |= 1U << 24;
  std::fesetenv(&state);
#endif
}

bool flushes_to_zero() {
  const volatile double least_normal = std::numeric_limits<double>::min();
  const volatile double half = least_normal / 2;
  return half == 0;
}

// Results of every kind, from exact input made under the same state.
auto results_at(int digits, int threads) {
  test::Random random(digits);
  std::vector<Complex> dense(300);
  for (Complex& a : dense) a = Rational(random.integer(1, 99)) / 7;
  const Polynomial large = Polynomial::ascending(dense);
  const std::vector<Complex> roots{0x1p-1070, Rational("1/3"), Rational("1/3") + 0x1p-90,
                                   Complex(1e300, 2)};
  const Polynomial small = Polynomial::from_roots(roots);
  const SolveOptions options{.digits = digits, .control = {.threads = threads}};
  const Companion companion(small, {{0}, {0.33, 0.34}, {1e300}});
  return std::tuple(solve(large, options), solve(small, options),
                    certify(small, {0, 0.33, 0.34, 1e300}), companion.b(),
                    companion.include({1}).value().radius,
                    Rational(Rational("1e-310").to_double(Rounding::up)));
}

TEST_CASE(
    "any rounding mode, flushing, traps and MPFR range give the same results, and come back") {
  const auto expected = results_at(20, 1);
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST}) {
    for (const bool flush : {false, true}) {
      // A new thread, so that the workers start from the hostile state too.
      const auto [results, restored] =
          std::async(std::launch::async, [&] {
            std::fesetround(mode);
            if (flush) set_flush_to_zero();
            const bool flushed = flushes_to_zero();
            mpfr_set_emin(-100);
            mpfr_set_emax(100);
            std::feclearexcept(FE_ALL_EXCEPT);
#if defined(__GLIBC__)
            feenableexcept(FE_DIVBYZERO | FE_INVALID | FE_OVERFLOW);
#endif
            auto got = results_at(20, 2);
            const bool same = std::fetestexcept(FE_INEXACT) == 0 && std::fegetround() == mode &&
                              flushes_to_zero() == flushed && mpfr_get_emin() == -100 &&
                              mpfr_get_emax() == 100;
            return std::pair(std::move(got), same);
          }).get();
      CHECK((results == expected));
      CHECK(restored);
    }
  }
}

TEST_CASE("a callback that changes the state does not reach the proof") {
  const Polynomial f{1e-300, -Rational("1e-330")};
  const auto meddle = [](const Progress&) {
    std::fesetround(FE_UPWARD);
    mpfr_set_emin(-1073);
  };
  CHECK(certify(f, {1e-20}, {.control = {.progress = meddle}}) == certify(f, {1e-20}));
}

TEST_CASE("calls from many threads at different precisions agree with serial ones") {
  std::vector<std::future<decltype(results_at(1, 1))>> running;
  for (int k = 1; k <= 6; ++k)
    running.push_back(std::async(std::launch::async, results_at, 14 * k, 1));
  for (int k = 1; k <= 6; ++k) CHECK((running[k - 1].get() == results_at(14 * k, 1)));
}

}  // namespace
}  // namespace rootcert
