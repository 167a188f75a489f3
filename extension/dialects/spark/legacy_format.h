// Spark's formatter under the LEGACY policy: SimpleDateFormat, with each value rebased on its way
// in or out.
#pragma once

#include <string_view>
#include <utility>

#include "dialects/simple_date_format/format.h"
#include "dialects/spark/rebase.h"

namespace dt::spark {

class LegacyFormat {
 public:
  // An error refers to `source`, and names no Spark condition.
  static Result<LegacyFormat> compile(std::string_view source) {
    return LegacyFormat(TRY(simple_date_format::Format::compile(source, {})));
  }

  const pattern::Pattern& pattern() const noexcept { return format_.pattern(); }

  // What pattern() prints for an instant.
  static pattern::Moment moment_of(Instant instant, Zone zone) noexcept {
    return hybrid_moment(rebase_gregorian_to_julian(instant, rebasing_zone(zone)),
                         legacy_zone(zone));
  }

  size_t max_size() const noexcept { return pattern().max_size(); }
  char* print(Instant instant, Zone zone, char* out) const noexcept {
    return pattern().print(moment_of(instant, zone), out);
  }

  // `now` places two-digit years. The result may be too large for 64 bits of microseconds.
  Result<Instant, pattern::Mismatch> parse(std::string_view text, Zone zone, Instant now) const {
    const Instant instant = TRY(format_.parse(text, legacy_zone(zone), now));
    return rebase_julian_to_gregorian(instant, rebasing_zone(zone));
  }

 private:
  // The formatter looks the zone up by its id to rebase, and there "+08:00" is GMT as well.
  static simple_date_format::TimeZone rebasing_zone(Zone zone) noexcept {
    const bool bare_offset = zone.region() == nullptr && zone.prefix() == Zone::Prefix::kNone;
    return legacy_zone(bare_offset ? Zone() : zone);
  }

  explicit LegacyFormat(simple_date_format::Format format) : format_(std::move(format)) {}

  simple_date_format::Format format_;
};

}  // namespace dt::spark
