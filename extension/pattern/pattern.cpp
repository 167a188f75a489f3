#include "pattern/pattern.h"

#include <algorithm>

#include "pattern/print.h"

namespace dt::pattern {
namespace {

constexpr ErrorKind kTooLong{.sqlstate = sqlstate::kLimitExceeded,
                             .message = "the pattern is too long",
                             .detail = "It has {0} bytes, and the limit is {1}."};

}  // namespace

Status check_length(std::string_view source) noexcept {
  if (source.size() <= kLongestPattern) return Done{};
  return kTooLong(static_cast<int64_t>(source.size()), int64_t{kLongestPattern});
}

Pattern::Pattern(std::string_view source, std::vector<Element> elements)
    : source_(source), elements_(std::move(elements)), layout_(elements_) {
  size_t total = 0;
  for (const Element& element : elements_) total += max_size_of(element);
  max_size_ = std::max(total, FixedLayout::kCapacity);
}

char* Pattern::print_elements(const Moment& moment, char* out, size_t first) const noexcept {
  for (const Element& element : elements().subspan(first)) {
    out = print_element(element, moment, out);
  }
  return out;
}

// Every field differs from the others and from its default, and none starts with a zero.
Moment Pattern::sample_moment() noexcept {
  return Moment::of(to_wall({2345, 11, 28}, {22, 47, 56}, 987'654));
}

}  // namespace dt::pattern
