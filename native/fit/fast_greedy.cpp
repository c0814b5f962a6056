#include "fit/fast_greedy.h"

#include <numeric>
#include <queue>
#include <unordered_map>

#include "core/numeric.h"

namespace blockfit {
namespace {

// A merge only lowers the gains of pairs whose link it leaves as it was. So old gains stay in the queue as
// upper bounds, are corrected when they reach its top, and a merge touches only the smaller side's
// neighbours.
class Merger {
 public:
  Merger(Context& context, const LinkedClusters& graph)
      : context_(context),
        graph_(graph),
        masses_(graph.masses),
        links_(masses_.size()),
        clusterOf_(masses_.size()) {
    std::iota(clusterOf_.begin(), clusterOf_.end(), 0);
    const double squares = std::inner_product(masses_.begin(), masses_.end(), masses_.begin(), 0.0);
    result_.modularities.push_back(ratioOrZero(-graph.penalty * squares, graph.volume));
    for (Node a = 0; a < masses_.size(); ++a) {
      context.poll();
      links_[a].reserve(graph.links.rowLength(a));
      graph.links.forRow(a, [&](Node b, double weight) {
        if (b <= a) return;
        links_[a][b] = links_[b][a] = weight;
        queue_.push({gainOf(a, b, weight), a, b, weight});
      });
    }
  }

  Dendrogram run() {
    while (!queue_.empty()) {
      context_.poll();
      const Candidate top = queue_.top();
      queue_.pop();
      if (clusterOf_[top.a] == kMerged || clusterOf_[top.b] == kMerged || links_[top.a].at(top.b) != top.link)
        continue;
      const double gain = gainOf(top.a, top.b, top.link);
      if (gain < top.gain) {
        queue_.push({gain, top.a, top.b, top.link});
      } else {
        merge(top.a, top.b, gain);
      }
    }
    std::priority_queue<std::pair<double, Node>, std::vector<std::pair<double, Node>>, std::greater<>>
        lightest;
    for (Node a = 0; a < masses_.size(); ++a) {
      if (clusterOf_[a] != kMerged) lightest.emplace(masses_[a], a);
    }
    while (lightest.size() > 1) {
      const Node a = lightest.top().second;
      lightest.pop();
      const Node b = lightest.top().second;
      lightest.pop();
      const Node kept = merge(a, b, gainOf(a, b, 0));
      lightest.emplace(masses_[kept], kept);
    }
    return std::move(result_);
  }

 private:
  static constexpr uint32_t kMerged = ~uint32_t{0};

  struct Candidate {
    double gain;
    Node a;
    Node b;
    double link;
    // A total order, so that the order of a hash map cannot show in the result.
    bool operator<(const Candidate& other) const {
      return std::tie(gain, other.a, other.b) < std::tie(other.gain, a, b);
    }
  };

  double gainOf(Node a, Node b, double link) const {
    return link - graph_.penalty * (masses_[a] * masses_[b]);
  }

  Node merge(Node kept, Node gone, double gain) {
    const size_t step = result_.merges.size() / 2;
    if (step % 256 == 0) context_.report("fast greedy", step, masses_.size());
    result_.merges.push_back(std::min(clusterOf_[kept], clusterOf_[gone]));
    result_.merges.push_back(std::max(clusterOf_[kept], clusterOf_[gone]));
    result_.modularities.push_back(result_.modularities.back() + ratioOrZero(2 * gain, graph_.volume));
    if (links_[kept].size() < links_[gone].size()) std::swap(kept, gone);
    clusterOf_[kept] = masses_.size() + step;
    clusterOf_[gone] = kMerged;
    masses_[kept] += masses_[gone];
    links_[kept].erase(gone);
    for (const auto& [neighbour, weight] : std::exchange(links_[gone], {})) {
      if (neighbour == kept) continue;
      links_[neighbour].erase(gone);
      const double link = links_[neighbour][kept] = links_[kept][neighbour] += weight;
      queue_.push(
          {gainOf(kept, neighbour, link), std::min(kept, neighbour), std::max(kept, neighbour), link});
    }
    return kept;
  }

  Context& context_;
  const LinkedClusters& graph_;
  Array<double> masses_;
  std::vector<std::unordered_map<Node, double>> links_;
  Array<uint32_t> clusterOf_;
  std::priority_queue<Candidate> queue_;
  Dendrogram result_;
};

}  // namespace

size_t Dendrogram::bestCount() const {
  return modularities.size() - argMax(modularities.data(), modularities.size());
}

Labels Dendrogram::cut(size_t k) const {
  const size_t n = modularities.size();
  Labels labels(2 * n - k, -1);
  Label count = 0;
  for (size_t cluster = labels.size(); cluster-- > 0;) {
    if (labels[cluster] < 0) labels[cluster] = count++;
    if (cluster >= n)
      labels[merges[2 * (cluster - n)]] = labels[merges[2 * (cluster - n) + 1]] = labels[cluster];
  }
  labels.resize(n);
  numberBySize(labels, k);
  return labels;
}

Dendrogram fastGreedy(Context& context, const ModularityGraph& graph) {
  return fastGreedy(context, {graph.rows(), graph.masses(), graph.penalty(), graph.volume()});
}

Dendrogram fastGreedy(Context& context, const LinkedClusters& clusters) {
  requireMemory(100.0 * clusters.links.entryCount(), "The fast greedy algorithm");
  return Merger(context, clusters).run();
}

}  // namespace blockfit
