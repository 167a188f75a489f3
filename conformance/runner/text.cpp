#include "runner/text.h"

namespace conformance {
namespace {

bool is_control(char c) { return static_cast<unsigned char>(c) < ' '; }

}  // namespace

std::string quoted_text(std::string_view text) {
  constexpr std::string_view kHexDigits = "0123456789abcdef";
  std::string result = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\') {
      result += {'\\', c};
    } else if (c == '\n') {
      result += "\\n";
    } else if (c == '\t') {
      result += "\\t";
    } else if (is_control(c)) {
      result += {'\\', 'u', '0', '0', kHexDigits[c / 16], kHexDigits[c % 16]};
    } else {
      result += c;
    }
  }
  return result + '"';
}

std::string sql_literal(std::string_view text) {
  std::string result = "'";
  for (const char c : text) result.append(c == '\'' ? 2 : 1, c);
  return result + '\'';
}

std::string escape_markup(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const char c = text.front();
    const bool is_noncharacter = text.starts_with("\uFFFE") || text.starts_with("\uFFFF");
    if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\t' || c == '\r') {
      result += "&#" + std::to_string(c) + ';';
    } else if (is_noncharacter || (is_control(c) && c != '\n')) {
      result += "\uFFFD";
    } else {
      result += c;
    }
    text.remove_prefix(is_noncharacter ? 3 : 1);
  }
  return result;
}

std::string grouped(size_t number) {
  std::string digits = std::to_string(number);
  for (size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

std::string counted(size_t number, std::string_view noun) {
  return grouped(number) + " " + std::string(noun) + (number == 1 ? "" : "s");
}

std::string percentage(size_t part, size_t whole) {
  if (whole == 0) return "";
  if (part == whole) return "100%";
  const size_t tenths = part * 1000 / whole;
  return std::to_string(tenths / 10) + "." + std::to_string(tenths % 10) + "%";
}

std::string describe(const Settings& settings) {
  std::string result;
  for (const auto& [name, value] : settings) {
    result.append(result.empty() ? "" : ", ").append(name).append("=").append(value);
  }
  return result;
}

std::string describe(const Expectation& expected) {
  if (expected.kind == Expectation::Kind::kValue) return quoted_text(expected.text);
  if (expected.kind == Expectation::Kind::kNull) return "NULL";
  return expected.text.empty() ? "any data error" : "error [" + expected.text + "]";
}

std::string describe(const Answer& answer) {
  if (answer.kind == Answer::Kind::kValue) return quoted_text(answer.text);
  if (answer.kind == Answer::Kind::kNull) return "NULL";
  if (answer.kind == Answer::Kind::kError) return "error " + answer.sqlstate + ": " + answer.text;
  return "no answer: " + answer.text;
}

std::string select_as_text(const std::string& expression) {
  const bool may_end_in_comment = expression.find("--") != std::string::npos;
  return "SELECT (" + expression + (may_end_in_comment ? "\n" : "") + ")::text";
}

std::string pasteable_query(const Question& question) {
  Settings settings = question.settings;
  settings.emplace("TimeZone", "UTC");
  settings.emplace("DateStyle", "ISO, MDY");

  std::string script = "BEGIN;\n";
  for (const auto& [name, value] : settings) {
    script += "SET LOCAL " + name + " = " + sql_literal(value) + ";\n";
  }
  return script + select_as_text(question.sql) + ";\nROLLBACK;";
}

}  // namespace conformance
