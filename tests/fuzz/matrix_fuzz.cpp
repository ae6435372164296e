#include "fuzz.hpp"
#include "rootcert/matrix.hpp"

void rootcert::fuzz::run(const std::string& input) {
  const ReadOptions options{.as_double = input.size() % 3 == 1};
  const auto matrix =
      read_as_saved(input, [&](const std::string& text) { return parse_matrix(text, options); });
  if (!matrix) return;
  for (const MatrixEntry& entry : matrix->entries()) {
    require(std::max(entry.row, entry.column) < matrix->size(), "an entry is inside its matrix");
  }
}
