// The text forms that Spark's casts read. Blanks and control characters around them are ignored.
#pragma once

#include <optional>
#include <string_view>

#include "core/result.h"
#include "core/values.h"

namespace dt::spark {

// Where a text stops being a date or a time.
struct Misfit {
  size_t position;  // In bytes.
  const char* need;
};

std::string_view trim_blanks(std::string_view text) noexcept;

// [+-]yyyy[-m[-d[ anything]]], where a T may stand for the blank.
Result<Date, Misfit> scan_date(std::string_view text) noexcept;

struct ScannedTimestamp {
  WallTime wall;  // On 1970-01-01 if the text has no date.
  bool has_date;
  std::string_view zone;  // Unchecked; empty if there is none.
};

// [+-]yyyy[-m[-d[ h[:m[:s[.f][zone]]]]]], or a time alone: Th[:m...] or h:m[...].
Result<ScannedTimestamp, Misfit> scan_timestamp(std::string_view text) noexcept;

// A time alone without a zone, and with AM or PM or not.
Result<TimeOfDay, Misfit> scan_time(std::string_view text) noexcept;

enum class SpecialWord : uint8_t { kEpoch, kNow, kToday, kTomorrow, kYesterday };

struct ScannedWord {
  SpecialWord word;
  std::string_view zone;  // Unchecked; it has no effect but must be valid.
};

std::optional<ScannedWord> scan_special_word(std::string_view text) noexcept;

}  // namespace dt::spark
