// java.text.SimpleDateFormat in the US locale, not lenient. Its instants are Java's own: before
// 1582 their days are Julian, and before 1900 their offsets are TimeZone's.
#pragma once

#include <string_view>

#include "dialects/simple_date_format/calendar_fields.h"
#include "dialects/simple_date_format/letters.h"
#include "dialects/simple_date_format/resolve.h"
#include "pattern/mismatch.h"
#include "pattern/pattern.h"

namespace dt::simple_date_format {

class Format {
 public:
  static Result<Format> compile(std::string_view source, const Variant& variant);

  // It prints a hybrid_moment().
  const pattern::Pattern& pattern() const noexcept { return pattern_; }

  // Reads the start of `text` and ignores the rest. A two-digit year falls in the hundred years
  // that start 80 years before `now`. It allocates only to load a zone that the text names.
  Result<Instant, pattern::Mismatch> parse(std::string_view text, TimeZone zone,
                                           Instant now) const {
    const std::optional<WallTime> wall = pattern_.read_fixed(text);
    if (wall && wall->seconds >= kStartOfHistory.seconds + kSecondsPerDay) {
      const Candidates offsets = zone.zone().offsets_at(*wall);
      if (!offsets.skipped()) return instant_at_offset(*wall, offsets.after);
    }
    return parse_elements(text, zone, now);
  }

  // The general way to parse.
  Result<Instant, pattern::Mismatch> parse_elements(std::string_view text, TimeZone zone,
                                                    Instant now) const;

 private:
  Format(pattern::Pattern pattern, const Variant& variant);

  pattern::Pattern pattern_;
  Resolver resolver_;
};

// A zone that `text` names and that does not load shows as a mismatch, though it is no fault of
// the text. This gives the error in that case.
Status check_zone_loaded(std::string_view text, const pattern::Mismatch& mismatch);

}  // namespace dt::simple_date_format
