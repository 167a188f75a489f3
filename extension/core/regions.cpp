#include "core/regions.h"

#include <algorithm>
#include <memory>
#include <unordered_map>

#include "core/system_v.h"
#include "core/tzdata.h"

namespace dt {
namespace {

constexpr ErrorKind kUnreadable{
    .sqlstate = sqlstate::kInvalidZone,
    .message = "could not load the rules of the time zone \"{0}\"",
    .detail = "The file \"{1}/{2}\" is missing or damaged.",
    .hint = "Install or update the system's tzdata package, then reconnect."};

constexpr RegionRecord kRecords[] = {
#include "core/recorded/regions.inc"
};

// Releases 2024b to 2026c make these four links; the others give them rules of their own.
std::string_view source_of(const RegionRecord& record) {
  constexpr std::pair<std::string_view, std::string_view> kPassingLinks[] = {
      {"CST6CDT", "America/Chicago"},
      {"EST5EDT", "America/New_York"},
      {"MST7MDT", "America/Denver"},
      {"PST8PDT", "America/Los_Angeles"}};
  for (const auto& [id, city] : kPassingLinks) {
    if (record.id != id) continue;
    const std::string release = tzdata::release();
    return release >= "2024b" && release <= "2026c" ? city : id;
  }
  return record.source;
}

}  // namespace

const RegionRecord* find_record(std::string_view id) noexcept {
  const auto* found = std::lower_bound(
      std::begin(kRecords), std::end(kRecords), id,
      [](const RegionRecord& record, std::string_view wanted) { return record.id < wanted; });
  return found != std::end(kRecords) && found->id == id ? found : nullptr;
}

std::span<const RegionRecord> recorded_regions() noexcept { return kRecords; }

Result<const Region*> find_region(std::string_view id) {
  // Keyed by the region's own id. Only zones that exist get in, which bounds its size.
  static std::unordered_map<std::string_view, std::unique_ptr<const Region>> loaded;

  if (id.size() > kLongestZoneName) return nullptr;
  if (const auto found = loaded.find(id); found != loaded.end()) return found->second.get();

  const RegionRecord* record = find_record(id);
  if (record == nullptr && !tzdata::has_city(id)) return nullptr;
  const std::string_view source = record != nullptr ? source_of(*record) : id;
  std::optional<ZoneRules> rules = system_v_rules(source);
  if (!rules) rules = tzdata::load(source);
  if (!rules) return kUnreadable(id, tzdata::directory(), source);

  auto region = std::make_unique<const Region>(Region{std::string(id), record, std::move(*rules)});
  const std::string_view key = region->id;
  return loaded.emplace(key, std::move(region)).first->second.get();
}

}  // namespace dt
