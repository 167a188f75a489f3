#include "speakers.h"

#include "dialects/databend/parse.h"
#include "dialects/spark/formats.h"
#include "dialects/sqlstream/conversions.h"
#include "dialects/yql/format.h"
#include "dialects/yql/parse.h"
#include "invariants.h"

namespace dt::fuzz {
namespace {

template <typename T>
T compiled(Result<T> result, Syntax dialect, std::string_view source) {
  if (!result.ok()) require(false, name_of(dialect) + " compiles " + show(source));
  return std::move(*result);
}

spark::Session spark_session(Syntax dialect, Zone zone) {
  using enum spark::ParserPolicy;
  return {.zone = zone,
          .policy = dialect == Syntax::kLegacy ? kLegacy : kCorrected,
          .extended_patterns = true,
          .now = now};
}

std::optional<std::string> print_in_yql(std::string_view source, Instant instant, Zone zone) {
  const auto id = zone.region() != nullptr ? yql::zone_named(zone.region()->id) : std::nullopt;
  if (!id || !yql::in_range(instant, true)) return std::nullopt;
  const auto formatter = compiled(yql::Formatter::compile(source, {}), Syntax::kYql, source);
  // %S would add a fraction.
  const auto moment = formatter.moment_of({zone.to_wall({instant.seconds}), *id, true});
  if (!moment.ok()) return std::nullopt;
  return print(formatter.pattern_for(*moment), *moment);
}

}  // namespace

std::string name_of(Syntax dialect) {
  constexpr std::array kNames{"Spark", "LEGACY", "SQLstream", "Databend", "YQL"};
  return kNames.at(static_cast<size_t>(dialect));
}

std::optional<std::string> print_in(Syntax dialect, const Pieces& pieces, Instant instant,
                                    Zone zone) {
  const std::optional<std::string> source = pieces.spell(dialect);
  if (!source) return std::nullopt;
  switch (dialect) {
    case Syntax::kSqlstream:
      return print(compiled(sqlstream::compile(*source), dialect, *source).pattern(),
                   sqlstream::moment_of(instant, zone));
    case Syntax::kDatabend:
      return print(compiled(databend::compile_for_printing(*source), dialect, *source),
                   pattern::Moment::of(instant, zone));
    case Syntax::kYql: return print_in_yql(*source, instant, zone);
    default: {
      const auto format =
          compiled(spark::PrintFormat::for_instants(*source, spark_session(dialect, zone)), dialect,
                   *source);
      return print(format.pattern(), format.moment_of(instant, zone));
    }
  }
}

Reading parse_in(Syntax dialect, const Pieces& pieces, std::string_view text, Zone zone) {
  const std::optional<std::string> source = pieces.spell(dialect);
  if (!source) return {};
  const auto on_clocks = [&](const Result<Instant>& instant) {
    return Reading{true, instant.ok() ? std::optional(zone.to_wall(*instant)) : std::nullopt};
  };
  switch (dialect) {
    case Syntax::kSqlstream: {
      const auto format = compiled(sqlstream::compile(*source), dialect, *source);
      return {true, if_ok(sqlstream::parse(format, text, {zone, now()}))};
    }
    case Syntax::kDatabend:
      return on_clocks(
          parse_timestamp({zone}, compiled(databend::compile(*source), dialect, *source), text));
    case Syntax::kYql: {
      // It has no session, so text without an offset is a wall time as it stands.
      const auto tm = compiled(yql::Parser::compile(*source, false), dialect, *source).parse(text);
      if (!tm.ok()) return {true};
      return {true,
              pieces.has_any(kOffsets) ? zone.to_wall(instant_at_offset(tm->wall, 0)) : tm->wall};
    }
    default: {
      const spark::Session session = spark_session(dialect, zone);
      const auto format =
          compiled(spark::ParseFormat::for_instants(*source, session), dialect, *source);
      return on_clocks(format.parse_instant(session, text));
    }
  }
}

}  // namespace dt::fuzz
