#include "dialects/yql/specifiers.h"

#include <algorithm>

#include "core/unicode.h"
#include "pattern/pattern.h"

namespace dt::yql {
namespace {

using namespace pattern;

constexpr ErrorKind kBadSpecifier{
    .sqlstate = sqlstate::kInvalidParameter,
    .message = "invalid pattern \"{0}\"",
    .detail = "At character {1#}, \"{2}\" is not a specifier.",
    .hint = "The specifiers are %Y %m %d %H %M %S %z %Z %b %B, and %% for a percent sign."};

char* print_zone_name(const Custom&, const Moment& moment, char* out) noexcept {
  return write_text(out, name_of(static_cast<const NamedMoment&>(moment).zone_id));
}

std::optional<Element> element_for(char letter, FormatOptions options) {
  constexpr Number kPair{.min_digits = 2, .max_digits = 2};
  switch (letter) {
    case '%': return Element{.form = Literal{"%"}};
    case 'Y': return Element{Field::kYear, Number{.max_digits = 6}};
    case 'm': return Element{Field::kMonth, kPair};
    case 'd': return Element{Field::kDay, kPair};
    case 'H': return Element{Field::kHour, kPair};
    case 'M': return Element{Field::kMinute, kPair};
    case 'S': return Element{Field::kSecond, kPair};
    case 'b': return Element{Field::kMonth, Name{&english_names().months[kShortName]}};
    case 'B': return Element{Field::kMonth, Name{&english_names().months[kFullName]}};
    case 'z': return Element{Field::kOffset, Offset{.colons = options.offset_colon}};
    case 'Z': return Element{Field::kZone, Custom{print_zone_name, kLongestZoneName}};
    default: return std::nullopt;
  }
}

}  // namespace

Result<std::vector<Element>> to_elements(std::string_view source, FormatOptions options) {
  TRY(check_length(source));
  std::vector<Element> elements;
  for (size_t start = 0; start < source.size();) {
    const std::string_view rest = source.substr(start);
    const std::string_view piece =
        rest[0] == '%' ? first_characters(rest, 2) : rest.substr(0, rest.find('%'));
    const Span span{static_cast<uint32_t>(start), static_cast<uint32_t>(piece.size())};

    std::optional<Element> element = Element{.form = Literal{std::string(piece)}};
    if (piece[0] == '%') element = element_for(piece.size() == 2 ? piece[1] : '\0', options);
    if (!element) return kBadSpecifier(source, source.substr(0, start), piece);
    element->source = span;
    elements.push_back(*element);
    if (element->field == Field::kSecond) {
      const uint8_t fewest = options.always_fraction ? 6 : 0;
      const Element fraction{Field::kNanosecond, Fraction{fewest, 6, true}, span};
      elements.push_back(fraction);
    }
    start += piece.size();
  }
  return elements;
}

std::vector<Element> without_fractions(std::vector<Element> elements) {
  std::erase_if(elements, [](const Element& element) { return element.as<Fraction>() != nullptr; });
  return elements;
}

bool has_field(const std::vector<Element>& elements, Field field) noexcept {
  return std::any_of(elements.begin(), elements.end(),
                     [&](const Element& element) { return element.field == field; });
}

}  // namespace dt::yql
