#pragma once

#include "arith/budget.hpp"
#include "arith/float_ball.hpp"
#include "rootcert/polynomial.hpp"

namespace rootcert::detail {

/// A ball about the (midpoint) polynomial at any point, in MPFR. A run of zero coefficients is
/// crossed by repeated squaring. May throw Expired.
FloatBall sparse_horner(const Polynomial& f, const Complex& z, long precision,
                        const Budget& budget);

/// About how many complex products that takes.
double sparse_horner_products(const Polynomial& f);

}  // namespace rootcert::detail
