// The fast path. Where the leading elements of a pattern have the same width for every ordinary
// value, their text is a byte template: printing copies it and drops in pairs of digits, and
// reading checks it eight bytes at a time.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "pattern/digits.h"
#include "pattern/element.h"
#include "pattern/print.h"

namespace dt::pattern {

class FixedLayout {
 public:
  // print() may write this many bytes, however short its text is.
  static constexpr size_t kCapacity = 56;
  // The years in which every form of the year has four digits.
  static constexpr int32_t kFirstYear = 1000;
  static constexpr int32_t kLastYear = 9999;

  explicit FixedLayout(std::span<const Element> elements);

  // How many of the leading elements the template holds.
  size_t element_count() const noexcept { return element_count_; }

  static bool covers(const Moment& moment) noexcept {
    return moment.civil.year >= kFirstYear && moment.civil.year <= kLastYear;
  }

  // Only for a moment that it covers, and the elements that it was made from.
  char* print(std::span<const Element> elements, const Moment& moment, char* out) const noexcept {
    std::memcpy(out, bytes_.data(), kCapacity);
    if (!extras_.empty()) print_extras(elements, moment, out);
    const auto year = static_cast<uint32_t>(moment.civil.year);
    write_pair(out + pairs_[kCentury].position, year / 100);
    write_pair(out + pairs_[kYearOfCentury].position, year % 100);
    write_pair(out + pairs_[kMonth].position, static_cast<uint32_t>(moment.civil.month));
    write_pair(out + pairs_[kDay].position, static_cast<uint32_t>(moment.civil.day));
    write_pair(out + pairs_[kHour].position, static_cast<uint32_t>(moment.clock.hour));
    write_pair(out + pairs_[kMinute].position, static_cast<uint32_t>(moment.clock.minute));
    write_pair(out + pairs_[kSecond].position, static_cast<uint32_t>(moment.clock.second));
    return out + size_;
  }

  // Whether the template is the whole pattern, and has only fields that read() knows, once each.
  bool readable() const noexcept { return readable_; }

  // The wall time of which `text` is exactly the print, if there is one in the years covered.
  // What the pattern lacks is that of 1970-01-01 00:00:00. Only if readable().
  std::optional<WallTime> read(std::string_view text) const noexcept;

 private:
  enum PairIndex : uint8_t { kCentury, kYearOfCentury, kMonth, kDay, kHour, kMinute, kSecond };

  // A pair that the pattern lacks is printed past the text, so that there is no branch on it.
  static constexpr uint8_t kUnused = kCapacity - 8;

  struct Pair {
    uint8_t position = kUnused;
    uint8_t value_if_unused = 0;
  };

  // The parts of a moment that have so few values that what depends on one alone is kept ready.
  enum Key : uint8_t { kByWeekday, kByMonth, kByDay, kByHour };
  using Bytes = std::array<char, 8>;

  // Any other element of a fixed width.
  struct Extra {
    uint32_t element;
    uint8_t position;
    uint8_t size;
    Field field;
    const NameList* names;
    // For each value of the key, the element's text and the template after it. May be empty.
    std::vector<Bytes> texts = {};
    Key key = kByWeekday;
  };

  // From left to right, and before the pairs, because a text overwrites what follows it.
  void print_extras(std::span<const Element> elements, const Moment& moment,
                    char* out) const noexcept {
    const std::array<int32_t, 4> keys{weekday_of(moment.date) - 1, moment.civil.month - 1,
                                      moment.civil.day - 1, moment.clock.hour};
    for (const Extra& extra : extras_) {
      if (extra.texts.empty()) {
        print_element(elements[extra.element], moment, out + extra.position);
      } else {
        std::memcpy(out + extra.position, &extra.texts[static_cast<size_t>(keys[extra.key])],
                    sizeof(Bytes));
      }
    }
  }

  // Eight bytes of the template. A byte of text matches if XOR with `expected` leaves no bit of
  // `mask` set, neither before nor after `carry` is added, which pushes a non-digit past 9.
  struct Word {
    uint64_t expected;
    uint64_t mask;
    uint64_t carry;
  };

  bool append(const Element& element, size_t index);
  bool place_pairs(const Element& element, size_t width);
  void tabulate(const Element& element, Extra& extra) const;
  bool has_readable_fields() const;
  void make_words();
  bool read_extras(const char* text, Civil& civil, Clock& clock, int32_t& micros) const noexcept;

  std::array<char, kCapacity> bytes_{};
  std::array<Pair, 7> pairs_{
      {{kUnused, 19}, {kUnused, 70}, {kUnused, 1}, {kUnused, 1}, {}, {}, {}}};
  uint8_t size_ = 0;
  bool readable_ = false;
  size_t element_count_ = 0;
  std::vector<Extra> extras_;
  std::array<Word, kCapacity / 8> words_{};
};

}  // namespace dt::pattern
