#pragma once

// Discs whose centres and radii are decimals, so that they are true exactly as printed.
// All of it needs a FloatEnvironment.

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "arith/decimal.hpp"
#include "rootcert/solution.hpp"

namespace rootcert::detail {

/// The most digits that a radius or a bound is printed with.
inline constexpr int kBoundDigits = 17;

struct DecimalStyle {
  /// A centre of radius 0 that is no finite decimal gets a radius below 10^-digits of its modulus.
  int digits = 15;
  /// Move no centre that is a finite decimal, however long.
  bool keep_centres = false;
  /// The digits of a radius whose centre does not move, unless disjointness needs more.
  int radius_digits = kBoundDigits;
};

struct DecimalDisc {
  Decimal re;
  Decimal im;
  Decimal radius;
  std::size_t count = 1;
  std::optional<bool> real{};
  bool single_root = false;
};

struct DecimalCover {
  /// Pairwise disjoint, and in the order of a Solution.
  std::vector<DecimalDisc> discs{};
  /// For each disc given, the index of the one that now contains it.
  std::vector<std::size_t> places{};
};

/// Needs disjoint discs that hold ALL roots: discs grow, and any other root might enter one.
/// Centres keep their meaningful digits and radii grow by 4% at most, to at most 17 digits. Short
/// decimal centres stay, real centres stay real, and conjugates round alike. Discs that would touch
/// get more digits, and merge if 17 digits of radius cannot keep them apart.
DecimalCover decimal_cover(std::span<const Disc> discs, const DecimalStyle& style = {});

/// The same in place; returns DecimalCover::places. A second call changes nothing, and the writers
/// print any subset of the result exactly as it is.
std::vector<std::size_t> round_to_decimals(std::vector<Disc>& discs,
                                           const DecimalStyle& style = {});

/// The discs exactly as they are. Empty unless all their numbers are finite decimals.
std::optional<DecimalCover> exact_cover(std::span<const Disc> discs);

}  // namespace rootcert::detail
