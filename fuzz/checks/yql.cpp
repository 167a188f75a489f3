// YQL's patterns, literals, binary input and standard formats.
#include "dialects/yql/format.h"
#include "dialects/yql/parse.h"
#include "dialects/yql/standard_formats.h"
#include "dialects/yql/storage.h"
#include "dialects/yql/text_form.h"
#include "invariants.h"
#include "targets.h"

namespace dt::fuzz {
namespace {

using yql::Tm;
using yql::Type;
using yql::Value;
using yql::ZoneId;

// Every type before it has a text and a binary form.
constexpr auto kTypeCount = static_cast<size_t>(Type::kInstant);

ZoneId zone_id_of(const Input& input) {
  const Region* region = input.zone().region();
  return region != nullptr ? yql::zone_named(region->id).value_or(ZoneId::kGmt) : ZoneId::kGmt;
}

// A value must come back from each of the forms that it is kept or sent in.
void check_value(Value value, const Input& input) {
  require(range_of(value.type).holds(value.count), "a value is in its type's range");

  std::vector<char> sent(sent_size_of(value.type));
  send(value, sent.data());
  require(if_ok(receive(value.type, {sent.data(), sent.size()})) == value,
          "a value comes back from its binary form");

  if (layout_of(value.type).is_word()) {
    require(from_word(value.type, to_word(value)) == value, "a value comes back from its word");
  } else {
    std::vector<char> stored(layout_of(value.type).size);
    to_bytes(value, stored.data());
    require(from_bytes(value.type, stored.data()) == value, "a value comes back from its bytes");
  }

  const auto literal = checked(to_literal(value), input);
  require(literal.has_value(), "a value has a literal");
  require(if_ok(from_literal(value.type, Fenced(literal->view()))) == value,
          "a value comes back from its literal " + show(literal->view()));
  require(checked(to_text(value), input).has_value(), "a value has a text");
}

std::optional<Value> value_of(const Result<Tm>& tm, const Input& input) {
  if (!checked(tm, input)) return std::nullopt;
  check_value(tm->to_value(), input);
  return tm->to_value();
}

// Empty if the system lacks the zone.
std::string format(const yql::Formatter& formatter, const Tm& tm, const Input& input) {
  const auto moment = checked(formatter.moment_of(tm), input);
  return moment ? print(formatter.pattern_for(*moment), *moment) : "";
}

}  // namespace

// The flag `w` is Parse64, and `f` and `:` are the options of Format.
void check_yql_pattern(const Input& input) {
  const bool wide = input.has_flag('w');
  const yql::FormatOptions options{input.has_flag('f'), input.has_flag(':')};
  const auto formatter = checked(yql::Formatter::compile(input.pattern(), options), input);
  const auto parser = checked(yql::Parser::compile(input.pattern(), wide), input);
  require(formatter || !parser, "what parses also prints");
  if (!formatter) return;

  const WallTime wall = wall_at_offset(input.instant(), 0);
  const std::string printed = format(*formatter, {wall, zone_id_of(input), wide}, input);
  if (!parser) return;
  for (const std::string_view text : texts_to_parse(input, printed)) {
    require(value_of(parser->parse(text), input) == value_of(parser->parse_by_element(text), input),
            "both ways to parse agree");
  }

  // %Z takes a hyphen after it for a part of the name.
  const Tm tm{wall, ZoneId::kGmt, wide};
  if (must_read_back(formatter->pattern_for({}), wall) &&
      input.pattern().find("%Z-") == std::string_view::npos &&
      input.pattern().find("%Z/") == std::string_view::npos) {
    require(value_of(parser->parse(Fenced(format(*formatter, tm, input))), input) == tm.to_value(),
            "YQL reads its own print");
  }
}

void check_yql_literal(const Input& input) {
  for (size_t index = 0; index < kTypeCount; ++index) {
    const auto type = static_cast<Type>(index);
    const auto cast = checked(from_text(type, input.text()), input);
    const auto literal = checked(from_literal(type, input.text()), input);
    require(!cast || cast == literal, "what casts is also a literal");
    if (literal) check_value(*literal, input);
  }
}

// Tries the text as it is, and the input's instant in each type.
void check_yql_binary(const Input& input) {
  for (size_t index = 0; index < kTypeCount; ++index) {
    const auto type = static_cast<Type>(index);
    if (const auto value = checked(receive(type, input.text()), input)) check_value(*value, input);
  }
  const auto type = static_cast<Type>(input.pattern().size() % kTypeCount);
  if (const auto value = if_ok(from_instant(type, input.instant(), zone_id_of(input)))) {
    std::vector<char> sent(sent_size_of(type));
    send(*value, sent.data());
    const auto received = checked(receive(type, {sent.data(), sent.size()}), input);
    if (received) check_value(*received, input);
  }
}

void check_yql_standard_formats(const Input& input) {
  static const yql::Formatter iso = *yql::Formatter::compile("%Y-%m-%dT%H:%M:%S%z", {});
  for (const auto parse :
       {yql::parse_rfc822, yql::parse_iso8601, yql::parse_http, yql::parse_x509}) {
    const std::optional<Value> value = value_of(parse(input.text()), input);
    if (!value) continue;
    const Fenced again(format(iso, Tm::of(*value), input));
    require(value_of(yql::parse_iso8601(again), input) == value, "a time reads back in ISO 8601");
  }
}

}  // namespace dt::fuzz
