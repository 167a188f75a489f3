#include "pattern/fixed_layout.h"

#include <algorithm>

namespace dt::pattern {
namespace {

// The most digits that a field has in the years covered, or 0 if it can have a sign.
size_t most_digits(Field field) {
  switch (field) {
    case Field::kYear:
    case Field::kYearOfEra: return 4;
    case Field::kIsoWeekYear:
    case Field::kUsWeekYear:
    case Field::kModifiedJulianDay:
    case Field::kEpochSecond:
    case Field::kOffset: return 0;
    case Field::kNanosecond: return 9;
    case Field::kDayOfYear:
    case Field::kMillisecond: return 3;
    default: return 2;
  }
}

std::optional<size_t> fixed_width(const Element& element) {
  if (const auto* literal = element.as<Literal>()) return literal->text.size();
  if (const auto* number = element.as<Number>()) {
    const bool is_year = most_digits(element.field) == 4 && !number->reduced;
    const size_t digits = number->reduced ? 2 : most_digits(element.field);
    if (is_year) return std::max<size_t>(number->min_digits, 4);
    if (digits != 0 && number->min_digits >= digits) return number->min_digits;
  }
  if (const auto* name = element.as<Name>()) {
    const std::vector<std::string>& names = name->list->names;
    const auto differs = [&](const std::string& text) { return text.size() != names[0].size(); };
    if (std::none_of(names.begin(), names.end(), differs)) return names[0].size();
  }
  if (const auto* fraction = element.as<Fraction>()) {
    if (fraction->min_digits == fraction->max_digits && !fraction->point) {
      return fraction->max_digits;
    }
  }
  return std::nullopt;
}

uint64_t load_word(const char* bytes) {
  uint64_t word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return word;
}

// The last word of a text overlaps the one before it, so that nothing past the end is read.
size_t start_of_word(size_t index, size_t size) {
  return std::min(8 * index, std::max<size_t>(size, 8) - 8);
}

int32_t read_digits(const char* digits, size_t count) {
  int32_t value = 0;
  for (size_t index = 0; index < count; ++index) value = value * 10 + (digits[index] & 0x0F);
  return value;
}

// The index of the name at `text`, or -1.
int32_t find_name(const NameList& list, const char* text) {
  for (size_t index = 0; index < list.names.size(); ++index) {
    const std::string& name = list.names[index];
    if (name[0] == text[0] && std::equal(name.begin(), name.end(), text)) {
      return static_cast<int32_t>(index);
    }
  }
  return -1;
}

}  // namespace

FixedLayout::FixedLayout(std::span<const Element> elements) {
  while (element_count_ < elements.size() && append(elements[element_count_], element_count_)) {
    ++element_count_;
  }
  for (Extra& extra : extras_) tabulate(elements[extra.element], extra);
  const auto padded_with_spaces = [](const Element& element) {
    const auto* number = element.as<Number>();
    return number != nullptr && number->pad == Number::Pad::kSpaces;
  };
  readable_ = element_count_ == elements.size() && has_readable_fields() &&
              std::none_of(elements.begin(), elements.end(), padded_with_spaces);
  if (readable_) make_words();
}

bool FixedLayout::append(const Element& element, size_t index) {
  const std::optional<size_t> width = fixed_width(element);
  if (!width || size_ + *width > kUnused) return false;
  if (const auto* number = element.as<Number>()) {
    if (number->plus == Number::Plus::kWhenWider && number->min_digits < *width) return false;
  }
  if (const auto* literal = element.as<Literal>()) {
    literal->text.copy(&bytes_[size_], *width);
  } else if (!place_pairs(element, *width)) {
    const auto* name = element.as<Name>();
    extras_.push_back({static_cast<uint32_t>(index), size_, static_cast<uint8_t>(*width),
                       element.field, name != nullptr ? name->list : nullptr});
  }
  size_ += *width;
  return true;
}

bool FixedLayout::place_pairs(const Element& element, size_t width) {
  const auto* number = element.as<Number>();
  if (number == nullptr || number->pad != Number::Pad::kZeros) return false;
  const auto place = [&](PairIndex pair, size_t skip = 0) {
    if (pairs_[pair].position != kUnused) return false;
    pairs_[pair].position = static_cast<uint8_t>(size_ + skip);
    return true;
  };
  if (element.field == Field::kYear || element.field == Field::kYearOfEra) {
    if (width == 2) return place(kYearOfCentury);
    return width == 4 && !number->reduced && place(kYearOfCentury, 2) && place(kCentury);
  }
  if (width != 2) return false;
  switch (element.field) {
    case Field::kMonth: return place(kMonth);
    case Field::kDay: return place(kDay);
    case Field::kHour: return place(kHour);
    case Field::kMinute: return place(kMinute);
    case Field::kSecond: return place(kSecond);
    default: return false;
  }
}

void FixedLayout::tabulate(const Element& element, Extra& extra) const {
  using enum Field;
  const Field field = extra.field;
  if (extra.size > sizeof(Bytes)) return;
  if (field >= kWeekday && field <= kUsWeekday) {
    extra.key = kByWeekday;
  } else if (field == kMonth || field == kQuarter) {
    extra.key = kByMonth;
  } else if (field == kDay) {
    extra.key = kByDay;
  } else if (field >= kHalfDay && field <= kHalfDayClockHour) {
    extra.key = kByHour;
  } else {
    return;
  }
  constexpr std::array kValueCounts{7, 12, 31, 24};
  for (int32_t index = 0; index < kValueCounts[extra.key]; ++index) {
    // The year 2001 starts on a Monday.
    const Civil civil =
        extra.key == kByMonth ? Civil{2001, index + 1, 1} : Civil{2001, 1, index + 1};
    Bytes& text = extra.texts.emplace_back();
    std::copy_n(&bytes_[extra.position], text.size(), text.begin());
    print_element(element, Moment::of(to_wall(civil, {index % 24, 0, 0})), text.data());
  }
}

bool FixedLayout::has_readable_fields() const {
  const auto has = [&](PairIndex pair) { return pairs_[pair].position != kUnused ? 1 : 0; };
  int months = has(kMonth);
  int fractions = 0;
  int half_days = 0;
  int half_day_hours = 0;
  for (const Extra& extra : extras_) {
    const bool is_name = extra.names != nullptr;
    if (extra.size == 0) return false;
    if (is_name && extra.field == Field::kMonth && extra.size >= 3) {
      ++months;
    } else if (is_name && extra.field == Field::kHalfDay) {
      ++half_days;
    } else if (!is_name && extra.field == Field::kHalfDayClockHour && extra.size == 2) {
      ++half_day_hours;
    } else if ((extra.field == Field::kNanosecond && extra.size <= 9) ||
               (extra.field == Field::kMillisecond && extra.size == 3)) {
      ++fractions;
    } else {
      return false;
    }
  }
  // Which century a two-digit year is in is the dialect's to say.
  return has(kCentury) == has(kYearOfCentury) && months <= 1 && fractions <= 1 &&
         half_days == half_day_hours && half_days + has(kHour) <= 1;
}

void FixedLayout::make_words() {
  std::array<char, kCapacity> expected = bytes_;
  std::array<char, kCapacity> mask{};
  std::array<char, kCapacity> carry{};
  std::fill_n(mask.begin(), size_, '\xFF');
  const auto expect_digits = [&](size_t position, size_t count) {
    std::fill_n(&expected[position], count, '0');
    std::fill_n(&mask[position], count, '\xF0');
    std::fill_n(&carry[position], count, 6);
  };
  for (const Pair& pair : pairs_) {
    if (pair.position != kUnused) expect_digits(pair.position, 2);
  }
  for (const Extra& extra : extras_) {
    if (extra.names != nullptr) {
      std::fill_n(&mask[extra.position], extra.size, 0);
    } else {
      expect_digits(extra.position, extra.size);
    }
  }
  for (size_t index = 0; 8 * index < size_; ++index) {
    const size_t start = start_of_word(index, size_);
    words_[index] = {load_word(&expected[start]), load_word(&mask[start]),
                     load_word(&carry[start])};
  }
}

std::optional<WallTime> FixedLayout::read(std::string_view text) const noexcept {
  if (text.size() != size_) return std::nullopt;
  std::array<char, 8> padded{};
  const char* bytes = text.data();
  if (size_ < padded.size()) {
    text.copy(padded.data(), size_);
    bytes = padded.data();
  }

  uint64_t wrong = 0;
  for (size_t index = 0; 8 * index < size_; ++index) {
    const Word& word = words_[index];
    const uint64_t difference = load_word(bytes + start_of_word(index, size_)) ^ word.expected;
    wrong |= (difference | (difference + word.carry)) & word.mask;
  }
  if (wrong != 0) return std::nullopt;

  const auto pair = [&](PairIndex index) -> int32_t {
    const Pair& found = pairs_[index];
    if (found.position == kUnused) return found.value_if_unused;
    return read_digits(bytes + found.position, 2);
  };
  Civil civil{pair(kCentury) * 100 + pair(kYearOfCentury), pair(kMonth), pair(kDay)};
  Clock clock{pair(kHour), pair(kMinute), pair(kSecond)};
  int32_t micros = 0;
  if (!extras_.empty() && !read_extras(bytes, civil, clock, micros)) return std::nullopt;
  if (civil.year < kFirstYear || !is_valid_date(civil.year, civil.month, civil.day) ||
      !is_valid_clock(clock)) {
    return std::nullopt;
  }
  return to_wall(civil, clock, micros);
}

bool FixedLayout::read_extras(const char* text, Civil& civil, Clock& clock,
                              int32_t& micros) const noexcept {
  for (const Extra& extra : extras_) {
    const char* start = text + extra.position;
    if (extra.names != nullptr) {
      const int32_t index = find_name(*extra.names, start);
      if (index < 0) return false;
      if (extra.field == Field::kMonth) {
        civil.month = index + 1;
      } else {
        clock.hour += 12 * index;
      }
    } else if (extra.field == Field::kHalfDayClockHour) {
      const int32_t hour = read_digits(start, 2);
      if (hour < 1 || hour > 12) return false;
      clock.hour += hour % 12;
    } else {
      const size_t count = std::min<size_t>(extra.size, 6);
      micros = read_digits(start, count) * static_cast<int32_t>(kPowersOfTen[6 - count]);
    }
  }
  return true;
}

}  // namespace dt::pattern
