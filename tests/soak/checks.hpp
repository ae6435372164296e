#pragma once

#include <cstdint>

namespace rootcert::test {

/// Draws roots from the seed and checks one part of the library on them. Throws on a false claim,
/// and on one that is weaker than promised.
void check_case(std::uint64_t seed);

}  // namespace rootcert::test
