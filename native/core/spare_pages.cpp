#include "core/spare_pages.h"

#include <cstdint>
#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace blockfit {
namespace {

// A multiple of every system's page size.
constexpr size_t kLargestPage = size_t{64} << 10;
constexpr size_t kHugePage = size_t{2} << 20;

size_t roundedUp(size_t bytes, size_t unit) { return (bytes + unit - 1) / unit * unit; }

#ifdef __linux__
char* mapPages(size_t bytes) {
  void* block = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (block == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr): the system's macro
  madvise(block, bytes, MADV_HUGEPAGE);
  return static_cast<char*>(block);
}
void unmapPages(char* start, size_t bytes) { munmap(start, bytes); }
#else
// Other systems take all arrays from the heap.
char* mapPages(size_t /*bytes*/) { throw std::bad_alloc(); }
void unmapPages(char* /*start*/, size_t /*bytes*/) {}
#endif

}  // namespace

SparePages& SparePages::shared() {
  // Never destroyed: the process may exit while a job runs.
  static auto* pages = new SparePages();
  return *pages;
}

void* SparePages::take(size_t bytes) {
  const size_t size = roundedUp(bytes, kLargestPage);
  if (char* block = reuse(size)) return block;
  // As much goes back to the system as is asked of it, so that spare pages do not raise the peak.
  const size_t mapped = roundedUp(size, kHugePage);
  for (const auto& [start, length] : removeRuns(mapped)) unmapPages(start, length);
  char* block = mapPages(mapped);
  if (mapped > size) give(block + size, mapped - size);
  return block;
}

void SparePages::give(void* block, size_t bytes) noexcept {
  char* start = static_cast<char*>(block);
  const size_t size = roundedUp(bytes, kLargestPage);
  try {
    const std::lock_guard lock(mutex_);
    if (keepers_ > 0) {
      auto run = runs_.emplace(start, size).first;
      if (run != runs_.begin() && std::prev(run)->first + std::prev(run)->second == start) --run;
      for (auto next = std::next(run); next != runs_.end() && run->first + run->second == next->first;
           next = runs_.erase(next))
        run->second += next->second;
      return;
    }
  } catch (const std::bad_alloc&) {  // NOLINT(bugprone-empty-catch): pages that cannot be listed are not kept
  }
  unmapPages(start, size);
}

void SparePages::release() {
  for (const auto& [start, length] : removeRuns(SIZE_MAX)) unmapPages(start, length);
}

// The front of the shortest run that is long enough, or null.
char* SparePages::reuse(size_t bytes) {
  const std::lock_guard lock(mutex_);
  auto best = runs_.end();
  for (auto run = runs_.begin(); run != runs_.end(); ++run) {
    if (run->second >= bytes && (best == runs_.end() || run->second < best->second)) best = run;
  }
  if (best == runs_.end()) return nullptr;
  auto rest = runs_.extract(best);
  char* block = rest.key();
  rest.key() += bytes;
  rest.mapped() -= bytes;
  if (rest.mapped() > 0) runs_.insert(std::move(rest));
  return block;
}

// Runs that add up to `bytes`, or all if they are less.
SparePages::Runs SparePages::removeRuns(size_t bytes) {
  const std::lock_guard lock(mutex_);
  Runs removed;
  for (size_t total = 0; total < bytes && !runs_.empty();)
    total += removed.insert(runs_.extract(runs_.begin())).position->second;
  return removed;
}

SparePages::Keeper::Keeper() {
  const std::lock_guard lock(shared().mutex_);
  ++shared().keepers_;
}

SparePages::Keeper::~Keeper() {
  {
    const std::lock_guard lock(shared().mutex_);
    --shared().keepers_;
  }
  shared().release();
}

}  // namespace blockfit
