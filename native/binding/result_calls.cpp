// Fields of a result that follow from its others. These may come from a file, so nothing is trusted.
#include <algorithm>

#include "binding/call.h"
#include "binding/fit_values.h"
#include "fit/dense_fields.h"
#include "graph/transpose.h"

namespace blockfit::binding {
namespace {

std::span<const double> chancesOf(const Value& value, size_t length) {
  const auto chances = value.span<double>();
  if (chances.size() != length)
    fail(ErrorCode::InvalidArgument, "Expected ", length, " values of confidence, got ", chances.size());
  return chances;
}

Csr squareRowsOf(const Value& value, size_t k) {
  Csr rows = sparseRowsOf(value, k, "sparseConnectivity");
  if (rows.rowCount() != k || rows.weights.size() != rows.entryCount())
    fail(ErrorCode::InvalidArgument, "Expected sparseConnectivity to have ", k, " rows of ", k);
  return rows;
}

const Call transposeCall("transpose", [](Context& /*context*/, const Value& args) {
  const size_t columns = args["columns"].count();
  return sparseValue(transposed(sparseRowsOf(args["rows"], columns, "shares"), columns));
});

const Call blockSizesCall("blockSizes", [](Context& /*context*/, const Value& args) {
  const size_t k = args["k"].count();
  const std::vector<double> sizes = blockSizes(args["labels"].labels(args["labels"].typed().length, k), k);
  return Value(Array<double>(sizes.begin(), sizes.end()));
});

const Call membershipsCall("spreadMemberships", [](Context& /*context*/, const Value& args) {
  const size_t n = args["labels"].typed().length;
  const size_t k = args["k"].count();
  const Value& second = args["runnersUp"];
  return Value(spreadMemberships({args["labels"].labels(n, k), chancesOf(args["confidence"], n),
                                  partialLabels(second["labels"], n, k), chancesOf(second["confidence"], n)},
                                 k));
});

const Call commonScaleCall("ratesForCommonScale", [](Context& /*context*/, const Value& args) {
  const auto sizes = args["sizes"].span<double>();
  return Value(
      ratesForCommonScale(squareRowsOf(args["rates"], sizes.size()), sizes, args["directed"].flag()));
});

}  // namespace
}  // namespace blockfit::binding
