#include "auto/pose/request.h"

#include <numeric>

#include "core/error.h"

namespace blockfit {

void requireRoom(const DefaultRequest& request) {
  const auto [least, most] = request.limits;
  if (!request.limits.areSet()) return;
  const size_t n = request.nodeCount();
  std::vector<double> pins(labelCount(request.fixed), 0.0);
  for (const Label label : request.fixed) {
    if (label >= 0) ++pins[label];
  }
  double needed = 0;
  for (const double count : pins) {
    if (count > most) {
      fail(ErrorCode::InvalidArgument, "fixed puts ", static_cast<size_t>(count),
           " nodes in one community, but maxSize is ", static_cast<size_t>(most));
    }
    needed += std::max(count, least);
  }
  if (request.k && *request.k * most < n) {
    fail(ErrorCode::InvalidArgument, "k = ", *request.k,
         " communities of at most maxSize = ", static_cast<size_t>(most), " nodes cannot hold the graph's ",
         n);
  }
  const size_t count = request.k.value_or(std::max(pins.size(), static_cast<size_t>(std::ceil(n / most))));
  needed += (count - pins.size()) * least;
  if (needed <= n) return;
  fail(ErrorCode::InvalidArgument, request.k ? "k = " : "", count,
       " communities of at least minSize = ", static_cast<size_t>(least), " nodes",
       pins.empty() ? "" : ", with those in fixed,", " need ", static_cast<size_t>(needed),
       " nodes, but the graph has ", n,
       request.k || count == pins.size() ? "" : "; maxSize allows no fewer communities");
}

void refuseUnmet(const DefaultRequest& request) {
  std::string others;
  if (request.limits.least > 1) others += describe(", minSize = ", static_cast<size_t>(request.limits.least));
  if (request.limits.most < kInfinity)
    others += describe(", maxSize = ", static_cast<size_t>(request.limits.most));
  if (!request.fixed.empty()) others += ", fixed";
  fail(ErrorCode::InvalidArgument, "No partition was found that meets k = ", *request.k, others,
       request.allowsRoles() ? ""
                             : " and structure 'communities', under which each community is connected by "
                               "positive edges and each "
                               "of their components needs its own",
       "; change or leave out one of them");
}

}  // namespace blockfit
