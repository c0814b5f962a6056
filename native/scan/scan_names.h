#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "graph/build.h"

namespace blockfit {

// The names of all nodes, one after another; name i ends at ends[i].
struct ScannedNames {
  Array<uint8_t> bytes;
  Array<uint32_t> ends;

  std::string_view at(size_t i) const {
    const size_t begin = i > 0 ? ends[i - 1] : 0;
    return {reinterpret_cast<const char*>(bytes.data()) + begin, ends[i] - begin};
  }
};

// An id in the text. Up to eight bytes are their own key, so that most numbers are never compared as text.
struct IdToken {
  uint64_t key;
  const char* text;
  uint32_t length;
};

// Numbers ids in order of first appearance, by open addressing with lookups fetched ahead.
class NameTable {
 public:
  explicit NameTable(bool bipartite);

  // Safe on any thread, also during addEdges.
  IdToken token(std::string_view id) const;
  // `tokens` holds a source and a target for each edge.
  void addEdges(std::span<const IdToken> tokens, EdgeList& edges);
  Node add(const IdToken& id) { return nodeOf(id, false); }
  ScannedNames take() { return std::move(names_); }

 private:
  struct Slot {
    uint64_t key;
    // Twice the length, plus the side; 0 in a free slot.
    uint32_t tag;
    Node node;
  };

  size_t home(uint64_t key) const;
  Node nodeOf(const IdToken& id, bool secondSide);
  void grow();

  bool bipartite_;
  // Salts the hash, so that no file can be crafted to make ids collide. It has no effect on the result.
  uint64_t salt_;
  Array<Slot> slots_;
  ScannedNames names_;
};

}  // namespace blockfit
