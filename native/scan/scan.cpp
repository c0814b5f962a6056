#include "scan/scan.h"

#include <array>
#include <charconv>
#include <cmath>
#include <cstring>

#include "core/error.h"

namespace blockfit {
namespace {

constexpr size_t kPieceBytes = size_t{1} << 17;
constexpr size_t kRoundBytes = size_t{1} << 22;
constexpr size_t kMaxRowBytes = size_t{1} << 20;

std::string excerpt(std::string_view text) {
  std::string shown(text.substr(0, 60));
  std::replace_if(
      shown.begin(), shown.end(), [](uint8_t c) { return c < ' ' || c == 127; }, ' ');
  return describe("'", shown, text.size() > 60 ? "...'" : "'");
}

// The rows that start in [begin, limit) of a round's text.
struct Piece {
  size_t begin = 0;
  size_t limit = 0;
  size_t end = 0;
  size_t firstLine = 0;
  size_t lines = 0;
  size_t comments = 0;
  size_t rowsWithoutIds = 0;
  size_t unreadWeights = 0;
  std::vector<IdToken> ids;
  std::vector<IdToken> layers;
  TimeColumn times;
  std::vector<double> weights;
  std::deque<std::string> unescaped;
  // What is wrong with the row after `lines` lines.
  std::string problem;
};

struct Row {
  std::string_view source;
  std::string_view target;
  std::string_view weight;
  std::string_view layer;
  // The number of fields, up to the last that is not empty.
  size_t width = 0;
  bool isComment = false;
};

std::string_view dictionaryWeight(std::string_view dictionary, std::string_view key) {
  const size_t at = dictionary.find(key);
  if (at == dictionary.npos) return "1";
  dictionary.remove_prefix(at + key.size());
  const std::string_view value = dictionary.substr(0, dictionary.find_first_of(",}"));
  // NumPy 2 prints its numbers as np.float64(2.5).
  const size_t open = value.find('(');
  if (!value.starts_with("np.") || !value.ends_with(')') || open == value.npos) return value;
  return value.substr(open + 1, value.size() - open - 2);
}

// psql prints this below a table, as in: (250 rows)
bool isRowCount(const FieldCursor& cursor) {
  size_t at = 1;
  while (cursor.peek(at) >= '0' && cursor.peek(at) <= '9') ++at;
  if (at == 1) return false;
  for (const char c : std::string_view(" row")) {
    if (cursor.peek(at++) != c) return false;
  }
  at += cursor.peek(at) == 's';
  return cursor.peek(at) == ')' && FieldCursor::isBreak(cursor.peek(at + 1));
}

Row readRow(FieldCursor& cursor, const ScanLayout& layout) {
  Row row;
  cursor.skipBlanks();
  const char first = cursor.peek();
  row.isComment = first == '(' && isRowCount(cursor);
  if (row.isComment) return row;
  const bool marked = first == '#' || first == '%';
  if (marked) {
    const char next = cursor.peek(1);
    row.isComment =
        !layout.markedIds || next == ' ' || next == '\t' || next == first || FieldCursor::isBreak(next);
    if (row.isComment) return row;
  }
  const size_t lastId = std::max(layout.source, layout.target);
  for (size_t column = 0; !cursor.atLineEnd(); ++column) {
    if (column > lastId && layout.delimiter == ' ' && cursor.peek() == '#') break;
    if (column == layout.weight && layout.dictionary) {
      row.weight = dictionaryWeight(cursor.restOfLine(), layout.weightKey);
      break;
    }
    const std::string_view field = cursor.field();
    if (column == layout.source) row.source = field;
    if (column == layout.target) row.target = field;
    if (column == layout.weight) row.weight = field;
    if (column == layout.layer) row.layer = field;
    if (!field.empty()) row.width = column + 1;
  }
  row.isComment = marked && (row.width <= lastId || row.width > layout.width);
  row.isComment |= row.source == layout.sourceName && row.target == layout.targetName && !row.source.empty();
  return row;
}

class Scanner {
 public:
  Scanner(Context& context, const ScanLayout& layout)
      : context_(context), layout_(layout), names_(layout.bipartite) {}

