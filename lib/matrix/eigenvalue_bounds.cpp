#include <new>
#include <string>
#include <utility>

#include "arith/environment.hpp"
#include "bounds/cauchy_radius.hpp"
#include "bounds/result.hpp"
#include "matrix/multiplier.hpp"
#include "rootcert/error.hpp"
#include "rootcert/matrix.hpp"

namespace rootcert {
namespace detail {
namespace {

std::vector<WideInterval> monic_moduli(long degree) {
  std::vector<WideInterval> moduli(degree + 1, WideInterval(Wide()));
  moduli.back() = WideInterval(Wide(1));
  return moduli;
}

// Adds the bounds of one kind to a result: a lower one is the reciprocal of the reversal's upper.
class MatrixBoundsRun {
 public:
  MatrixBoundsRun(BoundKind kind, const MatrixBoundsOptions& options, const Budget& budget,
                  Bounds& result)
      : kind_(kind), options_(options), limits_(budget, options.max_memory), result_(result) {
    limits_.thrifty = kind == BoundKind::lower && options.kinds == MatrixBoundKinds::automatic;
  }

  void run(const std::vector<Matrix>& coefficients) {
    const bool upper = kind_ == BoundKind::upper;
    MonicPolynomial p;
    WideInterval radius;
    const bool started = attempt(BoundMethod::cauchy_radius,
                                 upper ? "no finite upper bound: " : "no lower bound but 0: ", [&] {
                                   p = make_monic(coefficients, !upper, limits_);
                                   std::vector<WideInterval> moduli = monic_moduli(p.degree);
                                   for (const auto& [power, term] : p.terms)
                                     moduli[power] = term.norm(options_.norm);
                                   radius = cauchy_radius(moduli);
                                   record(BoundMethod::cauchy_radius, std::nullopt, radius);
                                 });
    for (const BoundMethod method : {BoundMethod::melman, BoundMethod::rahman_schmeisser}) {
      if (started) {
        attempt(method, "", [&] { iterate(method, p, radius); });
      } else {
        result_.skipped.push_back({method, kind_, result_.skipped.back().reason});
      }
    }
  }

 private:
  template <class Step>
  bool attempt(BoundMethod method, const std::string& consequence, const Step& step) {
    const auto skip = [&](const std::string& cause, bool falls_short) {
      result_.skipped.push_back({method, kind_, consequence + cause});
      if (falls_short && result_.certified()) {
        result_.status = Status::partial;
        result_.message = consequence + cause;
      }
      return false;
    };
    try {
      limits_.budget().checkpoint();
      step();
      return true;
    } catch (const TooCostly& refusal) {
      return skip(refusal.what(), !limits_.thrifty);
    } catch (const Unproved& failure) {
      return skip(failure.what(), kind_ == BoundKind::upper);
    } catch (const Expired&) {
      return skip(limits_.budget().expiry_cause(), true);
    } catch (const std::bad_alloc&) {
      return skip("the memory ran out", true);
    }
  }

  void iterate(BoundMethod method, const MonicPolynomial& start, const WideInterval& radius) {
    record(method, 0, radius);
    MonicPolynomial current;
    for (int level = 1; level <= options_.levels; ++level) {
      const MonicPolynomial& p = level == 1 ? start : current;
      const std::string what = "level " + std::to_string(level);
      const MatrixMultiplier t = method == BoundMethod::melman
                                     ? melman_multiplier(p, options_.multiplier, what, limits_)
                                     : rahman_schmeisser_multiplier(p);
      const bool on_left = options_.side == MultiplierSide::left ||
                           (options_.side == MultiplierSide::alternating && level % 2 == 1);
      // Of the last level, which is by far the largest, only the norms are needed.
      const bool kept = level < options_.levels;
      MonicPolynomial next{p.size, p.degree + t.factor.degree};
      std::vector<WideInterval> moduli = monic_moduli(next.degree);
      apply_multiplier(t, p, on_left, kept, what, limits_, [&](long power, BallMatrix term) {
        moduli[power] = term.norm(options_.norm);
        if (kept) next.set(power, std::move(term));
      });
      record(method, level, cauchy_radius(moduli));
      current = std::move(next);
    }
  }

  void record(BoundMethod method, std::optional<int> level, const WideInterval& radius) {
    Wide low = radius.lower();
    Wide high = radius.upper();
    if (kind_ == BoundKind::lower) {
      if (high.is_zero()) throw Unproved("there is no finite eigenvalue");
      // If the radius may be zero its reciprocal has no upper end, and the bound stands alone.
      const WideInterval reciprocal = Wide(1) / WideInterval(low.is_zero() ? high : low, high);
      low = reciprocal.lower();
      high = reciprocal.upper();
    }
    result_.bounds.push_back({method, kind_, level, {to_rational(low), to_rational(high)}});
  }

  BoundKind kind_;
  const MatrixBoundsOptions& options_;
  MatrixLimits limits_;
  Bounds& result_;
};

}  // namespace
}  // namespace detail

Bounds eigenvalue_bounds(const std::vector<Matrix>& coefficients,
                         const MatrixBoundsOptions& options) {
  const detail::FloatEnvironment environment;
  if (options.levels < 0 || options.levels > detail::kMaxMatrixLevels) {
    throw InputError("the number of levels must be from 0 to " +
                     std::to_string(detail::kMaxMatrixLevels));
  }
  Bounds result{.degree = detail::count_eigenvalues(coefficients)};
  detail::Budget budget(options.control);
  budget.progress = {0, result.degree, 53};
  if (options.kinds != MatrixBoundKinds::lower) {
    detail::MatrixBoundsRun(BoundKind::upper, options, budget, result).run(coefficients);
  }
  if (options.kinds != MatrixBoundKinds::upper) {
    detail::MatrixBoundsRun(BoundKind::lower, options, budget, result).run(coefficients);
  }
  detail::summarise(result);
  return result;
}

}  // namespace rootcert
