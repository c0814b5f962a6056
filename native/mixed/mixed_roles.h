#pragma once

#include <vector>

#include "core/matrix.h"
#include "graph/graph.h"

namespace blockfit {

// Keeps the probabilities of the mixed membership model off 0 and 1, so that no pair is impossible.
constexpr double kLeastProbability = 1e-10;

// The posterior of the roles that nodes take in the pairs of their rows. With u = exp E[log π], the pair
// (i, j) has roles (a, b) with probability u_ia F_ab u_jb / Z_ij, where F is B at an edge and 1 − B
// elsewhere. Only Σ_j u_j / Z_ij is kept, so it takes O(n²K) time and O(nK) memory.
class RolePosterior {
 public:
  // `weights` is u, which must outlive this object.
  RolePosterior(Context& context, const Csr& rows, const Matrix& weights, Matrix connectivity);

  // The expected numbers of the row's edges and non-edges in which the node has role a and the other role b.
  double edges(size_t node, size_t a, size_t b) const {
    return weights_(node, a) * connectivity_(a, b) * linked_(node, b);
  }
  double nonEdges(size_t node, size_t a, size_t b) const {
    return weights_(node, a) * (1 - connectivity_(a, b)) * unlinked_(node, b);
  }
  // Σ log Z_ij over ordered pairs.
  double logNormalizer() const { return logNormalizer_; }

 private:
  double sumEdges(size_t node, std::span<const Node> neighbours, std::vector<double>& mix);
  double sumNonEdges(size_t node, std::span<const Node> neighbours, const Matrix& byRole,
                     std::vector<double>& mix, std::vector<double>& normalizers);

  const Matrix& weights_;
  Matrix connectivity_;
  Matrix linked_;
  Matrix unlinked_;
  double logNormalizer_ = 0;
};

}  // namespace blockfit
