#include "fit/bp.h"

#include <cstring>

#include "core/error.h"
#include "core/numeric.h"
#include "core/pack_math.h"
#include "fit/block_counts.h"
#include "fit/exposures.h"

namespace blockfit {
namespace {

// Messages are in single precision. These floors keep a product of four factors, and every quotient, normal.
constexpr float kSmallestAffinity = 1e-9F;
constexpr float kLogSmallestBelief = -45;
constexpr size_t kFactorsPerLog = 4;
// Wide messages are mostly near zero, and such entries are skipped.
constexpr float kNegligible = 1e-7F;
// How far the first messages are from the start's hard labels.
constexpr float kStartDoubt = 0.1F;
// The weight of the prior on each rate, in edges.
constexpr double kPriorEdges = 2;

// A slot is an entry of one side, and holds the message that its row sends along it.
// Returns the slot of the opposite message for each.
Array<uint32_t> oppositeSlots(const Context& context, const Graph& graph) {
  const size_t entries = graph.out().entryCount();
  const size_t inBase = graph.isDirected() ? entries : 0;
  Array<uint32_t> next(graph.in().offsets.begin(), graph.in().offsets.end());
  Array<uint32_t> opposite(inBase + entries);
  const Array<Node>& targets = graph.out().targets;
  for (size_t entry = 0; entry < entries; ++entry) {
    if (entry % 65536 == 0) context.poll();
    if (entry + 32 < entries) prefetch(&next[targets[entry + 32]]);
    opposite[entry] = inBase + next[targets[entry]]++;
    if (graph.isDirected()) opposite[opposite[entry]] = entry;
  }
  return opposite;
}

// Messages are `Packs` packs of `Lanes` floats; Packs = 0 leaves their number to run time.
template <size_t Lanes, size_t Packs>
class Propagation {
 public:
  Propagation(Context& context, const Graph& graph, LabelView start, const RefineOptions& options)
      : context_(context),
        graph_(graph),
        sides_(sidesOf(graph, options.model)),
        k_(options.k),
        width_((k_ + Lanes - 1) / Lanes * Lanes),
        opposite_(oppositeSlots(context, graph)),
        messages_(opposite_.size(), width_),
        beliefs_(graph.nodeCount(), width_),
        used_(width_, 0.0F),
        start_(start),
        pinned_(options.pinned),
        constant_(exposureLogLikelihood(context, graph, options.model)) {
    std::fill_n(used_.begin(), k_, 1.0F);
    initialize(start);
  }

  Refinement run(const RefineOptions& options) {
    const size_t maxSweeps = options.maxIterations.value_or(200);
    Refinement result;
    for (size_t iteration = 0; iteration < maxSweeps && !result.converged; ++iteration) {
      context_.report("bp", iteration, maxSweeps);
      if (options.field) updateOutside(options, iteration == 0);
      const std::vector<double> sums = sweep(true);
      result.trace.push_back(betheLogLikelihood(sums));
      learn(sums);
      result.converged = sums[changeAt()] / beliefs_.rows <= options.tolerance.value_or(1e-3);
    }
    // While messages move, the estimate errs to first order in their change; at rest, only to second.
    if (options.isCompared) result.trace.back() = betheLogLikelihood(sweep(false));
    messages_ = {};
    result.memberships = memberships();
    result.labels = likeliestLabels(context_, result.memberships);
    result.proportions = proportions_;
    result.connectivity = rates_;
    return result;
  }

 private:
  using Floats = Pack<float, Lanes>;

  size_t width() const { return Packs > 0 ? Packs * Lanes : width_; }
  size_t slotBase(size_t side) const { return side * graph_.out().entryCount(); }

  // A sweep's sums: each side's expected edges (without their affinity), then the changes of sizes and of
  // each side's exposures, then two scalars.
  size_t totalsAt() const { return sides_.size() * width() * width(); }
  size_t changeAt() const { return totalsAt() + 3 * width(); }
  size_t freeEnergyAt() const { return changeAt() + 1; }

