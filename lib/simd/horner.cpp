#include "simd/horner.hpp"

#include <cmath>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "simd/horner.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace rootcert::detail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, kBlock>;
using V = hn::Vec<Tag>;

// a * b + c with one rounding. Highway's MulAdd rounds twice on targets without the instruction.
HWY_INLINE V fused(V a, V b, V c) {
#if HWY_NATIVE_FMA
  return hn::MulAdd(a, b, c);
#else
  const Tag d;
  Lanes<double> x;
  Lanes<double> y;
  Lanes<double> z;
  hn::Store(a, d, x.data());
  hn::Store(b, d, y.data());
  hn::Store(c, d, z.data());
  for (std::size_t i = 0; i < hn::Lanes(d); ++i) z[i] = std::fma(x[i], y[i], z[i]);
  return hn::Load(d, z.data());
#endif
}

// The exact error of the rounded `sum` = a + b.
HWY_INLINE V lost_in_sum(V a, V b, V sum) {
  const V b_part = hn::Sub(sum, a);
  return hn::Add(hn::Sub(a, hn::Sub(sum, b_part)), hn::Sub(b, b_part));
}

// p x + q y + high, rounded, with `lost` set to what that lost, plus `low`.
HWY_INLINE V split_step(V p, V x, V q, V y, V high, V low, V& lost) {
  const V px = hn::Mul(p, x);
  const V qy = hn::Mul(q, y);
  const V product = hn::Add(px, qy);
  const V sum = hn::Add(product, high);
  const V in_products = hn::Add(fused(p, x, hn::Neg(px)), fused(q, y, hn::Neg(qy)));
  const V in_sums = hn::Add(lost_in_sum(px, qy, product), lost_in_sum(product, high, sum));
  lost = hn::Add(hn::Add(in_products, in_sums), low);
  return sum;
}

// s = s z + c. Proof: horner_error_bound.
HWY_INLINE void horner_step(V& sr, V& si, V x, V y, V cr, V ci) {
  const V re = fused(sr, x, fused(hn::Neg(si), y, cr));
  si = fused(sr, y, fused(si, x, ci));
  sr = re;
}

}  // namespace

void compensated_block(std::span<const SplitCoefficient> f, const ComplexLanes& z,
                       const Lanes<double>& modulus, CompensatedValue& result) {
  const Tag d;
  // Large enough that u^2 times it covers every underflow of one step.
  constexpr double kLeastWeight = kHornerUnderflow * 0x1p121;
  const auto terms = static_cast<double>(f.size());
  const V factor = hn::Set(d, 8 * kHornerErrorFactor * terms * terms * 0x1p-106);
  for (std::size_t lane = 0; lane < kBlock; lane += hn::Lanes(d)) {
    const V x = hn::Load(d, &z.re[lane]);
    const V y = hn::Load(d, &z.im[lane]);
    const V minus_y = hn::Neg(y);
    const V rho = hn::Load(d, &modulus[lane]);
    V sr = hn::Zero(d);
    V si = sr;
    V cr = sr;
    V ci = sr;
    V magnitude = sr;
    for (std::size_t k = f.size(); k-- > 0;) {
      const SplitCoefficient& a = f[k];
      V er;
      V ei;
      const V re = split_step(sr, x, si, minus_y, hn::Set(d, a.re), hn::Set(d, a.re_low), er);
      si = split_step(sr, y, si, x, hn::Set(d, a.im), hn::Set(d, a.im_low), ei);
      sr = re;
      horner_step(cr, ci, x, y, er, ei);
      const double weight = std::abs(a.re) + std::abs(a.im) + kLeastWeight;
      magnitude = fused(magnitude, rho, hn::Set(d, weight));
    }
    hn::Store(sr, d, &result.value.re[lane]);
    hn::Store(si, d, &result.value.im[lane]);
    hn::Store(cr, d, &result.correction.re[lane]);
    hn::Store(ci, d, &result.correction.im[lane]);
    hn::Store(hn::Mul(magnitude, factor), d, &result.error[lane]);
  }
}

}  // namespace rootcert::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace rootcert::detail {

HWY_EXPORT(compensated_block);

void compensated_horner(std::span<const SplitCoefficient> f, const ComplexLanes& z,
                        const Lanes<double>& modulus, CompensatedValue& result) {
  HWY_DYNAMIC_DISPATCH(compensated_block)(f, z, modulus, result);
}

}  // namespace rootcert::detail
#endif
