#pragma once

#include "binding/value.h"
#include "graph/build.h"

namespace blockfit::binding {

// Makes each edge an arc in both directions.
void addReverses(EdgeList& edges);

// The last step of every reader of files: a FileGraph by the EdgeRules in `args` (lib/native/io-calls.ts).
Value fileGraphValue(Context& context, size_t nodeCount, const EdgeView& edges, const Value& args);

}  // namespace blockfit::binding