  void initialize(LabelView start) {
    totals_ = Matrix(3, width(), 0.0);
    const auto sums = context_.sum(
        beliefs_.rows, graph_.out().grain(width()), 3 * width(),
        [&](size_t begin, size_t end, double* totals) {
          for (size_t node = begin; node < end; ++node) {
            float* belief = beliefs_.row(node);
            for (size_t l = 0; l < width(); ++l) belief[l] = used_[l] * kStartDoubt / k_;
            belief[start[node]] += 1 - kStartDoubt;
            const std::array weights{1.0, sides_.front().exposure(node), sides_.back().exposure(node)};
            for (size_t row = 0; row < 3; ++row) {
              for (size_t l = 0; l < width(); ++l) totals[row * width() + l] += weights[row] * belief[l];
            }
            for (size_t side = 0; side < sides_.size(); ++side) {
              const Offset* offsets = sides_[side].rows.offsets.data();
              for (Offset entry = offsets[node]; entry < offsets[node + 1]; ++entry) {
                std::memcpy(messages_.row(slotBase(side) + entry), belief, width() * sizeof(float));
              }
            }
          }
        });
    std::copy(sums.begin(), sums.end(), totals_.values.begin());
    setParameters(countEdges(context_, graph_.out(), start, k_, start, k_));
  }

  // The M-step, as posterior means under weak priors: rates within and between blocks each lean to their
  // average. Plain maximum likelihood locks a rate at zero, and lets those of a dying block run away.
  void setParameters(const Matrix& edges) {
    const double n = beliefs_.rows;
    proportions_.assign(totals_.row(0), totals_.row(0) + k_);
    for (double& proportion : proportions_) proportion = (std::max(proportion, 0.0) + 0.5) / (n + 0.5 * k_);
    auto pairsOf = [&](size_t a, size_t b) {
      return std::max(totals_(1, a), 0.0) * std::max(totals_(2, b), 0.0);
    };
    // Between, then within; both start from one edge at the graph's density.
    std::array<double, 2> allEdges{1, 1};
    std::array<double, 2> allPairs{};
    allPairs.fill(n * n / std::max(graph_.volume(), 1e-9));
    for (size_t a = 0; a < k_; ++a) {
      for (size_t b = 0; b < k_; ++b) {
        allEdges[a == b] += edges(a, b);
        allPairs[a == b] += pairsOf(a, b);
      }
    }
    rates_ = Matrix(k_, k_);
    for (size_t a = 0; a < k_; ++a) {
      for (size_t b = 0; b < k_; ++b) {
        rates_(a, b) =
            (edges(a, b) + kPriorEdges) / (pairsOf(a, b) + kPriorEdges * allPairs[a == b] / allEdges[a == b]);
      }
    }
    scale_ = std::max(kTiny, *std::max_element(rates_.values.begin(), rates_.values.end()));
    affinities_.assign(sides_.size(), MatrixOf<float>(width(), width(), 1.0F));
    for (size_t a = 0; a < k_; ++a) {
      for (size_t b = 0; b < k_; ++b) {
        const float affinity = std::max(static_cast<float>(rates_(a, b) / scale_), kSmallestAffinity);
        affinities_.front()(b, a) = affinities_.back()(a, b) = affinity;
      }
    }
    logPriors_.assign(width(), -1e30F);
    selfTerms_.assign(width(), 0.0F);
    for (size_t a = 0; a < k_; ++a) {
      logPriors_[a] = static_cast<float>(std::log(proportions_[a]));
      selfTerms_[a] = affinities_[0](a, a) / 2;
    }
  }

