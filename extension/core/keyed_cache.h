#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <unordered_map>

#include "core/result.h"
#include "core/values.h"

namespace dt {

// What was made from the recent values of one text argument: compiled patterns, zones, units.
// Its size is bounded, and failures are not kept.
template <typename Value>
class KeyedCache {
 public:
  // `make(text)` returns a Result<Value>. `variant` stands for whatever else the value depends on,
  // such as a setting. The pointer is valid until the next call.
  template <typename Make>
  Result<const Value*> get(Text key, uint64_t variant, const Make& make) {
    if (last_ != nullptr && variant == variant_ &&
        (key.origin == Text::Origin::kConstant || key.bytes == last_->first)) [[likely]] {
      return &last_->second;
    }
    return look_up(key.bytes, variant, make);
  }

  template <typename Make>
  Result<const Value*> get(Text key, const Make& make) {
    return get(key, 0, make);
  }

 private:
  struct Hash : std::hash<std::string_view> {
    using is_transparent = void;
  };
  using Entries = std::unordered_map<std::string, Value, Hash, std::equal_to<>>;

  // Room for every zone id, but not for many long patterns.
  static constexpr size_t kMostKeyBytes = 16'384;

  template <typename Make>
  [[gnu::noinline]] Result<const Value*> look_up(std::string_view key, uint64_t variant,
                                                 const Make& make) {
    last_ = nullptr;
    if (variant != variant_ || key_bytes_ > kMostKeyBytes) {
      entries_.clear();
      key_bytes_ = 0;
      variant_ = variant;
    }
    auto found = entries_.find(key);
    if (found == entries_.end()) {
      Value value = TRY(make(key));
      found = entries_.emplace(key, std::move(value)).first;
      key_bytes_ += key.size();
    }
    last_ = &*found;
    return &last_->second;
  }

  const typename Entries::value_type* last_ = nullptr;
  uint64_t variant_ = 0;
  size_t key_bytes_ = 0;
  Entries entries_;
};

}  // namespace dt
