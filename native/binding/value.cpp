#include "binding/value.h"

namespace blockfit::binding {

Value::Value() = default;
Value::Value(const Value& other) = default;
Value::Value(Value&& other) noexcept = default;
Value& Value::operator=(const Value& other) = default;
Value& Value::operator=(Value&& other) noexcept = default;
Value::~Value() = default;

Value::Value(Kind kind, double number) : kind_(kind), number_(number) {}
Value::Value(std::string_view text) : kind_(Kind::Text), text_(text) {}
Value::Value(const char* text) : Value(std::string_view(text)) {}
Value::Value(const std::string& text) : Value(std::string_view(text)) {}
Value::Value(TypedArray array) : kind_(Kind::Typed), typed_(std::move(array)) {}
Value::Value(SharedGraph graph) : kind_(Kind::GraphHandle), graph_(std::move(graph)) {}
Value::Value(Graph&& graph) : Value(std::make_shared<const Graph>(std::move(graph))) {}

Value::Value(std::shared_ptr<Held> held) : kind_(Kind::Handle), held_(std::move(held)) {}

Value::Value(const Matrix& matrix) : kind_(Kind::List) {
  for (size_t i = 0; i < matrix.rows; ++i) {
    items_.emplace_back(std::vector<double>(matrix.row(i), matrix.row(i) + matrix.columns));
  }
}

Value Value::list(std::vector<Value> items) {
  Value value(Kind::List, 0);
  value.items_ = std::move(items);
  return value;
}

Value Value::record(std::vector<Field> fields) {
  Value value(Kind::Record, 0);
  value.fields_ = std::move(fields);
  return value;
}

Value& Value::set(std::string name, Value value) {
  expect(Kind::Record);
  fields_.push_back({std::move(name), std::move(value)});
  return *this;
}

const Value& Value::operator[](std::string_view name) const {
  static const Value* const undefined = new Value();  // never destroyed: jobs may outlive static destructors
  for (const Field& field : fields()) {
    if (field.name == name) return field.value;
  }
  return *undefined;
}

bool Value::flag() const {
  if (isSet()) expect(Kind::Flag);
  return number_ != 0;
}

double Value::number() const {
  expect(Kind::Number);
  return number_;
}

size_t Value::count() const { return std::min<uint64_t>(whole(), PTRDIFF_MAX); }

uint64_t Value::whole() const {
  if (!(number() >= 0 && number_ <= 0x1p53)) mismatch();
  return static_cast<uint64_t>(number_);
}

const std::string& Value::text() const {
  expect(Kind::Text);
  return text_;
}

const TypedArray& Value::typed() const {
  expect(Kind::Typed);
  return typed_;
}

const std::vector<Value>& Value::items() const {
  expect(Kind::List);
  return items_;
}

const std::vector<Field>& Value::fields() const {
  expect(Kind::Record);
  return fields_;
}

const SharedGraph& Value::sharedGraph() const {
  expect(Kind::GraphHandle);
  return graph_;
}

const std::shared_ptr<Held>& Value::sharedHeld() const {
  expect(Kind::Handle);
  return held_;
}

LabelView Value::labels(size_t length, size_t limit) const {
  const LabelView view = span<Label>();
  if (view.size() != length)
    fail(ErrorCode::InvalidArgument, "Expected ", length, " labels, got ", view.size());
  for (size_t i = 0; i < length; ++i) {
    if (view[i] < 0 || static_cast<size_t>(view[i]) >= limit) {
      fail(ErrorCode::InvalidArgument, "Expected labels from 0 to ", limit - 1, ", but label ", i, " is ",
           view[i]);
    }
  }
  return view;
}

Matrix Value::matrix(size_t rows, size_t columns) const {
  if (span<double>().size() != arrayLength(rows, columns)) mismatch();
  return Matrix::copyOf(rows, columns, span<double>().data());
}

size_t Value::indexIn(std::span<const char* const> names) const {
  for (size_t i = 0; i < names.size(); ++i) {
    if (text() == names[i]) return i;
  }
  fail(ErrorCode::InvalidArgument, "Unknown choice '", text(), "'");
}

void Value::expect(Kind kind) const {
  if (kind_ != kind) mismatch();
}

void Value::mismatch() {
  fail(ErrorCode::InvalidArgument, "A native call got an argument of the wrong type or size");
}

}  // namespace blockfit::binding
