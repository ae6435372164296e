#pragma once

#include <vector>

#include "rootcert/certify.hpp"

namespace rootcert::detail {

/// Leaves `certification` certified only if the approximations are proved to match all the roots
/// one to one, with multiplicity, within `tolerance`; otherwise its message says what is wrong.
/// Throws InputError for a negative tolerance.
void apply_tolerance(const Polynomial& f, const std::vector<Complex>& approximations,
                     const Rational& tolerance, const Control& control,
                     Certification& certification);

}  // namespace rootcert::detail
