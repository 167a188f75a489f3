// The line between C++ and the server.
//
// ereport jumps over destructors, and an exception that escapes kills the server. So code runs on
// one of two sides. The server side may raise errors, holds only trivially destructible locals and
// throws nothing. The inner side, entered through guarded(), may throw and own things, and calls
// nothing that can raise.
#pragma once

#include "pg/server.h"

#include <type_traits>

#include "core/result.h"

namespace dt::pg {

// An error's texts in the server's encoding. The last two may be null.
struct Report {
  int sqlstate;
  const char* message;
  const char* detail;
  const char* hint;
};

// Server side. For both, `error` is not kNull.
Report report_of(const Error& error);
[[noreturn]] void raise(const Error& error);

// Inner side, in a catch block: the error that stands for the exception being handled.
Error error_for_exception() noexcept;

// Runs `work`, which returns a Result, on the inner side. An exception becomes an error.
template <typename Work>
[[gnu::always_inline]] inline auto guarded(const Work& work) noexcept -> decltype(work()) {
  static_assert(std::is_trivially_destructible_v<decltype(work())>);
  try {
    return work();
  } catch (...) {
    return error_for_exception();
  }
}

// Server side. The value of guarded work that has no NULL to give.
template <typename Work>
auto value_or_raise(const Work& work) {
  const auto result = guarded(work);
  if (!result.ok()) raise(result.error());
  return *result;
}

}  // namespace dt::pg
