#include "fit/greedy.h"

#include "core/simd.h"
#include "core/tally.h"
#include "fit/block_counts.h"
#include "fit/edge_terms.h"
#include "fit/exposures.h"

namespace blockfit {
namespace {

constexpr double kExhaustiveWork = 2e6;
// Scores at fixed parameters understate what a move gains, so a move that falls short by up to this much is
// still tried exactly.
constexpr double kNearMiss = 0.5;

class GreedyMover {
 public:
  GreedyMover(Context& context, const Graph& graph, LabelView start, const RefineOptions& options)
      : context_(context),
        graph_(graph),
        model_(options.model),
        k_(options.k),
        labels_(start.begin(), start.end()),
        counts_(context, graph, start, k_),
        out_(k_),
        in_(k_),
        minimumGain_(1e-9 + 1e-13 * graph.volume()) {}

  Refinement run(size_t maxSweeps, double tolerance) {
    const double constant = model_ == Model::Dcsbm ? degreeLogLikelihood(context_, graph_) : 0;
    const bool isExhaustive = 1.0 * labels_.size() * k_ * k_ <= kExhaustiveWork;
    Refinement result;
    result.trace.push_back(counts_.blockLogLikelihood(model_) + constant);
    for (size_t sweep = 0; sweep < maxSweeps && !result.converged; ++sweep) {
      context_.report("greedy", sweep, maxSweeps);
      const Labels proposals = isExhaustive ? Labels() : propose();
      for (size_t node = 0; node < labels_.size(); ++node) {
        if (isExhaustive) {
          tryMoves(node, 0, k_);
        } else if (proposals[node] != labels_[node]) {
          tryMoves(node, proposals[node], proposals[node] + 1);
        }
      }
      if (graph_.isWeighted()) counts_ = BlockCounts(context_, graph_, labels_, k_);  // sheds rounding
      result.trace.push_back(counts_.blockLogLikelihood(model_) + constant);
      result.converged = hasSettled(result.trace, tolerance);
    }
    result.memberships = memberships();
    result.proportions = counts_.proportions();
    result.connectivity = counts_.connectivity(model_);
    result.labels = std::move(labels_);
    return result;
  }

 private:
  // use(node, scores) with the log-likelihood of the node's pairs under each label, at fixed parameters.
  template <class Use>
  void forScores(const Use& use) {
    const std::vector<Side> sides = sidesOf(graph_, model_);
    auto exposuresOf = [&](const std::vector<double>& volumes) {
      std::vector<double> exposures = model_ == Model::Sbm ? counts_.sizes : volumes;
      for (double& exposure : exposures) exposure *= model_ == Model::Sbm ? 1 : sides[0].perDegree;
      return exposures;
    };
    const std::array exposures{exposuresOf(counts_.inVolumes), exposuresOf(counts_.outVolumes)};
    // A pair of blocks without edges counts as having a fraction of one. At a rate of 0, no move could ever
    // create the first edge between them.
    const double least = 0.3 * ratioOrZero(graph_.volume(), graph_.out().entryCount());
    Matrix rates(k_, k_);
    for (size_t a = 0; a < k_; ++a) {
      for (size_t b = 0; b < k_; ++b) {
        const double pairs = model_ == Model::Sbm ? counts_.pairs(a, b) : exposures[1][a] * exposures[0][b];
        rates(a, b) = ratioOrZero(std::max(counts_.edges(a, b), least), pairs);
      }
    }
    const std::array terms{EdgeTerms(rates.transposed(), model_), EdgeTerms(rates, model_)};
    Matrix fields(2, k_, 0.0);
    for (size_t side = 0; side < 2; ++side)
      addRowCombination(exposures[side].data(), terms[side].perPair, 1, fields.row(side));
    context_.forRanges(labels_.size(), graph_.out().grain(1 + k_ / 8.0, k_), [&](size_t begin, size_t end) {
      Tally tally(k_);
      Array<double> scores(k_);
      vectorized([&] {
        for (size_t node = begin; node < end; ++node) {
          std::fill(scores.begin(), scores.end(), 0.0);
          auto add = [&](double factor, const double* row) {
            for (size_t l = 0; l < k_; ++l) scores[l] += factor * row[l];
          };
          for (size_t side = 0; side < sides.size(); ++side) {
            add(sides[side].exposure(node), fields.row(side));
            if (model_ == Model::Sbm) add(-1, terms[side].perPair.row(labels_[node]));
            sides[side].rows.forRow(node, [&](Node j, double weight) { tally.add(labels_[j], weight); });
            tally.drain([&](uint32_t label, double count) { add(count, terms[side].perEdge.row(label)); });
          }
          use(node, scores.data());
        }
      });
    });
  }

