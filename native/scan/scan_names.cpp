#include "scan/scan_names.h"

#include <chrono>
#include <cstring>

#include "core/error.h"

namespace blockfit {
namespace {

constexpr size_t kKeyBytes = 8;
constexpr size_t kMaxNameBytes = (size_t{1} << 31) - 1;
constexpr size_t kAhead = 8;

uint64_t scramble(uint64_t x) {
  x = (x ^ (x >> 32)) * 0x9e3779b97f4a7c15ULL;
  x = (x ^ (x >> 29)) * 0xbf58476d1ce4e5b9ULL;
  return x ^ (x >> 32);
}

}  // namespace

NameTable::NameTable(bool bipartite)
    : bipartite_(bipartite),
      salt_(scramble(std::chrono::steady_clock::now().time_since_epoch().count())),
      slots_(256, Slot{}) {}

IdToken NameTable::token(std::string_view id) const {
  uint64_t key = 0;
  if (id.size() <= kKeyBytes) {
    for (const char c : id) key = key << 8 | static_cast<uint8_t>(c);
  } else {
    key = salt_;
    for (size_t at = 0; at < id.size(); at += kKeyBytes) {
      uint64_t word = 0;
      std::memcpy(&word, id.data() + std::min(at, id.size() - kKeyBytes), kKeyBytes);
      key = scramble(key ^ word);
    }
  }
  return {key, id.data(), static_cast<uint32_t>(id.size())};
}

size_t NameTable::home(uint64_t key) const { return scramble(key ^ salt_) & (slots_.size() - 1); }

void NameTable::grow() {
  requireMemory(3.0 * sizeof(Slot) * slots_.size(), "The table of node names");
  Array<Slot> old(2 * slots_.size(), Slot{});
  old.swap(slots_);
  for (const Slot& slot : old) {
    if (slot.tag == 0) continue;
    size_t at = home(slot.key);
    while (slots_[at].tag != 0) at = (at + 1) & (slots_.size() - 1);
    slots_[at] = slot;
  }
}

Node NameTable::nodeOf(const IdToken& id, bool secondSide) {
  const uint32_t tag = 2 * id.length + secondSide;
  size_t at = home(id.key);
  for (; slots_[at].tag != 0; at = (at + 1) & (slots_.size() - 1)) {
    const Slot& slot = slots_[at];
    if (slot.key != id.key || slot.tag != tag) continue;
    if (id.length <= kKeyBytes ||
        std::memcmp(names_.bytes.data() + names_.ends[slot.node] - id.length, id.text, id.length) == 0) {
      return slot.node;
    }
  }
  if (bipartite_) {
    const std::string_view side = secondSide ? "right " : "left ";
    names_.bytes.insert(names_.bytes.end(), side.begin(), side.end());
  }
  names_.bytes.insert(names_.bytes.end(), id.text, id.text + id.length);
  if (names_.bytes.size() > kMaxNameBytes) fail(ErrorCode::TooLarge, "Expected at most 2 GiB of node names");
  const auto node = static_cast<Node>(names_.ends.size());
  names_.ends.push_back(static_cast<uint32_t>(names_.bytes.size()));
  slots_[at] = {id.key, tag, node};
  if (2 * names_.ends.size() > slots_.size()) grow();
  return node;
}

void NameTable::addEdges(std::span<const IdToken> tokens, EdgeList& edges) {
  // A long name costs three dependent cache misses: its slot, its end and its text.
  const auto likelySlot = [&](size_t i) -> const Slot* {
    if (i >= tokens.size() || tokens[i].length <= kKeyBytes) return nullptr;
    const Slot& slot = slots_[home(tokens[i].key)];
    return slot.tag != 0 ? &slot : nullptr;
  };
  for (size_t i = 0; i < tokens.size(); ++i) {
    if (i + 3 * kAhead < tokens.size()) prefetch(&slots_[home(tokens[i + 3 * kAhead].key)]);
    if (const Slot* slot = likelySlot(i + 2 * kAhead)) prefetch(&names_.ends[slot->node]);
    if (const Slot* slot = likelySlot(i + kAhead))
      prefetch(&names_.bytes[names_.ends[slot->node] - slot->tag / 2]);
    const bool isTarget = i % 2 == 1;
    (isTarget ? edges.targets : edges.sources).push_back(nodeOf(tokens[i], bipartite_ && isTarget));
  }
}

}  // namespace blockfit
