// Time windows. A window holds its start and not its end.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/result.h"
#include "core/values.h"

namespace dt::spark {

struct Window {
  Instant start;
  Instant end;
};

// The windows that hold one instant, from the earliest.
struct SlidingWindows {
  // Windows of `duration` start every `slide`, and one starts `offset` after 1970. All three are
  // interval text without months.
  static Result<SlidingWindows> around(Instant instant, std::string_view duration,
                                       std::optional<std::string_view> slide,
                                       std::optional<std::string_view> offset) noexcept;

  Window operator[](int64_t index) const noexcept {
    const Instant start = first_start.plus_micros(index * slide_micros);
    return {start, start.plus_micros(duration_micros)};
  }

  Instant first_start;
  int64_t duration_micros;
  int64_t slide_micros;
  int64_t count;
};

// Merges windows that overlap or touch. In time order it keeps one entry for each session.
class SessionWindows {
 public:
  void clear() noexcept;
  void add(Window window);
  // The session of a window that was added. Call it only after the last add().
  Window session_at(Instant start);

 private:
  std::vector<Window> sessions_;
  bool in_order_ = true;
};

}  // namespace dt::spark
