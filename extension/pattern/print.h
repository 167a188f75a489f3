// Printing one element. Each function returns the end of what it wrote, and writes no further.
#pragma once

#include "pattern/element.h"

namespace dt::pattern {

char* print_number(const Number& form, int64_t value, char* out) noexcept;
char* print_fraction(const Fraction& form, int32_t micros, char* out) noexcept;
char* print_offset(const Offset& form, int32_t offset, char* out) noexcept;
char* print_element(const Element& element, const Moment& moment, char* out) noexcept;

// The most bytes that the element prints.
size_t max_size_of(const Element& element) noexcept;

}  // namespace dt::pattern
