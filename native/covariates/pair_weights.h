#pragma once

#include "core/matrix.h"
#include "covariates/design.h"
#include "covariates/sides.h"
#include "covariates/tile.h"

namespace blockfit {

// The n × n matrix W_ij = θ_i θ_j exp(γᵀ(f_ij − centre)) with a zero diagonal: the factor by which the
// covariates scale each pair's expected count. It is never formed. Outside the listed pairs it is u_i v_j
// Σ_layers factor · [i and j share a group] · G(cell of i, cell of j), where u and v, for the two sides, come
// from θ and the Sum covariates, and G from the streamed ones. design.h explains layers, groups and cells.
class PairWeights {
 public:
  // `logThetas` has a value for each side of each node, or is empty for θ = 1.
  PairWeights(Context& context, const Design& design, std::vector<double> gamma, std::vector<double> centre,
              Array<double> logThetas = {});

  const Design& design() const { return design_; }
  const std::vector<double>& gamma() const { return gamma_; }
  const std::vector<double>& centre() const { return centre_; }
  const Array<double>& logThetas() const { return logThetas_; }
  // log θ_i θ_j
  double logThetasOf(size_t i, size_t j) const {
    return logThetas_.empty() ? 0 : logThetas_[i] + logThetas_[logThetas_.size() - design_.nodeCount + j];
  }
  // u or v.
  std::span<const double> nodeFactors(size_t side) const {
    return std::span(nodeFactors_)
        .subspan(side * (nodeFactors_.size() - design_.nodeCount), design_.nodeCount);
  }
  // log(exp(zᵀγ) / W), in the user's units.
  double logOffset() const;

  double at(size_t i, size_t j) const;
  // With both directions, if there are two.
  double between(size_t i, size_t j) const { return at(i, j) + (design_.isDirected ? at(j, i) : 0); }
  // The same if no Pairs covariate listed them.
  double unlistedAt(size_t i, size_t j) const;
  // Π (e^γ − 1) over the layer's shared covariates, with e^γ for those numbered `a` or `b`: its derivative.
  double layerFactor(const Layer& layer, size_t a = SIZE_MAX, size_t b = SIZE_MAX) const;
  // G of a cell with `count` cells from `begin` on. Leaves the features of streamed covariate s in
  // features[s]. With the covariates of a PairTree, it takes points and centres for cells.
  void cellWeights(std::span<const Covariate> covariates, size_t cell, size_t begin, size_t count,
                   Tile* features, Tile& weights) const;
  // G of one pair, which may be a cell with itself.
  double cellWeight(std::span<const Covariate> covariates, size_t cell, size_t other) const;
  // G of a cell with itself.
  double ownWeight(const Layer& layer, size_t cell) const;

  // Makes multiply() faster by keeping G, if that takes at most 64 MB.
  void keepCellWeights(Context& context);
  // Whether a product computes G anew, and that outweighs its other work.
  bool isStreaming() const;
  // y += scale · W x, or on side 1 the same with Wᵀ. Zeros in x are skipped, so a change of few labels is
  // cheap.
  void multiply(Context& context, const Matrix& x, Matrix& y, double scale = 1, size_t side = 0) const;
  // The product alone.
  Matrix times(Context& context, const Matrix& x, size_t side = 0) const;

 private:
  std::vector<double> spread(Context& context, size_t layer, const std::vector<double>& sources,
                             size_t width) const;

  const Design& design_;
  std::vector<double> gamma_;
  std::vector<double> centre_;
  Array<double> logThetas_;
  // The centring that is not in the node factors.
  double shift_ = 0;
  Array<double> nodeFactors_;
  // By layer: G of each cell with itself, and if kept, of each strip with its group.
  std::vector<Array<double>> own_;
  std::vector<std::vector<Array<double>>> kept_;
};

// E_kl = Σ_ij W_ij [i in k][j in l], for several labellings in few passes. Labelling r has ks[r] blocks.
std::vector<Matrix> blockWeights(Context& context, const PairWeights& weights,
                                 std::span<const Labels> labellings, std::span<const size_t> ks);

// The same for soft labels: τᵀ W τ.
Matrix blockWeights(Context& context, const PairWeights& weights, const Matrix& memberships);

// leftᵀ · right, for matrices with a row a node.
Matrix crossProduct(Context& context, const Matrix& left, const Matrix& right);

// Row l is the sum of the rows labelled l, over `k` columns from `first` on.
Matrix sumRowsByLabel(Context& context, const Matrix& rows, LabelView labels, size_t k, size_t first = 0);

}  // namespace blockfit
