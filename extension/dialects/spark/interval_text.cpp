#include "dialects/spark/interval_text.h"

#include "dialects/spark/cast_grammar.h"
#include "dialects/spark/units.h"
#include "pattern/scanner.h"

namespace dt::spark {
namespace {

using pattern::Scanner;

bool is_space(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

bool skip_spaces(Scanner& scanner) {
  const size_t start = scanner.position();
  while (is_space(scanner.peek())) scanner.skip();
  return scanner.position() > start;
}

std::optional<Unit> take_unit(Scanner& scanner) {
  size_t size = 0;
  while (is_letter(scanner.peek(size))) ++size;
  std::string_view word = scanner.rest().substr(0, size);
  scanner.skip(size);
  if (!word.empty() && to_lower(word.back()) == 's') word.remove_suffix(1);
  const Result<Unit> unit = difference_unit(word);
  if (!unit.ok() || *unit == Unit::kQuarter) return std::nullopt;
  return *unit;
}

// Adds one number with its unit to `total`.
bool take_part(Scanner& scanner, Interval& total) {
  const int sign = scanner.take_sign() < 0 ? -1 : 1;
  skip_spaces(scanner);
  const bool has_digits = is_digit(scanner.peek());
  Wide count = 0;
  for (; is_digit(scanner.peek()) && fits_int64(count); scanner.skip()) {
    count = count * 10 + (scanner.peek() - '0');
  }
  const bool has_point = scanner.take('.');
  const std::optional<int64_t> nanos = has_point ? scanner.take_fraction(has_digits ? 0 : 1, 9) : 0;
  if (!nanos || !(has_digits || has_point) || !skip_spaces(scanner)) return false;
  const std::optional<Unit> unit = take_unit(scanner);
  if (!unit || (*nanos != 0 && *unit != Unit::kSecond)) return false;

  const auto add = [&]<typename Integer>(Integer& part, Wide amount) {
    const Wide sum = part + sign * amount;
    part = static_cast<Integer>(sum);
    return part == sum;
  };
  if (*unit >= Unit::kMonth) return add(total.months, count * months_in(*unit));
  if (*unit >= Unit::kDay) return add(total.days, count * (micros_in(*unit) / kMicrosPerDay));
  return add(total.micros, count * micros_in(*unit) + *nanos / 1000);
}

}  // namespace

std::optional<Interval> parse_interval(std::string_view text) noexcept {
  Scanner scanner(trim_blanks(text));
  if (scanner.take_ignoring_case("interval") && !skip_spaces(scanner)) return std::nullopt;
  Interval total;
  while (take_part(scanner, total)) {
    if (scanner.at_end()) return total;
    if (!skip_spaces(scanner)) break;
  }
  return std::nullopt;
}

}  // namespace dt::spark
