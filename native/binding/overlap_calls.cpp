#include "binding/call.h"
#include "binding/fit_values.h"
#include "describe/shared_members.h"
#include "overlap/overlapping_fit.h"

namespace blockfit::binding {
namespace {

const Call overlappingCall("fitOverlapping", [](Context& context, const Value& args) {
  const auto k = args["k"].isSet() ? std::optional(args["k"].count()) : std::nullopt;
  OverlappingFit fit = fitOverlapping(context, args["graph"].sharedGraph(), k, args["seed"].whole());
  return Value::record({{"labels", std::move(fit.labels)},
                        {"k", fit.k},
                        {"shares", sparseValue(std::move(fit.shares))},
                        {"confidence", std::move(fit.confidence)},
                        {"scraps", std::move(fit.scraps)},
                        {"forced", fit.forced},
                        {"dispersion", fit.dispersion},
                        {"converged", fit.converged}});
});

const Call sharedMembersCall("sharedMembers", [](Context& context, const Value& args) {
  const Graph& graph = args["graph"].graph();
  const size_t k = args["k"].count();
  const Csr shares = sparseRowsOf(args["shares"], k, "shares");
  if (shares.rowCount() != graph.nodeCount())
    fail(ErrorCode::InvalidArgument, "Expected shares to have a row a node");
  SharedMembers found = findSharedMembers(context, graph, shares, k, args["listed"].count());
  return Value::record({{"counts", std::move(found.counts)},
                        {"sharedCounts", std::move(found.sharedCounts)},
                        {"leaders", std::move(found.leaders)},
                        {"partners", std::move(found.partners)},
                        {"partnerCounts", std::move(found.partnerCounts)}});
});

}  // namespace
}  // namespace blockfit::binding
