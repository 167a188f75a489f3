#pragma once

#include <type_traits>
#include <utility>
#include <variant>

#include "core/error.h"

namespace dt {

// A value, an error or SQL's NULL (kNull). Trivially destructible if T is.
template <typename T, typename Failure = Error>
class [[nodiscard]] Result {
 public:
  using Value = T;

  template <typename From = T>
  requires std::is_convertible_v<From, T>
  constexpr Result(From&& value) : state_(std::in_place_index<0>, std::forward<From>(value)) {}
  constexpr Result(const Failure& failure) noexcept : state_(std::in_place_index<1>, failure) {}

  constexpr bool ok() const noexcept { return state_.index() == 0; }

  // Only if ok().
  constexpr T& operator*() noexcept { return *std::get_if<0>(&state_); }
  constexpr const T& operator*() const noexcept { return *std::get_if<0>(&state_); }
  constexpr const T* operator->() const noexcept { return std::get_if<0>(&state_); }

  // Only if not ok().
  constexpr const Failure& error() const noexcept { return *std::get_if<1>(&state_); }

 private:
  std::variant<T, Failure> state_;
};

// The result of a step that yields nothing but can fail.
struct Done {};
using Status = Result<Done>;

}  // namespace dt

// The value of a Result, or an early return of its error: `const Date date = TRY(read(text));`
#define TRY(...)                            \
  __extension__({                           \
    auto tried = (__VA_ARGS__);             \
    if (__builtin_expect(!tried.ok(), 0)) { \
      return tried.error();                 \
    }                                       \
    std::move(*tried);                      \
  })
