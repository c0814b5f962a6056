#pragma once

#include "fit/block_counts.h"
#include "fit/starts.h"

namespace blockfit {

// Multilevel is the default search's own, and cannot be run from here.
enum class Method : uint8_t { Ppl, Pl, Vem, Bp, Greedy, Multilevel };
inline constexpr std::array kMethodNames{"ppl", "pl", "vem", "bp", "greedy", "multilevel"};

// The published methods hold K × K rates and n × K memberships, so they take at most this many blocks.
constexpr size_t kMaxBlocks = 4096;

// What the user asked for. Whatever is left unset, native/auto chooses.
struct FitRequest {
  size_t k = 1;
  std::optional<Model> model{};
  std::optional<Method> method{};
  std::optional<Start> start{};
  // For Start::Given and Start::Multilevel.
  LabelView givenLabels{};
  std::optional<size_t> maxIterations{};
  std::optional<double> tolerance{};
  uint64_t seed = 1;
  // Random starts that are tried after the planned ones.
  size_t restarts = 0;
};

// What is to be run for a request.
struct Plan {
  Method method;
  std::vector<Start> starts;
  // Whether the starts are cheap enough in memory to be refined side by side.
  bool isParallel = false;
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

// Refines each planned start, which must have been prepared, and each restart, and keeps the likeliest
// result. Without a model in the request, it takes the simplest that suits the first start. Without a method,
// it fills empty blocks.
Fit fitFrom(Context& context, const Graph& graph, const FitRequest& request, const Plan& plan,
            const Starts& starts);

// Throws InvalidArgument for Sbm on a weighted graph.
void requireModelSuits(const Graph& graph, const FitRequest& request);
// Throws TooLarge, with the estimate.
void requireFitMemory(const Graph& graph, size_t k);

Refinement refine(Context& context, const Graph& graph, Method method, LabelView start,
                  const RefineOptions& options);

// Renumbers the blocks of labels, memberships and estimates by falling size.
void orderBlocks(Context& context, Refinement& refinement);

}  // namespace blockfit
