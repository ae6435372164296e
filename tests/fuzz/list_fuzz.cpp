#include "fuzz.hpp"
#include "rootcert/read.hpp"

void rootcert::fuzz::run(const std::string& input) {
  const ReadOptions options{.ascending = input.size() % 2 == 1, .as_double = input.size() % 3 == 1};
  read_as_saved(input, [&](const std::string& text) { return parse_polynomial(text, options); });
}
