#pragma once

// Results as SVG documents, at any scale. A plot is a picture, not a proof: places are rounded to
// pixels. Discs too small to see get magnified insets, and moduli that differ widely get a second
// view on a logarithmic axis.

#include <optional>
#include <string>
#include <vector>

#include "rootcert/bounds.hpp"
#include "rootcert/certify.hpp"
#include "rootcert/polynomial.hpp"
#include "rootcert/region.hpp"
#include "rootcert/solution.hpp"

namespace rootcert {

struct PlotOptions {
  /// Any text; it is shown as it is.
  std::string title{};
  /// The line under the title. Left empty, it sums up the result.
  std::string caption{};
  /// Shaded under the discs.
  std::optional<Region> region{};
  /// Speak of eigenvalues instead of roots.
  bool eigenvalues = false;
};

[[nodiscard]] std::string plot_svg(const Solution& result, const PlotOptions& options = {});

/// Adds the approximations that were certified and, up to degree 500, Carstensen's h(r) for the
/// disc with the most roots. Throws InputError if their number is not that of `result`.
[[nodiscard]] std::string plot_svg(const Certification& result, const Polynomial& polynomial,
                                   const std::vector<Complex>& approximations,
                                   const PlotOptions& options = {});

/// The best annulus, Pellet's annuli and a ranking of the methods, with any discs in `roots`.
[[nodiscard]] std::string plot_svg(const Bounds& result, const Solution& roots = {},
                                   const PlotOptions& options = {});

}  // namespace rootcert
