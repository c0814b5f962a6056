#include "scan/scan_time.h"

#include <charconv>
#include <chrono>
#include <cmath>
#include <limits>

#include "scan/scan_record.h"

namespace blockfit {
namespace {

constexpr double kSecond = 1000;
constexpr double kMinute = 60 * kSecond;
constexpr double kHour = 60 * kMinute;
constexpr double kDay = 24 * kHour;
// Stands for a date or a time of day that is well spelt but does not exist, and passes through sums.
constexpr double kImpossible = std::numeric_limits<double>::quiet_NaN();

class TimeCursor {
 public:
  explicit TimeCursor(std::string_view text) : rest_(text) {}

  bool atEnd() const { return rest_.empty(); }
  char peek() const { return atEnd() ? '\0' : rest_[0]; }
  bool atDigit() const { return peek() >= '0' && peek() <= '9'; }

  // Passes a word, given in lower case, if it comes next in either case.
  bool skip(std::string_view word) {
    if (rest_.size() < word.size()) return false;
    for (size_t i = 0; i < word.size(); ++i) {
      const char c = rest_[i];
      if ((c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c) != word[i]) return false;
    }
    rest_.remove_prefix(word.size());
    return true;
  }
  bool skip(char mark) { return skip(std::string_view(&mark, 1)); }

  // JavaScript and macOS put a narrow no-break space before AM and PM.
  bool skipSpaces() {
    const size_t before = rest_.size();
    while (skip(' ') || skip("\xe2\x80\xaf") || skip("\xc2\xa0")) continue;
    return rest_.size() < before;
  }

  // Passes up to `most` digits, if there are at least `least`.
  std::optional<int> digits(size_t least, size_t most) {
    int value = 0;
    size_t count = 0;
    for (; count < most && count < rest_.size() && rest_[count] >= '0' && rest_[count] <= '9'; ++count) {
      value = 10 * value + (rest_[count] - '0');
    }
    if (count < least) return {};
    rest_.remove_prefix(count);
    return value;
  }

