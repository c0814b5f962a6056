#include "binding/convert.h"

#include <algorithm>
#include <array>
#include <cstring>

#include "binding/wasm_host.h"

namespace blockfit::binding {
namespace {

constexpr napi_type_tag kHandleTag{0x3a97e41c62d8b05fULL, 0x5c20f8b36e9d1a47ULL};

struct ElementInfo {
  napi_typedarray_type type;
  size_t bytes;
};
// In the order of Element.
constexpr std::array<ElementInfo, 5> kElements{{{napi_uint8_array, 1},
                                                {napi_int32_array, 4},
                                                {napi_uint32_array, 4},
                                                {napi_float32_array, 4},
                                                {napi_float64_array, 8}}};

// Whether JavaScript's arrays lie outside the memory that this code can address.
#ifdef __EMSCRIPTEN__
constexpr bool kHasOwnMemory = true;
#else
constexpr bool kHasOwnMemory = false;
#endif

// Smaller results are copied: V8 frees its own buffers sooner and more cheaply than ours.
constexpr size_t kSmallestSharedBuffer = size_t{1} << 20;

TypedArray typedFromJs(const Napi::Value& value, Arrays arrays) {
  napi_typedarray_type type{};
  TypedArray array;
  const napi_status status = napi_get_typedarray_info(
      value.Env(), value, &type, &array.length, kHasOwnMemory ? nullptr : &array.data, nullptr, nullptr);
  NAPI_THROW_IF_FAILED(value.Env(), status, array);
  const size_t element = std::ranges::find(kElements, type, &ElementInfo::type) - kElements.begin();
  if (element == kElements.size())
    fail(ErrorCode::InvalidArgument, "A native call got an unsupported typed array");
  array.element = static_cast<Element>(element);
  if ((arrays == Arrays::Copy || kHasOwnMemory) && array.length > 0) {
    auto copy = std::make_shared<Array<uint8_t>>(arrayLength(array.length, kElements[element].bytes));
    if constexpr (kHasOwnMemory) {
      host::copyFromJs(value, copy->data());
    } else {
      std::memcpy(copy->data(), array.data, copy->size());
    }
    array.data = copy->data();
    array.owner = std::move(copy);
  }
  return array;
}

Napi::ArrayBuffer bufferToJs(Napi::Env env, const TypedArray& array, size_t bytes) {
  if constexpr (kHasOwnMemory) return host::copyToJs(env, array.data, bytes);
  if (bytes >= kSmallestSharedBuffer && array.owner) {
    auto owner = std::make_unique<std::shared_ptr<void>>(array.owner);
    const auto release = [](napi_env /*env*/, void* /*data*/, void* hint) {
      const std::unique_ptr<std::shared_ptr<void>> held(static_cast<std::shared_ptr<void>*>(hint));
    };
    napi_value buffer = nullptr;
    // Some runtimes forbid external buffers, and get the copy below.
    if (napi_create_external_arraybuffer(env, array.data, bytes, release, owner.get(), &buffer) == napi_ok) {
      std::ignore = owner.release();
      return {env, buffer};
    }
  }
  auto buffer = Napi::ArrayBuffer::New(env, bytes);
  if (bytes > 0) std::memcpy(buffer.Data(), array.data, bytes);
  return buffer;
}

Napi::Value typedToJs(Napi::Env env, const TypedArray& array) {
  const ElementInfo info = kElements[static_cast<size_t>(array.element)];
  const Napi::ArrayBuffer buffer = bufferToJs(env, array, array.length * info.bytes);
  napi_value result = nullptr;
  const napi_status status = napi_create_typedarray(env, info.type, array.length, buffer, 0, &result);
  NAPI_THROW_IF_FAILED(env, status, Napi::Value());
  return {env, result};
}

// An object that stands for the value, and keeps it until the object is collected.
Napi::Value handleToJs(Napi::Env env, const Value& value, int64_t bytes) {
  auto held = std::make_unique<Value>(value);
  Napi::External<Value> handle;
  if constexpr (kHasOwnMemory) {
    handle = Napi::External<Value>::New(env, held.get());
    host::freeWith(handle, held.get());
  } else {
    handle = Napi::External<Value>::New(env, held.get(), [bytes](Napi::Env owner, Value* data) {
      const std::unique_ptr<Value> released(data);
      int64_t total = 0;
      napi_adjust_external_memory(owner, -bytes, &total);
    });
  }
  std::ignore = held.release();
  handle.TypeTag(&kHandleTag);
  Napi::MemoryManagement::AdjustExternalMemory(env, bytes);
  return handle;
}

Napi::Value graphToJs(Napi::Env env, const SharedGraph& graph) {
  auto result = Napi::Object::New(env);
  result["handle"] = handleToJs(env, graph, graph->byteSize());
  result["nodeCount"] = static_cast<double>(graph->nodeCount());
  result["edgeCount"] = static_cast<double>(graph->edgeCount());
  result["directed"] = graph->isDirected();
  result["weighted"] = graph->isWeighted();
  return result;
}

}  // namespace

Value fromJs(const Napi::Value& value, Arrays arrays) {
  if (value.IsUndefined() || value.IsNull()) return {};
  if (value.IsBoolean()) return value.As<Napi::Boolean>().Value();
  if (value.IsNumber()) return value.As<Napi::Number>().DoubleValue();
  if (value.IsString()) return value.As<Napi::String>().Utf8Value();
  if (value.IsTypedArray()) return typedFromJs(value, arrays);
  if (value.IsExternal()) {
    const auto handle = value.As<Napi::External<Value>>();
    if (handle.CheckTypeTag(&kHandleTag)) return *handle.Data();
  }
  if (value.IsArray()) {
    const auto array = value.As<Napi::Array>();
    std::vector<Value> items(array.Length());
    for (uint32_t i = 0; i < items.size(); ++i) items[i] = fromJs(array.Get(i), arrays);
    return Value::list(std::move(items));
  }
  if (value.Type() != napi_object) fail(ErrorCode::InvalidArgument, "A native call got an unsupported value");
  const auto object = value.As<Napi::Object>();
  const Napi::Array names = object.GetPropertyNames();
  Value record = Value::record({});
  for (uint32_t i = 0; i < names.Length(); ++i) {
    const Napi::Value name = names.Get(i);
    // Other code may have put properties on Object.prototype, and each would contain itself.
    if (!object.HasOwnProperty(name)) continue;
    record.set(name.ToString().Utf8Value(), fromJs(object.Get(name), arrays));
  }
  return record;
}

Napi::Value toJs(Napi::Env env, const Value& value) {
  switch (value.kind()) {
    case Value::Kind::Undefined:
      break;
    case Value::Kind::Flag:
      return Napi::Boolean::New(env, value.flag());
    case Value::Kind::Number:
      return Napi::Number::New(env, value.number());
    case Value::Kind::Text:
      return Napi::String::New(env, value.text());
    case Value::Kind::Typed:
      return typedToJs(env, value.typed());
    case Value::Kind::GraphHandle:
      return graphToJs(env, value.sharedGraph());
    case Value::Kind::Handle:
      return handleToJs(env, value, value.sharedHeld()->byteSize());
    case Value::Kind::List: {
      auto array = Napi::Array::New(env, value.items().size());
      for (uint32_t i = 0; i < value.items().size(); ++i) array.Set(i, toJs(env, value.items()[i]));
      return array;
    }
    case Value::Kind::Record: {
      auto object = Napi::Object::New(env);
      for (const Field& field : value.fields()) {
        if (field.value.isSet()) object.Set(field.name, toJs(env, field.value));
      }
      return object;
    }
  }
  return env.Undefined();
}

Napi::Error toJsError(Napi::Env env, const std::exception_ptr& failure) {
  auto coded = [&](const char* code, const char* message) {
    Napi::Error error = Napi::Error::New(env, message);
    error.Set("blockfitCode", code);
    return error;
  };
  try {
    std::rethrow_exception(failure);
  } catch (const Napi::Error& error) {
    return error;
  } catch (const Error& error) {
    return coded(error.codeName(), error.what());
  } catch (const std::bad_alloc&) {
    return coded("TOO_LARGE", kHasOwnMemory
                                  ? "This job needs more than is free of the 4 GB that WebAssembly has"
                                  : "The system has no more memory for this job");
  } catch (const std::length_error&) {
    return coded("TOO_LARGE", "This job needs an array larger than the system allows");
  } catch (const std::exception& error) {
    return coded("INTERNAL", error.what());
  }
}

}  // namespace blockfit::binding