  // Each edge is seen from both ends. The near end's belief is new and the far end's message may be a sweep
  // old, so the average is rescaled to the margins of the new beliefs; otherwise a shrinking block's rates
  // run away.
  void learn(const std::vector<double>& sums) {
    const double* ofColumns = sums.data() + (sides_.size() - 1) * width() * width();
    Matrix edges(k_, k_);
    Matrix margins(4, k_, 0.0);
    for (size_t a = 0; a < k_; ++a) {
      for (size_t b = 0; b < k_; ++b) {
        const double fromRow = sums[b * width() + a] * affinities_[0](b, a);
        const double fromColumn = ofColumns[a * width() + b] * affinities_[0](b, a);
        edges(a, b) = (fromRow + fromColumn) / 2;
        margins(0, a) += fromRow;
        margins(1, a) += edges(a, b);
        margins(2, b) += fromColumn;
        margins(3, b) += edges(a, b);
      }
    }
    for (size_t a = 0; a < k_; ++a) {
      for (size_t b = 0; b < k_; ++b)
        edges(a, b) *= ratioOrZero(margins(0, a), margins(1, a)) * ratioOrZero(margins(2, b), margins(3, b));
    }
    setParameters(edges);
  }

  double betheLogLikelihood(const std::vector<double>& sums) const {
    double expectedEdges = 0;
    for (size_t a = 0; a < k_; ++a) {
      for (size_t b = 0; b < k_; ++b) expectedEdges += totals_(1, a) * rates_(a, b) * totals_(2, b);
    }
    const double share = graph_.isDirected() ? 1 : 0.5;
    return sums[freeEnergyAt()] + share * (expectedEdges + graph_.volume() * std::log(scale_)) + constant_;
  }

  // A start may itself come from this evidence, and would only be confirmed unless it is much in doubt.
  void updateOutside(const RefineOptions& options, bool isFirst) {
    MatrixOf<float> beliefs(beliefs_.rows, k_);
    const float doubt = isFirst ? 0.3F : 0;
    for (size_t node = 0; node < beliefs.rows; ++node) {
      for (size_t l = 0; l < k_; ++l) beliefs(node, l) = (1 - doubt) * beliefs_(node, l) + doubt / k_;
    }
    outside_ = MatrixOf<float>(beliefs.rows, k_, 0.0F);
    options.field(beliefs, outside_);
    // Each node's prior must still add up to 1.
    context_.forRanges(beliefs.rows, grainFor(20.0 * k_), [&](size_t begin, size_t end) {
      std::vector<double> priors(k_);
      for (size_t node = begin; node < end; ++node) {
        for (size_t l = 0; l < k_; ++l) priors[l] = logPriors_[l] + outside_(node, l);
        const auto total = static_cast<float>(softmax(priors.data(), k_));
        for (size_t l = 0; l < k_; ++l) outside_(node, l) -= total;
      }
    });
  }

  // What all nodes together do to one of unit exposure, as if none were its neighbour.
  void updateFields() {
    fields_.resize(sides_.size() * width());
    for (size_t side = 0; side < sides_.size(); ++side) {
      std::fill_n(&fields_[side * width()], width(), 0.0F);
      for (size_t l = 0; l < k_; ++l) {
        const auto total = static_cast<float>(scale_ * totals_(2 - side, l));
        for (size_t c = 0; c < width(); c += Lanes)
          packAt<Lanes>(&fields_[side * width() + c]) += total * packAt<Lanes>(affinities_[side].row(l) + c);
      }
    }
  }

  // New messages wait in `outbox` until their batch is done.
  struct Batch {
    size_t first = 0;
    std::array<Array<float>, 2> outbox;
  };

  float* outboxOf(Batch& batch, size_t side, size_t node) const {
    const Offset* offsets = sides_[side].rows.offsets.data();
    return batch.outbox[side].data() + (offsets[node] - offsets[batch.first]) * width();
  }

