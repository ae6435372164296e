#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "rootcert/matrix.hpp"
#include "support/shared.hpp"

namespace rootcert::test {

inline bool lacks_problems() { return shared_path("data/matrices").empty(); }

/// The coefficients of a problem of the NLEVP collection.
inline std::vector<Matrix> nlevp_problem(const std::string& name) {
  std::vector<std::filesystem::path> files;
  for (;;) {
    auto file = shared_path("data/matrices/" + name + "/A" + std::to_string(files.size()) + ".mtx");
    if (file.empty()) return read_matrices(files);
    files.push_back(file);
  }
}

/// Table 4 of Melman's paper, by norm (1, infinity), method (his, Rahman-Schmeisser) and level.
inline constexpr double kFoundationTable[2][2][6] = {
    {{3.532, 2.762, 2.427, 2.413, 2.272, 2.271}, {3.532, 3.349, 2.737, 2.722, 2.425, 2.419}},
    {{3.173, 2.658, 2.380, 2.363, 2.260, 2.260}, {3.173, 3.064, 2.652, 2.598, 2.380, 2.374}}};

}  // namespace rootcert::test
