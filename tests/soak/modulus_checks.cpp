// Bounds and discs from coefficients and matrices, without approximations.

#include <algorithm>

#include "soak/checks.hpp"

namespace rootcert::test {
namespace {

void require_gerschgorin(const GerschgorinDiscs& result, const Case& c) {
  for (const std::vector<std::size_t>& component : result.components) {
    const auto held = std::count_if(c.roots.begin(), c.roots.end(), [&](const Complex& z) {
      return std::any_of(component.begin(), component.end(),
                         [&](std::size_t i) { return result.discs[i].contains(z); });
    });
    require(std::cmp_equal(held, component.size()), "a Gerschgorin component has the wrong count");
  }
}

// A similarity that adds the first row to the last. For a family, the entries are then moved.
Matrix mixed(std::size_t size, std::vector<MatrixEntry> entries, Case& c) {
  const std::size_t last = size - 1;
  for (std::size_t k = entries.size(); last > 0 && k-- > 0;) {
    if (entries[k].row == 0) entries.push_back({last, entries[k].column, entries[k].value});
  }
  for (std::size_t k = entries.size(); last > 0 && k-- > 0;) {
    if (entries[k].column == last) entries.push_back({entries[k].row, 0, -entries[k].value});
  }
  const Rational radius = c.f.is_exact() ? 0 : c.small(60) / 8;
  for (MatrixEntry& entry : entries) {
    entry.value = entry.value + radius * c.random.integer(-1, 1);
    entry.radius = radius;
  }
  return {size, entries};
}

// Triangular before mixing. On the diagonal stand the roots, or quadratics with two of them each.
std::vector<Matrix> matrices_with_roots(Case& c) {
  const bool quadratic = c.roots.size() % 2 == 0 && c.random.one_in(2);
  const std::size_t size = c.roots.size() / (quadratic ? 2 : 1);
  std::vector<Matrix> matrices;
  for (std::size_t power = 0; power < (quadratic ? 3U : 1U); ++power) {
    std::vector<MatrixEntry> entries;
    for (std::size_t i = 0; i < size; ++i) {
      const Complex diagonal =
          quadratic
              ? Polynomial::from_roots({c.roots[i], c.roots[size + i]}).coefficients()[power] * 3
              : c.roots[i];
      entries.push_back({i, i, diagonal});
      if (i + 1 < size) entries.push_back({i, i + 1, c.random.integer(0, 1)});
    }
    matrices.push_back(mixed(size, entries, c));
  }
  return matrices;
}

}  // namespace

void check_bounds(Case& c) {
  const long precision = c.random.one_in(8) ? std::min(200L, c.control.max_precision) : 53;
  require_bounds(bounds(c.f, {.precision = precision, .control = c.control}), c);
}

void check_companion_matrix(Case& c) {
  for (const CompanionMatrix& matrix :
       {CompanionMatrix::fiedler(c.f), CompanionMatrix::intercyclic(c.f).transposed()}) {
    require_gerschgorin(matrix.gerschgorin(), c);
    const Ball within{0, matrix.least_norm().upper};
    for (const Complex& root : c.roots) require(within.contains(root), "a norm cuts off a root");
  }
}

void check_matrix(Case& c) {
  const std::vector<Matrix> matrices = matrices_with_roots(c);
  if (matrices.size() == 1) require_gerschgorin(gerschgorin_discs(matrices[0]), c);
  const Solution solution = eigenvalue_discs(matrices, {.control = c.control});
  require_discs(solution.discs, c, "eigenvalue_discs", c.limited && solution.discs.empty());
  const MatrixBoundsOptions options{static_cast<MatrixNorm>(c.random.integer(0, 1)),
                                    2,
                                    static_cast<MultiplierSide>(c.random.integer(0, 2)),
                                    static_cast<MelmanMultiplier>(c.random.integer(0, 3)),
                                    MatrixBoundKinds::both,
                                    0,
                                    c.control};
  require_bounds(eigenvalue_bounds(matrices, options), c);
}

}  // namespace rootcert::test
