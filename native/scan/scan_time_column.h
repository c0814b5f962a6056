#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>

#include "core/context.h"
#include "core/memory.h"
#include "scan/scan_time.h"

namespace blockfit {

// What a cell can show about how its whole column must be read.
enum class TimeTrait : uint8_t {
  Number,
  YearFirst,
  YearLast,
  OnlyDayFirst,
  OnlyMonthFirst,
  TwoReadings,
  Fraction,
  NoCompactDate,
  Count,
};

struct TimeExample {
  // A line or a row.
  size_t place = 0;
  std::string text;
  double value = 0;
};

// A value for the numbers and instants of a column, and one for its wall-clock times, which do not compare.
template <class T>
struct ByClock {
  T absolute;
  T wall;

  T& of(bool isWallClock) { return isWallClock ? wall : absolute; }
  const T& of(bool isWallClock) const { return isWallClock ? wall : absolute; }
};

// The time of each edge, and the first cell with each trait. Which reading holds is for the caller to say.
class TimeColumn {
 public:
  // `text` is empty for a time that did not come as text.
  void add(const Stamp& stamp, std::string_view text, size_t place);
  // The places of `later` count from `firstPlace`.
  void append(const TimeColumn& later, size_t firstPlace);
  // Keeps the first `count` times, and all examples.
  void truncate(size_t count);

  size_t size() const { return values_.size(); }
  const std::optional<TimeExample>& example(TimeTrait trait) const {
    return examples_[static_cast<size_t>(trait)];
  }

  // The least and the greatest time, or nothing. O(m).
  ByClock<Array<double>> extremes(Context& context, bool isDayFirst) const;
  // The distinct times in rising order. It stops at `most` of either kind. O(m).
  ByClock<Array<double>> distinct(Context& context, bool isDayFirst, size_t most) const;
  // For each time, the last of the rising `starts` that is not after it. O(m log(starts)).
  Array<uint32_t> slicesOf(Context& context, bool isDayFirst,
                           const ByClock<std::span<const double>>& starts) const;

 private:
  const Array<double>& reading(bool isDayFirst) const;

  Array<double> values_;
  // Only of dates with the year last.
  Array<double> dayFirstValues_;
  Array<uint8_t> isWallClock_;
  std::array<std::optional<TimeExample>, static_cast<size_t>(TimeTrait::Count)> examples_;
};

}  // namespace blockfit
