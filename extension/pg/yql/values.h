// How YQL's values cross the boundary. All of it is on the server side.
#pragma once

#include "pg/server.h"

#include <optional>

#include "dialects/yql/storage.h"
#include "dialects/yql/tm.h"
#include "pg/function.h"

namespace dt::yql {

static_assert(sizeof(Datum) == sizeof(uint64_t), "the types of 8 bytes are passed by value");

[[gnu::always_inline]] inline Value from_datum(Type type, Datum datum) {
  return layout_of(type).is_word() ? from_word(type, datum)
                                   : from_bytes(type, DatumGetPointer(datum));
}

[[gnu::always_inline]] inline Datum to_datum(Value value) {
  if (layout_of(value.type).is_word()) return to_word(value);
  auto* bytes = static_cast<char*>(palloc(layout_of(value.type).size));
  to_bytes(value, bytes);
  return PointerGetDatum(bytes);
}

// Which of the extension's types this is, if any. It asks the catalog, so it is not for every row.
std::optional<Type> find_type(Oid oid);

// As a parameter: the type that the function is declared to return.
struct Target {
  Type type;
};

}  // namespace dt::yql

namespace dt::pg {

template <>
struct SqlType<yql::Value> {
  static bool accepts(Oid type) { return yql::find_type(type).has_value(); }
  static uint8_t tag_of(Oid type) {
    return static_cast<uint8_t>(yql::find_type(type).value_or(yql::Type{}));
  }
  static yql::Value read(Argument argument) {
    return yql::from_datum(yql::Type{argument.site.tag_of(argument.position)}, argument.datum);
  }
  static Datum write(yql::Value value, const CallSite& site) {
    if (value.type != yql::Type{site.result_tag()}) elog(ERROR, "wrong result type");
    return yql::to_datum(value);
  }
};

template <>
struct SqlType<yql::Tm> : SqlType<yql::Value> {
  static bool accepts(Oid oid) {
    const std::optional<yql::Type> type = yql::find_type(oid);
    return type == yql::Type::kTm || type == yql::Type::kTm64;
  }
  static yql::Tm read(Argument argument) {
    using enum yql::Type;
    const bool wide = yql::Type{argument.site.tag_of(argument.position)} == kTm64;
    return yql::Tm::of(wide ? yql::from_datum(kTm64, argument.datum)
                            : yql::from_datum(kTm, argument.datum));
  }
  static Datum write(const yql::Tm& tm, const CallSite& site) {
    return SqlType<yql::Value>::write(tm.to_value(), site);
  }
};

template <>
struct Context<yql::Target> {
  static yql::Target read(FunctionCallInfo, CallSite& site) {
    return {yql::Type{site.result_tag()}};
  }
};

}  // namespace dt::pg
