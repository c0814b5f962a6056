#pragma once

#include <string>

#include "checks.h"
#include "core/random.h"
#include "graph/build.h"
#include "model/layered_graph.h"

// Seeded graphs of every kind that the engine takes.
namespace blockfit::laws {

enum class Weights : uint8_t { None, Whole, Real };

struct LayerRecipe {
  double degree;
  // The share of edges that follow the planted blocks.
  double signal;
  // Those edges lead from each block to the one that is this many further on.
  size_t shift = 0;
  bool isDirected = false;
  Weights weights = Weights::None;
  double evidenceScale = 1;
  bool isPositive = true;
};

struct Recipe {
  size_t nodeCount;
  size_t blockCount;
  std::vector<LayerRecipe> layers;
  Model nullModel = Model::Dcsbm;
  bool isTwoMode = false;
  size_t isolatedCount = 0;
};

struct Sample {
  Recipe recipe;
  Labels planted;
  // Empty, or 0 for the rows and 1 for the columns.
  Labels sides;
  // As drawn for each layer, repeats included.
  std::vector<EdgeList> edges;
  LayeredGraph graph;
};

inline Recipe randomRecipe(Random& random) {
  Recipe recipe{4 + random.below(random.below(3) == 0 ? 12 : 120), 1 + random.below(4), {}};
  recipe.nullModel = random.below(3) == 0 ? Model::Sbm : Model::Dcsbm;
  recipe.isTwoMode = random.below(4) == 0;
  recipe.isolatedCount = random.below(3) == 0 ? recipe.nodeCount / 5 : 0;
  const size_t layerCount = random.below(3) == 0 ? 2 + random.below(2) : 1;
  for (size_t i = 0; i < layerCount; ++i) {
    LayerRecipe layer{random.below(3) == 0 ? 0.7 * recipe.nodeCount : 1 + 6 * random.uniform(),
                      random.uniform()};
    if (random.below(8) == 0) layer.signal = 1;
    layer.shift = random.below(4) == 0 ? 1 : 0;
    layer.isDirected = recipe.isTwoMode || random.below(3) == 0;
    layer.weights = static_cast<Weights>(random.below(3));
    layer.evidenceScale = random.below(2) == 0 ? 1 : 0.3 + 0.7 * random.uniform();
    layer.isPositive = i == 0 || random.below(4) > 0;
    recipe.layers.push_back(layer);
  }
  return recipe;
}

inline std::string describe(const Recipe& recipe) {
  std::string text = std::to_string(recipe.nodeCount) + " nodes";
  text += recipe.nullModel == Model::Sbm ? ", sbm" : ", dcsbm";
  if (recipe.isTwoMode) text += ", two-mode";
  for (const LayerRecipe& layer : recipe.layers) {
    text += layer.isDirected ? ", directed" : ", undirected";
    if (layer.weights != Weights::None) text += " weighted";
  }
  return text;
}

// Node i is in planted block i mod K. The first third are the rows, and the last ones are isolated.
inline EdgeList drawEdges(const Recipe& recipe, const LayerRecipe& layer, Random& random) {
  const size_t linked = recipe.nodeCount - recipe.isolatedCount;
  const size_t firstTarget = recipe.isTwoMode ? recipe.nodeCount / 3 : 0;
  const size_t sourceCount = recipe.isTwoMode ? firstTarget : linked;
  const size_t k = recipe.blockCount;
  const auto edgeCount = static_cast<size_t>(layer.degree * linked / 2);
  EdgeList edges;
  for (size_t edge = 0; edge < edgeCount; ++edge) {
    // The power makes degrees uneven.
    const auto source = static_cast<size_t>(std::pow(random.uniform(), 1.3) * sourceCount);
    size_t target = firstTarget + random.below(linked - firstTarget);
    if (random.uniform() < layer.signal) target = target / k * k + (source + layer.shift) % k;
    if (target == source || target < firstTarget || target >= linked) continue;
    const double weight =
        layer.weights == Weights::Real ? 0.05 + random.exponential() : 1.0 + random.below(4);
    layer.weights == Weights::None ? edges.add(source, target) : edges.add(source, target, weight);
  }
  return edges;
}

inline Sample drawSample(Context& context, const Recipe& recipe, Random& random) {
  Sample sample{recipe, {}, {}, {}, {}};
  for (size_t node = 0; node < recipe.nodeCount; ++node) {
    sample.planted.push_back(node % recipe.blockCount);
    if (recipe.isTwoMode) sample.sides.push_back(node < recipe.nodeCount / 3 ? 0 : 1);
  }
  std::vector<GraphLayer> layers;
  for (const LayerRecipe& layer : recipe.layers) {
    const EdgeList& edges = sample.edges.emplace_back(drawEdges(recipe, layer, random));
    const BuildOptions options{layer.isDirected, layer.weights != Weights::None};
    BuiltGraph built = buildGraph(context, recipe.nodeCount, edges.view(), options);
    layers.push_back(
        {std::make_shared<Graph>(std::move(built.graph)), layer.evidenceScale, layer.isPositive});
  }
  sample.graph = layeredGraphOf(context, layers, recipe.nullModel, sample.sides);
  return sample;
}

// Numbered from 0 without gaps, and at most `most` of them.
inline Labels randomLabels(size_t count, size_t most, Random& random) {
  Labels labels(count);
  for (Label& label : labels) label = random.below(most);
  compact(labels);
  return labels;
}

// Cuts each block into up to four parts.
inline Labels randomParts(LabelView blocks, Random& random) {
  const size_t most = 1 + random.below(4);
  return intersect(blocks, randomLabels(blocks.size(), most, random));
}

// visit(context, sample, random) for each of some hundreds of small graphs.
template <class Visit>
void forSmallSamples(Findings& findings, const Visit& visit) {
  Context context(1);
  for (uint64_t seed = 0; seed < 400; ++seed) {
    Random random(seed);
    const Sample sample = drawSample(context, randomRecipe(random), random);
    findings.enter("seed " + std::to_string(seed) + " (" + describe(sample.recipe) + ")");
    visit(context, sample, random);
  }
}

}  // namespace blockfit::laws
