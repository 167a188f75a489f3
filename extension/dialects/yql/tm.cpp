#include "dialects/yql/tm.h"

namespace dt::yql {
namespace {

constexpr ErrorKind kNoMidnight{
    .sqlstate = sqlstate::kDatetimeOverflow,
    .message = "the value cannot be made a {0}",
    .detail = "Its day starts in {1} at an instant that is out of range."};

constexpr bool is_zoned_date(Type type) { return type == Type::kTzDate || type == Type::kTzDate32; }

}  // namespace

Fields Fields::of(WallTime wall) noexcept {
  const auto [year, month, day] = to_civil(date_of(wall));
  const auto [hour, minute, second] = clock_of(wall);
  return {to_yql_year(year), month, day, hour, minute, second, wall.micros};
}

std::optional<WallTime> Fields::to_wall() const noexcept {
  const auto below = [](int64_t value, int64_t limit) { return value >= 0 && value < limit; };
  if (year == 0 || !is_valid_date(from_yql_year(year), month, day) || !below(hour, 24) ||
      !below(minute, 60) || !below(second, 60) || !below(microsecond, kMicrosPerSecond)) {
    return std::nullopt;
  }
  const auto narrow = [](int64_t value) { return static_cast<int32_t>(value); };
  return dt::to_wall({narrow(from_yql_year(year)), narrow(month), narrow(day)},
                     {narrow(hour), narrow(minute), narrow(second)}, narrow(microsecond));
}

Result<Instant> instant_of(const Tm& tm) { return TRY(rules_of(tm.zone)).to_instant(tm.wall); }

Result<Tm> checked(const Tm& tm) {
  if (!in_range(TRY(instant_of(tm)), tm.wide)) return kNull;
  return tm;
}

Result<Tm> checked_either_way(const Tm& tm) {
  const Candidates offsets = TRY(rules_of(tm.zone)).offsets_at(tm.wall);
  const auto fits = [&](int32_t offset) {
    return in_range(instant_at_offset(tm.wall, offset), tm.wide);
  };
  if (!fits(offsets.before) && !fits(offsets.after)) return kNull;
  return tm;
}

Result<Value> make_or_null(Type target, const Tm& tm) {
  const WallTime wall = is_zoned_date(target) ? midnight(tm.date()) : tm.wall;
  return from_instant(target, TRY(rules_of(tm.zone)).to_instant(wall), tm.zone);
}

Result<Value> make(Type target, const Tm& tm) {
  const Result<Value> value = make_or_null(target, tm);
  if (!value.ok() && value.error().is_null() && is_zoned_date(target)) {
    return kNoMidnight(traits_of(target).name, name_of(tm.zone));
  }
  return value;
}

}  // namespace dt::yql
