// scoreOf beside a slow reference, which works from the adjacency matrix and shares no code with it.
#include <numeric>

#include "checks.h"
#include "model/evidence.h"
#include "random_graphs.h"

namespace blockfit::laws {
namespace {

using Square = std::vector<std::vector<double>>;

Square zeros(size_t size) { return {size, std::vector<double>(size, 0.0)}; }

// An exact value, and how far the shortcuts of scoreOf may take it from there.
struct Bounded {
  double value = 0;
  double error = 0;

  void add(const Bounded& other, double sign = 1) {
    value += sign * other.value;
    error += other.error;
  }
};

Bounded larger(const Bounded& first, const Bounded& second) {
  const double value = std::max(first.value, second.value);
  return {value, std::max(first.value + first.error, second.value + second.error) - value};
}

// roughLogFactorial cuts Stirling's series short, so it is off by less than the next term.
double roughnessAt(double x) { return 1 / (360 * std::pow(x + 1, 3)); }

Bounded logFactorial(double x) { return {std::lgamma(x + 1), roughnessAt(x)}; }

// A pair of blocks. Its count is Poisson, with mean rate · exposure; a single block has rate 1.
struct Cell {
  double count = 0;
  double exposure = 0;
  // The prior's mean rate is in proportion to this.
  double pattern = 1;
};

// Over 32 blocks, scoreOf replaces masses within 19% of each other by their mean, in −shape · log(1 + mean /
// shape). That errs by half the curvature times the relative variance, at most 0.0076, for each of two
// masses. The rest of the factor allows for the curvature changing within a bin.
double binningError(double mean, double shape) { return 0.011 * shape * std::pow(mean / (shape + mean), 2); }

// The log of ∫ Π rate^count · e^(−rate · exposure) under the best prior. Every shape is tried.
// `binnedExposures` are those of the cells that scoreOf bins.
Bounded evidenceOfCells(const std::vector<Cell>& cells, const std::vector<double>& binnedExposures = {}) {
  double count = 0;
  double expected = 0;
  for (const Cell& cell : cells) {
    count += cell.count;
    expected += cell.pattern * cell.exposure;
  }
  if (count == 0) return {};
  const double level = count / expected;
  Bounded best;
  for (const Cell& cell : cells) {
    const double rate = level * cell.pattern;
    best.value += cell.count * std::log(rate) - rate * cell.exposure;
  }
  const std::vector<double> shapes{1.0 / 64, 1.0 / 16, 1.0 / 4, 1, 4, 16, 64};
  for (const double shape : shapes) {
    Bounded evidence{-std::log(shapes.size())};
    for (const Cell& cell : cells) {
      const double inverseScale = shape / (level * cell.pattern);
      evidence.value += shape * std::log(inverseScale) - std::lgamma(shape) +
                        std::lgamma(shape + cell.count) -
                        (shape + cell.count) * std::log(inverseScale + cell.exposure);
      if (cell.count > 0) evidence.error += roughnessAt(shape + cell.count);
    }
    for (const double exposure : binnedExposures) evidence.error += binningError(level * exposure, shape);
    best = larger(best, evidence);
  }
  return best;
}

Square adjacencyOf(const Sample& sample, size_t layer) {
  const EdgeList& edges = sample.edges[layer];
  Square matrix = zeros(sample.recipe.nodeCount);
  for (size_t edge = 0; edge < edges.sources.size(); ++edge) {
    double& entry = matrix[edges.sources[edge]][edges.targets[edge]];
    entry = edges.weights.empty() ? 1 : entry + edges.weights[edge];
    if (!sample.recipe.layers[layer].isDirected) matrix[edges.targets[edge]][edges.sources[edge]] = entry;
  }
  return matrix;
}

// The sums over the pairs of nodes. An undirected layer fills only the cells on and above the diagonal.
struct BlockTable {
  Square counts;
  Square exposures;
  std::vector<double> outMasses;
  std::vector<double> inMasses;
  double edges = 0;
  // The exposure of a cell for each unit of its masses' product.
  double scale = 0;
};

BlockTable tableOf(const Sample& sample, size_t layer, LabelView labels, size_t k) {
  const LayerRecipe& recipe = sample.recipe.layers[layer];
  const Square matrix = adjacencyOf(sample, layer);
  const size_t n = matrix.size();
  std::vector<double> out(n);
  std::vector<double> in(n);
  BlockTable table{zeros(k), zeros(k), std::vector<double>(k), std::vector<double>(k)};
  for (size_t i = 0; i < n; ++i) {
    for (size_t j = 0; j < n; ++j) {
      out[i] += matrix[i][j];
      in[i] += matrix[j][i];
    }
    if (sample.recipe.nullModel == Model::Sbm) {
      out[i] = sample.sides.empty() || sample.sides[i] == 0 ? 1 : 0;
      in[i] = sample.sides.empty() || sample.sides[i] == 1 ? 1 : 0;
    }
    table.outMasses[labels[i]] += out[i];
    table.inMasses[labels[i]] += in[i];
  }
  double pairs = 0;
  for (size_t i = 0; i < n; ++i) {
    for (size_t j = recipe.isDirected ? 0 : i; j < n; ++j) {
      if (i == j) continue;
      const Label a = recipe.isDirected ? labels[i] : std::min(labels[i], labels[j]);
      const Label b = recipe.isDirected ? labels[j] : std::max(labels[i], labels[j]);
      table.counts[a][b] += recipe.evidenceScale * matrix[i][j];
      table.exposures[a][b] += out[i] * in[j];
      table.edges += recipe.evidenceScale * matrix[i][j];
      pairs += out[i] * in[j];
    }
  }
  table.scale = pairs > 0 ? table.edges / pairs : 0;
  for (std::vector<double>& row : table.exposures) {
    for (double& exposure : row) exposure *= table.scale;
  }
  return table;
}

Bounded gainOfLayer(const BlockTable& table) {
  const size_t k = table.counts.size();
  if (k == 1 || table.edges == 0) return {};
  std::vector<Cell> sameRate;
  std::vector<Cell> sameShare;
  std::vector<Cell> between;
  std::vector<double> binnedExposures;
  for (size_t a = 0; a < k; ++a) {
    // The diagonal is binned too, before it is taken out exactly.
    if (k > 32) binnedExposures.push_back(table.scale * table.outMasses[a] * table.inMasses[a]);
    for (size_t b = 0; b < k; ++b) {
      const Cell cell{table.counts[a][b], table.exposures[a][b]};
      if (cell.exposure == 0) continue;
      if (a == b) {
        sameRate.push_back(cell);
        sameShare.push_back(
            {cell.count, cell.exposure, (table.outMasses[a] + table.inMasses[a]) / cell.exposure});
      } else {
        between.push_back(cell);
        if (k > 32) binnedExposures.push_back(cell.exposure);
      }
    }
  }
  Bounded gain = larger(evidenceOfCells(sameRate), evidenceOfCells(sameShare));
  gain.add(evidenceOfCells(between, binnedExposures));
  // A single block has log evidence −edges, and one parameter less.
  gain.add({table.edges - std::log(1 + table.edges) / 2, 1e-9 * (1 + table.edges)});
  return gain;
}

// The least, over the blocks with any mass, of the edges within less those expected.
double leastExcess(const BlockTable& table) {
  double least = std::numeric_limits<double>::infinity();
  for (size_t a = 0; a < table.counts.size() && table.counts.size() > 1; ++a) {
    if (table.outMasses[a] + table.inMasses[a] > 0)
      least = std::min(least, table.counts[a][a] - table.exposures[a][a]);
  }
  return least;
}

struct DenseScore {
  Bounded evidence;
  Bounded entropy;
  std::vector<Bounded> layerGains;
  std::vector<double> leastExcesses;
};

void addLabels(LabelView labels, LabelView sides, size_t k, DenseScore& score) {
  Square sizes(2, std::vector<double>(k));
  for (size_t node = 0; node < labels.size(); ++node) ++sizes[sides.empty() ? 0 : sides[node]][labels[node]];
  double ordersWithinSides = 0;
  for (const std::vector<double>& side : sizes) {
    const double n = std::accumulate(side.begin(), side.end(), 0.0);
    const double used = k - std::ranges::count(side, 0.0);
    ordersWithinSides += std::lgamma(used + 1);
    if (used < 2) continue;
    score.entropy.add(logFactorial(n));
    for (const double size : side) {
      if (size > 0) score.entropy.add(logFactorial(size), -1);
    }
    score.evidence.add(logFactorial(n - 1), -1);
    score.evidence.add(logFactorial(used - 1));
    score.evidence.add(logFactorial(n - used));
  }
  bool mixesSides = false;
  for (size_t a = 0; a < k; ++a) mixesSides = mixesSides || (sizes[0][a] > 0 && sizes[1][a] > 0);
  score.evidence.add(score.entropy, -1);
  score.evidence.add({mixesSides ? std::lgamma(k + 1) : ordersWithinSides, 1e-9});
}

DenseScore denseScoreOf(const Sample& sample, LabelView labels) {
  const size_t k = labelCount(labels);
  DenseScore score;
  for (size_t layer = 0; layer < sample.edges.size(); ++layer) {
    const BlockTable table = tableOf(sample, layer, labels, k);
    score.evidence.add(score.layerGains.emplace_back(gainOfLayer(table)));
    score.leastExcesses.push_back(leastExcess(table));
  }
  addLabels(labels, sample.sides, k, score);
  return score;
}

// Where layers tie for saying most, or a block holds just what is expected, either answer will do.
bool allowsAssortative(const DenseScore& dense, bool answer) {
  double most = -std::numeric_limits<double>::infinity();
  for (const Bounded& gain : dense.layerGains) most = std::max(most, gain.value - gain.error);
  for (size_t layer = 0; layer < dense.layerGains.size(); ++layer) {
    if (dense.layerGains[layer].value + dense.layerGains[layer].error < most) continue;
    const double excess = dense.leastExcesses[layer];
    if (answer == (excess > 0) || (excess != 0 && std::abs(excess) < 1e-9)) return true;
  }
  return false;
}

void expectDense(Findings& findings, const Score& score, const Sample& sample, LabelView labels) {
  const DenseScore dense = denseScoreOf(sample, labels);
  findings.expect("k is the number of blocks", score.k == labelCount(labels));
  findings.expectNear("the evidence", score.evidence, dense.evidence.value, dense.evidence.error);
  findings.expectNear("the entropy", score.entropy, dense.entropy.value, dense.entropy.error + 1e-9);
  findings.expect("isAssortative agrees", allowsAssortative(dense, score.isAssortative));
  findings.expect("each layer has a gain", score.layerGains.size() == dense.layerGains.size());
  for (size_t layer = 0; layer < dense.layerGains.size(); ++layer) {
    const Bounded& gain = dense.layerGains[layer];
    findings.expectNear("a layer's gain", score.layerGains.at(layer), gain.value, gain.error);
  }
}

void expectSame(Findings& findings, const Score& score, const Score& expected) {
  findings.expectNear("the evidence", score.evidence, expected.evidence, 1e-7);
  findings.expectNear("the entropy", score.entropy, expected.entropy, 1e-7);
  findings.expect("isAssortative is the same", score.isAssortative == expected.isAssortative);
  for (size_t layer = 0; layer < expected.layerGains.size(); ++layer)
    findings.expectNear("a layer's gain", score.layerGains.at(layer), expected.layerGains[layer], 1e-7);
}

Score scoreOfLabels(Context& context, const LayeredGraph& graph, LabelView labels) {
  return scoreOf(context, aggregate(context, graph, labels, labelCount(labels)));
}

// The planted blocks, those cut up, those with one node set apart, and random ones; at most 32 each.
std::vector<Labels> partitionsOf(const Sample& sample, Random& random) {
  Labels oneApart = sample.planted;
  oneApart[random.below(oneApart.size())] = sample.recipe.blockCount;
  compact(oneApart);
  const size_t most = 1 + random.below(32);
  std::vector<Labels> partitions{sample.planted, randomParts(sample.planted, random), oneApart,
                                 randomLabels(sample.planted.size(), most, random)};
  if (!sample.sides.empty()) partitions.push_back(intersect(sample.planted, sample.sides));
  return partitions;
}

void fewBlocksMatch(Findings& findings) {
  forSmallSamples(findings, [&](Context& context, const Sample& sample, Random& random) {
    for (const Labels& labels : partitionsOf(sample, random)) {
      const Score score = scoreOfLabels(context, sample.graph, labels);
      expectDense(findings, score, sample, labels);
      findings.cover("blocks are evident and assortative", score.evidence > 10 && score.isAssortative);
      findings.cover("blocks are evident and not assortative", score.evidence > 10 && !score.isAssortative);
      findings.cover("there is a single block", score.k == 1);
    }
  });
}

void manyBlocksMatch(Findings& findings) {
  Context context(1);
  for (uint64_t seed = 0; seed < 60; ++seed) {
    Random random(seed);
    Recipe recipe = randomRecipe(random);
    recipe.nodeCount += 200;
    recipe.blockCount = 33 + random.below(30);
    const Sample sample = drawSample(context, recipe, random);
    findings.enter("seed " + std::to_string(seed) + " (" + describe(recipe) + ")");
    for (const Labels& labels : {sample.planted, randomLabels(recipe.nodeCount, 50, random)})
      expectDense(findings, scoreOfLabels(context, sample.graph, labels), sample, labels);
  }
}

void partsChangeNothing(Findings& findings) {
  forSmallSamples(findings, [&](Context& context, const Sample& sample, Random& random) {
    for (const Labels& labels : partitionsOf(sample, random)) {
      const Labels parts = randomParts(labels, random);
      const LayeredGraph coarse = aggregate(context, sample.graph, parts, labelCount(parts));
      const Score score = scoreOfLabels(context, coarse, parentsOf(parts, labels));
      expectSame(findings, score, scoreOfLabels(context, sample.graph, labels));
      expectDense(findings, score, sample, labels);
    }
  });
}

void numberingChangesNothing(Findings& findings) {
  forSmallSamples(findings, [&](Context& context, const Sample& sample, Random& random) {
    std::vector<Labels> partitions = partitionsOf(sample, random);
    partitions.push_back(randomLabels(sample.planted.size(), 60, random));
    for (const Labels& labels : partitions) {
      Labels numbers = singletons(labelCount(labels));
      random.shuffle(numbers);
      findings.cover("masses are binned", numbers.size() > 32);
      expectSame(findings, scoreOfLabels(context, sample.graph, blocksOfParts(labels, numbers)),
                 scoreOfLabels(context, sample.graph, labels));
    }
  });
}

}  // namespace

std::vector<Check> evidenceChecks() {
  return {
      {"scoreOf: matches the dense reference", fewBlocksMatch},
      {"scoreOf: matches it over 32 blocks, where masses are binned", manyBlocksMatch},
      {"scoreOf: is the same through a graph of parts", partsChangeNothing},
      {"scoreOf: is the same however blocks are numbered", numberingChangesNothing},
  };
}

}  // namespace blockfit::laws
