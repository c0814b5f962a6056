#pragma once

#include <napi.h>

#include "binding/value.h"

// Under WebAssembly, the calls to lib/native/wasm.ts. Node-API alone would leave a copy of every array in the
// module's small memory until the next garbage collection, and never ask for one.
namespace blockfit::binding::host {

void copyFromJs(const Napi::Value& typedArray, void* place);
Napi::ArrayBuffer copyToJs(Napi::Env env, const void* place, size_t bytes);
// Has `held` deleted once `handle` is garbage.
void freeWith(const Napi::Value& handle, Value* held);

}  // namespace blockfit::binding::host
