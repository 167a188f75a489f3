// The text of the letters z, Z and X.
#pragma once

#include <cstdint>
#include <optional>

#include "dialects/simple_date_format/time_zone.h"
#include "pattern/element.h"
#include "pattern/scanner.h"

namespace dt::simple_date_format {

inline constexpr uint16_t kLongestIsoZone = std::string_view("+00:00").size();

// The style is a NameWidth. A zone without a name is "GMT-08:00".
char* print_zone_name(const pattern::Custom& custom, const pattern::Moment& moment,
                      char* out) noexcept;
// The style is the count of letters: "-08", "-0800", "-08:00". Zero is "Z".
char* print_iso_zone(const pattern::Custom& custom, const pattern::Moment& moment,
                     char* out) noexcept;

// What the text has said about its zone so far. A part that it has not fixed comes from `zone`.
struct StatedZone {
  TimeZone zone;
  std::optional<int32_t> standard_offset = {};
  std::optional<int32_t> saving = {};
};

// "-0800", "GMT-8:00", "GMT", or a name. A name that several zones share means the zone already
// in `stated`, else `home`, else the first in the JDK's list. After a failure the scanner may be
// anywhere. Both skip blanks first.
bool take_general_zone(pattern::Scanner& scanner, TimeZone home, StatedZone& stated);
bool take_iso_zone(pattern::Scanner& scanner, size_t letters, StatedZone& stated) noexcept;

// Loads the zone whose name starts `text`, after any blanks, if there is one.
Status load_named_zone(std::string_view text);

}  // namespace dt::simple_date_format
