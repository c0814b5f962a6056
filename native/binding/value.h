#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "core/error.h"
#include "core/labels.h"
#include "core/matrix.h"
#include "graph/graph.h"

namespace blockfit::binding {

enum class Element : uint8_t { Uint8, Int32, Uint32, Float32, Float64 };

template <class T>
constexpr Element elementOf() {
  if constexpr (std::is_same_v<T, uint8_t>) {
    return Element::Uint8;
  } else if constexpr (std::is_same_v<T, int32_t>) {
    return Element::Int32;
  } else if constexpr (std::is_same_v<T, uint32_t>) {
    return Element::Uint32;
  } else if constexpr (std::is_same_v<T, float>) {
    return Element::Float32;
  } else {
    static_assert(std::is_same_v<T, double>, "no typed array holds this type");
    return Element::Float64;
  }
}

struct TypedArray {
  Element element = Element::Uint8;
  void* data = nullptr;
  size_t length = 0;
  // Empty while a synchronous call borrows JavaScript's memory.
  std::shared_ptr<void> owner;
};

// Something native that JavaScript keeps between calls.
struct Held {
  virtual ~Held() = default;
  // About, for the garbage collector.
  virtual size_t byteSize() const = 0;
};

struct Field;

// A JavaScript value that any thread may hold: what calls take and give. Reading it as the wrong kind throws.
class Value {
 public:
  enum class Kind : uint8_t { Undefined, Flag, Number, Text, Typed, List, Record, GraphHandle, Handle };

  Value();
  Value(const Value& other);
  Value(Value&& other) noexcept;
  Value& operator=(const Value& other);
  Value& operator=(Value&& other) noexcept;
  ~Value();

  template <class T, std::enable_if_t<std::is_arithmetic_v<T>, int> = 0>
  Value(T number) : Value(std::is_same_v<T, bool> ? Kind::Flag : Kind::Number, static_cast<double>(number)) {}
  Value(const char* text);
  Value(std::string_view text);
  Value(const std::string& text);
  Value(TypedArray array);
  Value(SharedGraph graph);
  Value(Graph&& graph);
  Value(std::shared_ptr<Held> held);
  // An Array becomes a typed array, without a copy.
  template <class T>
  Value(Array<T>&& array) : Value(adopt(std::move(array))) {}
  // A std::vector becomes a plain array.
  template <class T>
  Value(const std::vector<T>& items) : Value(list(std::vector<Value>(items.begin(), items.end()))) {}
  // A matrix becomes an array of plain rows.
  Value(const Matrix& matrix);

  static Value list(std::vector<Value> items);
  static Value record(std::vector<Field> fields);
  Value& set(std::string name, Value value);

  Kind kind() const { return kind_; }
  bool isSet() const { return kind_ != Kind::Undefined; }
  // A record's field, which is undefined if absent.
  const Value& operator[](std::string_view name) const;

  bool flag() const;
  double number() const;
  // A whole number of at least 0. With 32-bit addresses, it stops at the largest length of an array.
  size_t count() const;
  // A whole number of at least 0, with all its bits on any platform: for seeds.
  uint64_t whole() const;
  const std::string& text() const;
  const TypedArray& typed() const;
  const std::vector<Value>& items() const;
  const std::vector<Field>& fields() const;
  const SharedGraph& sharedGraph() const;
  const Graph& graph() const { return *sharedGraph(); }

  const std::shared_ptr<Held>& sharedHeld() const;
  template <class Kept>
  Kept& held() const {
    auto* kept = dynamic_cast<Kept*>(sharedHeld().get());
    if (kept == nullptr) mismatch();
    return *kept;
  }

  // A typed array's elements; none if undefined.
  template <class T>
  std::span<const T> span() const {
    if (!isSet()) return {};
    if (typed().element != elementOf<T>()) mismatch();
    return {static_cast<const T*>(typed_.data), typed_.length};
  }
  // An Int32Array of `length` labels in [0, limit).
  LabelView labels(size_t length, size_t limit) const;
  // A Float64Array of rows × columns values.
  Matrix matrix(size_t rows, size_t columns) const;
  // The position of this text among `names`, as an enum in the same order.
  template <class Enum>
  Enum choice(std::span<const char* const> names) const {
    return static_cast<Enum>(indexIn(names));
  }

 private:
  Value(Kind kind, double number);
  template <class T>
  static TypedArray adopt(Array<T>&& array) {
    auto owner = std::make_shared<Array<T>>(std::move(array));
    return {elementOf<T>(), owner->data(), owner->size(), owner};
  }
  void expect(Kind kind) const;
  size_t indexIn(std::span<const char* const> names) const;
  [[noreturn]] static void mismatch();

  Kind kind_ = Kind::Undefined;
  double number_ = 0;
  std::string text_;
  TypedArray typed_;
  std::vector<Value> items_;
  std::vector<Field> fields_;
  SharedGraph graph_;
  std::shared_ptr<Held> held_;
};

struct Field {
  std::string name;
  Value value;
};

}  // namespace blockfit::binding
