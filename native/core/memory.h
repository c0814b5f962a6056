#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace blockfit {

// Large blocks come straight from the system, on huge pages where it has them: random access over a big
// graph is otherwise bound by TLB misses. Asking for one throws Aborted if the thread's job is cancelled.
void* allocateBytes(size_t bytes);
void releaseBytes(void* block, size_t bytes) noexcept;

// For tests of cancellation: while set, arrays of any size poll, so that a small graph can stand for a large
// one.
inline std::atomic<bool> allArraysPoll{false};
void pollForArray();

// Throws TooLarge, with the estimate, if `bytes` is more than this process may have.
void requireMemory(double bytes, std::string_view purpose);

// rows × columns, as the length of an array. With 32-bit addresses the product may not fit, and this throws.
inline size_t arrayLength(size_t rows, size_t columns) {
  size_t cells = 0;
  if (__builtin_mul_overflow(rows, columns, &cells)) throw std::bad_array_new_length();
  return cells;
}

// Asks for memory that will soon be read.
[[gnu::always_inline]] inline void prefetch(const void* place) {
#ifdef __EMSCRIPTEN__
  // WebAssembly has no such hint, and one load would wait. Loads in a burst wait together.
  constexpr size_t kBurst = 16;
  static thread_local std::array<uintptr_t, kBurst> places;
  static thread_local size_t count;
  places[count++ % kBurst] = reinterpret_cast<uintptr_t>(place);
  if (count % kBurst != 0) return;
  const uintptr_t last = __builtin_wasm_memory_size(0) * 65536 - 1;  // a hint may point anywhere
  for (const uintptr_t at : places) std::ignore = +*reinterpret_cast<volatile char*>(std::min(at, last));
#else
  __builtin_prefetch(place);
  asm volatile("");  // GCC drops calls to a function that does nothing but prefetch
#endif
}

template <class T>
struct ArrayAllocator {
  using value_type = T;
  ArrayAllocator() = default;
  template <class U>
  explicit ArrayAllocator(const ArrayAllocator<U>& /*other*/) {}
  T* allocate(size_t count) {
    if (allArraysPoll.load(std::memory_order_relaxed)) pollForArray();
    return isSmall(count) ? std::allocator<T>().allocate(count)
                          : static_cast<T*>(allocateBytes(count * sizeof(T)));
  }
  void deallocate(T* block, size_t count) noexcept {
    isSmall(count) ? std::allocator<T>().deallocate(block, count) : releaseBytes(block, count * sizeof(T));
  }
  // Starting on a cache line is not worth the heap's slower path for these.
  static bool isSmall(size_t count) { return count * sizeof(T) < 16384; }
  template <class U, class... Args>
  void construct(U* place, Args&&... args) {
    if constexpr (sizeof...(Args) == 0) {
      ::new (static_cast<void*>(place)) U;
    } else {
      ::new (static_cast<void*>(place)) U(std::forward<Args>(args)...);
    }
  }
  bool operator==(const ArrayAllocator& /*other*/) const { return true; }
};

// The vector for anything that grows with the graph. Array<T>(n) is NOT zeroed; Array<T>(n, 0) is.
template <class T>
using Array = std::vector<T, ArrayAllocator<T>>;

}  // namespace blockfit
