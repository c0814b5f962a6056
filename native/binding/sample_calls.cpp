#include "binding/call.h"
#include "binding/fit_values.h"
#include "binding/sample_values.h"
#include "core/random.h"
#include "sample/block_sampler.h"
#include "sample/lfr.h"

namespace blockfit::binding {

Labels blockLabelsOf(Context& context, const Value& blocks, uint64_t seed) {
  const size_t n = blocks["nodeCount"].count();
  requireMemory(40.0 * n, describe("Sampling ", n, " nodes"));
  if (!blocks["labels"].isSet()) return sampleLabels(context, n, blocks["proportions"].span<double>(), seed);
  const LabelView given = blocks["labels"].labels(n, blocks["k"].count());
  return {given.begin(), given.end()};
}

Array<double> degreeParametersOf(const Value& args, size_t n) {
  const uint64_t seed = args["seed"].whole();
  if (args["degreeRatio"].isSet()) return sampleTwoPointDegrees(n, args["degreeRatio"].number(), seed);
  if (args["degreeExponent"].isSet()) return samplePowerLawDegrees(n, args["degreeExponent"].number(), seed);
  return args["degreeParameters"].isSet() ? args["degreeParameters"].matrix(n, 1).values : Array<double>();
}

namespace {

const Call sampleBipartite("sampleBipartite", [](Context& context, const Value& args) {
  const uint64_t seed = args["seed"].whole();
  const size_t rowK = args["rows"]["k"].count();
  const Matrix between = args["connectivity"].matrix(rowK, args["columns"]["k"].count());
  Matrix connectivity(rowK + between.columns, rowK + between.columns, 0.0);
  for (size_t a = 0; a < rowK; ++a) {
    for (size_t b = 0; b < between.columns; ++b)
      connectivity(a, rowK + b) = connectivity(rowK + b, a) = between(a, b);
  }
  Labels labels = blockLabelsOf(context, args["rows"], keyedHash(seed, 0));
  for (const Label label : blockLabelsOf(context, args["columns"], keyedHash(seed, 1)))
    labels.push_back(label + static_cast<Label>(rowK));
  Graph graph = sampleBlockModel(context, {.labels = labels, .connectivity = connectivity, .seed = seed});
  return Value::record({{"graph", std::move(graph)}, {"labels", std::move(labels)}});
});

PowerLaw powerLawOf(const Value& law) {
  return {law["least"].count(), law["most"].count(), law["exponent"].number()};
}

const Call lfrCall("sampleLfr", [](Context& context, const Value& args) {
  LfrSample sample =
      sampleLfr(context, {args["nodeCount"].count(), powerLawOf(args["degrees"]), powerLawOf(args["sizes"]),
                          args["mixing"].number(), args["overlap"].number(), args["seed"].whole()});
  const size_t k = 1 + std::ranges::max(sample.shares.targets);
  return Value::record({{"graph", std::move(sample.graph)},
                        {"labels", std::move(sample.labels)},
                        {"k", k},
                        {"shares", sparseValue(std::move(sample.shares))}});
});

const Call sampleBlocks("sampleBlocks", [](Context& context, const Value& args) {
  const size_t k = args["k"].count();
  Labels labels = blockLabelsOf(context, args, args["seed"].whole());
  Array<double> thetas = degreeParametersOf(args, labels.size());
  const Matrix connectivity = args["connectivity"].matrix(k, k);
  Graph graph = sampleBlockModel(context, {labels, connectivity, thetas, args["directed"].flag(),
                                           args["weighted"].flag(), args["seed"].whole()});
  return Value::record(
      {{"graph", std::move(graph)}, {"labels", std::move(labels)}, {"degreeParameters", std::move(thetas)}});
});

const Call randomNumbers("randomNumbers", [](Context& context, const Value& args) {
  constexpr size_t kDrawsPerPoll = 1U << 16U;
  const size_t count = args["count"].count();
  requireMemory(8.0 * count, describe("Drawing ", count, " numbers"));
  const bool isNormal = args["isNormal"].flag();
  Random random(args["seed"].whole());
  Array<double> values(count);
  for (size_t i = 0; i < count; ++i) {
    if (i % kDrawsPerPoll == 0) context.poll();
    values[i] = isNormal ? random.normal() : random.uniform();
  }
  return Value::record({{"values", std::move(values)}});
});

}  // namespace
}  // namespace blockfit::binding
