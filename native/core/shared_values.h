#pragma once

// For values that other threads of the same loop may be writing. The end of the loop orders all of it.
namespace blockfit {

template <class T>
T peek(const T& place) {
  return __atomic_load_n(&place, __ATOMIC_RELAXED);
}

template <class T>
void poke(T& place, T value) {
  __atomic_store_n(&place, value, __ATOMIC_RELAXED);
}

// Writes the value only if the place holds `expected`, and returns whether it did.
template <class T>
bool pokeIf(T& place, T expected, T value) {
  return __atomic_compare_exchange_n(&place, &expected, value, false, __ATOMIC_RELAXED, __ATOMIC_RELAXED);
}

}  // namespace blockfit
