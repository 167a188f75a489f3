#include "dialects/spark/pattern_compiler.h"

#include <algorithm>
#include <vector>

#include "core/unicode.h"

namespace dt::spark {
namespace {

using pattern::Element;

constexpr const char* kQuoteHint = "Put text in single quotes, as in yyyy-MM-dd'T'HH.";

constexpr ErrorKind kWeekBased{
    .sqlstate = sqlstate::kInvalidDatetimeFormat,
    .message =
        "[INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_WEEK_BASED_PATTERN] "
        "the pattern \"{0}\" has a week-based letter",
    .detail = "At character {1#}, Spark has refused \"{2}\" since version 3.0.",
    .hint =
        "The calendar year is \"y\", and spark.extract gives weeks. "
        "spark_datetime.extended_patterns allows Y, w, W and e."};
constexpr ErrorKind kIllegalLetter{.sqlstate = sqlstate::kInvalidDatetimeFormat,
                                   .message =
                                       "[INVALID_DATETIME_PATTERN.ILLEGAL_CHARACTER] "
                                       "the pattern \"{0}\" has a letter that Spark refuses",
                                   .detail = "At character {1#}, \"{2}\" is not supported.",
                                   .hint = kQuoteHint};
constexpr ErrorKind kTooManyLetters{
    .sqlstate = sqlstate::kInvalidDatetimeFormat,
    .message = "[INVALID_DATETIME_PATTERN.LENGTH] the pattern \"{0}\" repeats a letter too often",
    .detail = "At character {1#}, \"{2}\" is too long.",
    .hint =
        "Four letters give a full name, and a year has six at most. "
        "spark_datetime.extended_patterns allows five for a narrow name."};
constexpr ErrorKind kTooDeep{.sqlstate = sqlstate::kLimitExceeded,
                             .message = "the optional sections of the pattern nest too deeply",
                             .detail = "The limit is {0} levels."};

constexpr size_t kNone = std::string_view::npos;

// `part` is a view into `source`.
Error fault(const ErrorKind& kind, std::string_view source, std::string_view part) {
  return kind(source, source.substr(0, static_cast<size_t>(part.data() - source.data())), part);
}

std::string_view run_at(std::string_view text, size_t start) {
  return text.substr(start, text.find_first_not_of(text[start], start) - start);
}

// Cuts the pattern at every quote: the pieces with an odd index are quoted.
std::vector<std::string_view> split_at_quotes(std::string_view source) {
  std::vector<std::string_view> pieces;
  for (size_t start = 0;;) {
    const size_t quote = source.find('\'', start);
    pieces.push_back(source.substr(start, quote - start));
    if (quote == kNone) return pieces;
    start = quote + 1;
  }
}

// What Spark refuses although java.time has it.
Status check_refusals(std::string_view source, std::string_view piece,
                      const PatternOptions& options) {
  if (const size_t at = piece.find_first_of(options.extended ? "uc" : "YWwuec"); at != kNone) {
    return fault(kWeekBased, source, run_at(piece, at));
  }
  if (const size_t at = piece.find_first_of("ABnNp"); at != kNone) {
    return fault(kIllegalLetter, source, run_at(piece, at));
  }
  if (const size_t at = piece.find_first_of("EFqQ");
      at != kNone && options.parsing && !options.extended) {
    return fault(kIllegalLetter, source, run_at(piece, at))
        .with_detail("At character {1#}, \"{2}\" can be printed but not parsed.")
        .with_hint("spark_datetime.extended_patterns allows it.");
  }
  for (size_t at = 0; at < piece.size();) {
    const std::string_view run = run_at(piece, at);
    const bool narrow = run.size() >= 5 && std::string_view("GMLEQq").find(run[0]) != kNone;
    if ((narrow && !options.extended) || (run[0] == 'y' && run.size() >= 7)) {
      return fault(kTooManyLetters, source, run);
    }
    at += run.size();
  }
  return Done{};
}

class Compiler {
 public:
  Compiler(std::string_view source, bool has_era, const PatternOptions& options)
      : source_(source), has_era_(has_era), options_(options) {}

  // Quoted text ends at a single quote, and two quotes stand for one, inside it or outside.
  Status add_pattern() {
    for (size_t at = 0; at < source_.size();) {
      const size_t open = std::min(source_.find('\'', at), source_.size());
      TRY(add_unquoted(source_.substr(at, open - at)));
      if (open == source_.size()) break;
      at = TRY(add_quoted(open));
    }
    return Done{};
  }

  // Spark reads the quotes another way to parse with a pattern that has an "S" anywhere: any two
  // in a row stand for one, and a quote may stay open.
  Status add_pieces(std::vector<std::string_view> pieces) {
    while (pieces.back().empty()) pieces.pop_back();
    for (size_t index = 0; index < pieces.size(); ++index) {
      const std::string_view piece = pieces[index];
      if (piece.empty()) {
        if (index > 0) add_literal("'", source_.substr(start_of(piece) - 1, 2));
      } else if (index % 2 == 1) {
        add_literal(piece, source_.substr(start_of(piece) - 1, piece.size() + 2));
      } else {
        TRY(check_no_line_break_after_fraction(piece));
        TRY(add_unquoted(piece));
      }
    }
    return Done{};
  }

  pattern::Pattern finish() && {
    while (!open_sections_.empty()) close_section();
    return {source_, std::move(elements_)};
  }

 private:
  size_t start_of(std::string_view part) const {
    return static_cast<size_t>(part.data() - source_.data());
  }

