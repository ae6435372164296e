#pragma once

#include <vector>

#include "arith/ball.hpp"
#include "arith/budget.hpp"

namespace rootcert::detail {

/// Balls about the coefficients of g(x^2) = f(x) f(-x), whose roots are the squares of those of f.
/// Constant term first; all must have the given precision. For Wide and Float. With t non-zero
/// terms it takes O(n + t^2). May throw Expired. Proof: graeffe_step.
template <class Real>
std::vector<ComplexBall<Real>> graeffe_step(const std::vector<ComplexBall<Real>>& f, long precision,
                                            const Budget& budget);

}  // namespace rootcert::detail
