// Databend's patterns, literals and zone names. The flag `h` is enable_dst_hour_fix.
#include "core/unicode.h"
#include "dialects/databend/literals.h"
#include "dialects/databend/parse.h"
#include "dialects/databend/zones.h"
#include "invariants.h"
#include "pattern/iso_layout.h"
#include "targets.h"

namespace dt::fuzz {
namespace {

using pattern::Moment;

databend::Session session_of(const Input& input) {
  return {.zone = input.zone(), .dst_hour_fix = input.has_flag('h')};
}

void check_reading_back(const databend::Format& format, Instant instant) {
  if (!must_read_back(format.pattern, wall_at_offset(instant, 0))) return;
  for (const pattern::Element& element : format.pattern.elements()) {
    // %Z reads up to the next blank, and a century needs a year of the century.
    if (element.field == pattern::Field::kZone || element.field == pattern::Field::kCentury) return;
  }
  const Fenced text(print(format.pattern, Moment::of(instant, Zone())));
  require_same(if_ok(parse_timestamp({}, format, text)), instant, "Databend reads its own print");
}

}  // namespace

void check_databend_pattern(const Input& input) {
  const auto format = checked(databend::compile(input.pattern()), input);
  if (!format) return;
  std::string printed;
  if (const auto pattern = checked(databend::compile_for_printing(input.pattern()), input)) {
    printed = print(*pattern, Moment::of(input.instant(), input.zone()));
    check_reading_back(*format, {input.instant().seconds});
  }

  // A pattern that is built anew has no fast path for reading.
  const std::span<const pattern::Element> elements = format->pattern.elements();
  databend::Format general = *format;
  general.pattern = pattern::Pattern(input.pattern(), {elements.begin(), elements.end()});
  const databend::Session session = session_of(input);
  for (const std::string_view text : texts_to_parse(input, printed)) {
    require_same(checked(parse_timestamp(session, *format, text), input),
                 if_ok(parse_timestamp(session, general, text)),
                 "both ways to parse a TIMESTAMP agree");
    require_same(checked(parse_date(*format, text), input), if_ok(parse_date(general, text)),
                 "both ways to parse a DATE agree");
  }
}

void check_databend_literal(const Input& input) {
  const auto is_in_range = [](Date date) {
    return date >= databend::kFirstDate && date <= databend::kLastDate;
  };
  const Moment moment = Moment::of(input.instant(), Zone());
  const Fenced printed(print(databend::timestamp_pattern(), moment));
  if (is_in_range(moment.date)) {
    require_same(if_ok(databend::read_timestamp({}, printed)), input.instant(),
                 "a TIMESTAMP reads back");
  }
  for (const std::string_view text : texts_to_parse(input, printed)) {
    const auto instant = checked(read_timestamp(session_of(input), text), input);
    const auto date = checked(databend::read_date(text), input);
    // A fraction keeps a text from the fast path.
    if (text.size() == pattern::kIsoSize && text[13] == ':' && text[16] == ':' &&
        is_digit(text[18])) {
      const Fenced longer(std::string(text) + ".0");
      require_same(instant, if_ok(read_timestamp(session_of(input), longer)),
                   "both ways to read a TIMESTAMP agree");
    }
    require(!instant || date, "the text of a TIMESTAMP is that of a DATE");
    if (!date) continue;
    const Fenced again(print(databend::date_pattern(), Moment::of(midnight(*date))));
    require_same(if_ok(databend::read_date(again)), date, "a DATE reads back");
  }

  const auto exact = checked(databend::to_zone(input.text()), input);
  const auto loose = checked(databend::to_zone_ignoring_case(input.text()), input);
  require(!exact || exact == loose, "a zone is the same where case does not matter");
}

}  // namespace dt::fuzz