  // Reads the rows that are sure to be whole and returns their length. The text must outlive the next call.
  size_t feed(std::string_view text, bool isLast) {
    const size_t limit = isLast ? text.size() : text.size() - kMaxRowBytes - 2;
    size_t at = skipPreamble(text, limit);
    std::vector<Piece>& pieces = rounds_[round_++ % 2];
    pieces.resize(at < limit ? (limit - at + kPieceBytes - 1) / kPieceBytes : 0);
    context_.forEach(pieces.size() + 1, [&](size_t task) {
      if (task == 0) return collect(rounds_[round_ % 2]);
      Piece& piece = pieces[task - 1];
      const size_t begin = at + (task - 1) * kPieceBytes;
      piece.limit = std::min(limit, begin + kPieceBytes);
      FieldCursor cursor(text, task == 1 ? begin : begin - 1, layout_.delimiter, piece.unescaped);
      if (task > 1) cursor.nextLine();
      split(text, cursor.position() - text.data(), piece);
    });
    for (Piece& piece : pieces) {
      // The piece guessed its start at a line break that was inside quotes, so it is split again.
      if (piece.begin != at) split(text, at, piece);
      piece.firstLine = line_;
      line_ += piece.lines;
      if (!piece.problem.empty()) fail(ErrorCode::Parse, "line ", line_, ": ", piece.problem);
      at = piece.end;
    }
    return at;
  }

  ScannedEdges finish() {
    collect(rounds_[(round_ + 1) % 2]);
    result_.names = names_.take();
    result_.layerNames = layerNames_.take();
    result_.nodeCount = isIndexed() ? layout_.nodeCount : result_.names.ends.size();
    if (isRectangular()) result_.nodeCount += layout_.columnCount;
    return std::move(result_);
  }

 private:
  bool isIndexed() const { return layout_.nodeCount != ScanLayout::kNone; }
  bool isRectangular() const { return layout_.columnCount != ScanLayout::kNone; }

  size_t skipPreamble(std::string_view text, size_t limit) {
    std::deque<std::string> unused;
    FieldCursor cursor(text, 0, layout_.delimiter, unused);
    for (; line_ < layout_.firstLine && cursor.position() < text.data() + limit; ++line_) cursor.nextLine();
    return cursor.position() - text.data();
  }

  void split(std::string_view text, size_t begin, Piece& piece) const {
    piece.begin = piece.end = begin;
    piece.lines = piece.comments = piece.rowsWithoutIds = piece.unreadWeights = 0;
    piece.ids.clear();
    piece.layers.clear();
    piece.times = TimeColumn();
    piece.weights.clear();
    piece.unescaped.clear();
    piece.problem.clear();
    FieldCursor cursor(text, begin, layout_.delimiter, piece.unescaped);
    while (piece.end < piece.limit) {
      const Row row = readRow(cursor, layout_);
      cursor.restOfLine();
      const std::string_view whole = text.substr(piece.end, cursor.position() - text.data() - piece.end);
      if (cursor.hasOpenQuote()) {
        piece.problem = "expected a closing quote in " + excerpt(whole);
      } else if (whole.size() > kMaxRowBytes) {
        piece.problem = "expected a row of at most 1 MiB";
      } else if (row.isComment) {
        ++piece.comments;
      } else if (!row.source.empty() || !row.target.empty()) {
        addRow(row, whole, piece);
      } else if (row.width > 0) {
        ++piece.rowsWithoutIds;
      }
      if (!piece.problem.empty()) return;
      cursor.nextLine();
      piece.end = cursor.position() - text.data();
      piece.lines = cursor.linesPassed();
    }
  }

  void addRow(const Row& row, std::string_view whole, Piece& piece) const {
    if (row.source.empty() || row.target.empty()) {
      piece.problem = describe("expected node ids in columns ", layout_.source + 1, " and ",
                               layout_.target + 1, ", got ", excerpt(whole));
      return;
    }
    if (row.width > layout_.width) {
      piece.problem = describe("expected ", layout_.width, " fields, got ", row.width, " in ", excerpt(whole),
                               "; quote names that hold the delimiter, or set `delimiter` or `columns`");
      return;
    }
    if (isIndexed()) {
      addPosition(row.source, 0, layout_.nodeCount, piece);
      addPosition(row.target, isRectangular() ? layout_.nodeCount : 0,
                  isRectangular() ? layout_.columnCount : layout_.nodeCount, piece);
    } else {
      piece.ids.push_back(names_.token(row.source));
      piece.ids.push_back(names_.token(row.target));
    }
    if (layout_.weight != ScanLayout::kNone) addWeight(row.weight, piece);
    if (layout_.layer == ScanLayout::kNone) return;
    if (layout_.layerIsTime) return addTime(row.layer, whole, piece);
    if (row.layer.empty()) {
      piece.problem = describe("expected a layer in column ", layout_.layer + 1, ", got ", excerpt(whole));
    }
    piece.layers.push_back(layerNames_.token(row.layer));
  }

