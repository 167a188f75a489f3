// Spark's two pattern languages and both calendars, against ICU's formatter and calendar.
#include <unicode/ucal.h>
#include <unicode/udat.h>

#include <cstdlib>

#include "core/hybrid_calendar.h"
#include "dialects/simple_date_format/format.h"
#include "invariants.h"
#include "pattern/print.h"
#include "speakers.h"
#include "targets.h"

namespace dt::fuzz {
namespace {

using pattern::Moment;

std::u16string widened(std::string_view ascii) { return {ascii.begin(), ascii.end()}; }

// ICU's zone rules may be years old, so it is told the offset.
class IcuFormatter {
 public:
  explicit IcuFormatter(bool proleptic) {
    calendar_ = ucal_open(u"GMT", -1, "en_US", UCAL_GREGORIAN, &status_);
    if (proleptic) ucal_setGregorianChange(calendar_, -1e17, &status_);
    format_ = udat_open(UDAT_PATTERN, UDAT_PATTERN, "en_US", u"GMT", -1, u"y", -1, &status_);
    require(U_SUCCESS(status_), "ICU opens");
  }

  std::string print(std::string_view source, const Moment& moment) {
    std::array<char, 16> id{"GMT"};
    if (moment.offset != 0) {
      pattern::print_offset({.seconds = pattern::Offset::Part::kAlways, .colons = true},
                            moment.offset, &id[3]);
    }
    ucal_setTimeZone(calendar_, widened(id.data()).c_str(), -1, &status_);
    const int64_t millis = moment.instant().seconds * 1000 + moment.micros / 1000;
    ucal_setMillis(calendar_, static_cast<double>(millis), &status_);
    udat_applyPattern(format_, 0, widened(source).c_str(), -1);

    std::u16string text(4 * source.size() + 16, u'\0');
    const int32_t size = udat_formatCalendar(format_, calendar_, text.data(),
                                             static_cast<int32_t>(text.size()), nullptr, &status_);
    require(U_SUCCESS(status_), "ICU prints");
    return {text.begin(), text.begin() + size};
  }

 private:
  UErrorCode status_ = U_ZERO_ERROR;
  UCalendar* calendar_;
  UDateFormat* format_;
};

bool icu_prints_otherwise(const Pieces& pieces, const Moment& moment) {
  // Its clock is a double, which past 2^53 skips milliseconds.
  if (moment.civil.year > 280'000) return true;
  // It shows the sign of an offset of less than a minute as Java does not.
  if (pieces.has_any(kOffsets) && moment.offset < 0 && moment.offset > -60) return true;
  // Before the year 1, each has its own way to show the year of a week.
  return pieces.has_any("D") && moment.civil.year <= 1;
}

void compare_proleptic(const Pieces& pieces, const Input& input) {
  static IcuFormatter icu(true);
  const Moment moment = Moment::of(input.instant(), input.zone());
  if (icu_prints_otherwise(pieces, moment)) return;
  // Spark signs a year of five digits, and one before the year 1 if the pattern has no era.
  if (pieces.has_any("YD") && moment.civil.year >= 9999) return;
  if (pieces.has_any("Yy") && moment.civil.year < 1 && !pieces.has_any("G")) return;
  require_same(print_in(Syntax::kSpark, pieces, input.instant(), input.zone()),
               icu.print(*pieces.spell(Syntax::kIcu), moment), "Spark prints as ICU does");
}

void compare_hybrid(const Pieces& pieces, const Input& input) {
  static IcuFormatter icu(false);
  const Moment moment = hybrid_moment(input.instant(), simple_date_format::TimeZone(input.zone()));
  if (icu_prints_otherwise(pieces, moment)) return;
  // ICU and Java count the days and weeks of the short year differently.
  if (moment.civil.year == 1582 && pieces.has_any("jDwWF")) return;
  const auto format = simple_date_format::Format::compile(*pieces.spell(Syntax::kLegacy), {});
  require(format.ok(), "SimpleDateFormat compiles");
  require_same(print(format->pattern(), moment), icu.print(*pieces.spell(Syntax::kIcu), moment),
               "SimpleDateFormat prints as ICU does");
  require_same(hybrid::to_date(moment.civil), moment.date, "a hybrid date converts back");
}

}  // namespace

void compare_with_icu(const Input& input) {
  const Pieces pieces = Pieces(input.pattern()).only(Syntax::kIcu);
  compare_proleptic(pieces.only(Syntax::kSpark), input);
  compare_hybrid(pieces.only(Syntax::kLegacy), input);
}

}  // namespace dt::fuzz
