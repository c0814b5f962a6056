#include "binding/call.h"
#include "binding/fit_values.h"
#include "describe/edge_communities.h"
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
                        {"isPatchy", fit.isPatchy},
                        {"dispersion", fit.dispersion},
                        {"converged", fit.converged}});
});

Csr sharesOf(const Value& args) {
  Csr shares = sparseRowsOf(args["shares"], args["k"].count(), "shares");
  if (shares.rowCount() != args["graph"].graph().nodeCount())
    fail(ErrorCode::InvalidArgument, "Expected shares to have a row a node");
  return shares;
}

const Call edgeCommunitiesCall("edgeCommunities", [](Context& context, const Value& args) {
  return Value(edgeCommunities(context, args["graph"].graph(), sharesOf(args), args["k"].count()));
});

const Call sharedMembersCall("sharedMembers", [](Context& context, const Value& args) {
  SharedMembers found = findSharedMembers(context, args["graph"].graph(), sharesOf(args), args["k"].count(),
                                          args["listed"].count());
  return Value::record({{"counts", std::move(found.counts)},
                        {"sharedCounts", std::move(found.sharedCounts)},
                        {"leaders", std::move(found.leaders)},
                        {"partners", std::move(found.partners)},
                        {"partnerCounts", std::move(found.partnerCounts)}});
});

}  // namespace
}  // namespace blockfit::binding
