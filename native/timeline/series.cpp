#include "timeline/series.h"

#include <numeric>

#include "auto/pose/problem.h"
#include "auto/pose/readings.h"
#include "core/numeric.h"
#include "core/spares.h"
#include "model/saturation.h"
#include "timeline/tuning.h"

namespace blockfit {
namespace {

// The edges of a pair are taken to come in bursts, whose number is Poisson. Its total is then negative
// binomial, and only the bursts are evidence.
class Repeats {
 public:
  Repeats(Context& context, const Series& series, PartGraph pooled, LabelView blocks)
      : pooled_(std::move(pooled)), labels_(blocks) {
    learnRates(context);
    const double volume = pooled_.volume();
    double squares = 0;
    double sameSlice = 0;
    for (const LayeredGraph& graph : series.graphs) {
      const Csr& rows = graph.links().rows();
      squares += rows.weights.empty() ? rows.entryCount() : 0;
      for (const double weight : rows.weights) squares += weight * weight;
      sameSlice += std::pow(graph.links().volume() / volume, 2);
      context.poll();
    }
    unit_ = squares / volume;
    const Csr& rows = pooled_.rows();
    // Weighted by its total, a pair's mean stands for the square of that mean.
    const double beyond =
        context.sum(rows.rowCount(), rows.grain(4), 1, [&](size_t begin, size_t end, double* sum) {
          for (Node node = begin; node < end; ++node) {
            rows.forRow(node, [&](Node other, double total) {
              *sum += total * (total - (1 - sameSlice) * meanOf(node, other));
            });
          }
        })[0];
    excess_ = (beyond - squares) / volume;
  }

  bool areMany() const { return excess_ > kTimeline.leastExcess * unit_; }

  // Writes, at each neighbour of the node, the expected number of the pair's bursts over that of its edges.
  void fillShares(Node node, Array<float>& shares) const {
    pooled_.rows().forRow(node, [&](Node other, double total) {
      const double count = total / unit_;
      const double shape = count > 1 ? meanOf(node, other) / excess_ : 0;
      shares[other] =
          count > 1 ? static_cast<float>((1 + shape * std::log1p((count - 1) / (shape + 0.5))) / count) : 1;
    });
  }

 private:
  // Each block has its own inner rate, and one rate holds between all.
  void learnRates(Context& context) {
    const PartGraph totals = totalsOf(context, pooled_, labels_, labelCount(labels_));
    double outer = totals.volume();
    double pairsApart = outer * outer;
    for (size_t block = 0; block < totals.size(); ++block) {
      const double pairs = totals.masses[block] * totals.masses[block];
      innerRates_.push_back(ratioOrZero(2 * totals.innerOf(block), pairs));
      outer -= 2 * totals.innerOf(block);
      pairsApart -= pairs;
    }
    outerRate_ = ratioOrZero(std::max(outer, 0.0), pairsApart);
  }

  double meanOf(Node node, Node other) const {
    const double rate = labels_[node] == labels_[other] ? innerRates_[labels_[node]] : outerRate_;
    return pooled_.masses[node] * pooled_.masses[other] * rate;
  }

