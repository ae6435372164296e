// The default bounds against reference roots, where the optional data is at hand.

#include <doctest/doctest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include "rootcert/bounds.hpp"
#include "rootcert/read.hpp"
#include "support/shared.hpp"

namespace rootcert::test {

TEST_CASE("The annulus holds the reference roots, within 1%" *
          doctest::skip(shared_path("data/polynomials").empty())) {
  for (const char* folder : {"data/hard-cases", "data/polynomials"}) {
    for (const auto& file : std::filesystem::directory_iterator(shared_path(folder))) {
      if (file.path().extension() != ".pol") continue;
      INFO(file.path().string());
      const Polynomial f = read_polynomial(file.path()).polynomial;
      const Bounds result = bounds(f);
      std::vector<Rational> squares;
      std::ifstream roots(std::filesystem::path(file.path()).replace_extension(".roots"));
      for (std::string re, im; roots >> re >> im;) {
        squares.push_back(norm(Complex(Rational(re), Rational(im))));
      }
      REQUIRE(squares.size() == f.degree());
      std::sort(squares.begin(), squares.end());
      const Rational slack = 1 + Rational("1e-45");  // The references have 50 digits.
      std::size_t first = 0;
      for (const Annulus& annulus : result.annuli) {
        CHECK(annulus.inner * annulus.inner <= squares.at(first) * slack);
        first += annulus.count;
        CHECK(annulus.outer * annulus.outer * slack >= squares.at(first - 1));
      }
      CHECK(first == f.degree());
      const Rational upper = result.upper.value_or(0);
      CHECK(result.certified());
      CHECK(upper * upper <= squares.back() * Rational("1.0201"));
      CHECK(result.lower * result.lower * Rational("1.0201") >= squares.front());
    }
  }
}

}  // namespace rootcert::test
