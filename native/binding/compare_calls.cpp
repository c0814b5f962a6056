#include "binding/call.h"
#include "binding/fit_values.h"
#include "compare/agreement.h"
#include "compare/overlapping_nmi.h"

namespace blockfit::binding {
namespace {

Contingency tableOf(const Value& args) {
  const size_t n = args["first"].typed().length;
  return {args["first"].labels(n, n), args["second"].labels(n, n)};
}

const Call information("information", [](Context& context, const Value& args) {
  const Contingency table = tableOf(args);
  return Value::record(
      {{"first", table.firstEntropy()},
       {"second", table.secondEntropy()},
       {"mutual", table.mutualInformation()},
       {"expected", args["adjusted"].flag() ? table.expectedMutualInformation(context) : 0.0},
       {"same", table.isSamePartition()}});
});

const Call pairCounts("pairCounts", [](Context& /*context*/, const Value& args) {
  const Contingency table = tableOf(args);
  return Value::record(
      {{"both", table.pairsInBoth()}, {"first", table.pairsInFirst()}, {"second", table.pairsInSecond()}});
});

const Call bestMatch("bestMatch", [](Context& /*context*/, const Value& args) {
  return Value(tableOf(args).bestMatch());
});

// What the three calls above give, from one table.
const Call agreement("agreement", [](Context& /*context*/, const Value& args) {
  const Contingency table = tableOf(args);
  return Value::record({{"entropies", table.firstEntropy() + table.secondEntropy()},
                        {"mutual", table.mutualInformation()},
                        {"same", table.isSamePartition()},
                        {"both", table.pairsInBoth()},
                        {"first", table.pairsInFirst()},
                        {"second", table.pairsInSecond()},
                        {"matched", table.bestMatch()}});
});

const Call overlappingNmiCall("overlappingNmi", [](Context& context, const Value& args) {
  const auto nodeCount = args["nodeCount"].isSet() ? std::optional(args["nodeCount"].count()) : std::nullopt;
  return Value(overlappingNmi(context, sparseRowsOf(args["first"], kMaxNodes, "members"),
                              sparseRowsOf(args["second"], kMaxNodes, "members"), nodeCount));
});

}  // namespace
}  // namespace blockfit::binding
