#include "covariates/rivals.h"

#include <numeric>

#include "core/numeric.h"
#include "core/random.h"
#include "covariates/sides.h"

namespace blockfit {
namespace {

// With r rivals an edge, a weak effect's variance is 1 + 1/r times that of the exact estimate. Strong ones
// need more.
constexpr size_t kFewestRivals = 16;
constexpr size_t kMostRivals = 32;
// Of all edges together, which bounds the time; and of their features, which take 128 MB.
constexpr size_t kMostRivalRows = size_t{1} << 19U;
constexpr size_t kMostRivalValues = size_t{1} << 24U;
constexpr size_t kMaxLogitSteps = 40;
// A step that would gain less than this many nats is not taken.
constexpr double kSettledLoss = 1e-3;

// Draws the members of a block on one side.
class MemberDraws {
 public:
  MemberDraws(const Csr& rows, LabelView labels, bool followsDegrees)
      : members_(labels, labelCount(labels)), totals_(labels.size()) {
    for (size_t block = 0; block + 1 < members_.starts.size(); ++block) {
      double total = 0;
      for (size_t place = members_.starts[block]; place < members_.starts[block + 1]; ++place)
        totals_[place] = total += followsDegrees ? rows.rowSum(members_.items[place]) : 1;
    }
  }

  Node draw(Label block, Random& random) const {
    const auto own = members_.of(block);
    return own[random.pick(std::span(totals_).subspan(members_.starts[block], own.size()))];
  }

