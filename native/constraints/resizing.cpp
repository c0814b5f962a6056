#include "constraints/resizing.h"

#include <queue>

#include "constraints/transfers.h"

namespace blockfit {
namespace {

// The most neighbours that dissolve() tries to merge a block into. Each can pass its excess on to any other
// block, so trying more seldom helps.
constexpr size_t kMostHosts = 3;

class Resizer {
 public:
  using Flow = Transfers::Flow;

  Resizer(const Context& context, const PartGraph& links, Labels& labels, const Resizing& request)
      : request_(request), blocks_(context, links, labels, request.limits) {}

  void run() {
    for (const auto& [size, block] : std::set(blocks_.bySize())) relieve(block);
    if (request_.k) matchCount();
    smallestFirst([&](size_t size) { return size < least_; }, [&](Label block) { enlarge(block); });
  }

 private:
  size_t count() const { return blocks_.bySize().size(); }
  bool canMerge(Label a, Label b) const { return a != b && !(blocks_.isPinned(a) && blocks_.isPinned(b)); }

  // Visits the blocks by their present size, while isDue(size).
  template <class IsDue, class Visit>
  void smallestFirst(const IsDue& isDue, const Visit& visit) {
    std::set<std::pair<size_t, Label>> waiting = blocks_.bySize();
    while (!waiting.empty() && isDue(waiting.begin()->first)) {
      const auto [size, block] = waiting.extract(waiting.begin()).value();
      if (blocks_.size(block) == size) visit(block);
      if (blocks_.size(block) > size) waiting.emplace(blocks_.size(block), block);
      if (blocks_.size(block) > 0 && blocks_.size(block) < size) visit(block);
    }
  }

  void relieve(Label block) {
    if (blocks_.shift(block, Flow::Out) || (request_.mayPool && request_.k && blocks_.pour(block, Flow::Out)))
      return;
    for (bool canCarve = true; canCarve && blocks_.size(block) > most_;)
      canCarve = blocks_.carve(block, static_cast<size_t>(std::min(most_, blocks_.size(block) - most_))) >= 0;
  }

  void matchCount() {
    smallestFirst([&](size_t /*size*/) { return count() > *request_.k; },
                  [&](Label block) {
                    if (!blocks_.isPinned(block) && !join(block) && !dissolve(block)) pool(block);
                  });
    for (bool canDivide = true; canDivide && count() < *request_.k;) {
      canDivide = false;
      for (auto largest = blocks_.bySize().rbegin(); largest != blocks_.bySize().rend(); ++largest) {
        canDivide = blocks_.carve(largest->second, largest->first / 2) >= 0;
        if (canDivide) break;
      }
    }
  }

  // Brings a block up to the lower limit. Merging it whole is tried before shifting a border, because that
  // keeps the borders that the graph itself shows.
  void enlarge(Label block) {
    const bool mayEnd = !request_.k;
    if (mayEnd && join(block)) return;
    if (blocks_.attempt([&] { return blocks_.shift(block, Flow::In); })) return;
    if (mayEnd && dissolve(block)) return;
    if (!request_.mayPool || (mayEnd && pool(block))) return;
    blocks_.pour(block, Flow::In);
  }

  // Merges the block with its closest neighbour that has room.
  bool join(Label block) {
    return std::ranges::any_of(blocks_.neighbours(block), [&](Label host) {
      const bool fits = canMerge(block, host) && blocks_.size(block) + blocks_.size(host) <= most_;
      if (fits) blocks_.merge(block, host);
      return fits;
    });
  }

  // Spreads the block's nodes over its neighbours, or merges it into one that then passes its excess on.
  bool dissolve(Label block) {
    if (blocks_.scatter(block)) return true;
    std::vector<Label> hosts = blocks_.neighbours(block);
    std::erase_if(hosts, [&](Label host) { return !canMerge(block, host); });
    hosts.resize(blocks_.isExhausted() ? 0 : std::min(kMostHosts, hosts.size()));
    return std::ranges::any_of(hosts, [&](Label host) {
      return blocks_.attempt([&] { return blocks_.shift(blocks_.merge(block, host), Flow::Out); });
    });
  }

  // Merges the block with another, linked or not. It prefers one that is below the lower limit, then the
  // largest that has room, and last one that must then give up its excess.
  bool pool(Label block) {
    if (!request_.mayPool) return false;
    const auto& sizes = blocks_.bySize();
    const double room = std::clamp(most_ - blocks_.size(block), 0.0, 1.0 * INT32_MAX);
    const auto isHost = [&](const auto& entry) { return canMerge(block, entry.second); };
    for (const double most : {std::min(room, least_ - 1), room}) {
      const auto beyond = sizes.lower_bound({static_cast<size_t>(most) + 1, 0});
      const auto host = std::find_if(std::reverse_iterator(beyond), sizes.rend(), isHost);
      if (host == sizes.rend()) continue;
      blocks_.merge(block, host->second);
      return true;
    }
    const auto host = std::ranges::find_if(sizes, isHost);
    return host != sizes.end() && blocks_.attempt([&, other = host->second] {
      return blocks_.pour(blocks_.merge(block, other), Flow::Out);
    });
  }

  const Resizing& request_;
  double least_ = request_.limits.least;
  double most_ = request_.limits.most;
  Transfers blocks_;
};

}  // namespace

void resize(const Context& context, const PartGraph& links, Labels& labels, const Resizing& request) {
  const std::vector<double> sizes = blockSizes(labels, compact(labels));
  const auto [least, most] = std::ranges::minmax(sizes);
  if (least >= request.limits.least && most <= request.limits.most &&
      request.k.value_or(sizes.size()) == sizes.size())
    return;
  Resizer(context, links, labels, request).run();
  compact(labels);
}

}  // namespace blockfit
