#pragma once

#include <array>
#include <memory>
#include <string>

#include "graph/graph.h"

namespace blockfit {

enum class CovariateKind : uint8_t { Same, Both, Sum, AbsDiff, Distance, Pairs, Matrix };
inline constexpr std::array kCovariateKindNames{"same",     "both",  "sum",   "absDiff",
                                                "distance", "pairs", "matrix"};

// A function z of two nodes, which is symmetric but for Sum and Pairs in a directed graph. It is held as a
// feature f of size about 1, with z = origin + unit · f, so that nothing depends on the magnitude of the
// user's numbers. Copies share their data.
struct Covariate {
  std::string name;
  CovariateKind kind = CovariateKind::Same;
  size_t size = 0;
  double origin = 0;
  double unit = 1;
  // A run of `size` values for each coordinate. For Matrix, the caller's rows, unscaled.
  std::span<const double> values{};
  std::shared_ptr<const Array<double>> storage{};
  std::shared_ptr<const Csr> listed{};

  // `values` has the coordinates of each node in turn. A Sum may have two: as a source and as a target.
  static Covariate ofNodes(std::string name, CovariateKind kind, size_t n, std::span<const double> values);
  // Borrows the matrix, and never uses its diagonal.
  static Covariate ofMatrix(std::string name, size_t n, std::span<const double> values);
  // `ends` has two nodes for each value, and no pair twice.
  static Covariate ofPairs(std::string name, size_t n, std::span<const Node> ends,
                           std::span<const double> values, bool isDirected);

  // What a node adds to a Sum on this side.
  double termOf(size_t node, size_t side) const { return values[side * (values.size() - size) + node]; }
  size_t dimension() const { return values.size() / size; }
  // The same function on these nodes only; not for Pairs or Matrix.
  Covariate restrictedTo(std::span<const Node> nodes) const;
  // The same function on `size` other nodes, whose values are already scaled.
  Covariate withValues(size_t size, Array<double>&& columns) const;
  double feature(size_t i, size_t j) const;
  // The features of i with the `count` nodes from `begin` on; not for Pairs.
  void features(size_t i, size_t begin, size_t count, double* out) const;
};

}  // namespace blockfit
