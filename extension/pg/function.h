// The one wrapper behind every SQL entry point.
//
//   Result<Date> last_day(const Session& session, Temporal date);
//   SQL_FUNCTION(spark_last_day, last_day);
//
// The function runs on the inner side, and its parameter types say how to call it:
//   - a type with a SqlType, by value or by const reference: the next SQL argument;
//   - a type with a Context: something from the server, such as a dialect's settings;
//   - any other reference: an object that lives as long as the call site, such as a KeyedCache.
// It returns a type with a SqlType, or a Result of one.
#pragma once

#include "pg/server.h"

#include <array>
#include <utility>

#include "pg/boundary.h"
#include "pg/call_site.h"
#include "pg/sql_type.h"

namespace dt::pg {

// A specialization has `read(FunctionCallInfo, CallSite&)`, on the server side. It may use the
// call site's last state slot.
template <typename T>
struct Context;

enum class OnBadData : uint8_t { kRaise, kReturnNull };

namespace detail {

template <typename Parameter>
concept FromArgument = requires {
  &SqlType<std::remove_cvref_t<Parameter>>::accepts;
};
template <typename Parameter>
concept FromContext = requires {
  &Context<std::remove_cvref_t<Parameter>>::read;
};
template <typename Parameter>
concept FromState = !FromArgument<Parameter> && !FromContext<Parameter>;

template <typename T>
inline constexpr bool kIsOptional = false;
template <typename T>
inline constexpr bool kIsOptional<std::optional<T>> = true;

template <typename T>
constexpr CallSite::Signature::Tag tagger() {
  if constexpr (kIsOptional<T>) {
    return tagger<typename T::value_type>();
  } else if constexpr (requires { &SqlType<T>::tag_of; }) {
    return SqlType<T>::tag_of;
  } else {
    return nullptr;
  }
}

template <typename T>
struct AsResult {
  using Type = Result<T>;
};
template <typename T>
struct AsResult<Result<T>> {
  using Type = Result<T>;
};

// For each flag, how many before it are set.
template <size_t Count>
constexpr std::array<int, Count + 1> ranks(std::array<bool, Count> flags) {
  std::array<int, Count + 1> before{};
  for (size_t index = 0; index < Count; ++index) {
    before[index + 1] = before[index] + (flags[index] ? 1 : 0);
  }
  return before;
}

template <typename Parameter, int Position, int Slot>
[[gnu::always_inline]] inline decltype(auto) read(FunctionCallInfo call, CallSite& site) {
  using Type = std::remove_cvref_t<Parameter>;
  if constexpr (FromContext<Parameter>) {
    return Context<Type>::read(call, site);
  } else if constexpr (FromState<Parameter>) {
    static_assert(std::is_same_v<Parameter, Type&>, "this type has no SqlType and no Context");
    static_assert(Slot < CallSite::kMostStates - 1);
    return site.state<Type>(Slot);
  } else {
    if constexpr (kIsOptional<Type>) {
      if (Position >= call->nargs || call->args[Position].isnull) return Type();
    }
    return SqlType<Type>::read({call->args[Position].value, site, Position});
  }
}

template <typename Function>
struct EntryPoint;

template <typename Returned, typename... Parameters>
struct EntryPoint<Returned (*)(Parameters...)> {
  using Outcome = typename AsResult<Returned>::Type;
  using Value = typename Outcome::Value;

  static constexpr size_t kCount = sizeof...(Parameters);
  static constexpr auto kPositions = ranks<kCount>({FromArgument<Parameters>...});
  static constexpr auto kSlots = ranks<kCount>({FromState<Parameters>...});

  static constexpr auto kArguments = [] {
    std::array<CallSite::Signature::Argument, kPositions[kCount]> arguments{};
    size_t count = 0;
    [[maybe_unused]] const auto add = [&]<typename Type>(std::type_identity<Type>) {
      if constexpr (FromArgument<Type>) {
        arguments[count++] = {SqlType<Type>::accepts, kIsOptional<Type>, tagger<Type>()};
      }
    };
    (add(std::type_identity<std::remove_cvref_t<Parameters>>()), ...);
    return arguments;
  }();
  static constexpr CallSite::Signature kSignature{kArguments, SqlType<Value>::accepts,
                                                  tagger<Value>()};

  // A constructor, because in braces its arguments are read from left to right. It takes them
  // where they are: a copy of what was just stored piece by piece stalls the processor.
  template <auto Function>
  struct Call {
    template <typename... Values>
    [[gnu::always_inline]] explicit Call(Values&&... values)
        : outcome(guarded([&]() -> Outcome { return Function(values...); })) {
      static_assert((std::is_trivially_destructible_v<Values> && ...));
    }

    Outcome outcome;
  };

  template <auto Function, size_t... Index>
  [[gnu::always_inline]] static Datum run(FunctionCallInfo call, OnBadData on_bad_data,
                                          std::index_sequence<Index...>) {
    CallSite& site = CallSite::of(call, kSignature);
    const Call<Function> made{read<Parameters, kPositions[Index], kSlots[Index]>(call, site)...};
    const Outcome& outcome = made.outcome;
    if (outcome.ok()) [[likely]] {
      return SqlType<Value>::write(*outcome, site);
    }
    const Error& error = outcome.error();
    if (!error.is_null() && !(on_bad_data == OnBadData::kReturnNull && error.kind->bad_data)) {
      raise(error);
    }
    call->isnull = true;
    return 0;
  }
};

template <typename Returned, typename... Parameters>
struct EntryPoint<Returned (*)(Parameters...) noexcept> : EntryPoint<Returned (*)(Parameters...)> {
};

}  // namespace detail

template <auto Function>
[[gnu::flatten]] Datum call_function(FunctionCallInfo call,
                                     OnBadData on_bad_data = OnBadData::kRaise) {
  using Entry = detail::EntryPoint<decltype(Function)>;
  return Entry::template run<Function>(call, on_bad_data,
                                       std::make_index_sequence<Entry::kCount>());
}

}  // namespace dt::pg

// The head of an entry point that is written by hand, on the server side.
#define SQL_ENTRY_POINT(symbol)                                       \
  extern "C" PGDLLEXPORT const Pg_finfo_record* pg_finfo_##symbol() { \
    static const Pg_finfo_record version{1};                          \
    return &version;                                                  \
  }                                                                   \
  extern "C" PGDLLEXPORT Datum symbol(PG_FUNCTION_ARGS)

#define SQL_FUNCTION(symbol, ...) \
  SQL_ENTRY_POINT(symbol) { return ::dt::pg::call_function<__VA_ARGS__>(fcinfo); }

// The same, but an error whose kind is `bad_data` gives NULL.
#define SQL_TRY_FUNCTION(symbol, ...)                                                      \
  SQL_ENTRY_POINT(symbol) {                                                                \
    return ::dt::pg::call_function<__VA_ARGS__>(fcinfo, ::dt::pg::OnBadData::kReturnNull); \
  }
