#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "core/labels.h"
#include "core/matrix.h"
#include "graph/graph.h"
#include "graph/model.h"

namespace blockfit {

// Brings other knowledge of the nodes, such as features, into belief propagation. It is called before each
// sweep with the n × K beliefs and an n × K matrix of zeros. To that it adds the log of the factor by which
// each node's prior for each block changes. The trace is then that of the edges given this knowledge.
using Field = std::function<void(const MatrixOf<float>& beliefs, MatrixOf<float>& logRatios)>;

// What every method takes. Each has its own defaults for the optional limits.
struct RefineOptions {
  size_t k = 1;
  Model model = Model::Sbm;
  std::optional<size_t> maxIterations{};
  std::optional<double> tolerance{};
  // The trace's last value will be compared with other runs', and is worth extra work to get right.
  bool isCompared = false;
  // For belief propagation: flags of the nodes that keep their start label, or empty.
  std::span<const uint8_t> pinned{};
  // For belief propagation, or empty.
  Field field{};
};

// What every method gives. Blocks keep the numbers of the start, and may have become empty.
struct Refinement {
  Labels labels;
  // n × K. Each row sums to 1 and is largest at the node's label.
  Matrix memberships;
  // The method's own objective, an iteration an entry.
  std::vector<double> trace;
  bool converged = false;
  // The method's own estimates; under Dcsbm, for degree parameters of mean 1.
  std::vector<double> proportions;
  Matrix connectivity;
  std::vector<std::string> warnings;
};

// The likeliest block of each row.
Labels likeliestLabels(Context& context, const Matrix& memberships);

// Rows of zeros with a one at the label, `width` long.
Matrix oneHot(LabelView labels, size_t width);

// Drops the padding of each row.
Matrix firstColumns(Matrix matrix, size_t columns);

inline bool hasSettled(const std::vector<double>& trace, double tolerance) {
  const size_t count = trace.size();
  return count >= 2 &&
         std::abs(trace[count - 1] - trace[count - 2]) <= tolerance * std::abs(trace[count - 1]);
}

}  // namespace blockfit
