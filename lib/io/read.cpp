#include "rootcert/read.hpp"

#include <algorithm>
#include <utility>

#include "io/expression.hpp"
#include "io/pol.hpp"

namespace rootcert {
namespace {

using namespace detail;

std::vector<std::vector<Complex>> read_rows(const Text& text, const ReadOptions& options) {
  Scanner in(text, options.as_double);
  std::vector<std::vector<Complex>> rows(1);
  for (;;) {
    in.take_while([](char c) { return is_blank(c) || c == ',' || c == '[' || c == ']'; });
    if (in.take('\n')) {
      if (!rows.back().empty()) rows.emplace_back();
    } else if (in.at_end()) {
      if (rows.back().empty()) rows.pop_back();
      return rows;
    } else {
      rows.back().emplace_back(in.take_real());
    }
  }
}

}  // namespace

Reading parse_polynomial_with_notes(std::string_view bytes, const ReadOptions& options,
                                    std::string_view source) {
  const Text text(std::string(bytes), source);
  Scanner in(text, options.as_double);
  for (in.skip_space(); in.peek() == '!'; in.skip_space()) in.take_line();
  if (starts_pol_header(in.rest())) return read_pol(text, in.offset(), options.as_double);
  if (const std::string_view variable = first_variable(in.rest()); !variable.empty()) {
    return {ExpressionParser(in, variable).parse().to_polynomial(), std::string(variable)};
  }
  std::vector<Complex> all;
  for (const auto& row : read_rows(text, options)) all.insert(all.end(), row.begin(), row.end());
  return {options.ascending ? Polynomial::ascending(all) : Polynomial::descending(all)};
}

Polynomial parse_polynomial(std::string_view text, const ReadOptions& options) {
  return parse_polynomial_with_notes(text, options).polynomial;
}

Reading read_polynomial(const std::filesystem::path& file, const ReadOptions& options) {
  return parse_polynomial_with_notes(read_bytes(file), options, input_name(file));
}

Complex parse_complex(std::string_view bytes, const ReadOptions& options) {
  const Text text{std::string(bytes)};
  Scanner in(text, options.as_double);
  const Expansion value = ExpressionParser(in, {}).parse();
  if (!value.is_exact()) text.fail(0, "expected an exact number");
  return value.constant();
}

Rational parse_real(std::string_view text, const ReadOptions& options) {
  const Complex value = parse_complex(text, options);
  if (!value.im.is_zero()) throw InputError(quote_input(text) + " is not a real number");
  return value.re;
}

std::vector<Complex> parse_approximations(std::string_view bytes, const ReadOptions& options,
                                          std::string_view source) {
  const Text text(std::string(bytes), source);
  std::vector<Complex> points;
  for (const auto& row : read_rows(text, options)) {
    if (row.size() > 2) text.fail("expected one approximation a line");
    points.emplace_back(row[0].re, row.size() == 2 ? row[1].re : Rational());
  }
  if (points.empty()) text.fail("there are no approximations");
  return points;
}

std::vector<Complex> read_approximations(const std::filesystem::path& file,
                                         const ReadOptions& options) {
  return parse_approximations(read_bytes(file), options, input_name(file));
}

}  // namespace rootcert
