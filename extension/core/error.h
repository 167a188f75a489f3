// Errors as plain values. Making one costs a few stores; its text is built only if it is raised.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

namespace dt {

namespace sqlstate {
inline constexpr const char* kNumberOutOfRange = "22003";
inline constexpr const char* kInvalidDatetimeFormat = "22007";
inline constexpr const char* kDatetimeOverflow = "22008";
inline constexpr const char* kInvalidZone = "22009";
inline constexpr const char* kIntervalOverflow = "22015";
inline constexpr const char* kInvalidParameter = "22023";
inline constexpr const char* kInvalidText = "22P02";
inline constexpr const char* kInvalidBinary = "22P03";
inline constexpr const char* kLimitExceeded = "54000";
}  // namespace sqlstate

// A number, or a view of UTF-8 text that outlives the error: an argument of the SQL call, a
// cached pattern or a constant.
struct ErrorArgument {
  constexpr ErrorArgument() noexcept = default;
  constexpr ErrorArgument(int64_t value) noexcept : number(value) {}
  constexpr ErrorArgument(std::string_view value) noexcept
      : text(value.data() != nullptr ? value.data() : ""),
        number(static_cast<int64_t>(value.size())) {}
  constexpr ErrorArgument(const char* value) noexcept : ErrorArgument(std::string_view(value)) {}

  const char* text = nullptr;
  int64_t number = 0;  // The size, if this is text.
};

struct Error;

// What can go wrong, stated once as a constant and called to make an Error:
//
//   constexpr ErrorKind kNoSuchDay{.sqlstate = ..., .message = "\"{0}\" is not a day"};
//   return kNoSuchDay(text);
//
// In the three texts, {0} is the first argument (long text is cut short), and {0#} is the number
// of the character that follows it, for an argument that is the part of a text already read.
struct ErrorKind {
  const char* sqlstate;
  const char* message;
  const char* detail = nullptr;
  const char* hint = nullptr;
  // The fault is in a row's value, so that a try_ function gives NULL for it.
  bool bad_data = false;

  template <typename... Arguments>
  constexpr Error operator()(const Arguments&... arguments) const noexcept;
};

struct Error {
  const ErrorKind* kind;  // Null in kNull.
  const char* detail;
  const char* hint;
  std::array<ErrorArgument, 6> arguments;

  constexpr bool is_null() const noexcept { return kind == nullptr; }

  constexpr Error with_detail(const char* text) const noexcept {
    return {kind, text, hint, arguments};
  }
  constexpr Error with_hint(const char* text) const noexcept {
    return {kind, detail, text, arguments};
  }

  // Fills the arguments into the message, the detail or the hint.
  std::string expand(std::string_view text) const;
};

// SQL's NULL travels outward the way an error does, and is returned instead of raised.
inline constexpr Error kNull{};

template <typename... Arguments>
constexpr Error ErrorKind::operator()(const Arguments&... arguments) const noexcept {
  return {this, detail, hint, {ErrorArgument(arguments)...}};
}

}  // namespace dt
