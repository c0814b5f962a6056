#include "scan/scan_time_column.h"

#include <cmath>
#include <unordered_set>

#include "core/error.h"

namespace blockfit {
namespace {

// About a millisecond of searching or hashing.
constexpr size_t kTimesPerPoll = size_t{1} << 14;

}  // namespace

void TimeColumn::add(const Stamp& stamp, std::string_view text, size_t place) {
  const auto mark = [&](TimeTrait trait, bool isShown) {
    std::optional<TimeExample>& first = examples_[static_cast<size_t>(trait)];
    if (isShown && !first) first = TimeExample{place, std::string(text), stamp.value};
  };
  // Adding 0 makes -0 the same time as 0.
  values_.push_back(stamp.value + 0.0);
  isWallClock_.push_back(stamp.isWallClock);
  mark(TimeTrait::YearFirst, stamp.kind == Stamp::Kind::YearFirst);
  if (stamp.kind == Stamp::Kind::Number) {
    mark(TimeTrait::Number, true);
    mark(TimeTrait::Fraction, stamp.value != std::floor(stamp.value));
    mark(TimeTrait::NoCompactDate, !isCompactDate(stamp.value));
  } else if (stamp.kind == Stamp::Kind::YearLast) {
    dayFirstValues_.push_back(stamp.dayFirstValue);
    mark(TimeTrait::YearLast, true);
    mark(TimeTrait::OnlyDayFirst, std::isnan(stamp.value));
    mark(TimeTrait::OnlyMonthFirst, std::isnan(stamp.dayFirstValue));
    mark(TimeTrait::TwoReadings, std::islessgreater(stamp.value, stamp.dayFirstValue));
  }
}

void TimeColumn::append(const TimeColumn& later, size_t firstPlace) {
  values_.insert(values_.end(), later.values_.begin(), later.values_.end());
  dayFirstValues_.insert(dayFirstValues_.end(), later.dayFirstValues_.begin(), later.dayFirstValues_.end());
  isWallClock_.insert(isWallClock_.end(), later.isWallClock_.begin(), later.isWallClock_.end());
  for (size_t trait = 0; trait < examples_.size(); ++trait) {
    const std::optional<TimeExample>& other = later.examples_[trait];
    if (other && !examples_[trait])
      examples_[trait] = TimeExample{firstPlace + other->place, other->text, other->value};
  }
}

void TimeColumn::truncate(size_t count) {
  values_.resize(std::min(count, values_.size()));
  dayFirstValues_.resize(std::min(count, dayFirstValues_.size()));
  isWallClock_.resize(values_.size());
}

const Array<double>& TimeColumn::reading(bool isDayFirst) const {
  if (!isDayFirst) return values_;
  if (dayFirstValues_.size() != size()) fail(ErrorCode::InvalidArgument, "Expected dates of one kind");
  return dayFirstValues_;
}

ByClock<Array<double>> TimeColumn::extremes(Context& context, bool isDayFirst) const {
  const Array<double>& times = reading(isDayFirst);
  ByClock<Array<double>> found;
  for (size_t i = 0; i < times.size(); ++i) {
    if (i % kTimesPerPoll == 0) context.poll();
    Array<double>& range = found.of(isWallClock_[i]);
    if (range.empty()) range.assign(2, times[i]);
    range[0] = std::min(range[0], times[i]);
    range[1] = std::max(range[1], times[i]);
  }
  return found;
}

ByClock<Array<double>> TimeColumn::distinct(Context& context, bool isDayFirst, size_t most) const {
  const Array<double>& times = reading(isDayFirst);
  ByClock<std::unordered_set<double>> seen;
  for (size_t i = 0; i < times.size(); ++i) {
    if (i % kTimesPerPoll == 0) context.poll();
    std::unordered_set<double>& own = seen.of(isWallClock_[i]);
    own.insert(times[i]);
    if (own.size() == most) break;
  }
  ByClock<Array<double>> found;
  for (const bool isWallClock : {false, true}) {
    Array<double>& own = found.of(isWallClock);
    own.assign(seen.of(isWallClock).begin(), seen.of(isWallClock).end());
    std::sort(own.begin(), own.end());
  }
  return found;
}

Array<uint32_t> TimeColumn::slicesOf(Context& context, bool isDayFirst,
                                     const ByClock<std::span<const double>>& starts) const {
  const Array<double>& times = reading(isDayFirst);
  Array<uint32_t> slices(times.size());
  context.forRanges(times.size(), kTimesPerPoll, [&](size_t begin, size_t end) {
    for (size_t i = begin; i < end; ++i) {
      const std::span<const double> own = starts.of(isWallClock_[i]);
      const auto next = std::upper_bound(own.begin(), own.end(), times[i]);
      if (next == own.begin()) fail(ErrorCode::InvalidArgument, "Expected a window for each time");
      slices[i] = next - own.begin() - 1;
    }
  });
  return slices;
}

}  // namespace blockfit