  PartGraph pooled_;
  LabelView labels_;
  std::vector<double> innerRates_;
  double outerRate_ = 0;
  // The evidence on a typical edge.
  double unit_ = 1;
  // How far the variance of a pair's total, over its mean, exceeds that of independent slices.
  double excess_ = 0;
};

// A node with more edges than the root of all edge ends cannot keep to a community, as when one writes to
// everyone. Its edges together count for that many.
SharedGraph withHubsLessened(Context& context, const SharedGraph& graph) {
  const double most = std::sqrt(2.0 * graph->edgeCount());
  const auto excessOf = [&](Node node) {
    return std::max<double>({most, 1.0 * graph->out().rowLength(node), 1.0 * graph->in().rowLength(node)}) /
           most;
  };
  for (Node node = 0; node < graph->nodeCount(); ++node) {
    if (excessOf(node) > 1) {
      return reweighted(context, *graph, [&](Node source, Node target, double weight) {
        return weight / std::max(excessOf(source), excessOf(target));
      });
    }
  }
  return graph;
}

double volumeOf(const Series& series) {
  double volume = 0;
  for (const LayeredGraph& graph : series.graphs) volume += graph.links().volume();
  return volume;
}

std::vector<PartGraph*> partGraphsOf(LayeredGraph& graph) {
  std::vector<PartGraph*> all;
  for (PartGraph& direction : graph.layers[0].directions) all.push_back(&direction);
  if (graph.summed) all.push_back(&*graph.summed);
  return all;
}

// It goes node by node, so that each pair's share is worked out once from either end.
void discount(Context& context, Series& series, const Window& all, const Repeats& repeats) {
  const Visits& visits = series.visits;
  std::vector<std::vector<std::shared_ptr<Csr>>> copies(visits.sliceCount());
  context.forEach(copies.size(), [&](size_t slice) {
    for (const PartGraph* graph : partGraphsOf(series.graphs[slice]))
      copies[slice]
          .emplace_back(std::make_shared<Csr>(graph->rows()))
          ->weights.resize(graph->rows().entryCount(), 1);
  });
  Spares<Array<float>> scratches;
  context.forRanges(all.nodes.size(), grainFor(4 * series.work() / all.nodes.size()),
                    [&](size_t begin, size_t end) {
                      std::unique_ptr<Array<float>> shares = scratches.take(all.nodes.size());
                      for (Node node = begin; node < end; ++node) {
                        repeats.fillShares(node, *shares);
                        for (const uint32_t visit : visits.chains.of(all.nodes[node])) {
                          const size_t start = visits.starts[visits.sliceOf[visit]];
                          for (const std::shared_ptr<Csr>& rows : copies[visits.sliceOf[visit]]) {
                            for (Offset entry = rows->offsets[visit - start];
                                 entry < rows->offsets[visit - start + 1]; ++entry)
                              rows->weights[entry] *= (*shares)[all.places[start + rows->targets[entry]]];
                          }
                        }
                      }
                      scratches.give(std::move(shares));
                    });
  context.forEach(copies.size(), [&](size_t slice) {
    auto rows = copies[slice].begin();
    for (PartGraph* graph : partGraphsOf(series.graphs[slice])) *graph = partGraphOf(context, *rows++);
  });
}

}  // namespace

double Series::work() const {
  double total = visits.size();
  for (const Slice& slice : slices) total += 2.0 * slice.graph->edgeCount();
  return total;
}

SharedGraph pooledGraph(Context& context, const Series& series, const Window& window) {
  const auto pool = [&](const Csr& (Graph::*direction)() const) {
    std::vector<const Csr*> rows;
    for (size_t slice = window.period.begin; slice < window.period.end; ++slice)
      rows.push_back(&(*series.slices[slice].graph.*direction)());
    return pooledRows(context, series.visits, window, rows);
  };
  if (!series.slices[0].graph->isDirected())
    return std::make_shared<Graph>(Graph::undirected(pool(&Graph::out), true));
  Csr out = pool(&Graph::out);
  return std::make_shared<Graph>(Graph::directed(std::move(out), pool(&Graph::in), true));
}

PartGraph pooledLinks(Context& context, const Series& series, const Window& window) {
  std::vector<const Csr*> rows;
  for (size_t slice = window.period.begin; slice < window.period.end; ++slice)
    rows.push_back(&series.links(slice).rows());
  return partGraphOf(context, std::make_shared<Csr>(pooledRows(context, series.visits, window, rows)));
}

void readAsEvidence(Context& context, Series& series, const Window& all, const SharedGraph& pooled,
                    LabelView blocks, bool hasCounts) {
  const size_t count = series.slices.size();
  series.graphs.resize(count);
  series.readings.resize(count);
  std::vector<double> saturations(count);
  context.forEach(count, [&](size_t slice) {
    const SharedGraph& given = series.slices[slice].graph;
    const bool isAsGiven = given->edgeCount() == 0 || (hasCounts && given->isWeighted());
    Reading reading = readingOf(
        context, {{withHubsLessened(context, isAsGiven ? given : asEvidence(context, given))}}, Model::Dcsbm);
    series.readings[slice] =
        readingBetween(*given, *reading.layers[0].graph, reading.layers[0].evidenceScale);
    series.graphs[slice] = std::move(reading.graph);
    saturations[slice] = reading.layers[0].evidenceScale * saturationOf(*reading.layers[0].graph);
  });
  series.saturation = std::accumulate(saturations.begin(), saturations.end(), 0.0);
  bool isUnchanged = true;
  for (size_t slice = 0; slice < count; ++slice)
    isUnchanged &= &series.links(slice).rows() == &series.slices[slice].graph->out();
  const Repeats repeats(context, series,
                        isUnchanged ? partGraphOf(context, *pooled) : pooledLinks(context, series, all),
                        blocks);
  if (!repeats.areMany()) return;
  const double before = volumeOf(series);
  discount(context, series, all, repeats);
  series.saturation *= volumeOf(series) / before;
}

}  // namespace blockfit
