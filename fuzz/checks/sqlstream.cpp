#include "dialects/sqlstream/conversions.h"
#include "invariants.h"
#include "targets.h"

namespace dt::fuzz {

void check_sqlstream_pattern(const Input& input) {
  const auto format = checked(sqlstream::compile(input.pattern()), input);
  if (!format) return;
  const pattern::Pattern& pattern = format->pattern();

  const WallTime second{input.instant().seconds};
  if (must_read_back(pattern, second)) {
    const Zone utc(0, Zone::Prefix::kUtc);
    const Fenced text(print(pattern, sqlstream::moment_of(second, utc)));
    require_same(if_ok(sqlstream::parse(*format, text, {utc, now()})), second,
                 "SQLstream reads its own print");
  }

  const sqlstream::Session session{input.zone(), now()};
  const simple_date_format::TimeZone zone(session.zone);
  const std::string printed = print(pattern, sqlstream::moment_of(input.instant(), session.zone));
  for (const std::string_view text : texts_to_parse(input, printed)) {
    const auto general = format->parse_elements(text, zone, now());
    if (!general.ok()) check_mismatch(general.error(), pattern, text, input);
    require_same(if_ok(format->parse(text, zone, now())), if_ok(general),
                 "both ways to parse agree");
    const auto wall = checked(sqlstream::parse(*format, text, session), input);
    const auto time = checked(sqlstream::parse_time(*format, text, session), input);
    require(time.has_value() == general.ok(), "whatever matches has a time");
    if (wall) require_same(time_of(*wall), time, "a timestamp has the time that is read alone");
  }
}

}  // namespace dt::fuzz
