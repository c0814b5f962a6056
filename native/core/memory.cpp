#include "core/memory.h"

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "core/context.h"
#include "core/error.h"
#include "core/spare_pages.h"

#ifdef _WIN32
#define NOMINMAX
#include <windows.h>
#else
#include <unistd.h>
#endif

// AddressSanitizer guards only what comes from the heap.
#if defined(__linux__) && !defined(__SANITIZE_ADDRESS__)
#define BLOCKFIT_MAP_LARGE_BLOCKS
#endif

namespace blockfit {
namespace {

constexpr std::align_val_t kCacheLine{64};

// The heap recycles smaller blocks well by itself.
constexpr size_t kLargeBlock = size_t{1} << 20;

#ifdef __EMSCRIPTEN__
constexpr const char* kMemoryOwner = "WebAssembly";
#else
constexpr const char* kMemoryOwner = "this machine";
#endif

double memoryLimit() {
#ifdef __EMSCRIPTEN__
  return 4e9;  // a little less than 32 bits address
#elif defined(_WIN32)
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

void pollForArray() { Context::pollRunning(); }

void* allocateBytes(size_t bytes) {
  if (bytes >= kLargeBlock) Context::pollRunning();
#ifdef BLOCKFIT_MAP_LARGE_BLOCKS
  if (bytes >= kLargeBlock) {
    requireMemory(static_cast<double>(bytes), "One array of this job");
    return SparePages::shared().take(bytes);
  }
#endif
  return ::operator new(bytes, kCacheLine);
}

void releaseBytes(void* block, [[maybe_unused]] size_t bytes) noexcept {
#ifdef BLOCKFIT_MAP_LARGE_BLOCKS
  if (bytes >= kLargeBlock) {
    SparePages::shared().give(block, bytes);
    return;
  }
#endif
  ::operator delete(block, kCacheLine);
}

void requireMemory(double bytes, std::string_view purpose) {
  static const double limit = memoryLimit();
  if (bytes <= limit) return;
  auto gigabytes = [](double size) { return std::round(size / 1e8) / 10; };
  fail(ErrorCode::TooLarge, purpose, " needs about ", gigabytes(bytes), " GB of memory, but ", kMemoryOwner,
       " has ", gigabytes(limit), " GB");
}

}  // namespace blockfit