  void addTime(std::string_view field, std::string_view whole, Piece& piece) const {
    const Stamp stamp = parseTime(field, layout_.decimal);
    if (field.empty()) {
      piece.problem = describe("expected a time in column ", layout_.layer + 1, ", got ", excerpt(whole));
    } else if (stamp.expected != nullptr) {
      piece.problem = describe("expected ", stamp.expected, ", got ", excerpt(field));
    }
    piece.times.add(stamp, field, piece.lines);
  }

  static void addPosition(std::string_view id, size_t first, size_t count, Piece& piece) {
    uint64_t position = 0;
    const char* stop = std::from_chars(id.data(), id.data() + id.size(), position).ptr;
    if (stop != id.data() + id.size() || position < 1 || position > count) {
      piece.problem = describe("expected an index from 1 to ", count, ", got ", excerpt(id));
    }
    piece.ids.push_back({first + position - 1, nullptr, 0});
  }

  void addWeight(std::string_view field, Piece& piece) const {
    const std::optional<double> weight = parseDecimal(field, layout_.decimal);
    if (!weight && layout_.needsWeights) {
      piece.problem =
          describe("expected a weight, got ", excerpt(field),
                   field.find_first_of(".,") == field.npos ? "" : "; `decimal` sets the decimal mark");
    } else if (weight && layout_.needsWeights && !layout_.allowsNegative &&
               (*weight < 0 || *weight > kMaxWeight)) {
      piece.problem = describe("expected a weight from 0 to 1e15, got ", excerpt(field),
                               *weight < 0 ? kSignedAdvice : "; set `threshold`");
    }
    piece.unreadWeights += !weight && !field.empty();
    piece.weights.push_back(weight.value_or(1));
  }

  void collect(const std::vector<Piece>& pieces) {
    EdgeList& edges = result_.edges;
    for (const Piece& piece : pieces) {
      context_.poll();
      if (isIndexed()) {
        for (size_t i = 0; i < piece.ids.size(); i += 2) {
          edges.add(static_cast<Node>(piece.ids[i].key), static_cast<Node>(piece.ids[i + 1].key));
        }
      } else {
        names_.addEdges(piece.ids, edges);
      }
      edges.weights.insert(edges.weights.end(), piece.weights.begin(), piece.weights.end());
      for (const IdToken& layer : piece.layers) result_.layers.push_back(layerNames_.add(layer));
      result_.times.append(piece.times, piece.firstLine);
      result_.comments += piece.comments;
      result_.rowsWithoutIds += piece.rowsWithoutIds;
      result_.unreadWeights += piece.unreadWeights;
    }
    requireMemory(16.0 * edges.sources.size() + 16.0 * edges.weights.size() + 18.0 * result_.times.size(),
                  "The list of edges");
  }

  Context& context_;
  const ScanLayout& layout_;
  NameTable names_;
  NameTable layerNames_{false};
  ScannedEdges result_;
  std::array<std::vector<Piece>, 2> rounds_;
  size_t round_ = 0;
  size_t line_ = 1;
};

}  // namespace

ScannedEdges scanEdges(Context& context, const std::function<size_t(char*, size_t)>& read, uint64_t size,
                       const ScanLayout& layout) {
  Scanner scanner(context, layout);
  // Two buffers take turns, as a round's ids point into its text until the next round has numbered them.
  std::array<Array<char>, 2> buffers;
  std::string_view rest;
  uint64_t done = 0;
  for (size_t round = 0;; ++round) {
    Array<char>& buffer = buffers[round % 2];
    // Small texts get small buffers.
    const size_t wanted = round == 0 && size < kRoundBytes ? size + 1 : kRoundBytes;
    buffer.resize(rest.size() + wanted);
    std::copy(rest.begin(), rest.end(), buffer.begin());
    const size_t count = read(buffer.data() + rest.size(), wanted);
    const bool isLast = count < wanted;
    if (!isLast && wanted < kRoundBytes) fail(ErrorCode::Io, "The file grew while it was being read");
    const std::string_view text(buffer.data(), rest.size() + count);
    rest = text.substr(scanner.feed(text, isLast));
    done += count;
    context.report("read", done, std::max(size, done));
    if (isLast) return scanner.finish();
  }
}

ScannedEdges scanEdges(Context& context, std::string_view text, const ScanLayout& layout) {
  const auto read = [&text](char* buffer, size_t count) {
    const size_t copied = text.copy(buffer, count);
    text.remove_prefix(copied);
    return copied;
  };
  return scanEdges(context, read, text.size(), layout);
}

}  // namespace blockfit
