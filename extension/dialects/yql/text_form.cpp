#include "dialects/yql/text_form.h"

#include "dialects/yql/duration.h"
#include "dialects/yql/scan.h"
#include "dialects/yql/tm.h"
#include "pattern/digits.h"
#include "pattern/print.h"

namespace dt::yql {
namespace {

constexpr ErrorKind kMalformed{.sqlstate = sqlstate::kInvalidDatetimeFormat,
                               .message = "invalid input syntax for type yql.{0}: \"{1}\"",
                               .hint = "Write it like \"{2}\".",
                               .bad_data = true};
constexpr ErrorKind kNoSuchTime{.sqlstate = sqlstate::kDatetimeOverflow,
                                .message = "invalid value for type yql.{0}: \"{1}\"",
                                .detail = "There is no such date or time.",
                                .bad_data = true};
constexpr ErrorKind kNoSuchZone{.sqlstate = sqlstate::kInvalidZone,
                                .message = "invalid value for type yql.{0}: \"{1}\"",
                                .detail = "There is no time zone \"{2}\".",
                                .hint = "Use an IANA name such as Europe/Moscow. Case matters.",
                                .bad_data = true};
constexpr ErrorKind kOutOfRange{.sqlstate = sqlstate::kDatetimeOverflow,
                                .message = "\"{1}\" is out of range for type yql.{0}",
                                .detail = "The type holds {2}.",
                                .bad_data = true};

const char* example_of(const Traits& traits) {
  if (traits.family == Family::kInterval) return "P1DT2H30M0.5S";
  const bool zoned = traits.has_zone();
  switch (traits.unit) {
    case Unit::kDay: return zoned ? "2019-09-16,Europe/Moscow" : "2019-09-16";
    case Unit::kSecond: return zoned ? "2019-09-16T10:30:00,Europe/Moscow" : "2019-09-16T10:30:00Z";
    default: return zoned ? "2019-09-16T10:30:00.5,Europe/Moscow" : "2019-09-16T10:30:00.5Z";
  }
}

const char* limits_of(const Traits& traits) {
  if (traits.family == Family::kInterval) {
    return traits.wide ? "less than 106751617 days" : "less than 49673 days";
  }
  return traits.wide ? "the years -144169 to 148107 in UTC" : "the years 1970 to 2105 in UTC";
}

Error malformed(Type type, std::string_view text) {
  return kMalformed(traits_of(type).name, text, example_of(traits_of(type)));
}

bool take_fields(Scanner& in, const Traits& traits, Fields& fields) {
  const auto take_after = [&](char separator, int64_t& field) {
    return in.take(separator) && take_number(in, 1, 2, field);
  };
  const bool negative = traits.wide && in.take_sign() < 0;
  if (!take_number(in, 1, traits.wide ? 6 : 4, fields.year)) return false;
  if (negative) fields.year = -fields.year;
  if (!take_after('-', fields.month) || !take_after('-', fields.day)) return false;
  if (traits.unit == Unit::kDay) return true;
  return take_after('T', fields.hour) && take_after(':', fields.minute) &&
         take_after(':', fields.second) &&
         (traits.unit == Unit::kSecond || take_fraction(in, 1, fields.microsecond));
}

bool take_offset(Scanner& in, int64_t& offset) {
  if (in.take('Z')) return true;
  const int sign = in.take_sign();
  int64_t hours = 0;
  int64_t minutes = 0;
  if (sign == 0 || !take_number(in, 1, 2, hours) || !in.take(':') ||
      !take_number(in, 1, 2, minutes)) {
    return false;
  }
  offset = offset_of(sign, hours, minutes);
  return true;
}

// NULL if it is out of range.
Result<Value> read_date(Type type, std::string_view text, bool is_literal) {
  const Traits& traits = traits_of(type);
  Scanner in(text);
  Fields fields;
  int64_t offset = 0;
  if (!take_fields(in, traits, fields)) return malformed(type, text);
  const bool in_utc =
      !traits.has_zone() || (is_literal && traits.family == Family::kZoned && in.take('Z'));
  const bool ends_well =
      traits.has_zone() ? in.take(',')
                        : (traits.unit == Unit::kDay || take_offset(in, offset)) && in.at_end();
  if (!ends_well) return malformed(type, text);

  const std::optional<WallTime> wall = fields.to_wall();
  if (!wall) return kNoSuchTime(traits.name, text);
  const std::optional<ZoneId> zone = traits.has_zone() ? zone_named(in.rest()) : ZoneId::kGmt;
  if (!zone) return kNoSuchZone(traits.name, text, in.rest());

  if (in_utc) {
    const Instant written = instant_at_offset(*wall, 0);
    if (!in_range(written, traits.wide)) return kNull;
    return from_instant(type, written.plus_seconds(-offset), *zone);
  }
  const Tm tm{*wall, *zone, traits.wide};
  if (traits.family == Family::kZoned) return make_or_null(type, tm);
  return TRY(checked_either_way(tm)).to_value();
}

Result<Value> read(Type type, std::string_view text, bool is_literal) {
  if (traits_of(type).family != Family::kInterval) return read_date(type, text, is_literal);
  const std::optional<Wide> micros = read_duration(text);
  if (!micros) return malformed(type, text);
  return from_count(type, *micros);
}

char* print_fields(WallTime wall, Unit unit, char* out) {
  const auto print_after = [&](char separator, int64_t field) {
    *out = separator;
    out = pattern::write_pair(out + 1, static_cast<uint32_t>(field));
  };
  const Fields fields = Fields::of(wall);
  out = pattern::print_number({}, fields.year, out);
  print_after('-', fields.month);
  print_after('-', fields.day);
  if (unit == Unit::kDay) return out;
  print_after('T', fields.hour);
  print_after(':', fields.minute);
  print_after(':', fields.second);
  return wall.micros == 0 ? out : pattern::print_fraction({6, 6, true}, wall.micros, out);
}

ValueText print_date(Value value, WallTime wall, bool with_z) {
  ValueText text;
  char* out = print_fields(wall, value.traits().unit, text.bytes.data());
  if (with_z) *out++ = 'Z';
  if (value.traits().has_zone()) {
    *out++ = ',';
    out = pattern::write_text(out, name_of(value.zone));
  }
  text.size = static_cast<size_t>(out - text.bytes.data());
  return text;
}

}  // namespace

Result<ValueText> to_text(Value value) {
  const Traits& traits = value.traits();
  if (traits.family != Family::kInterval) {
    const bool with_z = !traits.has_zone() && traits.unit != Unit::kDay;
    return print_date(value, TRY(split(value)).wall, with_z);
  }
  ValueText text;
  text.size =
      static_cast<size_t>(print_duration(value.count, text.bytes.data()) - text.bytes.data());
  return text;
}

Result<Value> from_text(Type type, std::string_view text) {
  const Result<Value> value = read(type, text, false);
  if (!value.ok() && !value.error().is_null() && value.error().kind->bad_data) return kNull;
  return value;
}

Result<ValueText> to_literal(Value value) {
  if (value.traits().family != Family::kZoned) return to_text(value);
  const Tm tm = TRY(split(value));
  const Result<Value> read_back = make_or_null(value.type, tm);
  if (read_back.ok() && *read_back == value) return print_date(value, tm.wall, false);
  return print_date(value, wall_at_offset(stored_instant(value), 0), true);
}

Result<Value> from_literal(Type type, std::string_view text) {
  const Result<Value> value = read(type, text, true);
  if (value.ok() || !value.error().is_null()) return value;
  return kOutOfRange(traits_of(type).name, text, limits_of(traits_of(type)));
}

}  // namespace dt::yql
