#pragma once

#include <cstddef>
#include <map>
#include <mutex>

namespace blockfit {

// The source of large arrays on Linux. Fresh pages must be zeroed by the system, and in a virtual machine
// fetched from its host too, which can take a quarter of a fit's time. So the pages of released arrays serve
// later ones, until a job ends.
class SparePages {
 public:
  static SparePages& shared();

  // Throws std::bad_alloc.
  void* take(size_t bytes);
  void give(void* block, size_t bytes) noexcept;
  // Gives all spare pages back to the system.
  void release();

  // Pages are kept only while one of these lives. The end of any releases them all.
  class Keeper {
   public:
    Keeper();
    ~Keeper();
    Keeper(const Keeper&) = delete;
    Keeper& operator=(const Keeper&) = delete;
  };

 private:
  // The start and the length of each run of spare pages. No two runs touch.
  using Runs = std::map<char*, size_t>;

  char* reuse(size_t bytes);
  Runs removeRuns(size_t bytes);

  std::mutex mutex_;
  Runs runs_;
  size_t keepers_ = 0;
};

}  // namespace blockfit
