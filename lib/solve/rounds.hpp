#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "approx/cluster_restart.hpp"
#include "inclusion/corrections.hpp"
#include "poly/evaluator.hpp"
#include "rootcert/solution.hpp"

namespace rootcert::detail {

struct Goal {
  Wide tolerance;  ///< Of each radius, relative to the modulus of its centre.
  bool isolate;    ///< One root to a disc; the polynomial must then be square-free.
};

/// The loop behind `solve`, for an exact polynomial of degree 2 or more with no root at zero: prove
/// what the knots allow, then move those that fall short. The precision of each knot and of each
/// value follows from what that root needs. The polynomial and the budget must outlive it.
class Rounds {
 public:
  Rounds(const Polynomial& f, std::vector<Complex> knots, Goal goal, Budget& budget);
  Rounds(const Rounds&) = delete;
  Rounds& operator=(const Rounds&) = delete;

  /// Whether the knots as they stand prove the goal. May throw Expired.
  bool prove();
  /// After a failed `prove`, goes on to the goal; false if the precision runs out first.
  /// May throw Expired.
  bool finish();

  /// Disjoint discs that cover all roots, in no order: the goal's, or else the best that the last
  /// complete `prove` allows.
  [[nodiscard]] std::vector<Disc> discs() const;
  /// Whether the last proof put each root in a disc of its own, however wide.
  [[nodiscard]] bool has_isolated_all() const;
  /// For each knot, the best guess at its root.
  [[nodiscard]] std::vector<Complex> best_points() const;

 private:
  // What a round has found out about one knot.
  enum class Standing {
    rough,     ///< It has to move.
    waiting,   ///< Good enough, once the others are.
    isolated,  ///< Alone with its root, so that only digits are missing.
    proved,
  };

  void measure();
  void prove_isolated();
  void prove_clusters();
  [[nodiscard]] bool improve();
  void move_rough(std::vector<std::size_t> active);
  void add_digits(const std::vector<std::size_t>& isolated);
  void move(std::size_t i, Complex to, Wide grain);
  [[nodiscard]] Wide allowance(std::size_t i) const;
  [[nodiscard]] Disc isolated_disc(std::size_t i) const;

  const Polynomial* f_;
  Goal goal_;
  Budget* budget_;
  bool real_;
  WideBall leading_;
  Evaluator evaluator_;
  /// How far below the tolerance knots are placed; shrinks when a round stalls.
  Wide caution_ = 1;

  struct Knot {
    std::optional<WideBall> value;  ///< Of the polynomial there, until it moves.
    Wide modulus;
    Wide grain;  ///< To which it was rounded.
    Standing standing = Standing::rough;
  };
  std::vector<Complex> knots_;
  std::vector<Knot> states_;
  std::optional<KnotGeometry> geometry_;

  // The last complete proof. Its companion has knots and groups only if the goal was not met at
  // once.
  CompanionData companion_;
  std::vector<Complex> centres_;
  std::vector<std::optional<Wide>> radii_;
  std::vector<Cluster> clusters_;
  std::vector<Disc> cluster_discs_;
  bool reached_ = false;
};

}  // namespace rootcert::detail