  std::vector<double> sweep(bool delivers) {
    const size_t n = beliefs_.rows;
    const double cost = (width() * width() / 4.0 + 12) * (opposite_.size() + 2.0 * n) / n;
    const size_t size = batchSize(graph_, cost);
    const size_t grain = std::min(size, std::max(grainFor(cost), size / 32));
    const size_t stride = freeEnergyAt() + 9;
    // Each lane's sums run through the whole sweep, so a batch of one node costs no O(K²) of clearing.
    Matrix lanes((size + grain - 1) / grain, stride, 0.0);
    MatrixOf<float> scratch(lanes.rows, totalsAt() + 8 * width() + 16, 0.0F);
    Batch batch;
    for (; batch.first < n; batch.first += size) {
      const size_t count = std::min(size, n - batch.first);
      for (size_t side = 0; side < sides_.size(); ++side) {
        const Offset* offsets = sides_[side].rows.offsets.data() + batch.first;
        batch.outbox[side].resize(
            std::max<size_t>(batch.outbox[side].size(), (offsets[count] - offsets[0]) * width()));
      }
      updateFields();
      const bool flushes = size > 1 || batch.first % 64 == 0 || batch.first + 1 == n;
      context_.forRanges(count, grain, [&](size_t begin, size_t end) {
        vectorized([&] {
          updateRange(batch, batch.first + begin, batch.first + end, scratch.row(begin / grain),
                      lanes.row(begin / grain), delivers, flushes);
        });
      });
      if (!delivers) continue;
      context_.forRanges(count, grain, [&](size_t begin, size_t end) {
        deliver(batch, batch.first + begin, batch.first + end);
      });
      for (size_t lane = 0; lane < lanes.rows; ++lane) {
        for (size_t i = 0; i < 3 * width(); ++i)
          totals_.values[i] += std::exchange(lanes(lane, totalsAt() + i), 0);
      }
    }
    std::vector<double> sums(stride, 0.0);
    for (size_t i = 0; i < lanes.values.size(); ++i) sums[i % stride] += lanes.values[i];
    return sums;
  }

  // Undamped: messages that lag behind the field make a disassortative block collapse.
  void deliver(Batch& batch, size_t begin, size_t end) {
    for (size_t side = 0; side < sides_.size(); ++side) {
      const Offset* offsets = sides_[side].rows.offsets.data();
      std::copy_n(outboxOf(batch, side, begin), (offsets[end] - offsets[begin]) * width(),
                  messages_.row(slotBase(side) + offsets[begin]));
    }
  }

  // factor = Σ_l message_l · (row l of the affinities)
  void transform(const float* message, const MatrixOf<float>& affinities, float* __restrict factor) const {
    const float* rows = affinities.values.data();
    if constexpr (Packs == 1) {
      Floats sum = {};
      for (size_t l = 0; l < Lanes; ++l) sum += message[l] * packAt<Lanes>(rows + l * Lanes);
      packAt<Lanes>(factor) = sum;
    } else {
      std::fill_n(factor, width(), kSmallestAffinity);
      for (size_t l = 0; l < k_; ++l) {
        if (message[l] < kNegligible) continue;
        for (size_t c = 0; c < width(); c += Lanes)
          packAt<Lanes>(factor + c) += message[l] * packAt<Lanes>(rows + l * width() + c);
      }
    }
  }

  void updateRange(Batch& batch, size_t begin, size_t end, float* scratch, double* sums, bool delivers,
                   bool flushes) {
    float* edges = scratch + 8 * width();
    for (size_t side = 0; side < sides_.size(); ++side)
      receive(side, begin, end, outboxOf(batch, side, begin));
    for (size_t node = begin; node < end; ++node) {
      sums[freeEnergyAt()] += updateBelief(batch, node, scratch, sums);
      for (size_t side = 0; side < sides_.size(); ++side) {
        float* factors = outboxOf(batch, side, node);
        sums[freeEnergyAt()] += delivers ? send(side, node, factors, edges + side * width() * width())
                                         : edgeTermAtRest(side, node, factors);
      }
    }
    for (size_t i = 0; flushes && i < totalsAt(); ++i) sums[i] += std::exchange(edges[i], 0.0F);
  }

  // Turns the message that arrives at each slot into its factor on the node's belief.
  void receive(size_t side, size_t begin, size_t end, float* factors) const {
    constexpr size_t kAhead = 32;
    const Offset* offsets = sides_[side].rows.offsets.data();
    const float* messages = messages_.values.data();
    const size_t lastSlot = opposite_.size() - 1;
    for (size_t slot = slotBase(side) + offsets[begin]; slot < slotBase(side) + offsets[end];
         ++slot, factors += width()) {
      prefetch(messages + opposite_[std::min(slot + kAhead, lastSlot)] * width());
      transform(messages + opposite_[slot] * width(), affinities_[side], factors);
    }
  }

