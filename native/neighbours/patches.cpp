#include "neighbours/patches.h"

#include <tuple>

#include "core/numeric.h"
#include "graph/forest.h"
#include "multilevel/merges.h"
#include "neighbours/parting.h"
#include "neighbours/tuning.h"

namespace blockfit {
namespace {

// The log density at each point, but for a constant.
std::vector<double> logDensities(Context& context, const Cloud& cloud) {
  std::vector<double> logs(cloud.size());
  context.forRanges(cloud.size(), grainFor(4.0 * cloud.neighbourCount()), [&](size_t begin, size_t end) {
    for (size_t point = begin; point < end; ++point)
      logs[point] = -cloud.localDimension() * std::log(reachOf(cloud.neighboursOf(point)));
  });

  return logs;
}

// The value that so many reach.
double heightOf(std::vector<double> values, size_t witnesses) {
  const auto place = values.end() - static_cast<ptrdiff_t>(witnesses);
  std::nth_element(values.begin(), place, values.end());
  return *place;
}

struct Border {
  Label first;
  Label second;
  // The highest density at which the two are linked.
  double saddle;
};

// The density of a link is that of its sparser end. The highest saddles come first.
std::vector<Border> bordersOf(Context& context, const Csr& links, LabelView patches, const Members& members,
                              const std::vector<double>& densities, const std::vector<size_t>& witnesses) {
  std::vector<std::tuple<Label, Label, double>> ends;
  Labels seenBy(members.starts.size(), -1);
  for (Label point = 0; point < static_cast<Label>(patches.size()); ++point) {
    if (point % 4096 == 0) context.poll();
    for (const Node other : links.row(point)) {
      const Label theirs = patches[other];
      if (theirs == patches[point] || densities[other] < densities[point] ||
          std::exchange(seenBy[theirs], point) == point)
        continue;
      ends.emplace_back(std::min(theirs, patches[point]), std::max(theirs, patches[point]),
                        -densities[point]);
    }
  }
  std::ranges::sort(ends);
  std::vector<Border> borders;
  for (size_t begin = 0, end = 0; begin < ends.size(); begin = end) {
    const auto [first, second, depth] = ends[begin];
    while (end < ends.size() && std::get<0>(ends[end]) == first && std::get<1>(ends[end]) == second) ++end;
    const size_t wanted = std::min(witnesses[first], witnesses[second]);
    // The sparsest third of a short border is the cloud's rim. A border of a few stray points is none.
    const size_t count = std::min(wanted, end - begin - (end - begin) / 3);
    if (2 * (end - begin) >= wanted)
      borders.push_back({first, second, -std::get<2>(ends[begin + count - 1])});
  }
  std::stable_sort(borders.begin(), borders.end(),
                   [](const Border& a, const Border& b) { return a.saddle > b.saddle; });
  return borders;
}

// Many dimensions hide a valley of the density, and only the line between the means shows it. In few, that
// line is fooled by curves, whose pieces lie end to end, so it must show a dip too.
bool areApart(const Cloud& cloud, Parting parting, double leastSeparation) {
  return parting.separation >= leastSeparation &&
         (cloud.localDimension() > kClouds.fewDimensions || parting.dip >= kClouds.leastDip ||
          parting.separation >= kClouds.clearSeparation);
}

}  // namespace

Labels withClearParts(Context& context, Points points, const PartGraph& links, LabelView patches,
                      LabelView parts) {
  const size_t count = labelCount(parts);
  const Labels parents = parentsOf(parts, patches);
  const PartGraph between = aggregate(context, links, parts, count);
  const Members members(parts, count);
  const Matrix means = meansOf(context, points, members);

  // Each part joins at most one larger part, so a knot between two clouds does not tie them together.
  Labels groups = singletons(count);
  const Forest forest(groups);
  const auto sizeOf = [&](Label part) { return std::pair(members.of(part).size(), part); };
  context.forEach(count, [&](size_t index) {
    const auto part = static_cast<Label>(index);
    std::vector<std::pair<double, Label>> closest;
    between.rows().forRow(part, [&](Node linked, double weight) {
      const auto other = static_cast<Label>(linked);
      if (parents[other] == parents[part] && sizeOf(other) > sizeOf(part))
        closest.emplace_back(-weight / members.of(other).size(), other);
    });
    std::ranges::sort(closest);
    closest.resize(std::min(closest.size(), kClouds.mostPartners));
    std::pair<double, Label> nearest(kClouds.partSeparation, part);
    for (const auto& [closeness, other] : closest)
      nearest = std::min(nearest, {partingOf(points, members, means, part, other).separation, other});
    forest.join(part, nearest.second);
  });
  for (Label& own : groups) own = forest.rootOf(own);
  compact(groups);
  return blocksOfParts(parts, groups);
}

Labels cloudsOfPatches(Context& context, const Cloud& cloud, const Csr& links, LabelView patches) {
  const size_t count = labelCount(patches);
  Labels clouds = singletons(count);
  if (count == 1) return clouds;
  const Members members(patches, count);
  const std::vector<double> densities = logDensities(context, cloud);
  std::vector<size_t> witnesses(count);
  std::vector<double> peaks(count);
  std::vector<double> leastSeparations(count);
  for (size_t patch = 0; patch < count; ++patch) {
    std::vector<double> own;
    double ends = 0;
    double leaving = 0;
    for (const uint32_t point : members.of(patch)) {
      own.push_back(densities[point]);
      ends += links.rowLength(point);
      for (const Node other : links.row(point)) leaving += patches[other] != patches[point];
    }
    context.poll();
    witnesses[patch] = static_cast<size_t>(std::ceil(
        std::min(kClouds.witnessShare * cloud.neighbourCount(), own.size() / kClouds.pointsPerWitness)));
    peaks[patch] = heightOf(own, static_cast<size_t>(std::ceil(own.size() / kClouds.pointsPerWitness)));
    leastSeparations[patch] =
        kClouds.leastSeparation * std::max(1.0, ratioOrZero(leaving, ends) / kClouds.mostLeak);
  }
  const Matrix means = meansOf(context, cloud.points(), members);
  const double leastValley = (kClouds.valleyErrors + std::log(count)) / std::sqrt(cloud.neighbourCount());
  const Forest forest(clouds);
  // As water falls, peaks meet at their highest saddle (compare Chazal, Guibas, Oudot and Skraba 2011).
  for (const Border& border : bordersOf(context, links, patches, members, densities, witnesses)) {
    context.poll();
    const Label first = forest.rootOf(border.first);
    const Label second = forest.rootOf(border.second);
    if (first == second || std::min(peaks[first], peaks[second]) - border.saddle >= leastValley) continue;
    const Parting parting = partingOf(cloud.points(), members, means, border.first, border.second);
    if (areApart(cloud, parting, std::max(leastSeparations[border.first], leastSeparations[border.second])))
      continue;
    forest.join(first, second);
    peaks[first] = peaks[second] = std::max(peaks[first], peaks[second]);
  }
  for (Label& own : clouds) own = forest.rootOf(own);
  compact(clouds);
  return clouds;
}

Labels joinedByMeans(Context& context, Points points, LabelView groups, size_t k) {
  Labels clusters = singletons(labelCount(groups));
  for (size_t count = clusters.size(); count > k; count = labelCount(clusters)) {
    const Members members(blocksOfParts(groups, clusters), count);
    const Matrix exact = meansOf(context, points, members);
    Vectors means(count, exact.columns);
    std::copy(exact.values.begin(), exact.values.end(), means.values.begin());
    const Array<Node> rows = firstRows(count);
    // The cheapest partner is nearly always among the nearest few.
    const NeighbourLists near =
        nearestNeighbours(context, {&means, rows}, {&means, rows}, std::min<size_t>(count, 16), 1).lists;
    std::vector<Merge> merges;
    for (Label own = 0; own < static_cast<Label>(count); ++own) {
      Merge& best = merges.emplace_back(Merge{-kInfinity, own, -1});
      for (const auto& [squaredDistance, other] : std::span(near.row(own), near.columns)) {
        const double score =
            -squaredDistance / (1.0 / members.of(own).size() + 1.0 / members.of(other).size());
        if (static_cast<Label>(other) != own && score > best.score)
          best = {score, own, static_cast<Label>(other)};
      }
    }
    // A tenth at a time, so that later joins see the earlier ones.
    clusters = blocksOfParts(clusters, mergeBest(merges, std::max(k, count - count / 10 - 1)));
  }
  return clusters;
}

}  // namespace blockfit
