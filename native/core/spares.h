#pragma once

#include <memory>
#include <vector>

#include "core/locks.h"

namespace blockfit {

// Scratch objects that the tasks of a loop hand on to each other, so that there is about one for each thread
// and short tasks need not set one up. No result may depend on which one a task gets.
template <class T>
class Spares {
 public:
  // One that was given back, or else a new one made from `args`.
  template <class... Args>
  std::unique_ptr<T> take(const Args&... args) {
    std::unique_lock lock = briefLockOn(mutex_);
    if (spares_.empty()) {
      lock.unlock();
      return std::make_unique<T>(args...);
    }
    std::unique_ptr<T> spare = std::move(spares_.back());
    spares_.pop_back();
    return spare;
  }

  void give(std::unique_ptr<T> spare) {
    const std::unique_lock lock = briefLockOn(mutex_);
    spares_.push_back(std::move(spare));
  }

 private:
  std::mutex mutex_;
  std::vector<std::unique_ptr<T>> spares_;
};

}  // namespace blockfit