 private:
  Members members_;
  std::vector<double> totals_;
};

// The step that minimises the quadratic with the penalties, one coefficient at a time.
std::vector<double> penalisedStep(const Rivals::Fit& at, const std::vector<double>& penalties) {
  const size_t p = at.model.size();
  std::vector<double> step(p, 0.0);
  std::vector<double> gradient = at.gradient;
  double gain = kInfinity;
  for (size_t sweep = 0; sweep < 1000 && gain > kSettledLoss / 1000; ++sweep) {
    gain = 0;
    for (size_t a = 0; a < p; ++a) {
      const double curvature = at.information(a, a);
      if (!(curvature > 0)) continue;
      const double pull = curvature * (at.gamma[a] + step[a]) - gradient[a];
      const double kept = std::max(0.0, std::abs(pull) - (penalties.empty() ? 0 : penalties[a]));
      const double next = std::copysign(kept, pull) / curvature - at.gamma[a];
      const double change = next - std::exchange(step[a], next);
      addMultiple(gradient.data(), change, at.information.row(a), p);
      gain += curvature * change * change;
    }
  }
  return step;
}

}  // namespace

Rivals::Rivals(Context& context, const Graph& graph, const std::vector<Covariate>& covariates,
               LabelView labels, bool followsDegrees, uint64_t seed)
    : nodeCount_(graph.nodeCount()) {
  const size_t rows = std::min(kMostRivalRows, kMostRivalValues / std::max<size_t>(covariates.size(), 1));
  width_ = rows / graph.edgeCount() < kMostRivals ? kFewestRivals : kMostRivals;
  const double share = 1.0 * rows / width_ / graph.edgeCount();
  Random lots(seed);
  for (Node i = 0; i < nodeCount_; ++i) {
    context.poll();
    forOwnEdges(graph, i, [&](Node j, double count) {
      if (lots.uniform() < share) edges_.add(i, j, count);
    });
  }
  leads_ = Matrix(covariates.size(), edges_.sources.size() * width_);
  ends_.resize(leads_.columns);
  const MemberDraws sources(graph.out(), labels, followsDegrees);
  const MemberDraws targets(graph.in(), labels, followsDegrees);
  context.forRanges(edges_.sources.size(), 256, [&](size_t begin, size_t end) {
    Random random(seed, begin + 1);
    for (size_t row = begin * width_; row < end * width_; ++row) {
      const Node source = edges_.sources[row / width_];
      const Node target = edges_.targets[row / width_];
      Node i = 0;
      Node j = 0;
      // Where one node has nearly all the weight, the edge itself is the likeliest rival.
      for (size_t tries = 0; i == j; ++tries) {
        i = tries < 64 ? sources.draw(labels[source], random) : source;
        j = tries < 64 ? targets.draw(labels[target], random) : target;
      }
      ends_[row] = {i, j};
      for (size_t a = 0; a < covariates.size(); ++a)
        leads_(a, row) = covariates[a].feature(i, j) - covariates[a].feature(source, target);
    }
  });
}

inline double Rivals::chancesOf(const Fit& fit, size_t edge, Tile& chances) const {
  std::fill_n(chances.data(), width_, 0.0);
  for (size_t a = 0; a < fit.model.size(); ++a)
    addMultiple(chances.data(), fit.gamma[a], leadsOf(fit.model[a], edge), width_);
  exponentiate(chances, width_);
  const double total = std::accumulate(chances.data(), chances.data() + width_, 1.0);
  for (size_t r = 0; r < width_; ++r) chances[r] *= 1 / total;
  return std::log(total);
}

void Rivals::evaluate(Context& context, Fit& fit) const {
  const size_t p = fit.model.size();
  const auto addEdges = [&](size_t begin, size_t end, double* totals) {
    Tile chances{};
    Tile weighted{};
    std::vector<double> means(p);
    vectorized([&] {
      for (size_t edge = begin; edge < end; ++edge) {
        const double count = edges_.weights[edge];
        totals[p * p + p] += count * chancesOf(fit, edge, chances);
        for (size_t a = 0; a < p; ++a) {
          const double* leads = leadsOf(fit.model[a], edge);
          for (size_t r = 0; r < width_; ++r) weighted[r] = chances[r] * leads[r];
          means[a] = dot(chances.data(), leads, width_);
          totals[p * p + a] += count * means[a];
          for (size_t b = 0; b <= a; ++b)
            totals[a * p + b] +=
                count * (dot(weighted.data(), leadsOf(fit.model[b], edge), width_) - means[a] * means[b]);
        }
      }
    });
  };
  const auto sums =
      context.sum(edges_.sources.size(), grainFor(width_ * (16.0 + p * p)), p * p + p + 1, addEdges);
  fit.loss = sums.back();
  fit.gradient.assign(sums.data() + p * p, sums.data() + p * p + p);
  fit.information = Matrix(p, p);
  for (size_t a = 0; a < p; ++a) {
    for (size_t b = 0; b <= a; ++b) fit.information(a, b) = fit.information(b, a) = sums[a * p + b];
  }
}

Rivals::Fit Rivals::minimize(Context& context, Fit start, const std::vector<double>& penalties) const {
  const auto objective = [&](const Fit& fit) {
    double total = fit.loss;
    for (size_t a = 0; a < penalties.size(); ++a) total += penalties[a] * std::abs(fit.gamma[a]);
    return total;
  };
  Fit at = std::move(start);
  if (at.gradient.size() != at.model.size() || at.model.empty()) evaluate(context, at);
  std::vector<double> step = penalisedStep(at, penalties);
  for (size_t turn = 0; turn < kMaxLogitSteps; ++turn) {
    double foreseen = 0;
    for (size_t a = 0; a < step.size(); ++a)
      foreseen += step[a] * dot(at.information.row(a), step.data(), step.size()) / 2;
    if (foreseen < kSettledLoss) break;
    Fit next = at;
    addMultiple(next.gamma.data(), 1, step.data(), step.size());
    evaluate(context, next);
    if (!(objective(next) <= objective(at))) {
      for (double& length : step) length /= 2;
      continue;
    }
    at = std::move(next);
    step = penalisedStep(at, penalties);
  }
  return at;
}

// The gradient is a sum over all pairs, edges and rivals alike, and each term belongs to its pair's two
// nodes.
double Rivals::varianceOf(Context& context, const Fit& fit, std::span<const double> combination) const {
  const size_t p = fit.model.size();
  const size_t count = edges_.sources.size();
  // The edge's own term comes last.
  Matrix terms(count, width_ + 1, 0.0);
  context.forRanges(count, grainFor(width_ * (16.0 + p)), [&](size_t begin, size_t end) {
    Tile chances{};
    vectorized([&] {
      for (size_t edge = begin; edge < end; ++edge) {
        const double ownChance = std::exp(-chancesOf(fit, edge, chances));
        double* own = terms.row(edge);
        for (size_t a = 0; a < p; ++a)
          addMultiple(own, edges_.weights[edge] * combination[a], leadsOf(fit.model[a], edge), width_);
        const double mean = dot(chances.data(), own, width_);
        for (size_t r = 0; r < width_; ++r) own[r] = chances[r] * (own[r] - mean);
        own[width_] = (1 - ownChance) * mean;
      }
    });
  });
  Array<double> ofNodes(nodeCount_, 0.0);
  for (size_t edge = 0; edge < count; ++edge) {
    for (const Node node : {edges_.sources[edge], edges_.targets[edge]}) ofNodes[node] += terms(edge, width_);
    for (size_t r = 0; r < width_; ++r) {
      for (const Node node : ends_[edge * width_ + r]) ofNodes[node] += terms(edge, r);
    }
  }
  const double ofPairs = dot(terms.row(0), terms.row(0), terms.values.size());
  double ofModel = 0;
  for (size_t a = 0; a < p; ++a)
    ofModel += combination[a] * dot(fit.information.row(a), combination.data(), p);
  return std::max({ofModel, ofPairs, dot(ofNodes.data(), ofNodes.data(), nodeCount_) - ofPairs});
}

}  // namespace blockfit
