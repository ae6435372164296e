// Stable, marginally stable or unstable: decided exactly, however near the axis the roots are.

#include <iostream>
#include <string>
#include <utility>

#include "rootcert/rootcert.hpp"

namespace {

std::string stability(const rootcert::Polynomial& f) {
  const rootcert::RegionCount roots = rootcert::count(f, rootcert::Region::left_half_plane());
  if (roots.outside > 0) return "unstable";
  if (!roots.decided()) return "undecided";
  return roots.boundary > 0 ? "marginal" : "stable";
}

}  // namespace

int main() {
  for (const auto& [text, expected] :
       {std::pair{"(x+2)*(x^2+1e-60*x+1)", "stable"}, std::pair{"(x+2)*(x^2+1)", "marginal"},
        std::pair{"(x+2)*(x^2-1e-60*x+1)", "unstable"}}) {
    const std::string verdict = stability(rootcert::parse_polynomial(text));
    std::cout << text << " is " << verdict << '\n';
    if (verdict != expected) return 1;
  }
}
