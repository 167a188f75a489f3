#include "dialects/yql/casts.h"

#include "dialects/yql/tm.h"

namespace dt::yql {

Result<Value> cast(Type target, Value value) {
  if (value.traits().family != Family::kZoned) {
    return from_instant(target, stored_instant(value), value.zone);
  }
  const Tm tm = TRY(split(value));
  const bool narrows = tm.wide && !traits_of(target).wide;
  return narrows ? make_or_null(target, tm) : make(target, tm);
}

Result<Value> add(Type target, Value value, int64_t micros) noexcept {
  return from_instant(target, stored_instant(value).plus_micros(micros), value.zone);
}

Result<Value> divide(Value interval, int64_t divisor) noexcept {
  if (divisor == 0) return kNull;
  return from_count(interval.type, interval.count / divisor);
}

}  // namespace dt::yql
