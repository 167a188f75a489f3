#include "dialects/yql/parse.h"

#include "dialects/yql/scan.h"
#include "dialects/yql/specifiers.h"

namespace dt::yql {
namespace {

using pattern::Element;
using pattern::Field;

constexpr ErrorKind kTwoZones{.sqlstate = sqlstate::kInvalidParameter,
                              .message = "invalid pattern \"{0}\"",
                              .detail = "A pattern cannot read both %z and %Z."};

struct Parsed {
  Fields fields;
  ZoneId zone = ZoneId::kGmt;
  int64_t offset = 0;
};

bool take_year(Scanner& in, bool wide, int64_t& year) {
  if (!wide) return take_number(in, 4, 4, year);
  const bool negative = in.take('-');
  if (!take_number(in, 1, 6, year)) return false;
  if (negative) year = -year;
  return true;
}

// A full name is the whole run of letters.
bool take_month(Scanner& in, const Element& element, int64_t& month) {
  const auto* name = element.as<pattern::Name>();
  if (name == nullptr) return take_pair(in, month);
  const bool full = name->list == &english_names().months[kFullName];
  return take_name(in, *name->list, month) && !(full && is_letter(in.peek()));
}

// Z, +hh, +hhmm or +hh:mm.
bool take_offset(Scanner& in, int64_t& offset) {
  offset = 0;
  if (in.take('Z')) return true;
  const int sign = in.take_sign();
  int64_t hours = 0;
  int64_t minutes = 0;
  if (sign == 0 || !take_pair(in, hours)) return false;
  if ((in.take(':') || is_digit(in.peek())) && !take_pair(in, minutes)) return false;
  offset = offset_of(sign, hours, minutes);
  return hours < 24 && minutes < 60;
}

bool take_zone(Scanner& in, ZoneId& zone) {
  const auto in_name = [](char byte) {
    return is_letter(byte) || is_digit(byte) || byte == '/' || byte == '_' || byte == '-' ||
           byte == '+';
  };
  size_t size = 0;
  while (in_name(in.peek(size))) ++size;
  const std::optional<ZoneId> found = zone_named(in.rest().substr(0, size));
  if (!found) return false;
  in.skip(size);
  zone = *found;
  return true;
}

bool take_element(Scanner& in, const Element& element, bool wide, Parsed& parsed) {
  Fields& fields = parsed.fields;
  switch (element.field) {
    case Field::kYear: return take_year(in, wide, fields.year);
    case Field::kMonth: return take_month(in, element, fields.month);
    case Field::kDay: return take_pair(in, fields.day);
    case Field::kHour: return take_pair(in, fields.hour);
    case Field::kMinute: return take_pair(in, fields.minute);
    case Field::kSecond:
      return take_pair(in, fields.second) && take_fraction(in, 0, fields.microsecond);
    case Field::kOffset: return take_offset(in, parsed.offset);
    case Field::kZone: return take_zone(in, parsed.zone);
    default: {
      const std::string& text = element.as<pattern::Literal>()->text;
      return text.size() == 1 ? in.take(text[0]) : in.take(text);
    }
  }
}

}  // namespace

Result<Parser> Parser::compile(std::string_view source, bool wide) {
  std::vector<Element> elements = without_fractions(TRY(to_elements(source, {})));
  if (has_field(elements, Field::kOffset) && has_field(elements, Field::kZone)) {
    return kTwoZones(source);
  }
  return Parser(pattern::Pattern(source, std::move(elements)), wide);
}

Parser::Parser(pattern::Pattern pattern, bool wide) : pattern_(std::move(pattern)), wide_(wide) {
  pattern_.try_fixed_reading([&](std::string_view text) -> std::optional<WallTime> {
    const std::optional<Tm> tm = read(text);
    if (!tm) return std::nullopt;
    return tm->wall;
  });
}

std::optional<Tm> Parser::read(std::string_view text) const {
  Scanner in(text);
  Parsed parsed;
  for (const Element& element : pattern_.elements()) {
    if (!take_element(in, element, wide_, parsed)) return std::nullopt;
  }
  const std::optional<WallTime> wall = parsed.fields.to_wall();
  if (!in.at_end() || !wall) return std::nullopt;
  return Tm{wall->plus_seconds(-parsed.offset), parsed.zone, wide_};
}

Result<Tm> Parser::parse_by_element(std::string_view text) const {
  const std::optional<Tm> tm = read(text);
  if (!tm) return kNull;
  return checked(*tm);
}

}  // namespace dt::yql
