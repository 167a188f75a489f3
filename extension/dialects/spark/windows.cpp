#include "dialects/spark/windows.h"

#include <algorithm>
#include <utility>

#include "dialects/spark/interval_text.h"

namespace dt::spark {
namespace {

constexpr ErrorKind kBadInterval{
    .sqlstate = sqlstate::kInvalidDatetimeFormat,
    .message = "[CANNOT_PARSE_INTERVAL] \"{0}\" is not an interval",
    .hint = "Give numbers with units, such as \"10 minutes\" or \"1 day 12 hours\"."};
constexpr ErrorKind kHasMonths{.sqlstate = sqlstate::kInvalidParameter,
                               .message = "a window cannot be measured in months, as \"{0}\" is",
                               .hint = "spark.time_bucket takes months."};
constexpr ErrorKind kNotPositive{
    .sqlstate = sqlstate::kInvalidParameter,
    .message = "[DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE] the {0} of a window must be positive"};
constexpr ErrorKind kOutOfProportion{
    .sqlstate = sqlstate::kInvalidParameter,
    .message =
        "[DATATYPE_MISMATCH.PARAMETER_CONSTRAINT_VIOLATION] the {0} of a window must be {1}"};

Result<int64_t> micros_of(std::string_view text) {
  const std::optional<Interval> interval = parse_interval(text);
  if (!interval) return kBadInterval(text);
  if (interval->months != 0) return kHasMonths(text);
  const Wide micros = Wide{interval->days} * kMicrosPerDay + interval->micros;
  if (!fits_int64(micros)) return kBadInterval(text);
  return static_cast<int64_t>(micros);
}

}  // namespace

Result<SlidingWindows> SlidingWindows::around(Instant instant, std::string_view duration,
                                              std::optional<std::string_view> slide,
                                              std::optional<std::string_view> offset) noexcept {
  const int64_t length = TRY(micros_of(duration));
  const int64_t step = slide ? TRY(micros_of(*slide)) : length;
  const int64_t origin = offset ? TRY(micros_of(*offset)) : 0;
  if (length <= 0) return kNotPositive("duration");
  if (step <= 0) return kNotPositive("slide");
  if (step > length) return kOutOfProportion("slide", "at most its duration");
  if (origin >= step || origin <= -step) return kOutOfProportion("start", "less than its slide");

  const auto into_last = static_cast<int64_t>(floor_mod(instant.total_micros() - origin, step));
  const int64_t earlier = (length - into_last - 1) / step;
  return SlidingWindows{instant.plus_micros(-into_last - earlier * step), length, step,
                        earlier + 1};
}

void SessionWindows::clear() noexcept {
  sessions_.clear();
  in_order_ = true;
}

void SessionWindows::add(Window window) {
  if (!sessions_.empty()) {
    Window& last = sessions_.back();
    if (window.start <= last.end && window.end >= last.start) {
      in_order_ = in_order_ && window.start >= last.start;
      last = {std::min(last.start, window.start), std::max(last.end, window.end)};
      return;
    }
    in_order_ = in_order_ && window.start > last.end;
  }
  sessions_.push_back(window);
}

Window SessionWindows::session_at(Instant start) {
  const auto starts_before = [](Window left, Window right) { return left.start < right.start; };
  if (!in_order_) {
    std::vector<Window> windows = std::exchange(sessions_, {});
    std::sort(windows.begin(), windows.end(), starts_before);
    clear();
    for (const Window window : windows) add(window);
  }
  const Window alone{start, start};
  const auto after = std::upper_bound(sessions_.begin(), sessions_.end(), alone, starts_before);
  return after == sessions_.begin() ? alone : *std::prev(after);
}

}  // namespace dt::spark
