#pragma once

#include "binding/call.h"
#include "covariates/covariate.h"

namespace blockfit::binding {

// Reads NativeCovariate of lib/native/covariate-calls.ts. Matrices borrow from `args`.
inline std::vector<Covariate> covariatesOf(const Value& args, size_t n, bool isDirected) {
  std::vector<Covariate> covariates;
  for (const Value& item : args["covariates"].items()) {
    const auto kind = item["kind"].choice<CovariateKind>(kCovariateKindNames);
    const std::string& name = item["name"].text();
    const auto values = item["values"].span<double>();
    covariates.push_back(kind == CovariateKind::Matrix ? Covariate::ofMatrix(name, n, values)
                         : kind == CovariateKind::Pairs
                             ? Covariate::ofPairs(name, n, item["ends"].span<Node>(), values, isDirected)
                             : Covariate::ofNodes(name, kind, n, values));
  }
  return covariates;
}

inline std::vector<Covariate> covariatesOf(const Value& args, const Graph& graph) {
  return covariatesOf(args, graph.nodeCount(), graph.isDirected());
}

}  // namespace blockfit::binding
