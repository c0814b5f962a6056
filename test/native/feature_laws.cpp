// The laws of the features' terms, and their values against formulas that are written out in full.
#include "checks.h"
#include "core/numeric.h"
#include "core/random.h"
#include "model/vector_means.h"
#include "model/words.h"

namespace blockfit::laws {
namespace {

enum class Kind : uint8_t { Category, Words, Number, Vector };

constexpr size_t kVocabulary = 40;
// Sums over parts are stored in single precision.
constexpr double kRounding = 1e-3;

// A tenth of the nodes have no value, and the others lean to their label's.
SharedFeature drawFeature(Context& context, Kind kind, LabelView labels, Random& random) {
  const size_t width = kind == Kind::Vector ? 6 : 1;
  MatrixOf<float> values(labels.size(), width);
  Array<uint32_t> ends;
  Array<uint32_t> words;
  for (size_t node = 0; node < labels.size(); ++node) {
    const bool isKnown = random.below(10) > 0;
    for (size_t d = 0; d < width; ++d)
      values(node, d) = static_cast<float>(isKnown ? random.normal() + (labels[node] + d) % 3 : std::nan(""));
    for (size_t left = isKnown ? (kind == Kind::Words ? random.below(30) : 1) : 0; left > 0; --left)
      words.push_back(random.below(2) == 0 ? 5 * labels[node] + random.below(5) : random.below(kVocabulary));
    ends.push_back(words.size());
  }
  if (kind == Kind::Vector) return vectorFeature(context, std::move(values));
  if (kind == Kind::Number)
    return numberFeature(context, std::vector<double>(values.values.begin(), values.values.end()));
  return wordFeature(context, ends, words, kVocabulary);
}

Labels drawLabels(size_t count, size_t k, Random& random) {
  Labels labels(count);
  for (Label& label : labels) label = static_cast<Label>(random.below(k));
  return labels;
}

struct Drawn {
  Labels labels;
  SharedFeature feature;
  FeatureFit fitted;

