#pragma once

#include <mutex>

namespace blockfit {

// Takes a lock that is only ever held for a moment. The threads of a loop reach such locks together, and one
// that went to sleep on it would take longer to wake than many tasks take to run.
inline void lockBriefly(std::unique_lock<std::mutex>& lock) {
  for (int attempt = 0; attempt < 200; ++attempt) {
    if (lock.try_lock()) return;
#ifdef __x86_64__
    __builtin_ia32_pause();
#endif
  }
  lock.lock();
}

inline std::unique_lock<std::mutex> briefLockOn(std::mutex& mutex) {
  std::unique_lock lock(mutex, std::defer_lock);
  lockBriefly(lock);
  return lock;
}

}  // namespace blockfit
