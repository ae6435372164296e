#include "matrix/multiplier.hpp"

#include <iterator>
#include <optional>
#include <string>

#include "matrix/product.hpp"

namespace rootcert::detail {
namespace {

// left * right, or `left` alone where the other factor is the identity.
struct MatrixSummand {
  const BallMatrix* left;
  const BallMatrix* right;
};

using SummandsByPower = std::map<long, std::vector<MatrixSummand>>;

SummandsByPower plan_product(const MatrixMultiplier& t, const MonicPolynomial& p, bool on_left) {
  SummandsByPower plan;
  for (const auto& [j, a] : p.terms) {
    for (const auto& [i, m] : t.factor.terms) {
      if (t.cancelled.contains({i, j})) continue;
      plan[i + j].push_back(on_left ? MatrixSummand{&m, &a} : MatrixSummand{&a, &m});
    }
    if (!t.cancelled.contains({t.factor.degree, j})) {
      plan[t.factor.degree + j].push_back({&a, nullptr});
    }
  }
  return plan;
}

void admit_plan(const SummandsByPower& plan, const MonicPolynomial& p, double factor_bytes,
                bool kept, std::string_view what, const MatrixLimits& limits) {
  const auto size = static_cast<double>(p.size);
  double stored = p.bytes() + factor_bytes;
  double working = 0;
  double multiplications = 0;
  for (const auto& [power, summands] : plan) {
    limits.budget().checkpoint();
    double entries = 0;
    double scratch = 0;
    for (const auto& [left, right] : summands) {
      const ProductForecast forecast =
          right != nullptr ? forecast_product(*left, *right) : ProductForecast{left->entries()};
      entries += forecast.entries;
      multiplications += forecast.multiplications;
      scratch = std::max(scratch, forecast.scratch_bytes);
    }
    const double bytes =
        std::min(entries, size * size) * sizeof(BallEntry) + size * sizeof(BallRow);
    if (kept) stored += bytes;
    // The sum so far, the next product, and their sum.
    working = std::max(working, 3 * bytes + scratch);
  }
  limits.admit(what, stored + working, multiplications);
}

}  // namespace

// z^k - A, where A z^(n-k) is the term next to the leading one.
MatrixMultiplier rahman_schmeisser_multiplier(const MonicPolynomial& p) {
  if (p.terms.empty()) return {{p.size, 0}};
  const auto& [power, a] = *p.terms.rbegin();
  const long k = p.degree - power;
  MatrixMultiplier t{{p.size, k}, {{k, power}}};
  t.factor.set(0, -a);
  return t;
}

// With B z^(n-k-l) the term after that: Q1 has z^(k+l) - A z^l - B, Q2 has z^2k - A z^k + A^2, and
// Q3 has z^2k - A z^k + A^2 - B. A binomial has no B, and l counts as infinite.
MatrixMultiplier melman_multiplier(const MonicPolynomial& p, MelmanMultiplier choice,
                                   std::string_view what, const MatrixLimits& limits) {
  if (p.terms.empty()) return {{p.size, 0}};
  const auto& [first, a] = *p.terms.rbegin();
  const long k = p.degree - first;
  const auto next = std::next(p.terms.rbegin());
  const long l = next != p.terms.rend() ? first - next->first : 0;
  if (l == 0) {
    choice = MelmanMultiplier::q2;
  } else if (choice == MelmanMultiplier::automatic || choice == MelmanMultiplier::q3) {
    choice = l < k ? MelmanMultiplier::q1 : l > k ? MelmanMultiplier::q2 : MelmanMultiplier::q3;
  }
  if (choice == MelmanMultiplier::q1) {
    MatrixMultiplier t{{p.size, k + l}, {{k + l, first}, {k + l, first - l}}};
    t.factor.set(l, -a);
    t.factor.set(0, -next->second);
    return t;
  }
  admit_plan({{0, {{&a, &a}}}}, p, a.bytes(), true, what, limits);
  MatrixMultiplier t{{p.size, 2 * k}, {{2 * k, first}, {k, first}}};
  BallMatrix constant = multiply(a, a, limits.budget());
  if (choice == MelmanMultiplier::q3) {
    constant = add(constant, -next->second, limits.budget());
    t.cancelled.emplace(2 * k, first - k);
  }
  t.factor.set(k, -a);
  t.factor.set(0, std::move(constant));
  return t;
}

void apply_multiplier(const MatrixMultiplier& t, const MonicPolynomial& p, bool on_left, bool kept,
                      std::string_view what, const MatrixLimits& limits,
                      const std::function<void(long, BallMatrix)>& take) {
  constexpr long kMaxProductDegree = 1'000'000;
  if (p.degree + t.factor.degree > kMaxProductDegree) {
    throw TooCostly(std::string(what) + " would pass the degree " +
                    std::to_string(kMaxProductDegree));
  }
  const SummandsByPower plan = plan_product(t, p, on_left);
  admit_plan(plan, p, t.factor.bytes(), kept, what, limits);
  const Budget& budget = limits.budget();
  for (const auto& [power, summands] : plan) {
    budget.checkpoint();
    std::optional<BallMatrix> sum;
    for (const auto& [left, right] : summands) {
      BallMatrix term = right != nullptr ? multiply(*left, *right, budget) : *left;
      sum = sum ? add(*sum, term, budget) : std::move(term);
    }
    if (sum) take(power, std::move(*sum));
  }
}

}  // namespace rootcert::detail
