#include "features/merging.h"

#include "core/numeric.h"
#include "core/random.h"
#include "multilevel/merges.h"

namespace blockfit {
namespace {

// All pairs are compared among this many blocks. More are first halved, anew at each step, so that a close
// pair which one step parts meets in a later one.
constexpr size_t kComparedBlocks = 256;

// The mean point of each block.
class BlockCentres {
 public:
  explicit BlockCentres(MatrixOf<float> points) : means_(std::move(points)), sizes_(means_.rows, 1.0) {}

  void join(LabelView groups) {
    MatrixOf<float> means(labelCount(groups), means_.columns, 0.0F);
    std::vector<double> sizes(means.rows, 0.0);
    for (size_t a = 0; a < groups.size(); ++a) {
      const auto share = static_cast<float>(sizes_[a] / (sizes[groups[a]] += sizes_[a]));
      float* mean = means.row(groups[a]);
      for (size_t i = 0; i < means.columns; ++i) mean[i] += share * (means_(a, i) - mean[i]);
    }
    means_ = std::move(means);
    sizes_ = std::move(sizes);
  }

  float distance(Label a, Label b) const {
    float sum = 0;
    for (size_t i = 0; i < means_.columns; ++i)
      sum += (means_(a, i) - means_(b, i)) * (means_(a, i) - means_(b, i));
    return sum;
  }

  // Writes a near one of these blocks for each of them, by a random projection tree.
  void findNear(const Context& context, std::span<Label> blocks, Random& random, Labels& nearest) const {
    context.poll();
    if (blocks.size() <= kComparedBlocks) {
      for (const Label a : blocks)
        nearest[a] = *std::ranges::min_element(blocks, {},
                                               [&](Label b) { return a == b ? kInfinity : distance(a, b); });
      return;
    }
    const Label left = blocks[random.below(blocks.size())];
    const Label right = blocks[random.below(blocks.size())];
    std::vector<std::pair<float, Label>> order;
    order.reserve(blocks.size());
    for (const Label a : blocks) order.emplace_back(distance(a, left) - distance(a, right), a);
    std::ranges::sort(order);
    for (size_t i = 0; i < order.size(); ++i) blocks[i] = order[i].second;
    findNear(context, blocks.first(blocks.size() / 2), random, nearest);
    findNear(context, blocks.subspan(blocks.size() / 2), random, nearest);
  }

 private:
  MatrixOf<float> means_;
  std::vector<double> sizes_;
};

// The log ratio of Poisson likelihoods for the link's own rate, counted against a merge if that is low.
double evidenceOfLink(double link, double expected) {
  return std::copysign(xLogY(link, ratioOrZero(link, expected)) - link + expected, link - expected);
}

// Each block's best of three partners: the most linked, the most similar of the linked, and that in
// `nearest`.
std::vector<Merge> featureMerges(Context& context, const PartGraph& blocks, const FeatureTerms& terms,
                                 const BlockCentres& centres, LabelView nearest) {
  const double volume = blocks.volume();
  std::vector<Merge> merges(blocks.size());
  context.forRanges(blocks.size(), 64, [&](size_t begin, size_t end) {
    for (auto a = static_cast<Label>(begin); a < static_cast<Label>(end); ++a) {
      const auto ofLink = [&](Label b, double link) {
        return evidenceOfLink(link, ratioOrZero(blocks.masses[a] * blocks.masses[b], volume));
      };
      struct Partner {
        Label block = -1;
        double link = 0;
        double rank = -kInfinity;
      };
      Partner linked;
      Partner similar;
      Partner near{nearest[a]};
      blocks.rows().forRow(a, [&](Node other, double link) {
        const auto b = static_cast<Label>(other);
        if (const double rank = ofLink(b, link); rank > linked.rank) linked = {b, link, rank};
        if (const double rank = -centres.distance(a, b); rank > similar.rank) similar = {b, link, rank};
        if (b == near.block) near.link = link;
      });
      merges[a] = {-kInfinity, a, -1};
      for (const Partner& own : {linked, similar, near}) {
        if (own.block < 0) continue;
        const double gain =
            ofLink(own.block, own.link) + terms.gain({static_cast<Node>(a), a, own.block, 0, own.link});
        if (gain > merges[a].score) merges[a] = {gain, a, own.block};
      }
    }
  });
  return merges;
}

}  // namespace

Labels mergedByFeatures(Context& context, const PartGraph& between, std::vector<UsedFeature> features,
                        MatrixOf<float> points, Labels labels, const FeatureMergeOptions& options) {
  Random random(options.seed);
  PartGraph blocks = between;
  BlockCentres centres(std::move(points));
  compact(labels);
  // The priors are those of the first blocks, so that a poor merge does not make the next look harmless.
  std::vector<FeatureFit> priors;
  priors.reserve(features.size());
  for (const UsedFeature& used : features) priors.push_back(fitOfFeature(context, *used.feature, labels));
  for (Labels groups = labels; labelCount(groups) > options.k;) {
    const size_t count = labelCount(groups);
    blocks = aggregate(context, blocks, groups, count);
    centres.join(groups);
    FeatureTerms terms;
    for (size_t i = 0; i < features.size(); ++i) {
      features[i].feature = features[i].feature->summed(context, groups, count);
      terms.add(features[i], priors[i]);
    }
    const Labels own = singletons(count);
    terms.reset(context, blocks, own, count);
    Labels nearest(count, -1);
    Labels order = own;
    if (options.joinsUnlinked) centres.findNear(context, order, random, nearest);
    groups = mergeBest(featureMerges(context, blocks, terms, centres, nearest),
                       count - 1 - (count - options.k) / options.mergesPerStep);
    if (labelCount(groups) == count) break;
    labels = blocksOfParts(labels, groups);
  }
  return labels;
}

}  // namespace blockfit
