#include "constraints/transfers.h"

#include <queue>
#include <unordered_map>
#include <unordered_set>

namespace blockfit {

Transfers::Transfers(const Context& context, const PartGraph& links, Labels& labels, SizeLimits limits)
    : context_(context),
      links_(links),
      labels_(labels),
      limits_(limits),
      members_(compact(labels)),
      places_(labels.size()),
      masses_(members_.size()),
      pins_(members_.size()),
      connectivity_(links, labels),
      tally_(labels.size()),
      // A small graph gets about a tenth of a second.
      budget_(uint64_t{30} * (links.rows().entryCount() + links.size()) + 10'000'000) {
  for (Node node = 0; node < labels.size(); ++node) {
    places_[node] = size(labels[node]);
    members_[labels[node]].push_back(node);
    masses_[labels[node]] += links.masses[node];
    pins_[labels[node]] += links.isPinned(node);
  }
  for (Label block = 0; block < static_cast<Label>(members_.size()); ++block)
    bySize_.emplace(size(block), block);
}

double Transfers::need(Label block, Flow flow) const {
  return flow == Flow::Out ? size(block) - limits_.most : limits_.least - size(block);
}

double Transfers::slack(Label block, Flow flow) const {
  return flow == Flow::Out ? limits_.most - size(block)
                           : size(block) - std::max<double>(limits_.least, pins_[block]);
}

void Transfers::place(Node node, Label to) {
  const Label from = std::exchange(labels_[node], to);
  for (const Label block : {from, to}) bySize_.erase({size(block), block});
  const Node last = members_[from].back();
  members_[from][places_[last] = places_[node]] = last;
  members_[from].pop_back();
  places_[node] = size(to);
  members_[to].push_back(node);
  masses_[from] -= links_.masses[node];
  masses_[to] += links_.masses[node];
  for (const Label block : {from, to}) {
    if (size(block) > 0) bySize_.emplace(size(block), block);
  }
}

void Transfers::move(Node node, Label to) {
  context_.poll();
  if (depth_ > 0) log_.emplace_back(node, labels_[node]);
  place(node, to);
}

std::vector<Label> Transfers::neighbours(Label block) {
  for (const Node node : members_[block]) {
    context_.poll();
    work_ += links_.rows().rowLength(node) + 1;
    links_.rows().forRow(node, [&](Node other, double weight) { tally_.add(labels_[other], weight); });
  }
  std::vector<std::pair<double, Label>> found;
  tally_.drain([&](Label other, double link) {
    if (other != block) found.emplace_back(masses_[block] * masses_[other] / volume_ - link, other);
  });
  std::ranges::sort(found);
  std::vector<Label> blocks(found.size());
  std::ranges::transform(found, blocks.begin(), &std::pair<double, Label>::second);
  return blocks;
}

Label Transfers::merge(Label block, Label host) {
  if (isPinned(block)) std::swap(block, host);
  while (size(block) > 0) move(members_[block].back(), host);
  return host;
}

bool Transfers::scatter(Label block) {
  const auto moveOut = [&](Node node) {
    work_ += links_.rows().rowLength(node) + 1;
    links_.rows().forRow(node, [&](Node other, double weight) { tally_.add(labels_[other], weight); });
    std::pair<double, Label> best{0, -1};
    tally_.drain([&](Label other, double link) {
      if (other != block && slack(other, Flow::Out) >= 1) best = std::max(best, {link, other});
    });
    if (best.second >= 0) move(node, best.second);
  };
  return !isPinned(block) && attempt([&] {
    for (size_t before = size(block) + 1; size(block) > 0 && size(block) < before && !isExhausted();) {
      before = size(block);
      for (const Node node : std::vector(members_[block])) moveOut(node);
    }
    return size(block) == 0;
  });
}

// A node's links to `to`, less those to its own block.
double Transfers::pull(Node node, Label to) {
  double total = 0;
  work_ += links_.rows().rowLength(node) + 1;
  links_.rows().forRow(node, [&](Node other, double weight) {
    total += labels_[other] == to ? weight : labels_[other] == labels_[node] ? -weight : 0;
  });
  return total;
}

// Moves up to `amount` nodes across the border, and returns how many moved. A node takes along those that its
// leaving would cut off from their block.
size_t Transfers::transfer(Label from, Label to, size_t amount) {
  std::unordered_map<Node, double> pulls;
  std::priority_queue<std::pair<double, Node>> border;
  const auto reach = [&](Node node, double newLink) {
    if (labels_[node] != from || links_.isPinned(node)) return;
    const auto [known, isNew] = pulls.try_emplace(node, 0);
    known->second += isNew ? pull(node, to) : 2 * newLink;
    if (isNew || newLink > 0) border.emplace(known->second, node);
  };
  const Label lighter = masses_[from] < masses_[to] ? from : to;
  for (const Node node : members_[lighter]) {
    work_ += links_.rows().rowLength(node) + 1;
    if (lighter == from && connectivity_.touches(node, to)) reach(node, 0);
    for (const Node other : lighter == to ? links_.rows().row(node) : std::span<const Node>())
      reach(other, 0);
  }
  amount = std::min(amount, size(from) - 1);
  size_t moved = 0;
  while (moved < amount && !border.empty()) {
    const Node node = border.top().second;
    border.pop();
    if (labels_[node] != from || !connectivity_.canLeave(node, amount - moved - 1)) continue;
    std::vector<Node> leaving = connectivity_.cutOff();
    if (std::ranges::any_of(leaving, [&](Node other) { return links_.isPinned(other); })) continue;
    leaving.push_back(node);
    for (const Node other : leaving) move(other, to);
    moved += leaving.size();
    links_.rows().forRow(node, reach);
  }
  return moved;
}

// The shortest path of linked blocks to one with slack; empty if there is none.
std::vector<Label> Transfers::pathFrom(Label block, Flow flow, const Hops& barred) {
  std::unordered_map<Label, Label> before{{block, -1}};
  std::vector<Label> queue{block};
  for (size_t next = 0; next < queue.size() && !isExhausted(); ++next) {
    for (const Label other : neighbours(queue[next])) {
      if (barred.contains({queue[next], other}) || !before.try_emplace(other, queue[next]).second) continue;
      queue.push_back(other);
      if (slack(other, flow) < 1) continue;
      std::vector<Label> path;
      for (Label step = other; step >= 0; step = before[step]) path.push_back(step);
      std::ranges::reverse(path);
      return path;
    }
  }
  return {};
}

bool Transfers::shift(Label block, Flow flow) {
  for (Hops barred; need(block, flow) > 0;) {
    const std::vector<Label> path = pathFrom(block, flow, barred);
    if (path.empty()) return false;
    auto amount = static_cast<size_t>(std::min(need(block, flow), slack(path.back(), flow)));
    // Each block on the way must pass on what it took, so the path carries what its narrowest hop does.
    const auto carry = [&] {
      for (size_t hop = 0; hop + 1 < path.size(); ++hop) {
        const auto [from, to] =
            flow == Flow::Out ? std::pair(path[hop], path[hop + 1]) : std::pair(path[hop + 1], path[hop]);
        const size_t moved = transfer(from, to, amount);
        if (moved == 0) barred.emplace(path[hop], path[hop + 1]);
        if (std::exchange(amount, moved) > moved && (hop > 0 || moved == 0)) return false;
      }
      return true;
    };
    while (amount > 0 && !attempt(carry)) context_.poll();
  }
  return true;
}

bool Transfers::pour(Label block, Flow flow) {
  const auto hasSlack = [&](const auto& entry) { return slack(entry.second, flow) >= 1; };
  while (need(block, flow) > 0) {
    const auto largest = std::find_if(bySize_.rbegin(), bySize_.rend(), [&](const auto& entry) {
      return flow == Flow::Out || entry.first <= limits_.least || hasSlack(entry);
    });
    if (largest == bySize_.rend()) return false;
    const auto partner = flow == Flow::Out ? *bySize_.begin() : *largest;
    if (!hasSlack(partner)) return false;
    const auto [from, to] =
        flow == Flow::Out ? std::pair(block, partner.second) : std::pair(partner.second, block);
    const auto amount = static_cast<size_t>(std::min(need(block, flow), slack(partner.second, flow)));
    // The least attached of a sample, lest a huge block be searched for each small one.
    std::vector<std::pair<double, Node>> offered;
    for (size_t i = size(from); i-- > 0 && offered.size() < 4 * amount + 256;) {
      const Node node = members_[from][i];
      if (!links_.isPinned(node)) offered.emplace_back(-pull(node, to), node);
    }
    if (offered.empty()) return false;
    std::ranges::sort(offered);
    for (size_t i = 0; i < std::min(amount, offered.size()); ++i) move(offered[i].second, to);
  }
  return true;
}

// A block's nodes that are not pinned, by rising distance from its pins or, without any, from some member.
std::vector<Node> Transfers::outwards(Label block) {
  std::vector<Node> queue;
  std::ranges::copy_if(members_[block], std::back_inserter(queue),
                       [&](Node node) { return links_.isPinned(node); });
  std::unordered_set<Node> seen(queue.begin(), queue.end());
  for (size_t next = 0, root = 0; next < size(block); ++next) {
    for (; next == queue.size(); ++root) {
      if (seen.insert(members_[block][root]).second) queue.push_back(members_[block][root]);
    }
    for (const Node other : links_.rows().row(queue[next])) {
      if (labels_[other] == block && seen.insert(other).second) queue.push_back(other);
    }
  }
  queue.erase(queue.begin(), queue.begin() + static_cast<ptrdiff_t>(pins_[block]));
  return queue;
}

Label Transfers::carve(Label block, size_t amount) {
  const std::vector<Node> nodes = outwards(block);
  if (nodes.empty() || size(block) < 2) return -1;
  // The new block starts from the farthest node. Without pins, removing that node cuts no other off. With
  // pins, it may lie on the only path between two of them, so it must be checked.
  const auto spare = std::find_if(nodes.rbegin(), nodes.rend(), [&](Node node) {
    return !isPinned(block) || connectivity_.canLeave(node);
  });
  // `tally_` has room for only as many labels as nodes, so at that point an empty block's label is reused.
  auto born = static_cast<Label>(members_.size());
  if (members_.size() == labels_.size()) {
    born =
        static_cast<Label>(std::ranges::find(members_, true, &std::vector<Node>::empty) - members_.begin());
  } else {
    members_.emplace_back();
    masses_.push_back(0);
    pins_.push_back(0);
  }
  move(spare == nodes.rend() ? nodes.back() : *spare, born);
  transfer(block, born, amount - 1);
  return born;
}

}  // namespace blockfit
