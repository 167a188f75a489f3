#include "dialects/spark/cast_grammar.h"

#include <algorithm>

#include "core/calendar.h"
#include "pattern/iso_layout.h"
#include "pattern/scanner.h"

namespace dt::spark {
namespace {

using pattern::Scanner;

template <typename T>
using Scanned = Result<T, Misfit>;

bool is_control_or_space(char byte) { return is_ascii(byte) && byte <= ' '; }
bool is_blank(char byte) { return is_control_or_space(byte) || byte == '\x7F'; }

template <typename Unwanted>
std::string_view trim(std::string_view text, Unwanted unwanted) {
  while (!text.empty() && unwanted(text.front())) text.remove_prefix(1);
  while (!text.empty() && unwanted(text.back())) text.remove_suffix(1);
  return text;
}

// Over the text without its blanks, with the positions that it has with them.
Scanner scan_trimmed(std::string_view text) {
  const std::string_view kept = trim(text, is_blank);
  const auto start = static_cast<size_t>(kept.data() - text.data());
  Scanner scanner({text.data(), start + kept.size()});
  scanner.move_to(start);
  return scanner;
}

[[gnu::always_inline]] inline Scanned<int32_t> take_field(Scanner& scanner, int32_t least,
                                                          int32_t most, const char* need) {
  const size_t start = scanner.position();
  const std::optional<int64_t> value = scanner.take_digits(1, 2);
  if (!value || *value < least || *value > most || is_digit(scanner.peek())) {
    return Misfit{start, need};
  }
  return static_cast<int32_t>(*value);
}

// Stops after the day, or at the end of the text.
[[gnu::always_inline]] inline Scanned<Date> take_date(Scanner& scanner, size_t most_year_digits) {
  const size_t start = scanner.position();
  const int sign = scanner.take_sign();
  const std::optional<int64_t> year = scanner.take_digits(4, most_year_digits);
  if (!year || is_digit(scanner.peek())) {
    return Misfit{start, most_year_digits == 6 ? "a year of four to six digits"
                                               : "a year of four to seven digits"};
  }
  Civil civil{static_cast<int32_t>(sign < 0 ? -*year : *year), 1, 1};
  if (scanner.at_end()) return to_date(civil);
  if (!scanner.take('-')) return Misfit{scanner.position(), "\"-\""};
  civil.month = TRY(take_field(scanner, 1, 12, "a month from 1 to 12"));
  if (scanner.at_end()) return to_date(civil);
  if (!scanner.take('-')) return Misfit{scanner.position(), "\"-\""};
  const size_t day_start = scanner.position();
  civil.day = TRY(take_field(scanner, 1, 31, "a day from 1 to 31"));
  if (!is_valid_date(civil.year, civil.month, civil.day)) {
    return Misfit{day_start, "a day that the month has"};
  }
  return to_date(civil);
}

[[gnu::always_inline]] inline int32_t take_micros(Scanner& scanner) {
  if (!scanner.take('.')) return 0;
  const auto micros = static_cast<int32_t>(scanner.take_fraction(0, 6).value_or(0) / 1000);
  scanner.skip(scanner.count_digits());
  return micros;
}

// Stops after the seconds and their fraction, or at the end of the text.
[[gnu::always_inline]] inline Scanned<WallTime> take_time(Scanner& scanner) {
  WallTime time{TRY(take_field(scanner, 0, 23, "an hour from 0 to 23")) * kSecondsPerHour};
  if (scanner.at_end()) return time;
  if (!scanner.take(':')) return Misfit{scanner.position(), "\":\""};
  time.seconds += TRY(take_field(scanner, 0, 59, "a minute from 0 to 59")) * kSecondsPerMinute;
  if (scanner.at_end()) return time;
  if (!scanner.take(':')) return Misfit{scanner.position(), "\":\""};
  time.seconds += TRY(take_field(scanner, 0, 59, "a second from 0 to 59"));
  time.micros = take_micros(scanner);
  return time;
}

bool take_separator(Scanner& scanner) { return scanner.take(' ') || scanner.take('T'); }

}  // namespace

std::string_view trim_blanks(std::string_view text) noexcept { return trim(text, is_blank); }

Scanned<Date> scan_date(std::string_view text) noexcept {
  Scanner scanner = scan_trimmed(text);
  const Date date = TRY(take_date(scanner, 7));
  if (!scanner.at_end() && !take_separator(scanner)) {
    return Misfit{scanner.position(), "a blank, \"T\" or the end"};
  }
  if (!fits_int32(date.days)) return Misfit{0, "a smaller year"};
  return date;
}

Scanned<ScannedTimestamp> scan_timestamp(std::string_view text) noexcept {
  Scanner scanner = scan_trimmed(text);
  const std::optional<WallTime> usual = pattern::read_iso(text);
  if (usual && !is_digit(scanner.peek(pattern::kIsoSize))) {
    scanner.skip(pattern::kIsoSize);
    const WallTime wall{usual->seconds, take_micros(scanner)};
    return ScannedTimestamp{wall, true, trim(scanner.rest(), is_control_or_space)};
  }
  // Spark sees a leading T only if no blank is before it.
  const bool time_alone = (scanner.position() == 0 && scanner.take('T')) ||
                          scanner.peek(scanner.count_digits(3)) == ':';
  Date date{0};
  if (!time_alone) {
    date = TRY(take_date(scanner, 6));
    if (scanner.at_end()) return ScannedTimestamp{midnight(date), true, {}};
    if (!take_separator(scanner)) return Misfit{scanner.position(), "a blank, \"T\" or the end"};
  }
  const WallTime time = TRY(take_time(scanner));
  return ScannedTimestamp{time.plus_seconds(midnight(date).seconds), !time_alone,
                          trim(scanner.rest(), is_control_or_space)};
}

Scanned<TimeOfDay> scan_time(std::string_view text) noexcept {
  while (text.ends_with(' ')) text.remove_suffix(1);
  const char half = text.size() > 2 && to_lower(text.back()) == 'm' ? text[text.size() - 2] : '\0';
  const bool has_half = to_lower(half) == 'a' || to_lower(half) == 'p';
  if (has_half) text.remove_suffix(2);

  const ScannedTimestamp scanned = TRY(scan_timestamp(text));
  if (scanned.has_date) return Misfit{0, "a time without a date"};
  if (!scanned.zone.empty()) {
    return Misfit{static_cast<size_t>(scanned.zone.data() - text.data()), "AM, PM or the end"};
  }
  const TimeOfDay time = time_of(scanned.wall);
  if (!has_half) return time;
  const int64_t hour = time.micros / kMicrosPerHour;
  if (hour < 1 || hour > 12) return Misfit{0, "an hour from 1 to 12"};
  constexpr int64_t kHalfDay = 12 * kMicrosPerHour;
  return TimeOfDay{time.micros % kHalfDay + (to_lower(half) == 'p' ? kHalfDay : 0)};
}

std::optional<ScannedWord> scan_special_word(std::string_view text) noexcept {
  constexpr std::array<std::string_view, 5> kWords{"epoch", "now", "today", "tomorrow",
                                                   "yesterday"};
  text = trim(text, is_control_or_space);
  const std::string_view letters(text.begin(),
                                 std::find_if_not(text.begin(), text.end(), is_letter));
  const std::string_view zone =
      trim(text.substr(letters.size()), [](char byte) { return byte == ' ' || byte == '\t'; });
  for (size_t index = 0; index < kWords.size(); ++index) {
    const auto word = static_cast<SpecialWord>(index);
    if (equal_ignoring_case(letters, kWords[index]) &&
        (word != SpecialWord::kNow || zone.empty())) {
      return ScannedWord{word, zone};
    }
  }
  return std::nullopt;
}

}  // namespace dt::spark
