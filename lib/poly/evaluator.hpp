#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "arith/budget.hpp"
#include "arith/float_ball.hpp"
#include "poly/compensated.hpp"
#include "poly/newton_polygon.hpp"
#include "simd/limbs.hpp"

namespace rootcert::detail {

/// Encloses the values of a polynomial, each at just the precision that its tolerance needs: in
/// compensated doubles, in SIMD limbs or in MPFR. The balls are always true; they are about as
/// narrow as asked unless the budget's precision or the width of a family forbids it.
/// The polynomial and the budget must outlive it. Evaluation may throw Expired.
class Evaluator {
 public:
  Evaluator(const Polynomial& f, Budget& budget) : f_(&f), budget_(&budget) {}

  /// Each radius is within its (positive) tolerance, or a 2^-44 part of the value.
  std::vector<WideBall> values(std::span<const Complex> points, std::span<const Wide> tolerances);

  /// The same with every digit kept, for the midpoint polynomial.
  std::vector<FloatBall> precise_values(std::span<const Complex> points,
                                        std::span<const Wide> tolerances);

  /// Whether some value needed more precision than the budget allows.
  [[nodiscard]] bool was_limited() const { return limited_; }

 private:
  struct Job;
  [[nodiscard]] Job plan(const Complex& point, Wide tolerance);
  [[nodiscard]] std::vector<FloatBall> run(const Job& job) const;
  [[nodiscard]] Wide spread_at(const Complex& point);

  const Polynomial* f_;
  Budget* budget_;
  bool limited_ = false;
  // Each is made when first needed.
  std::optional<CompensatedPolynomial> compensated_;
  std::optional<NewtonPolygon> polygon_;
  double sparse_products_ = 0;
  LimbPolynomial limbs_;
  long limb_precision_ = 0;
  std::vector<Wide> spreads_;
};

}  // namespace rootcert::detail