  pattern::Span span_of(std::string_view part) const {
    return {static_cast<uint32_t>(start_of(part)), static_cast<uint32_t>(part.size())};
  }

  Error invalid(std::string_view part, const char* detail) const {
    return fault(kInvalidPattern, source_, part).with_detail(detail);
  }

  Status check_no_line_break_after_fraction(std::string_view piece) const {
    for (const std::string_view line_break : {"\n", "\r", "\u0085", "\u2028", "\u2029"}) {
      if (const size_t at = piece.find(line_break, piece.find('S')); at != kNone) {
        return invalid(piece.substr(at, line_break.size()),
                       "At character {1#}, a line break after a fraction must be quoted.");
      }
    }
    return Done{};
  }

  // Returns the position after the closing quote.
  Result<size_t> add_quoted(size_t open) {
    std::string text;
    for (size_t at = open + 1; at < source_.size(); ++at) {
      if (source_[at] == '\'' && source_.substr(at, 2) != "''") {
        add_literal(text.empty() ? "'" : text, source_.substr(open, at + 1 - open));
        return at + 1;
      }
      if (source_[at] == '\'') ++at;
      text += source_[at];
    }
    return invalid(source_.substr(open), "The quote at character {1#} is not closed.")
        .with_hint("Two quotes in a row stand for one.");
  }

  Status add_unquoted(std::string_view piece) {
    while (!piece.empty()) {
      const char first = piece.front();
      const std::string_view part = is_letter(first) ? run_at(piece, 0) : piece.substr(0, 1);
      if (is_letter(first)) {
        TRY(add_letters(part));
      } else if (first == '[') {
        if (open_sections_.size() == kDeepestSections) return kTooDeep(int64_t{kDeepestSections});
        open_sections_.push_back(elements_.size());
        add({.form = pattern::Optional{}, .source = span_of(part)});
      } else if (first == ']') {
        if (open_sections_.empty()) return invalid(part, "At character {1#}, \"]\" has no \"[\".");
        close_section();
      } else if (first == '{' || first == '}' || first == '#') {
        return invalid(part, "At character {1#}, \"{2}\" is reserved.").with_hint(kQuoteHint);
      } else {
        add_literal(part, part);
      }
      piece.remove_prefix(part.size());
    }
    return Done{};
  }

  Status add_letters(std::string_view run) {
    std::optional<Element> element = element_for(run[0], run.size(), has_era_, options_);
    if (!element) {
      if (run[0] == 'V' || element_for(run[0], 1, has_era_, options_)) {
        return invalid(run, "At character {1#}, \"{2}\" has a wrong number of letters.");
      }
      return invalid(run, "At character {1#}, \"{2}\" has no meaning.").with_hint(kQuoteHint);
    }
    element->source = span_of(run);
    add(std::move(*element));
    return Done{};
  }

  void add_literal(std::string_view text, std::string_view part) {
    if (!in_literal_) add({.form = pattern::Literal{}, .source = span_of(part)});
    Element& element = elements_.back();
    std::get<pattern::Literal>(element.form).text += text;
    element.source.size =
        static_cast<uint32_t>(start_of(part) + part.size()) - element.source.start;
  }

  // In a row of numbers, the last that has no fixed width leaves room for those after it, which
  // is how "yyyyMMdd" can be read.
  void add(Element element) {
    const auto* number = element.as<pattern::Number>();
    const auto* fraction = element.as<pattern::Fraction>();
    uint32_t fixed_width = 0;
    if (number != nullptr && number->min_digits == number->max_digits &&
        (element.parse_rule & kReadsMinus) == 0) {
      fixed_width = number->max_digits;
    } else if (fraction != nullptr && fraction->min_digits == fraction->max_digits) {
      fixed_width = fraction->max_digits;
    }

    if (leading_number_ && fixed_width > 0) {
      elements_[*leading_number_].parse_rule += fixed_width;
    } else if (number != nullptr || fixed_width > 0) {
      if (leading_number_) elements_[*leading_number_].parse_rule &= ~kReservedDigitsMask;
      leading_number_ = elements_.size();
    } else {
      leading_number_.reset();
    }
    in_literal_ = element.as<pattern::Literal>() != nullptr;
    elements_.push_back(std::move(element));
  }

  void close_section() {
    const size_t start = open_sections_.back();
    open_sections_.pop_back();
    elements_[start].form = pattern::Optional{static_cast<uint32_t>(elements_.size() - start - 1)};
    leading_number_.reset();
    in_literal_ = false;
  }

  std::string_view source_;
  bool has_era_;
  PatternOptions options_;
  std::vector<Element> elements_;
  std::vector<size_t> open_sections_;
  std::optional<size_t> leading_number_;
  bool in_literal_ = false;
};

}  // namespace

Result<pattern::Pattern> compile_pattern(std::string_view source, const PatternOptions& options) {
  TRY(pattern::check_length(source));
  std::vector<std::string_view> pieces = split_at_quotes(source);
  bool has_era = false;
  for (size_t index = 0; index < pieces.size(); index += 2) {
    TRY(check_refusals(source, pieces[index], options));
    has_era = has_era || pieces[index].find('G') != kNone;
  }

  Compiler compiler(source, has_era, options);
  const bool by_pieces = options.parsing && source.find('S') != kNone;
  TRY(by_pieces ? compiler.add_pieces(std::move(pieces)) : compiler.add_pattern());
  return std::move(compiler).finish();
}

}  // namespace dt::spark
