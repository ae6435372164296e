#include "simd/tiles.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "simd/tiles.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace rootcert::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using TileTag = hn::CappedTag<double, kBlock>;
using TileVector = hn::Vec<TileTag>;

HWY_INLINE void add_tile_term(const TilePair& pair, std::size_t i, std::size_t k, std::size_t lane,
                              TileVector& re, TileVector& im, TileVector& radius) {
  const TileTag d;
  const Tile& a = *pair.left;
  const Tile& b = *pair.right;
  const auto ar = hn::Set(d, a.re[i][k]);
  const auto ai = hn::Set(d, a.im[i][k]);
  const auto br = hn::Load(d, &b.re[k][lane]);
  const auto bi = hn::Load(d, &b.im[k][lane]);
  re = hn::NegMulAdd(ai, bi, hn::MulAdd(ar, br, re));
  im = hn::MulAdd(ai, br, hn::MulAdd(ar, bi, im));
  radius = hn::MulAdd(hn::Set(d, a.first[i][k]), hn::Load(d, &b.first[k][lane]), radius);
  radius = hn::MulAdd(hn::Set(d, a.second[i][k]), hn::Load(d, &b.second[k][lane]), radius);
}

HWY_INLINE void store_tile_row(TileVector re, TileVector im, TileVector radius, std::size_t i,
                               std::size_t lane, TileSum& sum) {
  const TileTag d;
  hn::Store(re, d, &sum.re[i][lane]);
  hn::Store(im, d, &sum.im[i][lane]);
  hn::Store(radius, d, &sum.radius[i][lane]);
}

// Four rows at a time give twelve independent sums, which fit the registers of every target.
void tile_products(std::span<const TilePair> pairs, TileSum& sum) {
  const TileTag d;
  const auto zero = hn::Zero(d);
  for (std::size_t lane = 0; lane < kBlock; lane += hn::Lanes(d)) {
    for (std::size_t i = 0; i < kBlock; i += 4) {
      auto re0 = zero, re1 = zero, re2 = zero, re3 = zero;
      auto im0 = zero, im1 = zero, im2 = zero, im3 = zero;
      auto radius0 = zero, radius1 = zero, radius2 = zero, radius3 = zero;
      for (const TilePair& pair : pairs) {
        for (std::size_t k = 0; k < kBlock; ++k) {
          add_tile_term(pair, i, k, lane, re0, im0, radius0);
          add_tile_term(pair, i + 1, k, lane, re1, im1, radius1);
          add_tile_term(pair, i + 2, k, lane, re2, im2, radius2);
          add_tile_term(pair, i + 3, k, lane, re3, im3, radius3);
        }
      }
      store_tile_row(re0, im0, radius0, i, lane, sum);
      store_tile_row(re1, im1, radius1, i + 1, lane, sum);
      store_tile_row(re2, im2, radius2, i + 2, lane, sum);
      store_tile_row(re3, im3, radius3, i + 3, lane, sum);
    }
  }
}

}  // namespace rootcert::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rootcert::detail {

HWY_EXPORT(tile_products);

void multiply_tiles(std::span<const TilePair> pairs, TileSum& sum) {
  HWY_DYNAMIC_DISPATCH(tile_products)(pairs, sum);
}

}  // namespace rootcert::detail
#endif
