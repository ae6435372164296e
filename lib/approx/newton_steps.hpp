#pragma once

// Newton's method at many digits.

#include <cstddef>
#include <vector>

#include "arith/budget.hpp"
#include "arith/float_ball.hpp"
#include "rootcert/polynomial.hpp"

namespace rootcert::detail {

/// The k-th derivative of the (midpoint) polynomial over k!, for k up to the degree.
Polynomial taylor_polynomial(const Polynomial& f, std::size_t k);

/// z - value / slope, to within about `grain`; z itself if the slope is zero.
Complex newton_step(const Complex& z, const FloatBall& value, const FloatBall& slope, Wide grain);

struct SimpleRoot {
  Complex point;
  Wide error;  ///< How far off it is now.
  Wide goal;   ///< How far off it may stay.
  Wide basin;  ///< A step takes an error e to about e^2 / basin.
  Wide slope;  ///< About |f'| there.
};

/// Brings each error down to its goal, doubling the precision with each step, as far as the
/// budget's precision allows. May throw Expired.
void refine_by_doubling(const Polynomial& f, std::vector<SimpleRoot>& roots, Budget& budget);

}  // namespace rootcert::detail
