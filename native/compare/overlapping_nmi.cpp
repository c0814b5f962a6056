#include "compare/overlapping_nmi.h"

#include "core/numeric.h"
#include "core/tally.h"
#include "graph/transpose.h"

namespace blockfit {
namespace {

// Numbers the nodes from 0 without gaps, and returns their number.
size_t closeGaps(Csr& first, Csr& second) {
  Array<Node> named = first.targets;
  named.insert(named.end(), second.targets.begin(), second.targets.end());
  std::ranges::sort(named);
  named.erase(std::unique(named.begin(), named.end()), named.end());
  for (Csr* sets : {&first, &second}) {
    for (Node& node : sets->targets) node = std::ranges::lower_bound(named, node) - named.begin();
  }
  return named.size();
}

Csr withoutRepeats(const Context& context, const Csr& sets, size_t nodeCount) {
  Array<size_t> lastSet(nodeCount, sets.rowCount());
  return filterRows(context, sets,
                    [&](Node set, Node node) { return std::exchange(lastSet[node], set) != set; });
}

class SetEntropies {
 public:
  explicit SetEntropies(double nodeCount) : n_(nodeCount) {}

  double ofSet(double size) const { return term(size) + term(n_ - size); }

  // The mutual information of two sets, from their sizes. It is 0 if one is more like the other's complement.
  double shared(double first, double second, double both) const {
    const double agreeing = term(both) + term(n_ - first - second + both);
    const double differing = term(first - both) + term(second - both);
    return agreeing < differing ? 0 : ofSet(first) + ofSet(second) - agreeing - differing;
  }

 private:
  double term(double count) const { return -xLogY(count, count / n_); }

  double n_;
};

struct Explained {
  double entropy = 0;
  double information = 0;
};

// What the best match in `others` tells of each of the sets.
Explained explainedBy(const Context& context, const Csr& sets, const Csr& others, size_t named, size_t n) {
  const SetEntropies entropies(n);
  const Csr othersOfNode = transposed(others, named);
  // Two sets without a common node can only pass as a match if they hold half of all nodes.
  std::vector<Node> large;
  for (Node other = 0; other < others.rowCount(); ++other) {
    if (4 * others.rowLength(other) >= n) large.push_back(other);
  }
  Tally common(others.rowCount());
  Explained total;
  for (size_t set = 0; set < sets.rowCount(); ++set) {
    context.poll();
    for (const Node node : sets.row(set)) {
      for (const Node other : othersOfNode.row(node)) common.add(other, 1);
    }
    const size_t size = sets.rowLength(set);
    double best = 0;
    const auto consider = [&](Node other) {
      best = std::max(best, entropies.shared(size, others.rowLength(other), common[other]));
    };
    std::ranges::for_each(common.keys(), consider);
    std::ranges::for_each(large, consider);
    for (Node other = 0; other < others.rowCount() && 4 * size >= n; ++other) consider(other);
    common.clear();
    total.entropy += entropies.ofSet(size);
    total.information += best;
  }
  return total;
}

}  // namespace

double overlappingNmi(const Context& context, Csr first, Csr second, std::optional<size_t> nodeCount) {
  const size_t named = closeGaps(first, second);
  first = withoutRepeats(context, first, named);
  second = withoutRepeats(context, second, named);
  const size_t n = std::max(named, nodeCount.value_or(0));
  const Explained a = explainedBy(context, first, second, named, n);
  const Explained b = explainedBy(context, second, first, named, n);
  const double entropy = std::max(a.entropy, b.entropy);
  if (entropy == 0) return 1;
  const double ratio = (a.information + b.information) / (2 * entropy);
  // Equal sets would otherwise miss 1 by rounding.
  return ratio > 1 - 1e-12 ? 1 : ratio;
}

}  // namespace blockfit
