#pragma once

#include <array>
#include <cstddef>

namespace rootcert::detail {

/// The kernels work on this many points at once, one to a lane, whatever the vector width. Lanes
/// never mix, so a result does not depend on how the points were dealt out to threads.
inline constexpr std::size_t kBlock = 8;

template <class T>
struct alignas(64) Lanes : std::array<T, kBlock> {};

struct ComplexLanes {
  Lanes<double> re;
  Lanes<double> im;
};

constexpr std::size_t block_count(std::size_t points) { return (points + kBlock - 1) / kBlock; }

}  // namespace rootcert::detail
