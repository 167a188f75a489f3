// DateTime::Format.
#pragma once

#include <string_view>

#include "dialects/yql/specifiers.h"
#include "dialects/yql/tm.h"
#include "pattern/pattern.h"

namespace dt::yql {

class Formatter {
 public:
  static Result<Formatter> compile(std::string_view source, FormatOptions options);

  // The offset is worked out from the wall clock, so a repeated hour shows that of its first pass.
  [[gnu::always_inline]] Result<NamedMoment> moment_of(const Tm& tm) const {
    NamedMoment moment{pattern::Moment::of(tm.wall), tm.zone};
    moment.civil.year = to_yql_year(moment.civil.year);
    if (prints_offset_) moment.offset = TRY(rules_of(tm.zone)).offsets_at(tm.wall).before;
    return moment;
  }

  // The pattern that prints `moment`.
  const pattern::Pattern& pattern_for(const NamedMoment& moment) const noexcept {
    return moment.micros == 0 ? whole_seconds_ : with_fraction_;
  }

 private:
  Formatter(std::string_view source, const std::vector<pattern::Element>& elements,
            FormatOptions options);

  pattern::Pattern with_fraction_;
  pattern::Pattern whole_seconds_;
  bool prints_offset_;
};

}  // namespace dt::yql
