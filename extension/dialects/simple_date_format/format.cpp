#include "dialects/simple_date_format/format.h"

#include <algorithm>
#include <utility>

#include "dialects/simple_date_format/number_text.h"
#include "pattern/scanner.h"

namespace dt::simple_date_format {
namespace {

using pattern::Element;
using pattern::Field;
using pattern::Mismatch;

constexpr int32_t kYearsLookedBack = 80;

WallTime start_of_century(Instant now, Zone zone) {
  const WallTime wall = zone.to_wall(now);
  return combine(to_date(plus_months(to_civil(date_of(wall)), int64_t{-12} * kYearsLookedBack)),
                 time_of(wall));
}

// Reads the elements of one text. Each `take` gives what the text lacks, or null if it matches.
class FieldReader {
 public:
  FieldReader(std::string_view text, TimeZone home, Instant now, Fields& fields) noexcept
      : scanner_(text), home_(home), now_(now), fields_(fields) {}

  size_t position() const noexcept { return scanner_.position(); }

  // The last two-digit year is the one in which the century both starts and ends.
  bool year_is_ambiguous() const noexcept { return year_is_ambiguous_; }

  const char* take(const Element& element) {
    if (const auto* literal = element.as<pattern::Literal>()) {
      const std::string& text = literal->text;
      const bool found = text.size() == 1 ? scanner_.take(text[0]) : scanner_.take(text);
      return found ? nullptr : "to be matched exactly";
    }
    Fields::Slot& slot = fields_[slot_of(element.field)];
    slot.position = static_cast<uint32_t>(position());
    switch (element.parse_rule) {
      case kName: return take_name(element, slot.value);
      case kGeneralZone: return take_zone();
      case kIsoZone: return take_offset(element.source.size);
      default: return take_number(element, slot.value);
    }
  }

 private:
  const char* take_number(const Element& element, int32_t& value) noexcept {
    const size_t letters = element.source.size;
    const size_t blanks = skip_blanks(scanner_);
    std::string_view text = scanner_.rest();
    if (element.parse_rule == kAdjacentNumber) {
      const std::optional<size_t> size = size_of_units(text, letters - std::min(blanks, letters));
      if (!size) return "as many characters as it has letters";
      text = text.substr(0, *size);
    }
    const NumberText number = read_number(text);
    if (number.size == 0) return "a number";
    scanner_.skip(number.size);
    value = number.value;

    switch (element.field) {
      case Field::kYearOfEra:
      case Field::kUsWeekYear:
        if (letters <= 2 && number.two_digits) value = year_in_century(value);
        return nullptr;
      case Field::kClockHour:
        if (value < 1 || value > 24) return "an hour from 1 to 24";
        value %= 24;
        return nullptr;
      case Field::kHalfDayClockHour:
        if (value < 1 || value > 12) return "an hour from 1 to 12";
        value %= 12;
        return nullptr;
      default: return nullptr;
    }
  }

  int32_t year_in_century(int32_t last_digits) noexcept {
    const int32_t first_year =
        to_civil(date_of(home_.zone().to_wall(now_))).year - kYearsLookedBack;
    const int32_t years_on = floor_mod(last_digits - first_year, 100);
    year_is_ambiguous_ = years_on == 0;
    return first_year + years_on;
  }

  // No blanks are skipped before a name.
  const char* take_name(const Element& element, int32_t& value) noexcept {
    const NameList& own = *element.as<pattern::Name>()->list;
    // The full name of a month or a weekday starts with the short one.
    const auto take_any_width = [&](const NameLists& lists) {
      const std::optional<int32_t> found = scanner_.take_name(lists[kShortName]);
      if (!found) return scanner_.take_name(own);
      if (is_letter(scanner_.peek()) || !is_ascii(scanner_.peek())) {
        scanner_.take_ignoring_case(
            lists[kFullName].of(*found).substr(lists[kShortName].of(*found).size()));
      }
      return found;
    };
    const auto keep = [&](std::optional<int32_t> found, const char* need) {
      value = found.value_or(0);
      return found ? nullptr : need;
    };
    switch (element.field) {
      case Field::kMonth: return keep(take_any_width(english_names().months), "a month's name");
      case Field::kWeekday:
        return keep(take_any_width(english_names().weekdays), "a weekday's name");
      case Field::kEra: {
        const std::optional<int32_t> full = scanner_.take_name(english_names().eras[kFullName]);
        return keep(full ? full : scanner_.take_name(own), "AD or BC");
      }
      default: return keep(scanner_.take_name(own), "AM or PM");
    }
  }

  const char* take_zone() {
    return take_general_zone(scanner_, home_, fields_.stated)
               ? nullptr
               : "a zone such as PST, GMT-08:00 or -0800";
  }

  const char* take_offset(size_t letters) noexcept {
    constexpr std::array<const char*, 3> kNeeds{"Z or an offset such as -08",
                                                "Z or an offset such as -0800",
                                                "Z or an offset such as -08:00"};
    return take_iso_zone(scanner_, letters, fields_.stated) ? nullptr : kNeeds[letters - 1];
  }

  pattern::Scanner scanner_;
  TimeZone home_;
  Instant now_;
  Fields& fields_;
  bool year_is_ambiguous_ = false;
};

// "Jun" and a literal "E" are read as "June", which a sample with another month does not show.
bool may_lengthen_name(const Element& element, const Element& next) {
  const auto* literal = next.as<pattern::Literal>();
  return element.field == Field::kMonth && element.parse_rule == kName && literal != nullptr &&
         (is_letter(literal->text[0]) || !is_ascii(literal->text[0]));
}

}  // namespace

Result<Format> Format::compile(std::string_view source, const Variant& variant) {
  return Format(pattern::Pattern(source, TRY(compile_elements(source, variant))), variant);
}

Format::Format(pattern::Pattern pattern, const Variant& variant)
    : pattern_(std::move(pattern)), resolver_(pattern_.elements(), variant) {
  const std::span<const Element> elements = pattern_.elements();
  if (std::adjacent_find(elements.begin(), elements.end(), may_lengthen_name) != elements.end())
    return;
  pattern_.try_fixed_reading([&](std::string_view text) -> std::optional<WallTime> {
    const Result<Instant, Mismatch> instant = parse_elements(text, TimeZone(Zone()), {});
    return instant.ok() ? std::optional(wall_at_offset(*instant, 0)) : std::nullopt;
  });
}

Result<Instant, Mismatch> Format::parse_elements(std::string_view text, TimeZone zone,
                                                 Instant now) const {
  const std::span<const Element> elements = pattern_.elements();
  if (elements.empty()) return Mismatch{0, nullptr, "an empty pattern reads nothing"};

  Fields fields{.slots = {}, .stated = {zone}};
  FieldReader reader(text, zone, now, fields);
  for (const Element& element : elements) {
    const size_t start = reader.position();
    if (const char* need = reader.take(element)) return Mismatch{start, &element, need};
  }

  const Instant instant = TRY(resolver_.resolve(elements, fields));
  if (!reader.year_is_ambiguous() ||
      instant >= zone.to_instant(start_of_century(now, zone.zone()))) {
    return instant;
  }
  for (const Field year : {Field::kYearOfEra, Field::kUsWeekYear}) {
    fields[year].value = static_cast<int32_t>(int64_t{fields[year].value} + 100);
  }
  return resolver_.resolve(elements, fields);
}

Status check_zone_loaded(std::string_view text, const Mismatch& mismatch) {
  if (mismatch.element == nullptr || mismatch.element->parse_rule != kGeneralZone) return Done{};
  return load_named_zone(text.substr(mismatch.position));
}

}  // namespace dt::simple_date_format
