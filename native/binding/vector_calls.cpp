#include <cmath>

#include "binding/call.h"
#include "binding/held_vectors.h"
#include "neighbours/votes.h"

namespace blockfit::binding {
namespace {

// The origin and the scale are medians of this many first rows, so that an outlier cannot spoil them.
constexpr size_t kFirstRows = 31;
// At that scale, the sum of the squares of values up to this still fits single precision.
constexpr double kFarthest = 1e15;

void chooseOrigin(HeldVectors& held, std::span<const double> values) {
  const size_t dimension = held.vectors->columns;
  const size_t rows = std::min(kFirstRows, values.size() / dimension);
  std::vector<double> reaches(rows, 0.0);
  for (size_t axis = 0; axis < dimension; ++axis) {
    std::vector<double> column(rows);
    for (size_t row = 0; row < rows; ++row) column[row] = values[row * dimension + axis];
    held.origin[axis] = medianOf(column);
    for (size_t row = 0; row < rows; ++row)
      reaches[row] = std::max(reaches[row], std::abs(column[row] - held.origin[axis]));
  }
  std::erase(reaches, 0.0);
  // A power of two changes no digits.
  if (!reaches.empty()) held.scale = std::ldexp(1.0, -std::clamp(std::ilogb(medianOf(reaches)), -1000, 1000));
}

// Returns false for a vector of zeros.
bool storeDirection(std::span<const double> row, float* place) {
  double largest = 0;
  for (const double value : row) largest = std::max(largest, std::abs(value));
  if (largest == 0) return false;
  double squares = 0;
  for (const double value : row) squares += (value / largest) * (value / largest);
  const double length = std::sqrt(squares);
  for (const double value : row) *place++ = static_cast<float>(value / largest / length);
  return true;
}

std::shared_ptr<Vectors> vectorsOf(const Value& handle) {
  std::shared_ptr<Vectors> vectors = handle.held<HeldVectors>().vectors;
  if (!vectors) fail(ErrorCode::InvalidArgument, "Expected vectors that have not been released");
  return vectors;
}

const Call startVectorsCall("startVectors", [](Context& /*context*/, const Value& args) {
  const size_t rows = args["count"].count();
  const size_t dimension = args["dimension"].count();
  if (rows == 0 || rows > kMaxNodes || dimension == 0)
    fail(ErrorCode::InvalidArgument, "Expected some vectors");
  requireMemory(1.0 * sizeof(float) * rows * dimension, describe("Keeping ", rows, " vectors"));
  auto held = std::make_shared<HeldVectors>();
  held->vectors = std::make_shared<Vectors>(rows, dimension);
  held->isCosine = args["isCosine"].flag();
  held->origin.assign(dimension, 0.0);
  return Value(std::shared_ptr<Held>(held));
});

const Call addVectorsCall("addVectors", [](Context& /*context*/, const Value& args) {
  auto& held = args["vectors"].held<HeldVectors>();
  Vectors& vectors = *vectorsOf(args["vectors"]);
  const auto values = args["values"].span<double>();
  const size_t first = args["first"].count();
  const size_t dimension = vectors.columns;
  if (values.empty() || first + values.size() / dimension > vectors.rows)
    fail(ErrorCode::InvalidArgument, "Expected rows within the vectors");
  const auto bad =
      std::find_if(values.begin(), values.end(), [](double value) { return !std::isfinite(value); });
  if (bad != values.end()) return Value::record({{"notFinite", static_cast<size_t>(bad - values.begin())}});
  if (first == 0 && !held.isCosine) chooseOrigin(held, values);
  for (size_t row = 0; row < values.size() / dimension; ++row) {
    const std::span own = values.subspan(row * dimension, dimension);
    float* place = vectors.row(first + row);
    if (held.isCosine && !storeDirection(own, place)) return Value::record({{"zeroRow", row}});
    for (size_t axis = 0; axis < dimension && !held.isCosine; ++axis)
      place[axis] =
          static_cast<float>(std::clamp((own[axis] - held.origin[axis]) * held.scale, -kFarthest, kFarthest));
  }
  return Value::record({});
});

// The garbage collector does not know how large the handles are, and would be in no hurry.
const Call releaseVectorsCall("releaseVectors", [](Context& /*context*/, const Value& args) {
  args["vectors"].held<HeldVectors>().vectors.reset();
  if (args["cloud"].isSet()) args["cloud"].held<HeldCloud>().cloud.reset();
  return Value();
});

const Call neighbourGraphCall("neighbourGraph", [](Context& context, const Value& args) {
  auto held = std::make_shared<HeldCloud>();
  const std::optional<size_t> count =
      args["neighbors"].isSet() ? std::optional(args["neighbors"].count()) : std::nullopt;
  Cloud& cloud = held->cloud.emplace(context, vectorsOf(args["vectors"]), count, args["seed"].whole());
  if (args["fewestPoints"].isSet())
    cloud.mergeNearCopies(context, args["fewestPoints"].count(), args["seed"].whole());
  return std::move(
      Value::record(
          {{"neighbors", cloud.neighbourCount()}, {"distinct", cloud.size()}, {"recall", cloud.recall()}})
          .set("graph", cloud.graph(context))
          .set("outlierScores", outlierScoresOf(context, cloud))
          .set("cloud", std::shared_ptr<Held>(held)));
});

const Call placeVectorsCall("placeVectors", [](Context& context, const Value& args) {
  const std::shared_ptr<Vectors> vectors = vectorsOf(args["vectors"]);
  const size_t n = std::clamp<size_t>(args["labels"].typed().length, 1, vectors->rows);
  PlacedVectors placed = placeVectors(context, *vectors, args["labels"].labels(n, n),
                                      args["neighbors"].count(), args["seed"].whole());
  Value runnersUp = Value::record({});
  runnersUp.set("labels", std::move(placed.confidence.runnersUp))
      .set("confidence", std::move(placed.confidence.ofRunnersUp));
  return std::move(Value::record({})
                       .set("labels", std::move(placed.labels))
                       .set("confidence", std::move(placed.confidence.own))
                       .set("runnersUp", std::move(runnersUp))
                       .set("outlierScores", std::move(placed.outlierScores)));
});

}  // namespace

const Cloud& cloudOf(const Value& handle) {
  const std::optional<Cloud>& cloud = handle.held<HeldCloud>().cloud;
  if (!cloud) fail(ErrorCode::InvalidArgument, "Expected vectors that have not been released");
  return *cloud;
}

}  // namespace blockfit::binding
