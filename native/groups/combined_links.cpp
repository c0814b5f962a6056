#include "groups/combined_links.h"

#include <numeric>

#include "core/error.h"
#include "core/numeric.h"
#include "core/random.h"
#include "groups/logistic.h"

namespace blockfit {
namespace {

constexpr uint64_t kFoldStream = 23;
constexpr uint64_t kExampleStream = 24;
constexpr double kHiddenShare = 0.1;
// Candidates are never fewer than about this many, so that short lists are the starts of longer ones.
constexpr size_t kLeastCandidates = size_t{1} << 14;
// Of hidden edges, of other candidates and of other pairs, over all folds. That is ample for so few terms.
constexpr size_t kExamplesOfKind = size_t{1} << 15;
// The other pairs are picked from this many times more, so that the few likely ones are among them.
constexpr size_t kDrawsOfExample = 8;
// A rate of 0 between two blocks is only a small sample, so this share of what degrees alone predict is
// added.
constexpr double kSmoothing = 0.1;

// The terms of every graph, and those that directions and weights add.
constexpr size_t kPlainTerms = 15;
constexpr size_t kDirectedTerms = 15;
constexpr size_t kWeightedTerms = 1;

size_t termCountOf(const Graph& graph) {
  return kPlainTerms + (graph.isDirected() ? kDirectedTerms : 0) + (graph.isWeighted() ? kWeightedTerms : 0);
}

// For a sum of paths, each over a degree. It is a logarithm down to one path through a node of degree 100.
double logOfPaths(double sum) { return std::log1p(100 * sum); }

// One regression fits the bulk of the pairs, and is far off for the few that rank first. So a second one
// corrects it, whose terms fade in about the score that only this share of the hidden edges reach.
constexpr double kLeadingShare = 0.1;

// For each edge that the graph has lost, a fold hides 0.9 that look the same. The lost ones pass for
// non-edges, so the odds of a hidden edge are 0.9 times the chance of a lost one, and never more than 0.9.
double ceilingOfScores() { return std::log(1 - kHiddenShare); }

// A third regression knows that ceiling, and bends the scores without changing their order. The first two
// would rank worse if they knew it. The last term is scaled so that the prior lets it reach certainty.
constexpr size_t kBendTerms = 3;
std::array<double, kBendTerms> bendTermsOf(double score) {
  return {1, score, 4 * std::exp(std::min(score, 0.0))};
}

// The weights are those of the first regression, and then, if there is a second, that score and its own, and
// last those of any third.
double scoreOfTerms(std::span<const double> weights, std::span<const double> terms) {
  const auto dot = [&](size_t first) {
    return std::inner_product(terms.begin(), terms.end(), weights.data() + first, 0.0);
  };
  const size_t width = terms.size();
  double score = dot(0);
  if (weights.size() > width) score += logistic(score - weights[width]) * dot(width + 1);
  if (weights.size() <= 2 * width + 1) return score;
  const auto bend = bendTermsOf(score);
  return std::inner_product(bend.begin(), bend.end(), weights.last(kBendTerms).begin(), 0.0);
}

void addBend(Context& context, const Examples& examples, Array<double>& weights) {
  Examples scores{.width = kBendTerms,
                  .ceiling = ceilingOfScores(),
                  .offsets = Array<double>(examples.counts.size(), 0.0),
                  .outcomes = examples.outcomes,
                  .counts = examples.counts};
  for (size_t i = 0; i < examples.counts.size(); ++i) {
    const auto terms =
        bendTermsOf(scoreOfTerms(weights, {examples.terms.data() + i * examples.width, examples.width}));
    scores.terms.insert(scores.terms.end(), terms.begin(), terms.end());
  }
  const Array<double> prior{0, 1, 0.25};
  Array<double> bend = fitLogistic(context, scores, prior, prior);
  // These keep the slope positive everywhere.
  bend[1] = std::max(bend[1], 0.1);
  bend[2] = std::max(bend[2], -bend[1] / 5);
  weights.insert(weights.end(), bend.begin(), bend.end());
}

void addCorrection(Context& context, Examples examples, Array<double>& weights) {
  const size_t width = examples.width;
  Array<double> ofEdges;
  for (size_t i = 0; i < examples.counts.size(); ++i) {
    examples.offsets[i] = scoreOfTerms(weights, {examples.terms.data() + i * width, width});
    if (examples.outcomes[i] != 0) ofEdges.push_back(examples.offsets[i]);
  }
  if (ofEdges.empty()) return;
  std::sort(ofEdges.begin(), ofEdges.end(), std::greater());
  const double leading = ofEdges[static_cast<size_t>(kLeadingShare * ofEdges.size())];
  for (size_t i = 0; i < examples.counts.size(); ++i) {
    const double fade = logistic(examples.offsets[i] - leading);
    for (size_t a = 0; a < width; ++a) examples.terms[i * width + a] *= fade;
  }
  const Array<double> none(width, 0.0);
  const Array<double> correction = fitLogistic(context, examples, none, none);
  weights.push_back(leading);
  weights.insert(weights.end(), correction.begin(), correction.end());
}

// In the lists below, the weight of a pair is the number of pairs that it stands for.
EdgeList without(const Context& context, const EdgeList& pairs, const Graph& graph) {
  EdgeList left;
  for (size_t i = 0; i < pairs.sources.size(); ++i) {
    if (i % 4096 == 0) context.poll();
    if (!hasEdge(graph, pairs.sources[i], pairs.targets[i]))
      left.add(pairs.sources[i], pairs.targets[i], pairs.weights.empty() ? 1 : pairs.weights[i]);
  }
  return left;
}

// Draws each end by its degree plus the mean. A hub has many of the hidden edges but hardly any of a uniform
// sample of pairs, and against that, all its pairs would seem to be edges.
EdgeList pairsByDegree(const Context& context, const Graph& graph, size_t draws, Random& random) {
  const size_t n = graph.nodeCount();
  const size_t entries = graph.out().entryCount();
  const auto endOf = [&](const Csr& rows, const Csr& reverse) {
    const auto node =
        static_cast<Node>(random.below(2) == 0 ? random.below(n) : reverse.targets[random.below(entries)]);
    return std::pair(node, (1.0 / n + 1.0 * rows.rowLength(node) / entries) / 2);
  };
  EdgeList pairs;
  for (size_t draw = 0; entries > 0 && draw < draws; ++draw) {
    if (draw % 4096 == 0) context.poll();
    const auto [source, ofSource] = endOf(graph.out(), graph.in());
    const auto [target, ofTarget] = endOf(graph.in(), graph.out());
    if (source != target)
      pairs.add(source, target, 1 / (ofSource * ofTarget * draws * (graph.isDirected() ? 1 : 2)));
  }
  return pairs;
}

// About `count` pairs at random, and as many again in proportion to any `stakes`.
EdgeList someOf(const Context& context, const EdgeList& pairs, std::span<const double> stakes, size_t count,
                Random& random) {
  const double total = std::accumulate(stakes.begin(), stakes.end(), 0.0);
  EdgeList taken;
  for (size_t i = 0; i < pairs.sources.size(); ++i) {
    if (i % 4096 == 0) context.poll();
    const double share = 1.0 / pairs.sources.size() + (total > 0 ? stakes[i] / total : 0);
    const double chance = std::min(1.0, count * share);
    if (random.uniform() < chance) taken.add(pairs.sources[i], pairs.targets[i], pairs.weights[i] / chance);
  }
  return taken;
}

// How many lost edges each pair stands for.
Array<double> stakesOf(Context& context, const LinkEvidence& fold, std::span<const double> weights,
                       const EdgeList& pairs) {
  Array<double> stakes(pairs.weights.size(), 0.0);
  fold.forTerms(context, pairs, 1, [&](size_t i, std::span<const double> terms) {
    if (!fold.sides().areOnOneSide(pairs.sources[i], pairs.targets[i]))
      stakes[i] = pairs.weights[i] * logistic(scoreOfTerms(weights, terms));
  });
  return stakes;
}

void addExamples(Context& context, const LinkEvidence& fold, const EdgeList& pairs, bool areEdges,
                 Examples& examples) {
  const size_t first = examples.counts.size();
  const size_t end = first + pairs.sources.size();
  examples.counts.resize(end);
  examples.offsets.resize(end, 0.0);
  examples.outcomes.resize(end, areEdges ? 1 : 0);
  examples.terms.resize(arrayLength(end, examples.width));
  fold.forTerms(context, pairs, 1, [&](size_t i, std::span<const double> terms) {
    std::copy(terms.begin(), terms.end(), examples.terms.data() + (first + i) * examples.width);
    examples.counts[first + i] =
        fold.sides().areOnOneSide(pairs.sources[i], pairs.targets[i]) ? 0 : pairs.weights[i];
  });
}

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
  const double entries = kept * graph_.out().entryCount();
  const double perWeight = ratioOrZero(entries, graph_.volume());
  const bool isDirected = graph_.isDirected();
  neighbourhoods_.forPairs(context, pairs, [&](size_t i, const Paths& paths) {
    Node a = pairs.sources[i];
    Node b = pairs.targets[i];
    if (!isDirected && std::pair(neighbourhoods_.degree(a), a) > std::pair(neighbourhoods_.degree(b), b))
      std::swap(a, b);
    const double from = kept * graph_.out().rowLength(a);
    const double to = kept * graph_.in().rowLength(b);
    const double least = kSmoothing * (from + 0.5) * (to + 0.5) / (entries + 1);
    const double allocated = std::accumulate(paths.allocated.begin(), paths.allocated.end(), 0.0);
    const double ofThree = kept * kept * paths.ofThree;
    const double onward = kept * kept * paths.common[isDirected ? 2 : 0];
    std::array<double, kPlainTerms + kDirectedTerms + kWeightedTerms> terms{};
    size_t count = 0;
    const auto put = [&](auto... values) { ((terms[count++] = values), ...); };
    const auto putTwoSteps = [&](double common, double shares) {
      put(std::log1p(kept * kept * common), logOfPaths(kept * shares), common > 0 ? 1 : 0);
    };
    // The prior of learnLinkWeights() counts on the order of the first three. Products are scaled to the size
    // of the other terms, as all have a prior of one width.
    put(1, std::log(perWeight * models_[0]->expected(a, b) + least),
        std::log(kept * models_[1]->expected(a, b) + least));
    put(std::log1p(from), std::log1p(to), std::log1p(from) * std::log1p(to) / 4, from * to == 0 ? 1 : 0);
    put(logOfPaths(ofThree), std::log1p(ofThree), logOfPaths(ofThree) * logOfPaths(kept * allocated) / 4);
    // The share of each one's neighbours that are not common.
    put(std::log1p(-onward / (from + 1)), std::log1p(-onward / (to + 1)));
    putTwoSteps(std::accumulate(paths.common.begin(), paths.common.end(), 0.0), allocated);
    if (isDirected) {
      for (size_t kind = 0; kind < paths.common.size(); ++kind)
        putTwoSteps(paths.common[kind], paths.allocated[kind]);
      put(hasEdge(graph_, b, a) ? 1 : 0, std::log1p(kept * graph_.in().rowLength(a)),
          std::log1p(kept * graph_.out().rowLength(b)));
    }
    if (graph_.isWeighted()) put(logOfPaths(kept * paths.weighted));
    visit(i, {terms.data(), count});
  });
}

void LinkEvidence::score(Context& context, std::span<const double> weights, EdgeList& pairs) const {
  if (weights.size() != termCountOf(graph_) && weights.size() != 2 * termCountOf(graph_) + 1 + kBendTerms)
    fail(ErrorCode::InvalidArgument, "Expected a weight for each term");
  pairs.weights.resize(pairs.sources.size());
  // The weights were learned on folds, where every pair has less evidence than here.
  forTerms(context, pairs, 1 - kHiddenShare, [&](size_t i, std::span<const double> terms) {
    const bool isBarred =
        pairs.sources[i] == pairs.targets[i] || sides_.areOnOneSide(pairs.sources[i], pairs.targets[i]);
    pairs.weights[i] = isBarred ? -kInfinity : scoreOfTerms(weights, terms);
  });
}

double chanceOfScore(double score) { return logistic(score - ceilingOfScores()); }

Array<double> learnLinkWeights(Context& context, const Graph& whole, std::span<const LinkEvidence> folds,
                               uint64_t seed) {
  // With nothing to learn from, a tenth of what the models expect is missing.
  Array<double> prior(termCountOf(whole), 0.0);
  prior[0] = std::log(kHiddenShare);
  prior[1] = prior[2] = 0.5;
  const size_t most = kExamplesOfKind / std::max<size_t>(folds.size(), 1);
  Random random(seed, kExampleStream);
  Examples examples{.width = prior.size()};
  // Few random pairs are close rivals of the hidden edges, so the candidates are sampled apart.
  std::vector<std::array<EdgeList, 2>> rivals;
  for (const LinkEvidence& fold : folds) {
    EdgeList hidden = maskedEdges(context, whole, fold.graph());
    hidden.weights.assign(hidden.sources.size(), 1.0);
    addExamples(context, fold, someOf(context, hidden, {}, most, random), true, examples);
    const Graph candidates = fold.candidates(context, 0);
    const EdgeList drawn = pairsByDegree(context, whole, kDrawsOfExample * most, random);
    rivals.push_back({without(context, listEdges(candidates), whole),
                      without(context, without(context, drawn, whole), candidates)});
  }
  // The few rivals that rank first matter most, so a second round samples them by the chances of the first.
  Array<double> weights = prior;
  for (int round = 0; round < 2; ++round) {
    Examples all = examples;
    for (size_t i = 0; i < folds.size(); ++i) {
      for (const EdgeList& pairs : rivals[i]) {
        const Array<double> stakes =
            round > 0 ? stakesOf(context, folds[i], weights, pairs) : Array<double>();
        addExamples(context, folds[i], someOf(context, pairs, stakes, most, random), false, all);
      }
    }
    weights = fitLogistic(context, all, prior, std::move(weights));
    if (round > 0) addCorrection(context, all, weights);
    if (weights.size() > prior.size()) addBend(context, all, weights);
  }
  return weights;
}

}  // namespace blockfit
