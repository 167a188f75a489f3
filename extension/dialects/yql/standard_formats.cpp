#include "dialects/yql/standard_formats.h"

#include "dialects/yql/scan.h"

namespace dt::yql {
namespace {

constexpr bool is_space(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

// A text and what has been read from it. Each step says whether it matched.
class Reader {
 public:
  explicit Reader(std::string_view text) : in_(text) {}

  bool rfc822() {
    spaces();
    if (weekday(kShortName) && !in_.take(',')) return false;
    spaces();
    const bool matches = take_number(in_, 1, 2, fields_.day) && spaces() && month_name() &&
                         spaces() && (mail_year(4) || mail_year(2)) && spaces() &&
                         take_pair(in_, fields_.hour) && after(':', fields_.minute) &&
                         (!in_.take(':') || take_pair(in_, fields_.second)) && spaces() &&
                         mail_zone();
    spaces();
    return matches;
  }

  bool iso8601() {
    if (!take_number(in_, 4, 4, fields_.year)) return false;
    const bool has_date = in_.peek() == '-'
                              ? after('-', fields_.month) && after('-', fields_.day)
                              : take_pair(in_, fields_.month) && take_pair(in_, fields_.day);
    if (!has_date || in_.at_end()) return has_date;
    return (in_.take('T') || in_.take('t') || in_.take(' ')) && iso_time() && iso_zone();
  }

  bool http() {
    if (weekday(kFullName)) {
      return in_.take(", ") && take_pair(in_, fields_.day) && in_.take('-') && month_name() &&
             in_.take('-') && mail_year(2) && http_time() && in_.take_ignoring_case(" GMT");
    }
    if (!weekday(kShortName)) return false;
    if (in_.take(", ")) {
      return take_pair(in_, fields_.day) && in_.take(' ') && month_name() && in_.take(' ') &&
             mail_year(4) && http_time() && in_.take_ignoring_case(" GMT");
    }
    return in_.take(' ') && month_name() && in_.take(' ') &&
           (in_.take(' ') ? take_number(in_, 1, 1, fields_.day) : take_pair(in_, fields_.day)) &&
           http_time() && in_.take(' ') && mail_year(4);
  }

  bool x509() {
    const size_t year_digits = in_.count_digits() == 12 ? 2 : 4;
    if (!take_number(in_, year_digits, year_digits, fields_.year)) return false;
    if (year_digits == 2) fields_.year += fields_.year < 50 ? 2000 : 1900;
    return take_pair(in_, fields_.month) && take_pair(in_, fields_.day) &&
           take_pair(in_, fields_.hour) && take_pair(in_, fields_.minute) &&
           take_pair(in_, fields_.second) && in_.take('Z');
  }

  // A leap second is the first second of the next minute.
  Result<Tm> finish() const {
    Fields fields = fields_;
    const int64_t leap = fields.second == 60 ? 1 : 0;
    fields.second -= leap;
    const std::optional<WallTime> wall = fields.to_wall();
    if (!in_.at_end() || !wall || fields.year < 1970) return kNull;
    return checked({wall->plus_seconds(leap - offset_), ZoneId::kGmt, false});
  }

 private:
  bool spaces() {
    const size_t start = in_.position();
    while (is_space(in_.peek())) in_.skip();
    return in_.position() > start;
  }

  bool after(char separator, int64_t& field) {
    return in_.take(separator) && take_pair(in_, field);
  }

  // It is not compared with the date.
  bool weekday(NameWidth width) {
    int64_t ignored = 0;
    return take_name(in_, english_names().weekdays[width], ignored);
  }

  bool month_name() { return take_name(in_, english_names().months[kShortName], fields_.month); }

  // 05, 0005 and 0105 are all 2005.
  bool mail_year(size_t digits) {
    if (!take_number(in_, digits, digits, fields_.year)) return false;
    if (fields_.year < 160) fields_.year += fields_.year < 60 ? 2000 : 1900;
    return true;
  }

  bool mail_zone() {
    constexpr std::pair<std::string_view, int> kHoursEast[] = {
        {"UT", 0},   {"GMT", 0},  {"EST", -5}, {"EDT", -4}, {"CST", -6},
        {"CDT", -5}, {"MST", -7}, {"MDT", -6}, {"PST", -8}, {"PDT", -7}};
    // The military letters, from twelve hours west to twelve hours east.
    constexpr std::string_view kLetters = "yxwvutsrqponzabcdefghiklm";

    if (const int sign = in_.take_sign()) {
      int64_t digits = 0;
      if (!take_number(in_, 4, 4, digits)) return false;
      offset_ = offset_of(sign, digits / 100, digits % 100);
      return true;
    }
    for (const auto& [name, hours] : kHoursEast) {
      if (!in_.take(name)) continue;
      offset_ = hours * kSecondsPerHour;
      return true;
    }
    const size_t letter = kLetters.find(to_lower(in_.peek()));
    if (letter == std::string_view::npos) return false;
    in_.skip();
    offset_ = (static_cast<int64_t>(letter) - 12) * kSecondsPerHour;
    return true;
  }

  bool iso_time() {
    if (!take_pair(in_, fields_.hour)) return false;
    if (!in_.take(':')) {
      return take_pair(in_, fields_.minute) &&
             (!is_digit(in_.peek()) || take_pair(in_, fields_.second));
    }
    return take_pair(in_, fields_.minute) &&
           (!in_.take(':') ||
            (take_pair(in_, fields_.second) && take_fraction(in_, 1, fields_.microsecond)));
  }

  bool iso_zone() {
    if (in_.at_end() || in_.take('Z') || in_.take('z')) return true;
    if (is_space(in_.peek())) in_.skip();
    const int sign = in_.take_sign();
    int64_t hours = 0;
    int64_t minutes = 0;
    if (sign == 0 || !take_pair(in_, hours)) return false;
    in_.take(':');
    if (!in_.at_end() && !take_pair(in_, minutes)) return false;
    offset_ = offset_of(sign, hours, minutes);
    return true;
  }

  bool http_time() {
    return after(' ', fields_.hour) && after(':', fields_.minute) && after(':', fields_.second);
  }

  Scanner in_;
  Fields fields_;
  int64_t offset_ = 0;
};

template <bool (Reader::*Format)()>
Result<Tm> parse(std::string_view text) {
  Reader reader(text);
  if (!(reader.*Format)()) return kNull;
  return reader.finish();
}

}  // namespace

Result<Tm> parse_rfc822(std::string_view text) { return parse<&Reader::rfc822>(text); }
Result<Tm> parse_iso8601(std::string_view text) { return parse<&Reader::iso8601>(text); }
Result<Tm> parse_http(std::string_view text) { return parse<&Reader::http>(text); }
Result<Tm> parse_x509(std::string_view text) { return parse<&Reader::x509>(text); }

}  // namespace dt::yql
