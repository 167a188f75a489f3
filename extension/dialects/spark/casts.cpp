#include "dialects/spark/casts.h"

#include "dialects/spark/cast_grammar.h"
#include "dialects/spark/zones.h"
#include "pattern/iso_layout.h"

namespace dt::spark {
namespace {

constexpr ErrorKind kInvalidInput{
    .sqlstate = sqlstate::kInvalidDatetimeFormat,
    .message = "[CAST_INVALID_INPUT] \"{0}\" cannot be cast to {1}",
    .detail = "At character {2#}, the cast needs {3}.",
    .hint =
        "A pattern reads other forms, as in spark.to_timestamp(text, pattern). "
        "The try_ functions return NULL instead.",
    .bad_data = true};

Error reject(const Session& session, Text text, const char* type, Misfit misfit) {
  return session.reject(
      kInvalidInput(text.bytes, type, text.bytes.substr(0, misfit.position), misfit.need));
}

Misfit bad_zone(Text text, std::string_view zone) {
  return {static_cast<size_t>(zone.data() - text.bytes.data()), "a time zone or the end"};
}

// The special word that `text` is, or else its rejection.
Result<SpecialWord> as_special_word(const Session& session, Text text, const char* type,
                                    Misfit misfit) {
  if (text.origin != Text::Origin::kRow && session.now != nullptr) {
    const std::optional<ScannedWord> scanned = scan_special_word(text.bytes);
    if (scanned && (scanned->zone.empty() || TRY(find_zone(scanned->zone)))) return scanned->word;
  }
  return reject(session, text, type, misfit);
}

Date date_named(const Session& session, SpecialWord word) {
  if (word == SpecialWord::kEpoch) return {0};
  Date date = session.today();
  if (word == SpecialWord::kTomorrow) ++date.days;
  if (word == SpecialWord::kYesterday) --date.days;
  return date;
}

Instant instant_named(const Session& session, SpecialWord word) {
  if (word == SpecialWord::kEpoch) return {0};
  if (word == SpecialWord::kNow) return session.now();
  return session.zone.to_instant(midnight(date_named(session, word)),
                                 session.zone.offset_at(session.now()));
}

[[gnu::noinline]] Result<Instant> cast_any_to_instant(const Session& session, Text text) {
  constexpr const char* kType = "TIMESTAMP";
  const auto scanned = scan_timestamp(text.bytes);
  if (!scanned.ok()) {
    return instant_named(session, TRY(as_special_word(session, text, kType, scanned.error())));
  }
  Zone zone = session.zone;
  if (!scanned->zone.empty()) {
    const std::optional<Zone> named = TRY(find_zone(scanned->zone));
    if (!named) return reject(session, text, kType, bad_zone(text, scanned->zone));
    zone = *named;
  }
  WallTime wall = scanned->wall;
  if (!scanned->has_date) {
    if (session.now == nullptr) return reject(session, text, kType, {0, "a date"});
    wall = combine(date_of(zone.to_wall(session.now())), time_of(wall));
  }
  const Instant instant = zone.to_instant(wall);
  if (!within_range(instant).ok()) return reject(session, text, kType, {0, "a smaller year"});
  return instant;
}

}  // namespace

Result<Instant> cast_to_instant(const Session& session, const Text& text) {
  if (text.bytes.size() == pattern::kIsoSize) {
    if (const auto wall = pattern::read_iso(text.bytes)) return session.zone.to_instant(*wall);
  }
  return cast_any_to_instant(session, text);
}

Result<WallTime> cast_to_wall_time(const Session& session, Text text) {
  constexpr const char* kType = "TIMESTAMP_NTZ";
  const auto scanned = scan_timestamp(text.bytes);
  if (!scanned.ok()) {
    const SpecialWord word = TRY(as_special_word(session, text, kType, scanned.error()));
    return word == SpecialWord::kNow ? session.zone.to_wall(session.now())
                                     : midnight(date_named(session, word));
  }
  if (!scanned->has_date) return reject(session, text, kType, {0, "a date"});
  if (!scanned->zone.empty() && !TRY(find_zone(scanned->zone))) {
    return reject(session, text, kType, bad_zone(text, scanned->zone));
  }
  if (!within_range(scanned->wall).ok()) return reject(session, text, kType, {0, "a smaller year"});
  return scanned->wall;
}

Result<Date> cast_to_date(const Session& session, Text text) {
  const auto scanned = scan_date(text.bytes);
  if (scanned.ok()) return *scanned;
  return date_named(session, TRY(as_special_word(session, text, "DATE", scanned.error())));
}

Result<TimeOfDay> cast_to_time(const Session& session, Text text) noexcept {
  const auto scanned = scan_time(text.bytes);
  if (scanned.ok()) return *scanned;
  return reject(session, text, "TIME", scanned.error());
}

}  // namespace dt::spark
