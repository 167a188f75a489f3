// The zone tables and Databend's patterns, against cctz and the C library.
#include <cctz/time_zone.h>

#include <ctime>

#include "core/unicode.h"
#include "invariants.h"
#include "pattern/moment.h"
#include "speakers.h"
#include "targets.h"

namespace dt::fuzz {
namespace {

using pattern::Moment;
using TimePoint = cctz::time_point<cctz::seconds>;

TimePoint time_point_of(Instant instant) { return TimePoint(cctz::seconds(instant.seconds)); }
Instant instant_of(TimePoint point) { return {point.time_since_epoch().count()}; }

std::optional<cctz::time_zone> in_cctz(Zone zone) {
  if (zone.region() == nullptr) return cctz::fixed_time_zone(cctz::seconds(zone.offset_at({})));
  const RegionRecord* record = zone.region()->record;
  // Whose rules such an id has is the JDK's choice, and not always that of a file.
  const auto is_like_est5edt = [](std::string_view id) {
    return id.starts_with("SystemV/") || (id.size() == 7 && is_digit(id[3]));
  };
  cctz::time_zone found;
  if (record == nullptr || is_like_est5edt(record->id) ||
      !cctz::load_time_zone(std::string(record->source), &found)) {
    return std::nullopt;
  }
  return found;
}

void compare_lookups(Zone ours, const cctz::time_zone& theirs, Instant instant) {
  require_same(ours.offset_at(instant), theirs.lookup(time_point_of(instant)).offset,
               "an instant has cctz's offset");
  // With the offset of the day before, the wall time may be one that is skipped.
  const WallTime wall =
      wall_at_offset({instant.seconds}, ours.offset_at(instant.plus_seconds(-kSecondsPerDay)));
  const Candidates offsets = ours.offsets_at(wall);
  const auto expected = theirs.lookup(cctz::civil_second() + wall.seconds);
  require_same(instant_at_offset(wall, offsets.before), instant_of(expected.pre),
               "a wall time has cctz's offset from before a transition");
  require_same(instant_at_offset(wall, offsets.after), instant_of(expected.post),
               "a wall time has cctz's offset from after a transition");
  if (offsets.before != offsets.after) {
    require_same(Instant{offsets.transition}, instant_of(expected.trans), "a transition is cctz's");
  }
}

bool strftime_prints_otherwise(const Pieces& pieces, const Moment& moment) {
  // chrono pads a year to four digits and signs a longer one.
  if (pieces.has_any(kYears) && (moment.civil.year <= 1000 || moment.civil.year >= 9999))
    return true;
  // It rounds the seconds of an offset, and has no abbreviation for a fixed one.
  return (pieces.has_any(kOffsets) && moment.offset % 60 != 0) ||
         (pieces.has_any("Z") && moment.zone.region() == nullptr);
}

std::optional<WallTime> read_with_strptime(const Pieces& pieces, const std::string& text) {
  std::tm fields{};
  const char* end = strptime(text.c_str(), pieces.spell(Syntax::kStrftime)->c_str(), &fields);
  if (end == nullptr || *end != '\0') return std::nullopt;
  return WallTime{timegm(&fields)};
}

// strptime takes more, such as 30 February. It must agree with what Databend does take.
void compare_with_strptime(const Pieces& pieces, const Input& input, std::string_view printed) {
  // It skips blanks before fewer things, and stops a number early that would grow too large.
  if (!pieces.determine_a_time() || !pieces.has_only("YmbBdaAHIpMS-/:,. T")) return;
  // Without %p it takes %I for the morning, even beside %H.
  if (pieces.has_any("I") && !pieces.has_any("p")) return;
  for (const std::string_view text : texts_to_parse(input, printed)) {
    const auto ours = parse_in(Syntax::kDatabend, pieces, text, Zone()).wall;
    const auto theirs = read_with_strptime(pieces, std::string(text));
    if (text == printed || (ours && theirs && text.find('\0') == std::string_view::npos)) {
      require_same(ours, theirs, "Databend reads " + show(text) + " as strptime does");
    }
  }
}

}  // namespace

void compare_with_cctz(const Input& input) {
  const std::optional<cctz::time_zone> zone = in_cctz(input.zone());
  if (!zone) return;
  compare_lookups(input.zone(), *zone, input.instant());

  const Pieces pieces = Pieces(input.pattern()).only(Syntax::kStrftime);
  if (strftime_prints_otherwise(pieces, Moment::of(input.instant(), input.zone()))) return;
  require_same(
      print_in(Syntax::kDatabend, pieces, input.instant(), input.zone()),
      cctz::format(*pieces.spell(Syntax::kStrftime), time_point_of(input.instant()), *zone),
      "Databend prints as cctz does");
}

void compare_with_glibc(const Input& input) {
  const Moment moment = Moment::of(input.instant(), input.zone());
  const std::time_t seconds = input.zone().to_wall(input.instant()).seconds;
  std::tm fields{};
  require(gmtime_r(&seconds, &fields) != nullptr, "gmtime has the year");
  require(moment.civil == Civil{fields.tm_year + 1900, fields.tm_mon + 1, fields.tm_mday},
          "a date is gmtime's");
  require_same(to_wall(moment.civil, moment.clock).seconds, seconds, "a date converts back");

  const Pieces pieces = Pieces(input.pattern()).only(Syntax::kStrftime);
  if (strftime_prints_otherwise(pieces, moment)) return;
  const Observance observance = input.zone().observance_at(input.instant());
  fields.tm_gmtoff = moment.offset;
  fields.tm_zone = observance.letters.data();
  const std::string source = *pieces.spell(Syntax::kStrftime);
  std::string text(8 * source.size() + 1, '\0');
  text.resize(std::strftime(text.data(), text.size(), source.c_str(), &fields));
  require_same(print_in(Syntax::kDatabend, pieces, input.instant(), input.zone()), text,
               "Databend prints as strftime does");
  compare_with_strptime(pieces, input, text);
}

}  // namespace dt::fuzz
