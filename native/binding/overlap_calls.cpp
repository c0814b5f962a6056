#include "binding/call.h"
#include "binding/fit_values.h"
#include "overlap/overlapping_fit.h"

namespace blockfit::binding {
namespace {

const Call overlappingCall("fitOverlapping", [](Context& context, const Value& args) {
  const auto k = args["k"].isSet() ? std::optional(args["k"].count()) : std::nullopt;
  OverlappingFit fit = fitOverlapping(context, args["graph"].sharedGraph(), k, args["seed"].count());
  return Value::record({{"labels", std::move(fit.labels)},
                        {"k", fit.k},
                        {"shares", sparseValue(std::move(fit.shares))},
                        {"confidence", std::move(fit.confidence)},
                        {"scraps", std::move(fit.scraps)},
                        {"dispersion", fit.dispersion},
                        {"converged", fit.converged}});
});

}  // namespace
}  // namespace blockfit::binding
