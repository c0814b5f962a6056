#pragma once

#include <mutex>
#include <optional>

#include "auto/candidate.h"
#include "core/random.h"

namespace blockfit {

// A value that the first thread to ask for it works out. A later one waits.
template <class T>
class Once {
 public:
  template <class Compute>
  T get(const Compute& compute) {
    const std::lock_guard lock(mutex_);
    if (!value_) value_ = compute();
    return *value_;
  }

 private:
  std::mutex mutex_;
  std::optional<T> value_;
};

struct FinestCommunities {
  Labels blocks;
  // Whether they are cliques and stars, which need no evidence.
  bool arePlain;
  // As the search left it.
  Random random;
};

// The loops of a small graph are too short to share, so an idle thread works ahead on later stages instead.
// These values depend on the problem and the seed alone, so it changes no answer which thread finds them.
struct HeadStart {
  explicit HeadStart(const Context& job) : context(Context::Within{job}) {}

  // Of the thread that works ahead. It is cancelled once its work is known to be of no use.
  Context context;
  Once<FinestCommunities> communities;
  Once<Labels> firstRoles;
  Once<Candidates> mergedRoles;
};

}  // namespace blockfit
