// Spark's formatter under the LEGACY policy: SimpleDateFormat, with each value rebased on its way
// in or out. The JVM's default zone is taken to be the session's.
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
    const simple_date_format::TimeZone legacy = legacy_zone(zone);
    return hybrid_moment(rebase_gregorian_to_julian(instant, legacy), legacy);
  }

  size_t max_size() const noexcept { return pattern().max_size(); }
  char* print(Instant instant, Zone zone, char* out) const noexcept {
    return pattern().print(moment_of(instant, zone), out);
  }

  // `now` places two-digit years. The result may be too large for 64 bits of microseconds.
  Result<Instant, pattern::Mismatch> parse(std::string_view text, Zone zone, Instant now) const {
    const simple_date_format::TimeZone legacy = legacy_zone(zone);
    return rebase_julian_to_gregorian(TRY(format_.parse(text, legacy, now)), legacy);
  }

 private:
  explicit LegacyFormat(simple_date_format::Format format) : format_(std::move(format)) {}

  simple_date_format::Format format_;
};

}  // namespace dt::spark
