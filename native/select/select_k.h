#pragma once

#include <functional>

#include "core/error.h"
#include "fit/fit.h"

namespace blockfit {

enum class Criterion : uint8_t { Clbic, Bic, Icl, Lrbic, VariationalBayes, BetheHessian, CrossValidation };
inline constexpr std::array kCriterionNames{
    "clbic", "bic", "icl", "lrbic", "variational-bayes", "bethe-hessian", "cross-validation"};

struct ScoredK {
  size_t k;
  // Nothing if it failed.
  std::optional<double> score{};
  std::string error{};
  ErrorCode errorCode = ErrorCode::InvalidArgument;
};

struct SelectRequest {
  Criterion criterion = Criterion::Clbic;
  // Rising and distinct. If empty, they follow from the Bethe Hessian.
  std::vector<size_t> candidates{};
  // How candidates are fitted; its k is not used.
  FitRequest fit{};
  // Chooses the method and starts. It is called once, for the largest candidate, and all share its plan.
  std::function<Plan(const FitRequest&)> planner{};
  // Clusters spectrally instead, without refinement.
  std::optional<SpectralMethod> spectral{};
  std::optional<double> lambda{};
};

struct Selection {
  std::vector<ScoredK> table;
  bool higherIsBetter = true;
  // After spectral clustering, its method is meaningless and its memberships are 0 or 1.
  Fit fit;
  std::vector<std::string> warnings;
};

// Scores every candidate by a published criterion, in parallel and from one set of eigenvectors. A candidate
// that fails is recorded and skipped; if all do, the first failure is thrown.
Selection selectK(Context& context, const Graph& graph, const SelectRequest& request);

}  // namespace blockfit
