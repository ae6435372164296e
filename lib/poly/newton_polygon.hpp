#pragma once

#include <cstddef>
#include <vector>

#include "rootcert/polynomial.hpp"

namespace rootcert::detail {

/// The upper convex hull of the points (k, log2 |a_k|). Approximate: for guesses only.
class NewtonPolygon {
 public:
  struct Vertex {
    std::size_t degree;
    double height;
  };

  explicit NewtonPolygon(const Polynomial& f);

  [[nodiscard]] const std::vector<Vertex>& vertices() const { return vertices_; }
  /// log2 of the modulus near which the roots of the edge after this vertex lie.
  [[nodiscard]] double log_radius(std::size_t vertex) const;
  /// log2 of the largest term at the modulus 2^log_modulus.
  [[nodiscard]] double log_largest_term(double log_modulus) const;

 private:
  std::vector<Vertex> vertices_;
};

}  // namespace rootcert::detail
