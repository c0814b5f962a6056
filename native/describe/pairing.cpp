#include "describe/pairing.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

namespace blockfit {
namespace {

// A disc whose best partner is taken or too large accepts one that is at least this good, or else waits.
constexpr double kSecondBest = 0.5;

std::vector<DiscLink> summed(std::vector<DiscLink> links) {
  std::erase_if(links, [](const DiscLink& link) { return link.from == link.to || !(link.weight > 0); });
  std::stable_sort(links.begin(), links.end(), [](const DiscLink& a, const DiscLink& b) {
    return std::pair(a.from, a.to) < std::pair(b.from, b.to);
  });
  std::vector<DiscLink> sums;
  for (const DiscLink& link : links) {
    if (!sums.empty() && sums.back().from == link.from && sums.back().to == link.to) {
      sums.back().weight += link.weight;
    } else {
      sums.push_back(link);
    }
  }
  return sums;
}

// Each disc's partner, or itself. The squared radii of a pair add up to at most `limit`.
std::vector<Label> partnersIn(const Crowd& crowd, LabelView parents, double limit) {
  const std::vector<double>& radii = crowd.radii;
  const std::vector<Label>& homes = crowd.homes;
  const std::vector<DiscLink>& links = crowd.links;
  const auto area = [&](Label disc) { return radii[disc] * radii[disc]; };
  std::vector<Label> partners(radii.size());
  std::iota(partners.begin(), partners.end(), 0);
  std::vector<Label> bySize = partners;
  std::stable_sort(bySize.begin(), bySize.end(), [&](Label a, Label b) { return radii[a] < radii[b]; });
  // The home, the best partner in it, the best anywhere, and the disc. -1 is none.
  std::vector<std::tuple<Label, Label, Label, Label>> waiting;
  for (const Label disc : bySize) {
    if (partners[disc] != disc) continue;
    std::pair<double, Label> anywhere{0, -1};
    std::pair<double, Label> atHome = anywhere;
    std::pair<double, Label> available = anywhere;
    auto link = std::partition_point(links.begin(), links.end(),
                                     [&](const DiscLink& other) { return other.from < disc; });
    for (; link != links.end() && link->from == disc; ++link) {
      const Label other = link->to;
      const std::pair offer(link->weight / radii[other], other);
      anywhere = std::max(anywhere, offer);
      if (isWithin(parents, homes[other], homes[disc])) atHome = std::max(atHome, offer);
      if (homes[other] == homes[disc] && partners[other] == other && area(disc) + area(other) <= limit)
        available = std::max(available, offer);
    }
    if (available.second >= 0 && available.first >= kSecondBest * atHome.first) {
      std::swap(partners[disc], partners[available.second]);
    } else if (2 * area(disc) <= limit) {
      waiting.emplace_back(homes[disc], atHome.second, anywhere.second, disc);
    }
  }
  // Those that wait for the same disc, or for none, pair up. So crumbs around a giant halve, as do islands.
  std::erase_if(waiting, [&](const auto& row) { return partners[std::get<3>(row)] != std::get<3>(row); });
  std::sort(waiting.begin(), waiting.end());
  for (size_t i = 1; i < waiting.size(); ++i) {
    const auto& [a, b] = std::tie(waiting[i - 1], waiting[i]);
    if (std::get<0>(a) != std::get<0>(b) || std::get<1>(a) != std::get<1>(b)) continue;
    std::swap(partners[std::get<3>(a)], partners[std::get<3>(b)]);
    ++i;
  }
  return partners;
}

}  // namespace

std::vector<PairingStage> pairUp(const Context& context, Crowd crowd, LabelView parents) {
  for (size_t i = crowd.links.size(); i-- > 0;)
    crowd.links.push_back({crowd.links[i].to, crowd.links[i].from, crowd.links[i].weight});
  crowd.links = summed(std::move(crowd.links));
  // The discs and unfinished branches that each branch holds directly.
  std::vector<size_t> held(parents.size() + 1);
  for (const Label home : crowd.homes) ++held[home];
  for (const Label parent : parents) ++held[parent];

  std::vector<PairingStage> stages;
  double limit = std::pow(*std::min_element(crowd.radii.begin(), crowd.radii.end()), 2);
  while (crowd.radii.size() > 1) {
    context.poll();
    for (Label& home : crowd.homes) {
      while (held[home] == 1) home = parents[home];
    }
    limit *= 2;
    const std::vector<Label> partners = partnersIn(crowd, parents, limit);
    Crowd next;
    std::vector<Label> merged(partners.size());
    for (size_t disc = 0; disc < partners.size(); ++disc) {
      const auto partner = static_cast<size_t>(partners[disc]);
      if (partner < disc) continue;
      merged[disc] = merged[partner] = static_cast<Label>(next.radii.size());
      next.radii.push_back(std::hypot(crowd.radii[disc], partner == disc ? 0 : crowd.radii[partner]));
      next.homes.push_back(crowd.homes[disc]);
      if (partner != disc) --held[crowd.homes[disc]];
    }
    if (next.radii.size() == partners.size()) continue;
    for (const auto& [from, to, weight] : crowd.links)
      next.links.push_back({merged[from], merged[to], weight});
    next.links = summed(std::move(next.links));
    stages.emplace_back();
    static_cast<Crowd&>(stages.back()) = std::exchange(crowd, std::move(next));
    stages.back().merged = std::move(merged);
  }
  return stages;
}

}  // namespace blockfit
