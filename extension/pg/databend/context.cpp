#include "pg/databend/context.h"

#include "dialects/databend/literals.h"
#include "dialects/databend/zones.h"

namespace dt::pg {
namespace {

struct DatabendZone {
  static constexpr const char* kName = "databend.timezone";
  static constexpr const char* kDescription =
      "The zone of Databend's functions, as an IANA name. If empty, they follow TimeZone.";
  static constexpr const char* kDefault = "";

  static Result<std::optional<Zone>> parse(std::string_view name) {
    if (name.empty()) return std::nullopt;
    const Result<Zone> zone = databend::to_zone(name);
    if (zone.ok()) return *zone;
    const Error& error = zone.error();
    return error.detail != nullptr ? error
                                   : error.with_detail("It is the value of databend.timezone.");
  }
};

struct DstHourFix {
  static constexpr const char* kName = "databend.enable_dst_hour_fix";
  static constexpr const char* kDescription =
      "Makes Databend's functions move a time that clocks skip forward, instead of raising an "
      "error.";
  static constexpr const char* kDefault = "0";

  static Result<bool> parse(std::string_view text) { return parse_switch(kName, text); }
};

struct MinDate {
  static constexpr const char* kName = "databend.min_date";
  static constexpr const char* kDescription =
      "What Databend's arithmetic gives for a result before this date or after 9999-12-31.";
  static constexpr const char* kDefault = "1000-01-01";

  static Result<Date> parse(std::string_view text) {
    static constexpr ErrorKind kBadDate{
        .sqlstate = sqlstate::kInvalidParameter,
        .message = "invalid value for parameter \"databend.min_date\": \"{0}\"",
        .hint = "Use a date from 0001-01-01 to 9999-12-31, in that form."};
    const Result<Date> date = databend::read_date(text);
    const bool is_plain_date =
        text.size() == std::string_view(kDefault).size() && !text.starts_with("0000");
    if (!date.ok() || !is_plain_date) return kBadDate(text);
    return date;
  }
};

}  // namespace

void Context<databend::Session>::read_settings() {
  const std::optional<Zone> zone = Setting<DatabendZone>::get();
  session_ = {.zone = zone ? *zone : server_zone(),
              .dst_hour_fix = Setting<DstHourFix>::get(),
              .min_date = Setting<MinDate>::get()};
  version_ = settings_version;
  followed_zone_ = session_timezone;
}

}  // namespace dt::pg