  // Returns the log of the node's partition sum, with the correction for its own part in the field.
  double updateBelief(Batch& batch, size_t node, float* scratch, double* sums) {
    float* scores = scratch;
    float* echo = scratch + width();
    float* belief = beliefs_.row(node);
    const std::array exposures{static_cast<float>(sides_.front().exposure(node)),
                               static_cast<float>(sides_.back().exposure(node))};
    const auto selfExposure = static_cast<float>(scale_) * exposures[0] * exposures[1];
    std::copy_n(logPriors_.data(), width(), scores);
    for (size_t l = 0; l < outside_.columns; ++l) scores[l] += outside_(node, l);
    Floats selfPairs = {};
    for (size_t side = 0; side < sides_.size(); ++side) {
      transform(belief, affinities_[side], echo);
      const float* factors = outboxOf(batch, side, node);
      const size_t degree = sides_[side].rows.rowLength(node);
      for (size_t c = 0; c < width(); c += Lanes) {
        Floats score = selfExposure * (packAt<Lanes>(echo + c) - packAt<Lanes>(&selfTerms_[c])) -
                       exposures[side] * packAt<Lanes>(&fields_[side * width() + c]);
        for (size_t first = 0; first < degree; first += kFactorsPerLog) {
          Floats product = packAt<Lanes>(factors + first * width() + c);
          for (size_t j = first + 1; j < first + kFactorsPerLog; ++j) {
            product *= packAt<Lanes>(j < degree ? factors + j * width() + c : ones_.data());
          }
          takeLog<Lanes>(product);
          score += product;
        }
        packAt<Lanes>(scores + c) += score;
        selfPairs += packAt<Lanes>(echo + c) * packAt<Lanes>(belief + c);
      }
    }
    for (size_t l = 0; !pinned_.empty() && pinned_[node] && l < k_; ++l) {
      if (static_cast<Label>(l) != start_[node]) scores[l] = -1e30F;
    }
    float peak = scores[0];
    for (size_t l = 1; l < width(); ++l) peak = std::max(peak, scores[l]);
    Floats total = {};
    for (size_t c = 0; c < width(); c += Lanes) {
      Floats weight = packAt<Lanes>(scores + c) - peak;
      takeExp<Lanes>(weight, kLogSmallestBelief);
      total += packAt<Lanes>(scores + c) = weight * packAt<Lanes>(&used_[c]);
    }
    const float partition = sumOf<Lanes>(total);
    Floats moved = {};
    for (size_t c = 0; c < width(); c += Lanes) {
      const Floats updated = packAt<Lanes>(scores + c) * (1 / partition);
      const Floats change = updated - packAt<Lanes>(belief + c);
      packAt<Lanes>(belief + c) = updated;
      moved += change > 0 ? change : Floats{};
      for (size_t row = 0; row < 3; ++row) {
        const Floats weighted = row == 0 ? change : exposures[row - 1] * change;
        for (size_t l = 0; l < Lanes; ++l) sums[totalsAt() + row * width() + c + l] += weighted[l];
      }
    }
    sums[changeAt()] += sumOf<Lanes>(moved);
    return peak + std::log(partition) - selfExposure * sumOf<Lanes>(selfPairs) / 2;
  }

