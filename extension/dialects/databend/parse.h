// Reading text by a pattern.
#pragma once

#include <string_view>

#include "core/result.h"
#include "dialects/databend/format.h"
#include "dialects/databend/session.h"

namespace dt::databend {

// The general way to do what parse_timestamp() does.
Result<Instant> parse_timestamp_elements(const Session& session, const Format& format,
                                         std::string_view text) noexcept;

// Text without an offset is in the session's zone. Second 60 is the start of the next minute.
inline Result<Instant> parse_timestamp(const Session& session, const Format& format,
                                       std::string_view text) noexcept {
  if (const std::optional<WallTime> wall = format.pattern.read_fixed(text)) [[likely]] {
    return session.instant_of(*wall, text);
  }
  return parse_timestamp_elements(session, format, text);
}

// The date as written. A time or an offset must match, but has no effect.
Result<Date> parse_date(const Format& format, std::string_view text) noexcept;

}  // namespace dt::databend
