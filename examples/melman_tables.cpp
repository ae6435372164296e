// Tables 2 and 3 of Melman (2017): the mean ratio of each radius to the largest eigenvalue modulus,
// over random matrix polynomials. `melman_tables DRAWS` averages so many draws for every column;
// the paper took 1000. Without an argument it makes one draw for one column of each table.

#include <algorithm>
#include <array>
#include <complex>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <random>
#include <rootcert/matrix.hpp>
#include <vector>

namespace {

using rootcert::BoundMethod;
using Means = std::array<double, 5>;

// After the leading coefficient, the next two that are not zero are k and k + l places down.
struct Column {
  std::size_t degree, size, k, l;
  Means melman, rahman_schmeisser;  // The paper's, for levels 1 to 5.
};

constexpr std::array<Column, 5> kColumns{{
    {20, 25, 3, 5, {1.257, 1.135, 1.127, 1.123, 1.118}, {1.404, 1.198, 1.190, 1.186, 1.184}},
    {20, 25, 5, 3, {1.236, 1.155, 1.145, 1.117, 1.070}, {1.264, 1.235, 1.217, 1.152, 1.145}},
    {20, 25, 5, 5, {1.165, 1.151, 1.146, 1.093, 1.087}, {1.231, 1.145, 1.358, 1.130, 1.126}},
    {20, 25, 1, 1, {2.003, 1.419, 1.237, 1.195, 1.194}, {2.880, 1.770, 1.681, 1.366, 1.328}},
    {4, 250, 1, 1, {3.154, 1.763, 1.361, 1.326, 1.326}, {5.725, 2.419, 2.350, 1.574, 1.543}},
}};

std::vector<rootcert::Matrix> draw(const Column& column, std::mt19937_64& engine) {
  const auto uniform = [&] { return static_cast<double>(engine() >> 11) * 0x1p-53 * 20 - 10; };
  std::vector<rootcert::Matrix> coefficients;
  for (std::size_t j = 0; j <= column.degree; ++j) {
    const std::size_t down = column.degree - j;
    std::vector<std::complex<double>> values(column.size * column.size);
    if (down == 0 || down == column.k || down >= column.k + column.l) {
      for (auto& value : values) value = {uniform(), uniform()};
    }
    coefficients.push_back(rootcert::Matrix::dense(column.size, values));
  }
  return coefficients;
}

// False if a radius is too small to be true, or the last level is far from the paper's.
bool reproduce(const Column& column, int draws) {
  std::mt19937_64 engine(2017);
  std::array<std::array<double, 6>, 2> means{};
  bool sound = true;
  for (int d = 0; d < draws; ++d) {
    const std::vector<rootcert::Matrix> p = draw(column, engine);
    double largest = 0;
    for (const auto z : rootcert::eigenvalue_discs(p).roots()) {
      largest = std::max(largest, std::abs(z));
    }
    const rootcert::Bounds radii =
        rootcert::eigenvalue_bounds(p, {.levels = 5, .kinds = rootcert::MatrixBoundKinds::upper});
    for (const rootcert::Bound& bound : radii.bounds) {
      const double ratio = bound.value().to_double() / largest;
      sound = sound && ratio >= 1;
      if (bound.level)
        means[bound.method == BoundMethod::melman ? 0 : 1][*bound.level] += ratio / draws;
    }
  }
  std::printf("n = %zu, m = %zu, k = %zu, l = %zu: Cauchy radius %.3f\n", column.degree,
              column.size, column.k, column.l, means[0][0]);
  for (std::size_t level = 1; level <= 5; ++level) {
    std::printf("  level %zu  Melman %.3f (paper %.3f)  Rahman-Schmeisser %.3f (paper %.3f)\n",
                level, means[0][level], column.melman[level - 1], means[1][level],
                column.rahman_schmeisser[level - 1]);
  }
  return sound && std::abs(means[0][5] / column.melman[4] - 1) < 0.15 &&
         std::abs(means[1][5] / column.rahman_schmeisser[4] - 1) < 0.15;
}

}  // namespace

int main(int count, char** arguments) try {
  if (count == 1) return reproduce(kColumns[0], 1) && reproduce(kColumns[3], 1) ? 0 : 1;
  const int draws = std::max(1, std::atoi(arguments[1]));
  bool reproduced = true;
  for (const Column& column : kColumns) reproduced = reproduce(column, draws) && reproduced;
  return reproduced ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
