#pragma once

#include <cstdlib>
#include <filesystem>

namespace rootcert::test {

/// A path in the optional folder of reference data; empty if it is not there. Use it as
/// TEST_CASE("..." * doctest::skip(shared_path("data/intervals").empty())).
inline std::filesystem::path shared_path(const std::filesystem::path& relative) {
  const char* root = std::getenv("ROOTCERT_SHARED");
  if (root == nullptr || !std::filesystem::exists(root / relative)) return {};
  return root / relative;
}

}  // namespace rootcert::test
