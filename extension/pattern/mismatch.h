#pragma once

#include <string_view>

#include "core/error.h"
#include "pattern/pattern.h"

namespace dt::pattern {

// Where a text and a pattern part ways.
struct Mismatch {
  size_t position;         // In bytes.
  const Element* element;  // Null if the fault is not one element's.
  // With an element, what it needs: "two digits". Without, what is wrong: "the text goes on".
  const char* reason;
};

// An error of `kind`, in whose message {0} is the text and {1} the pattern, with a detail such as
// `At character 6, "MM" needs two digits.`
inline Error describe(const ErrorKind& kind, std::string_view text, const Pattern& pattern,
                      const Mismatch& mismatch) noexcept {
  const std::string_view read = text.substr(0, mismatch.position);
  if (mismatch.element == nullptr) {
    return kind(text, pattern.source(), read, mismatch.reason)
        .with_detail("At character {2#}, {3}.");
  }
  return kind(text, pattern.source(), read, mismatch.reason, pattern.source_of(*mismatch.element))
      .with_detail("At character {2#}, \"{4}\" needs {3}.");
}

}  // namespace dt::pattern
