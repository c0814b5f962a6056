#include "core/memory.h"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <map>
#include <mutex>

#include "core/error.h"

#ifdef _WIN32
#define NOMINMAX
#include <windows.h>
#else
#include <sys/mman.h>
#include <unistd.h>
#endif

// AddressSanitizer guards only what comes from the heap.
#if defined(__linux__) && !defined(__SANITIZE_ADDRESS__)
#define BLOCKFIT_MAP_LARGE_BLOCKS
#endif

namespace blockfit {
namespace {

constexpr std::align_val_t kCacheLine{64};

#ifdef BLOCKFIT_MAP_LARGE_BLOCKS
constexpr size_t kHugePage = size_t{2} << 20;

size_t wholeHugePages(size_t bytes) { return (bytes + kHugePage - 1) / kHugePage * kHugePage; }

// The system clears every page that it hands out, which took a tenth of a large fit. So blocks that are freed
// while jobs run are kept for the next request. A request that none of them fits frees as much as it takes,
// so keeping them does not raise the peak.
class SpareBlocks {
 public:
  void* take(size_t size) {
    const std::lock_guard lock(mutex_);
    if (const auto fitting = blocks_.lower_bound(size); fitting != blocks_.end()) {
      const auto [length, block] = *fitting;
      blocks_.erase(fitting);
      if (length > size) blocks_.emplace(length - size, block + size);
      return block;
    }
    for (size_t freed = 0; freed < size && !blocks_.empty(); blocks_.erase(blocks_.begin())) {
      munmap(blocks_.begin()->second, blocks_.begin()->first);
      freed += blocks_.begin()->first;
    }
    return nullptr;
  }

  bool keep(void* block, size_t size) noexcept {
    const std::lock_guard lock(mutex_);
    if (jobs_ == 0) return false;
    try {
      blocks_.emplace(size, static_cast<char*>(block));
    } catch (const std::bad_alloc&) {
      return false;
    }
    return true;
  }

  void startJob() {
    const std::lock_guard lock(mutex_);
    ++jobs_;
  }

  // All go, as jobs may overlap for ever in a server.
  void endJob() {
    std::multimap<size_t, char*> blocks;
    {
      const std::lock_guard lock(mutex_);
      --jobs_;
      blocks.swap(blocks_);
    }
    for (const auto& [size, block] : blocks) munmap(block, size);
  }

 private:
  std::mutex mutex_;
  std::multimap<size_t, char*> blocks_;
  size_t jobs_ = 0;
};

// Never destroyed: the process may exit while a job runs.
SpareBlocks& spareBlocks() {
  static auto* blocks = new SpareBlocks;
  return *blocks;
}
#endif

double memoryLimit() {
#ifdef _WIN32
  MEMORYSTATUSEX status{.dwLength = sizeof(MEMORYSTATUSEX)};
  GlobalMemoryStatusEx(&status);
  return static_cast<double>(status.ullTotalPhys);
#else
  double limit = static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  for (const char* path : {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
    if (std::FILE* file = std::fopen(path, "r")) {
      double container = 0;
      if (std::fscanf(file, "%lf", &container) == 1 && container > 0) limit = std::min(limit, container);
      std::fclose(file);
    }
  }
  return limit;
#endif
}

}  // namespace

void* allocateBytes(size_t bytes) {
#ifdef BLOCKFIT_MAP_LARGE_BLOCKS
  if (bytes >= kHugePage) {
    requireMemory(static_cast<double>(bytes), "One array of this job");
    const size_t size = wholeHugePages(bytes);
    if (void* spare = spareBlocks().take(size)) return spare;
    void* block = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (block == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr): the system's macro
    madvise(block, size, MADV_HUGEPAGE);
    return block;
  }
#endif
  return ::operator new(bytes, kCacheLine);
}

void releaseBytes(void* block, [[maybe_unused]] size_t bytes) noexcept {
#ifdef BLOCKFIT_MAP_LARGE_BLOCKS
  if (bytes >= kHugePage) {
    if (!spareBlocks().keep(block, wholeHugePages(bytes))) munmap(block, wholeHugePages(bytes));
    return;
  }
#endif
  ::operator delete(block, kCacheLine);
}

#ifdef BLOCKFIT_MAP_LARGE_BLOCKS
MemoryReuse::MemoryReuse() { spareBlocks().startJob(); }
MemoryReuse::~MemoryReuse() { spareBlocks().endJob(); }
#else
MemoryReuse::MemoryReuse() = default;
MemoryReuse::~MemoryReuse() = default;
#endif

void requireMemory(double bytes, std::string_view purpose) {
  static const double limit = memoryLimit();
  if (bytes <= limit) return;
  auto gigabytes = [](double size) { return std::round(size / 1e8) / 10; };
  fail(ErrorCode::TooLarge, purpose, " needs about ", gigabytes(bytes),
       " GB of memory, but this machine has ", gigabytes(limit), " GB");
}

}  // namespace blockfit
