// A format in no dialect. Each byte of an input's pattern names one piece of it.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace dt::fuzz {

enum class Syntax : uint8_t { kSpark, kLegacy, kSqlstream, kDatabend, kYql, kIcu, kStrftime };

struct Piece {
  char key;
  // Null where a syntax cannot say it.
  std::array<const char*, 7> spellings;
};

class Pieces {
 public:
  // Leaves out the bytes that name nothing, and a piece that would merge with the one before it.
  explicit Pieces(std::string_view keys);

  std::string_view keys() const noexcept { return keys_; }
  bool has_any(std::string_view keys) const noexcept {
    return keys_.find_first_of(keys) != std::string::npos;
  }
  bool has_only(std::string_view keys) const noexcept {
    return keys_.find_first_not_of(keys) == std::string::npos;
  }

  // Empty if the syntax lacks one of the pieces.
  std::optional<std::string> spell(Syntax syntax) const;

  // The pieces that the syntax has.
  Pieces only(Syntax syntax) const;

  // Whether the text shows where each piece ends, and the pieces give a date and a time.
  bool determine_a_time() const noexcept;

 private:
  std::string keys_;
};

inline constexpr std::string_view kSeparators = "-/:,. T";
inline constexpr std::string_view kYears = "YycDg";
inline constexpr std::string_view kOffsets = "zoXL";
// They depend on how many days there are, which the calendars disagree on before 1583.
inline constexpr std::string_view kDayCounts = "jaAuDwWF";

}  // namespace dt::fuzz