 private:
  std::string_view rest_;
};

double midnightOf(int year, unsigned month, unsigned day) {
  const auto date = std::chrono::year(year) / std::chrono::month(month) / std::chrono::day(day);
  return date.ok() ? kDay * std::chrono::sys_days(date).time_since_epoch().count() : kImpossible;
}

std::optional<Stamp> readDate(TimeCursor& cursor) {
  const std::optional<int> year = cursor.digits(4, 4);
  const std::optional<int> first = year ? year : cursor.digits(1, 2);
  const char mark = cursor.peek();
  if (!first || !(cursor.skip('-') || cursor.skip('/') || cursor.skip('.'))) return {};
  const std::optional<int> second = cursor.digits(1, 2);
  if (!second) return {};
  if (year && mark == '-' && cursor.atEnd()) {
    return Stamp{Stamp::Kind::YearFirst, midnightOf(*year, *second, 1)};
  }
  if (!cursor.skip(mark)) return {};
  // A year of two digits could stand at either end, and in any century.
  const std::optional<int> third = year ? cursor.digits(1, 2) : cursor.digits(4, 4);
  if (!third) return {};
  if (year) return Stamp{Stamp::Kind::YearFirst, midnightOf(*year, *second, *third)};
  return Stamp{Stamp::Kind::YearLast, midnightOf(*third, *first, *second),
               midnightOf(*third, *second, *first)};
}

// Finer digits are cut off, as rounding could carry a time into the next window.
double readMilliseconds(TimeCursor& cursor) {
  double milliseconds = 0;
  for (int place = 100; cursor.atDigit(); place /= 10)
    milliseconds += place * cursor.digits(1, 1).value_or(0);
  return milliseconds;
}

// The milliseconds since midnight.
std::optional<double> readClock(TimeCursor& cursor) {
  std::optional<int> hour = cursor.digits(1, 2);
  const std::optional<int> minute = cursor.skip(':') ? cursor.digits(2, 2) : 0;
  const bool hasSeconds = cursor.skip(':');
  const std::optional<int> second = hasSeconds ? cursor.digits(2, 2) : 0;
  if (!hour || !minute || !second) return {};
  const double fraction = hasSeconds && (cursor.skip('.') || cursor.skip(',')) ? readMilliseconds(cursor) : 0;
  cursor.skipSpaces();
  const bool isAfternoon = cursor.skip("pm") || cursor.skip("p.m.");
  if (isAfternoon || cursor.skip("am") || cursor.skip("a.m.")) {
    if (*hour < 1 || *hour > 12) return kImpossible;
    hour = *hour % 12 + (isAfternoon ? 12 : 0);
  }
  // A leap second stays in its minute.
  const bool isLeap = *second == 60 && *minute == 59;
  const double clock =
      *hour * kHour + *minute * kMinute + (isLeap ? kMinute - 1 : *second * kSecond + fraction);
  // ISO 8601 allows 24:00 for the end of a day.
  return *minute < 60 && (*second < 60 || isLeap) && clock <= kDay ? clock : kImpossible;
}

// The milliseconds by which the clock is ahead of UTC.
std::optional<double> readOffset(TimeCursor& cursor) {
  if (cursor.skip('z') || cursor.skip("utc") || cursor.skip("gmt")) return 0;
  const bool isBehind = cursor.skip('-');
  if (!isBehind && !cursor.skip('+')) return {};
  const std::optional<int> hours = cursor.digits(2, 2);
  const std::optional<int> minutes = cursor.skip(':') || cursor.atDigit() ? cursor.digits(2, 2) : 0;
  // PostgreSQL and Python write the seconds of offsets from before standard time.
  const std::optional<int> seconds = cursor.skip(':') ? cursor.digits(2, 2) : 0;
  if (!hours || !minutes || !seconds) return {};
  if (*hours > 23 || *minutes > 59 || *seconds > 59) return kImpossible;
  return (isBehind ? -1 : 1) * (*hours * kHour + *minutes * kMinute + *seconds * kSecond);
}

std::optional<Stamp> parseDate(std::string_view text) {
  TimeCursor cursor(text);
  std::optional<Stamp> stamp = readDate(cursor);
  if (!stamp) return {};
  std::optional<double> clock = 0;
  if (!cursor.atEnd()) {
    cursor.skip(',');
    if (!cursor.skip('t') && !cursor.skipSpaces()) return {};
    clock = readClock(cursor);
    cursor.skipSpaces();
  }
  stamp->isWallClock = cursor.atEnd();
  const std::optional<double> offset = stamp->isWallClock ? 0 : readOffset(cursor);
  if (!clock || !offset || !cursor.atEnd()) return {};
  stamp->value += *clock - *offset;
  stamp->dayFirstValue += *clock - *offset;
  if (std::isnan(stamp->value) &&
      (stamp->kind == Stamp::Kind::YearFirst || std::isnan(stamp->dayFirstValue))) {
    stamp->expected = "a date and time that exist";
  }
  return stamp;
}

// Nanoseconds have more digits than a double, and rounding up could carry one into the next window.
std::optional<double> parseWholeRoundedDown(std::string_view text) {
  int64_t whole = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), whole);
  if (error != std::errc() || stop != text.data() + text.size()) return {};
  const auto nearest = static_cast<double>(whole);
  const bool isAbove = nearest >= 0x1p63 || static_cast<int64_t>(nearest) > whole;
  return isAbove ? std::nextafter(nearest, -HUGE_VAL) : nearest;
}

}  // namespace

Stamp parseTime(std::string_view text, char decimal) {
  if (const auto whole = parseWholeRoundedDown(text)) return {.value = *whole};
  if (const auto date = parseDate(text)) return *date;
  if (const auto number = parseDecimal(text, decimal)) return {.value = *number};
  return {.expected = "a time, such as 12.5, 2024-03-31, 2024-03-31 14:30:00+02:00 or 31/03/2024"};
}

bool isCompactDate(double number) {
  if (number < 1e7 || number >= 1e8 || number != std::floor(number)) return false;
  const auto digits = static_cast<int>(number);
  return !std::isnan(midnightOf(digits / 10000, digits / 100 % 100, digits % 100));
}

}  // namespace blockfit
