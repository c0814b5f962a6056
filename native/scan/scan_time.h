#pragma once

#include <cstdint>
#include <string_view>

namespace blockfit {

// A time as one cell spells it. Dates count whole milliseconds from 1970.
struct Stamp {
  enum class Kind : uint8_t {
    Number,
    // As in ISO 8601.
    YearFirst,
    // As in 03/04/2024. `value` reads the month first; a reading that is no date is NaN.
    YearLast,
  };

  Kind kind = Kind::Number;
  double value = 0;
  double dayFirstValue = 0;
  // The date has no offset, so its value is what a clock shows, and the zone decides when that is.
  bool isWallClock = false;
  // If set, the cell is no time, and this is what was expected.
  const char* expected = nullptr;
};

// Reads a number, or a date with or without a time of day. `decimal` is as for parseDecimal.
Stamp parseTime(std::string_view text, char decimal);

// Whether a number spells a date, as 20240131 does.
bool isCompactDate(double number);

}  // namespace blockfit
