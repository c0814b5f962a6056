#pragma once

#include <vector>

#include "core/labels.h"
#include "covariates/pair_tree.h"

namespace blockfit {

// The most ordered pairs of cells that one pass may visit: 100,000 cells in one group.
constexpr double kMaxCellPairs = 1e10;
// Up to here the weights of all pairs of cells are kept, in 64 MB, and a tree would save nothing.
constexpr double kMaxKeptWeights = 1 << 23;

// Nodes sorted into groups, and each group's nodes into cells on which the streamed covariates agree.
struct Layer {
  // Cells [begin, end) of the group [groupBegin, groupEnd), at most a tile of them.
  struct Strip {
    size_t groupBegin;
    size_t groupEnd;
    size_t begin;
    size_t end;
  };

  // The expanded covariates that are constant within a group.
  std::vector<size_t> shared;
  Labels cellOf;
  size_t cellCount = 0;
  // Design::streamed, as functions of two cells.
  std::vector<Covariate> covariates;
  // The pairs within the groups that have several cells: as strips, or else as a tree.
  std::vector<Strip> strips;
  std::shared_ptr<const PairTree> tree;
  // The weights that a pass evaluates.
  double cellPairs = 0;

  // Strips a task.
  size_t grain() const { return grainFor(8 * cellPairs / static_cast<double>(strips.size() + 1)); }
};

// How sums of exp(zᵀγ) over all pairs are taken without visiting all pairs:
// - Sum factorises by node.
// - Same with many values is expanded, as e^(γz) = 1 + (e^γ − 1) z. A product of t of them is 2^t layers,
//   each a sum within groups.
// - Pairs is a correction on the listed pairs.
// - All others are streamed over pairs of cells. Continuous values or a Matrix make each node a cell.
//   Many cells are summed by a PairTree, where that at least halves the work.
// A pass costs O(n · layers + cell pairs + listed pairs). Throws TooLarge beyond kMaxCellPairs.
struct Design {
  size_t nodeCount;
  bool isDirected;
  std::vector<Covariate> covariates;
  double distanceError;
  // Indices into `covariates`; each is in one list.
  std::vector<size_t> factorised, expanded, sparse, streamed;
  std::vector<Layer> layers;
  // The pairs that any Pairs covariate lists, both ways.
  Csr listed;

  Design(Context& context, size_t nodeCount, bool isDirected, std::vector<Covariate> covariates,
         double distanceError = kDistanceError);

  double cellPairs() const;
  // Whether some tree approximates a distance.
  bool isApproximate() const;
};

}  // namespace blockfit
