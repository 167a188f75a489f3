#include "dialects/yql/duration.h"

#include <cstdlib>

#include "core/calendar.h"
#include "pattern/digits.h"
#include "pattern/print.h"
#include "pattern/scanner.h"

namespace dt::yql {
namespace {

using pattern::Scanner;

constexpr size_t kMostDayDigits = 9;
constexpr size_t kMostTimeDigits = 13;

// The microseconds in a part such as "12H". If that is not what follows: 0, and nothing is taken.
Wide take_part(Scanner& in, size_t most_digits, char letter, int64_t unit) {
  Scanner ahead = in;
  const std::optional<int64_t> count = ahead.take_digits(1, most_digits);
  std::optional<int64_t> nanos = 0;
  if (letter == 'S' && ahead.take('.')) nanos = ahead.take_fraction(1, 6);
  if (!count || !nanos || !ahead.take(letter)) return 0;
  in = ahead;
  return Wide{*count} * unit + *nanos / 1000;
}

char* print_part(int64_t count, char letter, char* out) {
  if (count == 0) return out;
  out = pattern::print_number({}, count, out);
  *out++ = letter;
  return out;
}

}  // namespace

std::optional<Wide> read_duration(std::string_view text) noexcept {
  Scanner in(text);
  const bool negative = in.take_sign() < 0;
  if (!in.take('P') || in.at_end()) return std::nullopt;
  Wide micros = take_part(in, kMostDayDigits, 'W', 7 * kMicrosPerDay);
  micros += take_part(in, kMostDayDigits, 'D', kMicrosPerDay);
  if (in.take('T')) {
    micros += take_part(in, kMostTimeDigits, 'H', kMicrosPerHour);
    micros += take_part(in, kMostTimeDigits, 'M', kMicrosPerMinute);
    micros += take_part(in, kMostTimeDigits, 'S', kMicrosPerSecond);
  }
  if (!in.at_end()) return std::nullopt;
  return negative ? -micros : micros;
}

char* print_duration(int64_t micros, char* out) noexcept {
  if (micros == 0) return pattern::write_text(out, "PT0S");
  out = pattern::write_text(out, micros < 0 ? "-P" : "P");
  const WallTime length = WallTime::from_micros(std::abs(micros));
  out = print_part(date_of(length).days, 'D', out);
  if (time_of(length).micros == 0) return out;

  const auto [hours, minutes, seconds] = clock_of(length);
  *out++ = 'T';
  out = print_part(minutes, 'M', print_part(hours, 'H', out));
  if (seconds == 0 && length.micros == 0) return out;
  out = pattern::print_number({}, seconds, out);
  out = pattern::print_fraction({0, 6, true}, length.micros, out);
  *out++ = 'S';
  return out;
}

}  // namespace dt::yql
