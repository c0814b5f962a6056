#pragma once

#include <deque>
#include <optional>
#include <string>
#include <string_view>

namespace blockfit {

// Walks the fields of delimited text, with the quoting of RFC 4180 or, failing that, of R's write.table.
// Lines end in LF, CRLF or CR.
class FieldCursor {
 public:
  FieldCursor(std::string_view text, size_t start, char delimiter, std::deque<std::string>& unescaped)
      : at_(text.data() + start),
        end_(text.data() + text.size()),
        delimiter_(delimiter),
        unescaped_(unescaped) {}

  const char* position() const { return at_; }
  size_t linesPassed() const { return lines_; }
  bool hasOpenQuote() const { return openQuote_; }
  char peek(size_t ahead = 0) const { return ahead < static_cast<size_t>(end_ - at_) ? at_[ahead] : '\n'; }
  bool atLineEnd() const { return isBreak(peek()); }

  void skipBlanks() {
    for (;;) {
      while (at_ < end_ && isPadding(*at_)) ++at_;
      if (at_ == end_ || static_cast<unsigned char>(*at_) < 0x80) return;
      const std::string_view rest(at_, end_ - at_);
      if (!rest.starts_with(kNoBreakSpace) && !rest.starts_with(kByteOrderMark)) return;
      at_ += rest.starts_with(kNoBreakSpace) ? kNoBreakSpace.size() : kByteOrderMark.size();
    }
  }

  std::string_view restOfLine() {
    const char* start = at_;
    while (!atLineEnd()) ++at_;
    return {start, static_cast<size_t>(at_ - start)};
  }

  void nextLine() {
    restOfLine();
    if (at_ == end_) return;
    at_ += at_[0] == '\r' && end_ - at_ > 1 && at_[1] == '\n' ? 2 : 1;
    ++lines_;
  }

  // The next field without its padding; moves to the start of the one after.
  std::string_view field() {
    const std::string_view value = peek() == '"' ? quoted() : plain();
    if (at_ < end_ && *at_ == delimiter_) ++at_;
    skipBlanks();
    return value;
  }

  static bool isBreak(char c) { return c == '\n' || c == '\r'; }

 private:
  // These pad a field too. Web pages leave the first, and files that were joined end to end the second.
  static constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  static constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

  bool isPadding(char c) const { return c == ' ' || (c == '\t' && delimiter_ != '\t'); }

  std::string_view plain() {
    const char other = delimiter_ == ' ' ? '\t' : delimiter_;
    const char* start = at_;
    const char* stop = start;
    while (stop < end_ && *stop != delimiter_ && *stop != other && !isBreak(*stop)) ++stop;
    at_ = stop;
    std::string_view value(start, stop - start);
    while (!value.empty() && (isPadding(value.back()) || value.ends_with(kNoBreakSpace)))
      value.remove_suffix(isPadding(value.back()) ? 1 : kNoBreakSpace.size());
    return value;
  }

  std::string_view quoted();
  // Whether the quoted field that starts here ends well on its line, if `escape` and a quote stand for a
  // quote.
  bool endsWell(const char* start, char escape) const;

  const char* at_;
  const char* end_;
  char delimiter_;
  std::deque<std::string>& unescaped_;
  size_t lines_ = 0;
  bool openQuote_ = false;
};

// A finite decimal number, perhaps with its thousands grouped. With `decimal` 0 either mark is taken for the
// decimal one, and 1,234 is refused. lib/io/values.ts has the same rules.
std::optional<double> parseDecimal(std::string_view text, char decimal);

}  // namespace blockfit
