#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/result.h"
#include "pattern/element.h"
#include "pattern/fixed_layout.h"

namespace dt::pattern {

// In bytes. Every dialect refuses a longer pattern before it looks at it.
inline constexpr size_t kLongestPattern = 4096;
Status check_length(std::string_view source) noexcept;

// A compiled pattern, in whatever dialect it was written.
class Pattern {
 public:
  Pattern(std::string_view source, std::vector<Element> elements);

  std::string_view source() const noexcept { return source_; }
  std::span<const Element> elements() const noexcept { return elements_; }
  std::string_view source_of(const Element& element) const noexcept {
    return source().substr(element.source.start, element.source.size);
  }

  // The room that print() needs.
  size_t max_size() const noexcept { return max_size_; }

  // Returns the end of the text.
  char* print(const Moment& moment, char* out) const noexcept {
    size_t done = 0;
    if (FixedLayout::covers(moment)) [[likely]] {
      out = layout_.print(elements_, moment, out);
      done = layout_.element_count();
    }
    return done == elements_.size() ? out : print_elements(moment, out, done);
  }

  // The general way to print, from the element `first` on.
  char* print_elements(const Moment& moment, char* out, size_t first = 0) const noexcept;

  // Turns read_fixed() on if the dialect's own parser, `parse(text) -> optional<WallTime>`, reads
  // printed text as the template does. It may not: Java's "yyyyMMddSSS" cannot read its own print.
  template <typename Parse>
  void try_fixed_reading(const Parse& parse) {
    if (!layout_.readable()) return;
    std::string text(max_size_, '\0');
    text.resize(static_cast<size_t>(print(sample_moment(), text.data()) - text.data()));
    const std::optional<WallTime> fixed = layout_.read(text);
    reads_fixed_ = fixed.has_value() && parse(std::string_view(text)) == fixed;
  }

  // The wall time, if `text` is in the usual shape. Empty leaves the answer to the dialect.
  std::optional<WallTime> read_fixed(std::string_view text) const noexcept {
    return reads_fixed_ ? layout_.read(text) : std::nullopt;
  }

 private:
  static Moment sample_moment() noexcept;

  std::string source_;
  std::vector<Element> elements_;
  FixedLayout layout_;
  size_t max_size_ = 0;
  bool reads_fixed_ = false;
};

}  // namespace dt::pattern
