// The steps of assessStability(), which refits in JavaScript so that any method can take part.
#include "auto/runs.h"
#include "binding/call.h"
#include "binding/fit_values.h"

namespace blockfit::binding {
namespace {

struct HeldRecurrences final : Held {
  Labels labels;
  Recurrences sums;

  HeldRecurrences(LabelView given, size_t k) : labels(given.begin(), given.end()), sums(given.size(), k) {}
  size_t byteSize() const override { return labels.size() * (sizeof(Label) + sizeof(double)); }
};

const Call startTallyCall("startTally", [](Context& /*context*/, const Value& args) {
  const size_t k = args["k"].count();
  requireMemory(24.0 * k, describe("The stability of ", k, " communities"));
  const std::shared_ptr<Held> tally =
      std::make_shared<HeldRecurrences>(args["labels"].labels(args["labels"].typed().length, k), k);
  return Value::record({{"tally", tally}, {"sideBySide", runsSideBySide(args["work"].number())}});
});

const Call graphsOfRunCall("graphsOfRun", [](Context& context, const Value& args) {
  const uint64_t seed = args["seed"].whole();
  const size_t run = args["run"].count();
  std::vector<Value> graphs;
  for (const Value& graph : args["graphs"].items())
    graphs.emplace_back(graphOfRun(context, graph.graph(), seed, run, args["keepsComponents"].flag()));
  return Value::record({{"graphs", Value::list(std::move(graphs))}, {"seed", seedOfRun(seed, run)}});
});

// The calls on one tally must come one after another.
const Call addRefitCall("addRefit", [](Context& context, const Value& args) {
  context.poll();
  auto& tally = args["tally"].held<HeldRecurrences>();
  const size_t n = tally.labels.size();
  const LabelView refit = args["labels"].labels(n, kMaxNodes);
  const std::span<const Node> guessed = args["guessed"].span<Node>();
  if (std::ranges::any_of(guessed, [&](Node node) { return node >= n; }))
    fail(ErrorCode::InvalidArgument, "Expected nodes below ", n);
  tally.sums.add(tally.labels, Labels(refit.begin(), refit.end()), guessed);
  return Value();
});

const Call finishTallyCall("finishTally", [](Context& /*context*/, const Value& args) {
  return stabilityValue(args["tally"].held<HeldRecurrences>().sums);
});

}  // namespace

Value stabilityValue(Recurrences recurrences) {
  const double runs = recurrences.counts.size();
  for (double& stays : recurrences.stays) stays /= runs;
  for (double& overlap : recurrences.overlaps) overlap /= runs;
  return Value::record({{"nodes", std::move(recurrences.stays)},
                        {"communities", std::move(recurrences.overlaps)},
                        {"counts", recurrences.counts}});
}

}  // namespace blockfit::binding