  // Replaces each factor by the message back, and adds the edge's pair marginal to `edges`. Returns the
  // node's half of −Σ log Z over its edges.
  double send(size_t side, size_t node, float* factors, float* __restrict edges) const {
    const Offset* offsets = sides_[side].rows.offsets.data();
    const float* belief = beliefs_.row(node);
    double logs = 0;
    double product = 1;
    for (size_t slot = slotBase(side) + offsets[node]; slot < slotBase(side) + offsets[node + 1];
         ++slot, factors += width()) {
      Floats total = {};
      for (size_t c = 0; c < width(); c += Lanes)
        total += packAt<Lanes>(factors + c) = packAt<Lanes>(belief + c) / packAt<Lanes>(factors + c);
      const float* incoming = messages_.values.data() + opposite_[slot] * width();
      for (size_t l = 0; l < width(); ++l) {
        if (Packs != 1 && incoming[l] < kNegligible) continue;
        for (size_t c = 0; c < width(); c += Lanes)
          packAt<Lanes>(edges + l * width() + c) += incoming[l] * packAt<Lanes>(factors + c);
      }
      const float sum = sumOf<Lanes>(total);
      for (size_t c = 0; c < width(); c += Lanes) packAt<Lanes>(factors + c) *= 1 / sum;
      product *= sum;
      if (product > 1e250) logs += std::log(std::exchange(product, 1));
    }
    return (logs + std::log(product)) / 2;
  }

  // What send() returns, but with the standing message at both ends of each edge.
  double edgeTermAtRest(size_t side, size_t node, const float* factors) const {
    const Offset* offsets = sides_[side].rows.offsets.data();
    double logs = 0;
    double product = 1;
    for (size_t slot = slotBase(side) + offsets[node]; slot < slotBase(side) + offsets[node + 1];
         ++slot, factors += width()) {
      Floats total = {};
      for (size_t c = 0; c < width(); c += Lanes)
        total += packAt<Lanes>(messages_.row(slot) + c) * packAt<Lanes>(factors + c);
      product *= sumOf<Lanes>(total);
      if (product < 1e-250) logs += std::log(std::exchange(product, 1));
    }
    return -(logs + std::log(product)) / 2;
  }

  Matrix memberships() const {
    Matrix result(beliefs_.rows, k_);
    context_.forRanges(result.rows, grainFor(k_), [&](size_t begin, size_t end) {
      for (size_t i = begin; i < end; ++i) {
        double total = 0;
        for (size_t l = 0; l < k_; ++l) total += beliefs_(i, l);
        for (size_t l = 0; l < k_; ++l) result(i, l) = beliefs_(i, l) / total;
      }
    });
    return result;
  }

  Context& context_;
  const Graph& graph_;
  std::vector<Side> sides_;
  size_t k_;
  size_t width_;
  Array<uint32_t> opposite_;
  MatrixOf<float> messages_;
  MatrixOf<float> beliefs_;
  std::vector<float> used_;  // 1 for blocks, 0 for padding
  LabelView start_;
  std::span<const uint8_t> pinned_;
  std::vector<float> ones_ = std::vector<float>(Lanes, 1.0F);
  double constant_;
  MatrixOf<float> outside_;
  Matrix totals_;  // of the beliefs: plain, by row exposure, by column exposure
  std::vector<double> proportions_;
  Matrix rates_;
  double scale_ = 1;
  // For each side, rates / scale_ with the neighbour's block as the row.
  std::vector<MatrixOf<float>> affinities_;
  std::vector<float> logPriors_;
  std::vector<float> selfTerms_;
  std::vector<float> fields_;
};

}  // namespace

Refinement refineByBp(Context& context, const Graph& graph, LabelView start, const RefineOptions& options) {
  if (graph.isWeighted())
    fail(ErrorCode::InvalidArgument,
         "Method 'bp' takes no edge counts; use 'vem', 'ppl' or 'greedy' on a weighted graph");
  if (graph.edgeCount() > kMaxNodes)
    fail(ErrorCode::TooLarge, "Method 'bp' takes at most ", kMaxNodes, " edges, got ", graph.edgeCount());
  requireMemory(8.0 * graph.edgeCount() * (options.k + 4) + 12.0 * graph.nodeCount() * options.k,
                "Belief propagation");
  if (options.k <= 4) return Propagation<4, 1>(context, graph, start, options).run(options);
  if (options.k <= 8) return Propagation<8, 1>(context, graph, start, options).run(options);
  return Propagation<8, 0>(context, graph, start, options).run(options);
}

}  // namespace blockfit
