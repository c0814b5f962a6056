#include "scan/scan_numbers.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "scan/scan_record.h"

namespace blockfit {
namespace {

// Beyond this, different integers may be one double.
constexpr double kMaxExactId = 1e15;

bool hasLeadingZero(std::string_view id) {
  return id.size() > 1 && id[0] == '0' && id[1] >= '0' && id[1] <= '9';
}

// Whether the id is a whole number as printf's %f or %e writes it, such as 7.000000 or 7.000000e+00. Such a
// spelling is unlikely to be a deliberate name.
bool isPrintedFloat(std::string_view id) {
  constexpr size_t kMinDecimals = 3;
  const size_t point = id.find('.');
  return point != id.npos && id.size() > point + kMinDecimals;
}

std::optional<double> numberSpeltBy(std::string_view id, char decimal) {
  if (id.find_first_not_of("0123456789+-.,eE") != id.npos) return {};
  const std::optional<double> value = parseDecimal(id, decimal);
  return value && std::abs(*value) < kMaxExactId ? value : std::nullopt;
}

}  // namespace

std::optional<Spellings> mergeSpellings(ScannedNames& names, EdgeList& edges, char decimal, bool always) {
  const size_t count = names.ends.size();
  // Most files have no such id, and pay for this pass only.
  bool hasOddSpelling = always;
  for (size_t node = 0; node < count && !hasOddSpelling; ++node) {
    const std::string_view id = names.at(node);
    hasOddSpelling = std::ranges::any_of(id, [](char c) { return c == '.' || c == ',' || c > '9'; }) &&
                     numberSpeltBy(id, decimal);
  }
  if (!hasOddSpelling) return {};

  std::optional<Spellings> found;
  std::optional<Spellings> printed;
  bool spellingMatters = false;
  std::unordered_map<double, Node> firstWith;
  Array<Node> merged(count);
  ScannedNames kept;
  for (Node node = 0; node < count; ++node) {
    const std::string_view id = names.at(node);
    const std::optional<double> value = numberSpeltBy(id, decimal);
    const bool isWhole = value && *value == std::floor(*value);
    spellingMatters |= value && (!isWhole || hasLeadingZero(id));
    const Node first = value ? firstWith.try_emplace(*value, node).first->second : node;
    if (first != node) {
      merged[node] = merged[first];
      if (!found) found = Spellings{std::string(names.at(first)), std::string(id)};
      continue;
    }
    merged[node] = static_cast<Node>(kept.ends.size());
    const std::string spelling = isWhole ? std::to_string(static_cast<int64_t>(*value)) : std::string(id);
    if (isWhole && !printed && isPrintedFloat(id)) printed = Spellings{std::string(id), spelling};
    kept.bytes.insert(kept.bytes.end(), spelling.begin(), spelling.end());
    kept.ends.push_back(static_cast<uint32_t>(kept.bytes.size()));
  }
  if (!always && (!(found || printed) || spellingMatters)) return found;
  if (!found) found = printed;
  for (Node& node : edges.sources) node = merged[node];
  for (Node& node : edges.targets) node = merged[node];
  names = std::move(kept);
  if (found) found->areMerged = true;
  return found;
}

}  // namespace blockfit