  Labels propose() {
    Labels proposals(labels_.size());
    forScores([&](size_t node, double* scores) {
      scores[labels_[node]] -= kNearMiss;
      proposals[node] = graph_.degree(node) > 0 || model_ == Model::Sbm
                            ? static_cast<Label>(argMax(scores, k_))
                            : labels_[node];
    });
    return proposals;
  }

  Matrix memberships() {
    Matrix result(labels_.size(), k_);
    forScores([&](size_t node, const double* scores) {
      double* row = result.row(node);
      std::copy_n(scores, k_, row);
      // The exact gains, and the rule against empty blocks, have the last word on which label is best.
      row[labels_[node]] = scores[argMax(scores, k_)] + 1e-9;
      normalizeExp(row, k_);
    });
    return result;
  }

  const Tally& in() const { return graph_.isDirected() ? in_ : out_; }

  // Adds the tallied node to a block (sign 1), or takes it out (sign −1).
  void shift(size_t block, double sign) {
    for (const uint32_t other : out_.keys()) counts_.edges(block, other) += sign * out_[other];
    for (const uint32_t other : in().keys()) counts_.edges(other, block) += sign * in()[other];
    counts_.sizes[block] += sign;
    counts_.outVolumes[block] += sign * outDegree_;
    counts_.inVolumes[block] += sign * inDegree_;
  }

  // What the profile likelihood, summed over ordered pairs, gains when the tallied node joins a block.
  double gainOfJoining(size_t block) const {
    auto growth = [](double before, double added) {
      return xLogY(before + added, before + added) - xLogY(before, before);
    };
    auto cell = [&](size_t a, size_t b, double addedEdges, double addedPairs) {
      const double edges = counts_.edges(a, b);
      if (model_ == Model::Dcsbm) return growth(edges, addedEdges);
      const double pairs = counts_.pairs(a, b);
      return bernoulliLogLikelihood(edges + addedEdges, pairs + addedPairs) -
             bernoulliLogLikelihood(edges, pairs);
    };
    double gain = cell(block, block, out_[block] + in()[block], 2 * counts_.sizes[block]);
    for (size_t other = 0; other < k_; ++other) {
      if (other == block || (model_ == Model::Dcsbm && out_[other] + in()[other] == 0)) continue;
      const double outward = cell(block, other, out_[other], counts_.sizes[other]);
      gain +=
          outward + (graph_.isDirected() ? cell(other, block, in_[other], counts_.sizes[other]) : outward);
    }
    if (model_ == Model::Sbm) return gain;
    return gain - growth(counts_.outVolumes[block], outDegree_) - growth(counts_.inVolumes[block], inDegree_);
  }

  // Moves the node to the best of the blocks [first, last), if that beats its own.
  void tryMoves(size_t node, size_t first, size_t last) {
    context_.poll();
    const size_t home = labels_[node];
    if (counts_.sizes[home] < 2) return;
    graph_.out().forRow(node, [&](Node j, double weight) { out_.add(labels_[j], weight); });
    if (graph_.isDirected())
      graph_.in().forRow(node, [&](Node j, double weight) { in_.add(labels_[j], weight); });
    outDegree_ = graph_.out().rowSum(node);
    inDegree_ = graph_.in().rowSum(node);
    shift(home, -1);
    size_t best = home;
    double bestGain = gainOfJoining(home) + minimumGain_;
    for (size_t block = first; block < last; ++block) {
      const double gain = block == home ? -kInfinity : gainOfJoining(block);
      if (gain <= bestGain) continue;
      best = block;
      bestGain = gain;
    }
    shift(best, 1);
    labels_[node] = static_cast<Label>(best);
    out_.clear();
    in_.clear();
  }

  Context& context_;
  const Graph& graph_;
  Model model_;
  size_t k_;
  Labels labels_;
  BlockCounts counts_;
  // The edges of the node at hand, by block.
  Tally out_;
  Tally in_;
  double outDegree_ = 0;
  double inDegree_ = 0;
  double minimumGain_;
};

}  // namespace

Refinement refineGreedily(Context& context, const Graph& graph, LabelView start,
                          const RefineOptions& options) {
  return GreedyMover(context, graph, start, options)
      .run(options.maxIterations.value_or(100), options.tolerance.value_or(1e-7));
}

}  // namespace blockfit
