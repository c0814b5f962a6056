#pragma once

#include "fit/block_counts.h"

namespace blockfit {

struct Goodness {
  double statistic = 0;
  double pValue = 1;
  std::vector<std::string> warnings;
  // How many graphs were drawn.
  size_t draws = 0;
};

// Deviation: Hu, Zhang, Qin, Yan and Zhu (2021), in O(m + nK). Spectral: Lei (2016), in some tens of products
// of O(m + n + K²) each.
enum class GoodnessTest : uint8_t { Deviation, Spectral };
inline constexpr std::array kGoodnessTestNames{"deviation", "spectral"};

struct GoodnessRequest {
  GoodnessTest test = GoodnessTest::Deviation;
  // Graphs to draw from the fitted model: none, or two at least.
  size_t draws = 0;
  // Draws none where the deviation statistic is near its limit law.
  bool onlyIfUnsafe = false;
  uint64_t seed = 1;
};

// Tests that an undirected, unweighted graph comes from the plain block model with these labels.
Goodness goodnessOfFit(Context& context, const Graph& graph, LabelView labels, size_t k,
                       const GoodnessRequest& request);

}  // namespace blockfit
