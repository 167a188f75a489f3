#include "dialects/simple_date_format/letters.h"

#include <cstdlib>
#include <string>

#include "core/unicode.h"
#include "dialects/simple_date_format/calendar_fields.h"
#include "dialects/simple_date_format/zone_text.h"
#include "pattern/pattern.h"
#include "pattern/scanner.h"

namespace dt::simple_date_format {
namespace {

using pattern::Custom;
using pattern::Element;
using pattern::Field;
using pattern::Moment;

constexpr ErrorKind kReservedLetter{
    .sqlstate = sqlstate::kInvalidDatetimeFormat,
    .message = "the pattern \"{0}\" has the reserved letter \"{2}\"",
    .detail = "At character {1#}, \"{2}\" is not one of the pattern letters {3}.",
    .hint = "Put text in single quotes, as in '{2}'."};
constexpr ErrorKind kOpenQuote{.sqlstate = sqlstate::kInvalidDatetimeFormat,
                               .message = "the pattern \"{0}\" has a quote that is not closed",
                               .detail = "The quoted text starts at character {1#}.",
                               .hint = "Two single quotes in a row stand for one."};
constexpr ErrorKind kLongIsoZone{.sqlstate = sqlstate::kInvalidDatetimeFormat,
                                 .message = "the pattern \"{0}\" has too many letters \"X\"",
                                 .detail = "At character {1#}, there can be three at most."};

// A sign and the digits of the largest year.
constexpr size_t kLongestValue = 11;

// The style is the count of letters.
template <Field Counted>
char* print_counted(const Custom& custom, const Moment& moment, char* out) noexcept {
  const int64_t value = hybrid_value_of(Counted, moment);
  if (value < 0) *out++ = '-';
  const pattern::Number form{.min_digits = static_cast<uint16_t>(custom.style),
                             .reduced = Counted == Field::kUsWeekYear && custom.style == 2};
  return pattern::print_number(form, std::abs(value), out);
}

// A number that the shared printer would count in the proleptic calendar.
template <Field Counted>
Element counted(uint16_t count) {
  return {Counted,
          Custom{print_counted<Counted>, static_cast<uint16_t>(count + kLongestValue), count}};
}

Element number(Field field, uint16_t count) {
  return {field, pattern::Number{.min_digits = count,
                                 .reduced = field == Field::kYearOfEra && count == 2}};
}

Element name(Field field, const NameList& list) { return {field, pattern::Name{&list}, {}, kName}; }

const NameList& two_letter_weekdays() {
  static const NameList list{kMonday, {"Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"}};
  return list;
}

Element element_for(char letter, uint16_t count, const Variant& variant) {
  const Names& names = english_names();
  const NameWidth width = count >= 4 ? kFullName : kShortName;
  using enum Field;
  switch (letter) {
    case 'G': return name(kEra, names.eras[kShortName]);
    case 'y': return number(kYearOfEra, count);
    case 'Y': return counted<kUsWeekYear>(count);
    case 'M':
    case 'L': return count >= 3 ? name(kMonth, names.months[width]) : number(kMonth, count);
    case 'w': return counted<kUsWeek>(count);
    case 'W': return counted<kUsWeekOfMonth>(count);
    case 'D': return counted<kDayOfYear>(count);
    case 'd': return number(kDay, count);
    case 'F': return counted<kSevenDayBlock>(count);
    case 'E':
      if (count == 2 && variant.two_letter_weekdays) return name(kWeekday, two_letter_weekdays());
      return name(kWeekday, names.weekdays[width]);
    case 'u': return number(kWeekday, count);
    case 'a': return name(kHalfDay, names.half_days[kShortName]);
    case 'H': return number(kHour, count);
    case 'k': return number(kClockHour, count);
    case 'K': return number(kHalfDayHour, count);
    case 'h': return number(kHalfDayClockHour, count);
    case 'm': return number(kMinute, count);
    case 's': return number(kSecond, count);
    case 'S': return number(kMillisecond, count);
    case 'z': return {kZone, Custom{print_zone_name, kLongestZoneName, width}, {}, kGeneralZone};
    case 'Z': return {kOffset, pattern::Offset{}, {}, kGeneralZone};
    default: return {kOffset, Custom{print_iso_zone, kLongestIsoZone, count}, {}, kIsoZone};
  }
}

// Reads up to the next letter that is not in quotes.
Result<Element> take_literal(std::string_view source, pattern::Scanner& scanner) {
  std::string text;
  std::optional<size_t> open_quote;
  while (!scanner.at_end() && (open_quote || !is_letter(scanner.peek()))) {
    if (scanner.take("''")) {
      text += '\'';
    } else if (scanner.take('\'')) {
      open_quote = open_quote ? std::nullopt : std::optional(scanner.position() - 1);
    } else {
      text += scanner.peek();
      scanner.skip();
    }
  }
  if (open_quote) return kOpenQuote(source, source.substr(0, *open_quote));
  return Element{Field::kNone, pattern::Literal{std::move(text)}};
}

Result<Element> take_field(std::string_view source, pattern::Scanner& scanner,
                           const Variant& variant) {
  const std::string_view before = source.substr(0, scanner.position());
  const char letter = scanner.peek();
  if (variant.letters.find(letter) == std::string_view::npos) {
    return kReservedLetter(source, before, scanner.rest().substr(0, 1), variant.letters);
  }
  uint16_t count = 0;
  while (scanner.take(letter)) ++count;
  if (letter == 'X' && count > 3) return kLongIsoZone(source, before);
  return element_for(letter, count, variant);
}

bool is_number(const Element& element) {
  return element.field != Field::kNone && element.parse_rule == kNumber;
}

}  // namespace

Result<std::vector<Element>> compile_elements(std::string_view source, const Variant& variant) {
  TRY(pattern::check_length(source));
  std::vector<Element> elements;
  for (pattern::Scanner scanner(source); !scanner.at_end();) {
    const size_t start = scanner.position();
    Element element = TRY(is_letter(scanner.peek()) ? take_field(source, scanner, variant)
                                                    : take_literal(source, scanner));
    element.source = {static_cast<uint32_t>(start),
                      static_cast<uint32_t>(scanner.position() - start)};
    if (is_number(element) && !elements.empty() && is_number(elements.back())) {
      elements.back().parse_rule = kAdjacentNumber;
    }
    elements.push_back(std::move(element));
  }
  return elements;
}

}  // namespace dt::simple_date_format
