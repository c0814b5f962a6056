#ifdef __EMSCRIPTEN__
#include "binding/wasm_host.h"

#include <emnapi.h>
#include <emscripten.h>
#include <malloc.h>

namespace blockfit::binding::host {
namespace {

Napi::Value callHost(Napi::Env env, const char* name, std::initializer_list<napi_value> args) {
  napi_value function = nullptr;
  const napi_status status = emnapi_get_module_property(env, name, &function);
  NAPI_THROW_IF_FAILED(env, status, Napi::Value());
  return Napi::Function(env, function).Call(args);
}

Napi::Number addressOf(Napi::Env env, const void* place) {
  return Napi::Number::New(env, reinterpret_cast<uintptr_t>(place));
}

}  // namespace

void copyFromJs(const Napi::Value& typedArray, void* place) {
  callHost(typedArray.Env(), "copyIn", {typedArray, addressOf(typedArray.Env(), place)});
}

Napi::ArrayBuffer copyToJs(Napi::Env env, const void* place, size_t bytes) {
  return {env, callHost(env, "copyOut", {addressOf(env, place), Napi::Number::New(env, bytes)})};
}

void freeWith(const Napi::Value& handle, Value* held) {
  callHost(handle.Env(), "freeWith", {handle, addressOf(handle.Env(), held)});
}

extern "C" {
EMSCRIPTEN_KEEPALIVE void freeHeld(Value* held) { delete held; }
EMSCRIPTEN_KEEPALIVE double bytesInUse() { return static_cast<size_t>(mallinfo().uordblks); }
}

}  // namespace blockfit::binding::host
#endif
