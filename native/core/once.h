#pragma once

#include <mutex>
#include <optional>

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

}  // namespace blockfit
