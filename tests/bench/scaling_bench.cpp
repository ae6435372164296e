// Time and peak memory of `solve` on random polynomials of growing degree, on two threads.

#include <sys/resource.h>

#include <chrono>
#include <cmath>
#include <cstdio>
#include <vector>

#include "rootcert/solve.hpp"
#include "support/random.hpp"

int main() {
  rootcert::test::Random random(1);
  double before = 0;
  for (const std::size_t degree : {1'000, 10'000, 100'000}) {
    std::vector<long> coefficients(degree + 1);
    for (long& a : coefficients) a = random.integer(1, 1000000) * (random.one_in(2) ? 1 : -1);
    const auto f = rootcert::Polynomial::ascending(coefficients);
    const auto start = std::chrono::steady_clock::now();
    if (!rootcert::solve(f, {.control = {.threads = 2}}).certified()) return 1;
    const double seconds =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("degree %6zu: %8.3f s, peak %5.1f MB", degree, seconds,
                static_cast<double>(usage.ru_maxrss) / 1024);
    if (before > 0) std::printf(", time grew as n^%.2f", std::log10(seconds / before));
    std::printf("\n");
    before = seconds;
  }
}
