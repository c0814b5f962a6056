#pragma once

#include <optional>

#include "binding/value.h"
#include "neighbours/cloud.h"

namespace blockfit::binding {

// Vectors that arrive a chunk at a time.
struct HeldVectors final : Held {
  std::shared_ptr<Vectors> vectors;
  bool isCosine = false;
  // What is taken off each value, and what it is then multiplied by, so that single precision holds it well.
  std::vector<double> origin;
  double scale = 1;

  size_t byteSize() const override { return sizeof(HeldVectors); }
};

struct HeldCloud final : Held {
  std::optional<Cloud> cloud;

  size_t byteSize() const override { return sizeof(HeldCloud); }
};

// The cloud of a handle, which must not have been released.
const Cloud& cloudOf(const Value& handle);

}  // namespace blockfit::binding
