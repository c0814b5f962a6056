#include "binding/feature_values.h"

#include "core/random.h"
#include "describe/marking_words.h"
#include "model/vector_means.h"

namespace blockfit::binding {
namespace {

struct WordLists {
  std::span<const uint32_t> ends;
  std::span<const uint32_t> words;
  // Of each word's spelling.
  std::span<const uint32_t> hashes;
};

WordLists wordListsOf(const Value& feature, size_t nodeCount) {
  const WordLists lists{feature["ends"].span<uint32_t>(), feature["words"].span<uint32_t>(),
                        feature["hashes"].span<uint32_t>()};
  if (lists.ends.size() != nodeCount || !std::ranges::is_sorted(lists.ends) ||
      lists.ends.back() != lists.words.size() ||
      std::ranges::any_of(lists.words, [&](uint32_t word) { return word >= lists.hashes.size(); }))
    fail(ErrorCode::InvalidArgument, "Expected a list of known words for each of ", nodeCount, " nodes");
  return lists;
}

template <class T>
std::span<const T> valuesByNode(const Value& values, size_t nodeCount) {
  if (values.span<T>().empty() || values.span<T>().size() % nodeCount != 0)
    fail(ErrorCode::InvalidArgument, "Expected a row of values for each of ", nodeCount, " nodes");
  return values.span<T>();
}

uint64_t hashOf(uint64_t hash, double value) {
  return std::isnan(value) ? hash : keyedHash(hash, std::bit_cast<uint64_t>(value + 0.0));
}

}  // namespace

std::vector<FeatureReading> featureReadingsOf(Context& context, const Value& features, size_t nodeCount) {
  std::vector<FeatureReading> readings;
  for (size_t source = 0; features.isSet() && source < features.items().size(); ++source) {
    const Value& feature = features.items()[source];
    if (feature["numbers"].isSet())
      readings.push_back(
          {numberFeature(context, valuesByNode<double>(feature["numbers"], nodeCount).first(nodeCount)),
           source});
    if (feature["vectors"].isSet()) {
      const std::span<const float> values = valuesByNode<float>(feature["vectors"], nodeCount);
      requireMemory(8.0 * values.size(), "A feature of vectors");
      readings.push_back({vectorFeature(context, MatrixOf<float>::copyOf(nodeCount, values.size() / nodeCount,
                                                                         values.data())),
                          source});
    }
    if (feature["words"].isSet()) {
      const auto [ends, words, hashes] = wordListsOf(feature, nodeCount);
      requireMemory(40.0 * words.size(), "A feature of words");
      readings.push_back({wordFeature(context, ends, words, hashes.size()), source});
    }
  }
  for (FeatureReading& reading : readings)
    reading.isProven = features.items()[reading.source]["isProven"].flag();
  return readings;
}

Array<uint32_t> featureDigestsOf(Context& context, const Value& features, size_t nodeCount) {
  if (!features.isSet()) return {};
  Array<uint32_t> digests(nodeCount, 0);
  for (const Value& feature : features.items()) {
    const uint64_t key = feature["key"].whole();
    const std::span<const double> numbers = feature["numbers"].span<double>();
    const std::span<const float> vectors = feature["vectors"].span<float>();
    const size_t width = vectors.size() / nodeCount;
    const bool hasWords = numbers.empty() && feature["words"].isSet();
    const WordLists lists = hasWords ? wordListsOf(feature, nodeCount) : WordLists();
    context.forRanges(nodeCount, 4096, [&](size_t begin, size_t end) {
      for (size_t node = begin; node < end; ++node) {
        uint64_t hash = numbers.empty() ? key : hashOf(key, numbers[node]);
        for (const float value : vectors.subspan(node * width, width)) hash = hashOf(hash, value);
        for (size_t i = hasWords && node > 0 ? lists.ends[node - 1] : 0; hasWords && i < lists.ends[node];
             ++i)
          hash += keyedHash(key, lists.hashes[lists.words[i]]);
        digests[node] += static_cast<uint32_t>(hash);
      }
    });
  }
  return digests;
}

Value featuresValue(Context& context, const Value& features, const DefaultRequest& request,
                    const DefaultFit& fit) {
  std::vector<Value> rows(features.items().size(), Value::record({{"gain", 0}}));
  for (const auto& [feature, evidenceScale, reading] : fit.features) {
    const size_t source = request.features[reading].source;
    rows[source] =
        Value::record({{"gain", evidenceScale * fitOfFeature(context, *feature, fit.labels).evidence}});
    // A feature's reading as words comes last.
    const bool isLast =
        reading + 1 == request.features.size() || request.features[reading + 1].source != source;
    if (!isLast || !features.items()[source]["words"].isSet()) continue;
    const auto* words = static_cast<const Words*>(feature.get());
    std::vector<Value> levels;
    for (const Labels& labels : fit.hierarchy.levels) {
      MarkingWords marks = markingWordsOf(context, *words, labels);
      levels.push_back(Value::record({{"blocks", std::move(marks.blocks)},
                                      {"words", std::move(marks.words)},
                                      {"inside", std::move(marks.inside)},
                                      {"inAll", std::move(marks.inAll)}}));
    }
    rows[source].set("marks", Value::list(std::move(levels)));
  }
  return Value::list(std::move(rows));
}

}  // namespace blockfit::binding
