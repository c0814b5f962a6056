#include "covariates/pieces.h"

#include "auto/default_fit.h"
#include "fit/block_counts.h"
#include "multilevel/merges.h"

namespace blockfit {
namespace {

// Merging takes the cube of their number, and their exposures take a column of n values each.
constexpr size_t kMostPieces = 192;
constexpr size_t kMostPieceValues = size_t{1} << 24U;
// Islands may be very many, so this share of the nodes may be left over, as one piece.
constexpr double kLeftOverShare = 0.05;

Labels finestThatFit(std::span<const Labels> levels) {
  const size_t n = levels[0].size();
  const auto last = static_cast<Label>(std::clamp<size_t>(kMostPieceValues / n, 8, kMostPieces) - 1);
  Labels pieces;
  for (const Labels& level : levels) {
    pieces = level;
    numberBySize(pieces, labelCount(level));
    for (Label& piece : pieces) piece = std::min(piece, last);
    if (std::ranges::count(pieces, last) <= kLeftOverShare * n) break;
  }
  return pieces;
}

Matrix tableOfGroups(const Matrix& table, LabelView groups) {
  const size_t count = labelCount(groups);
  Matrix sums(count, count, 0.0);
  for (size_t a = 0; a < table.rows; ++a) {
    for (size_t b = 0; b < table.rows; ++b) sums(groups[a], groups[b]) += table(a, b);
  }
  return sums;
}

// Each block's partner that loses least likelihood.
std::vector<Merge> cheapestMerges(Context& context, const Matrix& edges, const Matrix& exposures) {
  const size_t k = edges.rows;
  Matrix apart = edges;
  for (size_t cell = 0; cell < k * k; ++cell)
    apart.values[cell] = cellLikelihood(edges.values[cell], exposures.values[cell]);
  const auto gainOfJoining = [&](std::initializer_list<size_t> cells) {
    double count = 0;
    double exposure = 0;
    double before = 0;
    for (const size_t cell : cells) {
      count += edges.values[cell];
      exposure += exposures.values[cell];
      before += apart.values[cell];
    }
    return cellLikelihood(count, exposure) - before;
  };
  Matrix gains(k, k, -kInfinity);
  context.forRanges(k, grainFor(20.0 * k * k), [&](size_t begin, size_t end) {
    for (size_t a = begin; a < end; ++a) {
      for (size_t b = 0; b < a; ++b) {
        double gain = gainOfJoining({a * k + a, a * k + b, b * k + a, b * k + b});
        for (size_t c = 0; c < k; ++c) {
          if (c != a && c != b)
            gain += gainOfJoining({a * k + c, b * k + c}) + gainOfJoining({c * k + a, c * k + b});
        }
        gains(a, b) = gains(b, a) = gain;
      }
    }
  });
  std::vector<Merge> merges;
  for (size_t a = 0; a < k; ++a) {
    const size_t partner = argMax(gains.row(a), k);
    merges.push_back({gains(a, partner), static_cast<Label>(a), static_cast<Label>(partner)});
  }
  return merges;
}

}  // namespace

Labels piecesByDefault(Context& context, const Graph& graph, uint64_t seed) {
  DefaultRequest request;
  request.layers = {{SharedGraph(SharedGraph(), &graph)}};
  request.fit.seed = seed;
  return finestThatFit(fitByDefault(context, request).hierarchy.levels);
}

Labels Pieces::mergedTo(Context& context, size_t k) {
  if (groupings_.empty()) {
    edges_ = countEdges(context, graph_.out(), pieceOf_, count(), pieceOf_, count());
    exposures_ = blockWeights(context, weights_, oneHot(pieceOf_, count()));
    groupings_[count()] = singletons(count());
  }
  Labels groups = groupings_.lower_bound(std::min(k, count()))->second;
  for (size_t left = labelCount(groups); left > k; groupings_[left] = groups) {
    // A tenth at a time, so that later merges see the earlier ones.
    const std::vector<Merge> merges =
        cheapestMerges(context, tableOfGroups(edges_, groups), tableOfGroups(exposures_, groups));
    groups = blocksOfParts(groups, mergeBest(merges, std::max(k, left - left / 10 - 1)));
    left = labelCount(groups);
  }
  return blocksOfParts(pieceOf_, groups);
}

}  // namespace blockfit