  std::unique_ptr<FeatureTerm> term(Context& context) const {
    std::unique_ptr<FeatureTerm> made = feature->term(fitted);
    made->reset(context, labels, 8);
    return made;
  }
  Drawn coarsened(Context& context, Random& random) const {
    const Labels parts = intersect(labels, drawLabels(labels.size(), 4, random));
    return {parentsOf(parts, labels), feature->summed(context, parts, labelCount(parts)), fitted};
  }
};

template <class Visit>
void forDrawn(Findings& findings, Kind kind, const Visit& visit) {
  Context context(1);
  for (uint64_t seed = 0; seed < 100; ++seed) {
    Random random(seed);
    findings.enter("seed " + std::to_string(seed));
    Drawn drawn{drawLabels(10 + random.below(200), 2 + random.below(5), random), {}, {}};
    drawn.feature = drawFeature(context, kind, drawn.labels, random);
    drawn.fitted = fitOfFeature(context, *drawn.feature, drawn.labels);
    findings.cover("a feature tells something", drawn.fitted.evidence > 5);
    visit(context, drawn, random);
  }
}

template <Kind kKind>
void featureGainIsChange(Findings& findings) {
  forDrawn(findings, kKind, [&](Context& context, Drawn drawn, Random& random) {
    const bool areParts = random.below(2) == 0;
    if (areParts) drawn = drawn.coarsened(context, random);
    const std::unique_ptr<FeatureTerm> term = drawn.term(context);
    for (int step = 0; step < 40; ++step) {
      const Node node = random.below(drawn.labels.size());
      const Label from = drawn.labels[node];
      const Move move{node, from, static_cast<Label>((from + 1 + random.below(7)) % 8), 0, 0};
      const double before = term->value();
      const double gain = term->gain(move);
      if (!areParts) {
        findings.expectNear("the difference of log ratios",
                            term->logRatio(node, move.to, false) - term->logRatio(node, from, true), gain,
                            kRounding);
      }
      term->apply(move);
      drawn.labels[node] = move.to;
      findings.expectNear("the gain", gain, term->value() - before, 1e-7);
      findings.expectNear("the running value", term->value(), drawn.term(context)->value(), 1e-7);
    }
  });
}

template <Kind kKind>
void featureSumsKeepValue(Findings& findings) {
  forDrawn(findings, kKind, [&](Context& context, const Drawn& drawn, Random& random) {
    const Drawn parts = drawn.coarsened(context, random);
    findings.cover("the rows get fewer", parts.labels.size() < drawn.labels.size());
    findings.expectNear("the value", parts.term(context)->value(), drawn.term(context)->value(), kRounding);
  });
}

// Pólya's urn draws each word with a chance that grows by its earlier draws in the block.
void wordsFollowTheUrn(Findings& findings) {
  forDrawn(findings, Kind::Words, [&](Context& context, const Drawn& drawn, Random& /*random*/) {
    const Csr& rows = static_cast<const Words&>(*drawn.feature).rows();
    const double strength = drawn.fitted.prior[0];
    std::map<Node, double> shares;
    for (const Node word : rows.targets) shares[word] += 1.0 / rows.entryCount();
    std::map<std::pair<Label, Node>, double> counts;
    std::map<Label, double> totals;
    double expected = 0;
    for (size_t node = 0; node < drawn.labels.size(); ++node) {
      const Label block = drawn.labels[node];
      for (const Node word : rows.row(node))
        expected += std::log((counts[{block, word}]++ + strength * shares[word]) /
                             (totals[block]++ + strength) / shares[word]);
    }
    findings.expectNear("the value", drawn.term(context)->value(), expected, kRounding);
    findings.expectNear("the evidence", drawn.fitted.evidence, std::max(0.0, expected), kRounding);
  });
}

// Each block's mean is integrated out on a grid.
void numbersFollowTheIntegral(Findings& findings) {
  forDrawn(findings, Kind::Number, [&](Context& context, const Drawn& drawn, Random& /*random*/) {
    const double between = drawn.fitted.prior[0];
    if (between < 0.01) return;
    const auto logDensity = [](double x, double variance) {
      return -(x * x / variance + std::log(2 * std::acos(-1.0) * variance)) / 2;
    };
    std::vector<Feature::Entry> point;
    double expected = 0;
    for (Label block = 0; block < 8; ++block) {
      std::vector<double> logs;
      for (int step = -1500; step <= 1500; ++step) {
        double& sum = logs.emplace_back(logDensity(step / 300.0, between) - std::log(300));
        for (Node node = 0; node < drawn.labels.size(); ++node) {
          if (drawn.labels[node] != block || !drawn.feature->isKnown(node)) continue;
          drawn.feature->locate(node, point);
          sum += logDensity(point[0].value - step / 300.0, 1 - between) - logDensity(point[0].value, 1);
        }
      }
      expected += softmax(logs.data(), logs.size());
    }
    // A coordinate pays a nat for its share.
    findings.expectNear("the evidence", fitOfFeature(context, *drawn.feature, drawn.labels).evidence,
                        std::max(0.0, expected - 1), kRounding);
  });
}

}  // namespace

std::vector<Check> featureChecks() {
  return {
      {"Categories: a gain is the change in value", featureGainIsChange<Kind::Category>},
      {"Words: a gain is the change in value", featureGainIsChange<Kind::Words>},
      {"Numbers: a gain is the change in value", featureGainIsChange<Kind::Number>},
      {"Vectors: a gain is the change in value", featureGainIsChange<Kind::Vector>},
      {"Categories: aggregation keeps the value", featureSumsKeepValue<Kind::Category>},
      {"Words: aggregation keeps the value", featureSumsKeepValue<Kind::Words>},
      {"Numbers: aggregation keeps the value", featureSumsKeepValue<Kind::Number>},
      {"Vectors: aggregation keeps the value", featureSumsKeepValue<Kind::Vector>},
      {"Words: the value is that of an urn", wordsFollowTheUrn},
      {"Numbers: the evidence is the integral over the means", numbersFollowTheIntegral},
  };
}

}  // namespace blockfit::laws
