#include "groups/combined_links.h"

#include <numeric>

#include "core/error.h"
#include "core/numeric.h"
#include "core/random.h"
#include "spectral/dense.h"

namespace blockfit {
namespace {

double env(const char* name, double value) {
  const char* text = getenv(name);
  return text ? atof(text) : value;
}
const double kPu = env("PU", 1), kRidge = env("RIDGE", 1), kScale = env("SCALE", 0.9),
             kSmooth = env("SMOOTH", 0.1), kEps = env("EPS", 100);
const int kDrop = env("DROP", 0);
constexpr uint64_t kFoldStream = 23;
constexpr double kHiddenShare = 0.1;
constexpr double kKeptShare = 1 - kHiddenShare;
// Candidates are never fewer than about this many, so that short lists are the starts of longer ones.
constexpr size_t kLeastCandidates = size_t{1} << 14;
// Of hidden edges, of other candidates and of other pairs, over all folds. That is ample for so few terms.
constexpr size_t kExamplesOfKind = size_t{1} << 15;
constexpr size_t kMostTerms = 32;

size_t termCountOf(const Graph& graph) {
  return (graph.isDirected() ? 27 : 15) + (graph.isWeighted() ? 1 : 0);
}

double logistic(double x) { return 1 / (1 + std::exp(-x)); }

}  // namespace

Graph maskFold(Context& context, const Graph& graph, uint64_t seed, size_t fold) {
  return maskPairs(context, graph, kHiddenShare, keyedHash(seed, kFoldStream), fold);
}

LinkEvidence::LinkEvidence(Context& context, const Graph& graph, LinkSides sides,
                           std::unique_ptr<PairModel> model, std::unique_ptr<PairModel> finest)
    : graph_(graph),
      sides_(std::move(sides)),
      models_{std::move(model), std::move(finest)},
      neighbourhoods_(context, graph) {}

Graph LinkEvidence::candidates(Context& context, size_t count) const {
  const size_t n = graph_.nodeCount();
  const double wanted = std::min(std::max<double>(kLeastCandidates, 4.0 * count), 1.0 * n * n);
  requireMemory(40 * (4 * wanted + 4.0 * graph_.edgeCount() + 2.0 * n), "Ranking this many missing links");
  std::vector<EdgeList> parts =
      neighbourhoods_.nearPairs(context, static_cast<size_t>(std::ceil(ratioOrZero(wanted, n))));
  for (const auto& model : models_)
    parts.push_back(model->likeliest(context, graph_, static_cast<size_t>(wanted)));
  if (graph_.isDirected()) {
    EdgeList& returns = parts.emplace_back(listEdges(graph_));
    std::swap(returns.sources, returns.targets);
  }
  // Building drops the edges of weight 0.
  context.forEach(parts.size(), [&](size_t part) {
    EdgeList& pairs = parts[part];
    pairs.weights.resize(pairs.sources.size());
    for (size_t i = 0; i < pairs.weights.size(); ++i)
      pairs.weights[i] = sides_.mayPropose(pairs.sources[i], pairs.targets[i]) &&
                                 !hasEdge(graph_, pairs.sources[i], pairs.targets[i])
                             ? 1
                             : 0;
  });
  return buildGraph(context, n, viewsOf(parts), {.directed = graph_.isDirected()}).graph;
}

void LinkEvidence::forTerms(Context& context, const EdgeList& pairs, double kept,
                            const std::function<void(size_t, std::span<const double>)>& visit) const {
  const double entries = graph_.out().entryCount();
  const std::array units{ratioOrZero(entries, graph_.volume()), 1.0};
  const bool isDirected = graph_.isDirected();
  neighbourhoods_.forPairs(context, pairs, [&](size_t i, const Paths& paths) {
    Node a = pairs.sources[i];
    Node b = pairs.targets[i];
    if (!isDirected && std::pair(neighbourhoods_.degree(a), a) > std::pair(neighbourhoods_.degree(b), b))
      std::swap(a, b);
    const double from = kept * graph_.out().rowLength(a);
    const double to = kept * graph_.in().rowLength(b);
    const double byDegrees = (from + 0.5) * (to + 0.5) / (kept * entries + 1);
    std::array<double, kMostTerms> terms{};
    size_t count = 0;
    const auto put = [&](double term) {
      terms[count] = (kDrop >> count & 1) ? 0 : term;
      ++count;
    };
    put(1);
    for (size_t m = 0; m < 2; ++m)
      put(std::log(kept * units[m] * models_[m]->expected(a, b) + kSmooth * byDegrees));
    put(std::log1p(from));
    put(std::log1p(to));
    put(std::log1p(from) * std::log1p(to) / 4);
    put(from == 0 || to == 0);
    const double three = std::log1p(kEps * kept * kept * paths.ofThree);
    put(three);
    put(std::log1p(kept * kept * paths.ofThree));
    const double common = kept * kept * paths.common[isDirected ? 2 : 0];
    put(std::log1p(-common / (from + 1)));
    put(std::log1p(-common / (to + 1)));
    put(three * std::log1p(kEps * kept * paths.allocated[isDirected ? 2 : 0]) / 4);
    for (size_t kind = 0; kind < (isDirected ? 4 : 1); ++kind) {
      put(std::log1p(kept * kept * paths.common[kind]));
      put(std::log1p(kEps * kept * paths.allocated[kind]));
      put(paths.common[kind] > 0);
    }
    if (isDirected) {
      put(hasEdge(graph_, b, a));
      put(std::log1p(kept * graph_.in().rowLength(a)));
      put(std::log1p(kept * graph_.out().rowLength(b)));
    }
    if (graph_.isWeighted()) put(std::log1p(kEps * kept * paths.weighted));
    visit(i, {terms.data(), count});
  });
}

void LinkEvidence::score(Context& context, std::span<const double> weights, EdgeList& pairs) const {
  if (weights.size() != termCountOf(graph_))
    fail(ErrorCode::InvalidArgument, "Expected a weight for each term");
  pairs.weights.resize(pairs.sources.size());
  forTerms(context, pairs, kScale, [&](size_t i, std::span<const double> terms) {
    const bool isBarred =
        pairs.sources[i] == pairs.targets[i] || sides_.areOnOneSide(pairs.sources[i], pairs.targets[i]);
    pairs.weights[i] =
        isBarred ? -kInfinity : std::inner_product(terms.begin(), terms.end(), weights.begin(), 0.0);
  });
}

double chanceOfScore(double score) { return logistic(score); }

void LinkLearner::add(Context& context, const LinkEvidence& fold) {
  const size_t most = kExamplesOfKind / foldCount_;
  Random random(seed_, counts_.size());
  // Adds about `limit` of the pairs that are not edges of the wrong kind.
  const auto addSome = [&](const EdgeList& pairs, bool areEdges, double standFor, size_t limit,
                           const auto& isExample) {
    const double share = std::min(1.0, ratioOrZero(limit, pairs.sources.size()));
    EdgeList taken;
    for (size_t i = 0; i < pairs.sources.size(); ++i) {
      if (i % 4096 == 0) context.poll();
      const Node a = pairs.sources[i];
      const Node b = pairs.targets[i];
      if (random.uniform() < share && !fold.sides().areOnOneSide(a, b) && isExample(a, b)) taken.add(a, b);
    }
    addExamples(context, fold, taken, areEdges, ratioOrZero(standFor, share));
  };
  addSome(maskedEdges(context, whole_, fold.graph()), true, 1, most, [](Node, Node) { return true; });
  // Few random pairs are close rivals of the hidden edges, so the candidates are sampled apart.
  const Graph rivals = fold.candidates(context, 0);
  addSome(listEdges(rivals), false, 1, 2 * most, [&](Node a, Node b) { return !hasEdge(whole_, a, b); });
  const EdgeList others = sampleNonEdges(context, whole_, most, random.bits());
  const double n = whole_.nodeCount();
  const double unlinked = n * (n - 1) / (whole_.isDirected() ? 1 : 2) - whole_.edgeCount();
  addSome(others, false, ratioOrZero(unlinked, others.sources.size()), most,
          [&](Node a, Node b) { return !hasEdge(rivals, a, b); });
}

void LinkLearner::addExamples(Context& context, const LinkEvidence& fold, const EdgeList& pairs,
                              bool areEdges, double standFor) {
  const size_t first = counts_.size();
  const size_t width = termCountOf(whole_);
  counts_.resize(first + pairs.sources.size(), standFor);
  isEdge_.resize(counts_.size(), areEdges ? 1 : 0);
  terms_.resize(counts_.size() * width);
  fold.forTerms(context, pairs, 1, [&](size_t i, std::span<const double> terms) {
    std::copy(terms.begin(), terms.end(), terms_.data() + (first + i) * width);
  });
}

Array<double> LinkLearner::weights(Context& context) const {
  const size_t width = termCountOf(whole_);
  Array<double> prior(width, 0.0);
  prior[0] = std::log(kHiddenShare);
  prior[1] = prior[2] = 0.5;
  // The log-posterior, its gradient, and the lower triangle of the information.
  const auto measure = [&](const Array<double>& weights) {
    std::vector<double> sums = context.sum(
        counts_.size(), 1024, 1 + width + width * width, [&](size_t begin, size_t end, double* totals) {
          for (size_t i = begin; i < end; ++i) {
            const double* x = terms_.data() + i * width;
            const double z = std::inner_product(x, x + width, weights.begin(), 0.0);
            const double chance = logistic(z);
            const double odds = kPu > 0 ? kKeptShare * chance : std::exp(z);
            const double hidden = odds / (1 + odds);
            const double slope = kPu > 0 ? 1 - chance : 1;
            totals[0] += counts_[i] * ((isEdge_[i] != 0 ? safeLog(odds) : 0) - std::log1p(odds));
            const double residual = counts_[i] * (isEdge_[i] - hidden) * slope;
            const double information = counts_[i] * hidden * (1 - hidden) * slope * slope;
            for (size_t a = 0; a < width; ++a) {
              totals[1 + a] += residual * x[a];
              double* row = totals + 1 + width + a * width;
              const double scaled = information * x[a];
              for (size_t b = 0; b <= a; ++b) row[b] += scaled * x[b];
            }
          }
        });
    for (size_t a = 0; a < width; ++a) {
      sums[0] -= kRidge * std::pow(weights[a] - prior[a], 2) / 2;
      sums[1 + a] -= kRidge * (weights[a] - prior[a]);
      sums[1 + width + a * width + a] += kRidge;
    }
    return sums;
  };
  Array<double> weights = prior;
  std::vector<double> sums = measure(weights);
  for (int round = 0; round < 50; ++round) {
    Matrix information(width, width);
    for (size_t a = 0; a < width; ++a) {
      for (size_t b = 0; b <= a; ++b) information(a, b) = information(b, a) = sums[1 + width + a * width + b];
    }
    const std::optional<Matrix> inverse = invertPositiveDefinite(information);
    if (!inverse) break;
    const Matrix step = multiply(*inverse, Matrix::copyOf(width, 1, sums.data() + 1));
    double gain = 0;
    for (int halvings = 0; halvings < 20 && gain <= 0; ++halvings) {
      Array<double> next = weights;
      for (size_t a = 0; a < width; ++a) next[a] += std::ldexp(step(a, 0), -halvings);
      std::vector<double> nextSums = measure(next);
      if (!(nextSums[0] > sums[0])) continue;
      gain = nextSums[0] - sums[0];
      weights = std::move(next);
      sums = std::move(nextSums);
    }
    if (gain < 0.01) break;
  }
  return weights;
}

}  // namespace blockfit
