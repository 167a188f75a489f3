#include "dialects/databend/zones.h"

#include <utility>

#include "core/unicode.h"

namespace dt::databend {
namespace {

constexpr ErrorKind kUnknownZone{
    .sqlstate = sqlstate::kInvalidZone,
    .message = "\"{0}\" is not a time zone that Databend knows",
    .hint = "Use an IANA name, such as \"Asia/Shanghai\" or \"UTC\". Offsets are not accepted."};

// The IANA links that Java, and so the table of regions, leaves out.
constexpr std::pair<std::string_view, std::string_view> kOtherLinks[] = {
    {"EST", "America/Panama"}, {"GMT+0", "GMT"},           {"GMT-0", "GMT"},
    {"ROC", "Asia/Taipei"},    {"MST", "America/Phoenix"}, {"HST", "Pacific/Honolulu"}};

}  // namespace

Result<Zone> to_zone(std::string_view name) {
  std::string_view id = name;
  for (const auto& [link, target] : kOtherLinks) {
    if (name == link) id = target;
  }
  const Region* region = id.starts_with("SystemV/") ? nullptr : TRY(find_region(id));
  if (region == nullptr) return kUnknownZone(name);
  return Zone(region);
}

Result<Zone> to_zone_ignoring_case(std::string_view name) {
  for (const auto& [link, target] : kOtherLinks) {
    if (equal_ignoring_case(name, link)) return to_zone(target);
  }
  for (const RegionRecord& record : recorded_regions()) {
    if (record.id.size() == name.size() && equal_ignoring_case(name, record.id)) {
      return to_zone(record.id);
    }
  }
  return to_zone(name);
}

}  // namespace dt::databend
