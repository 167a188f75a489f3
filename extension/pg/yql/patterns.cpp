// Format and the parsers.
#include "pg/yql/values.h"

#include "core/keyed_cache.h"
#include "dialects/yql/format.h"
#include "dialects/yql/parse.h"
#include "dialects/yql/standard_formats.h"

namespace dt::yql {
namespace {

// Not strict, because a flag that is NULL is off.
Result<pg::TextResult> format(KeyedCache<Formatter>& cache, std::optional<Text> source,
                              std::optional<Value> value, std::optional<bool> always_fraction,
                              std::optional<bool> offset_colon) {
  if (!source || !value) return kNull;
  const FormatOptions options{always_fraction.value_or(false), offset_colon.value_or(false)};
  const uint64_t variant = (options.always_fraction ? 1 : 0) + (options.offset_colon ? 2 : 0);
  const Formatter* formatter = TRY(cache.get(
      *source, variant, [&](std::string_view text) { return Formatter::compile(text, options); }));
  const NamedMoment moment = TRY(formatter->moment_of(TRY(split(*value))));
  return pg::TextResult::print(formatter->pattern_for(moment), moment);
}

template <bool IsWide>
Result<Tm> parse(KeyedCache<Parser>& cache, Text source, Text text) {
  const Parser* parser = TRY(
      cache.get(source, [](std::string_view pattern) { return Parser::compile(pattern, IsWide); }));
  return parser->parse(text.bytes);
}

template <Result<Tm> (*Parse)(std::string_view)>
Result<Tm> parse_standard(Text text) {
  return Parse(text.bytes);
}

}  // namespace

SQL_FUNCTION(yql_format, format)
SQL_FUNCTION(yql_parse, parse<false>)
SQL_FUNCTION(yql_parse64, parse<true>)
SQL_FUNCTION(yql_parserfc822, parse_standard<parse_rfc822>)
SQL_FUNCTION(yql_parseiso8601, parse_standard<parse_iso8601>)
SQL_FUNCTION(yql_parsehttp, parse_standard<parse_http>)
SQL_FUNCTION(yql_parsex509, parse_standard<parse_x509>)

}  // namespace dt::yql
