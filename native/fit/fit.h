#pragma once

#include "fit/block_counts.h"
#include "fit/starts.h"

namespace blockfit {

enum class Method : uint8_t { Ppl, Pl, Vem, Bp, Greedy, Multilevel };
inline constexpr std::array kMethodNames{"ppl", "pl", "vem", "bp", "greedy", "multilevel"};

// Whatever is left unset, the policy chooses; docs/methods.md states its rule.
struct FitRequest {
  size_t k = 1;
  std::optional<Model> model{};
  std::optional<Method> method{};
  std::optional<Start> start{};
  // For Start::Given.
  LabelView givenLabels{};
  std::optional<size_t> maxIterations{};
  std::optional<double> tolerance{};
  uint64_t seed = 1;
  // One of several K to be compared by `chosen.score`: no restarts, and no repair of empty blocks.
  bool isCandidate = false;
};

// One start refined under one model. Scores compare within one fit only; the highest wins.
struct Attempt {
  Start start;
  Model model;
  double score = 0;
};

// Blocks are numbered by falling size.
struct Fit : Refinement {
  size_t k = 1;
  Method method = Method::Ppl;
  Attempt chosen{};
  std::vector<Attempt> attempts;
};

Fit fit(Context& context, const Graph& graph, const FitRequest& request);

// The parts of the policy that a sweep over K shares.
constexpr size_t kFewBlocks = 8;
// Degrees that vary this much more than Poisson counts call for Dcsbm.
constexpr double kUneven = 1.5;
// The share of pairs that have an edge.
double densityOf(const Graph& graph);
// Beyond a density of 0.2, Poisson counts overstate the noise of binary edges by over a quarter, and the
// sparse approximation of belief propagation fails.
inline bool isDense(const Graph& graph) { return densityOf(graph) > 0.2; }
// Whether many starts are affordable.
bool isSmall(const Graph& graph, size_t k);
Method chooseMethod(const Graph& graph, size_t k);
// Throws InvalidArgument for Sbm on a weighted graph.
void requireModelSuits(const Graph& graph, const FitRequest& request);
// Throws TooLarge, with the estimate.
void requireFitMemory(const Graph& graph, size_t k);

// The starts that fit() would use. A sweep over K prepares those of its largest K, and shares them.
std::vector<Start> plannedStarts(const Graph& graph, const FitRequest& request);
Fit fitFrom(Context& context, const Graph& graph, const FitRequest& request, const Starts& starts,
            std::span<const Start> planned);

Refinement refine(Context& context, const Graph& graph, Method method, LabelView start,
                  const RefineOptions& options);

// Renumbers the blocks of labels, memberships and estimates by falling size.
void orderBlocks(Context& context, Refinement& refinement);

}  // namespace blockfit
