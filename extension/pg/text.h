// Text on its way in and out. The inner layers see UTF-8, whatever the server's encoding is.
#pragma once

#include "pg/server.h"

extern "C" {
#include <utils/memutils.h>
#if PG_VERSION_NUM >= 160000
#include <varatt.h>
#endif
}

#include <new>
#include <string_view>

#include "pattern/pattern.h"

namespace dt::pg {

// Server side. Whether the database's text has to be converted to be UTF-8.
bool needs_conversion();

// Server side. The bytes themselves, or a converted copy in the current memory context.
std::string_view from_server_encoding(std::string_view text);
// Server side. A C string in the current memory context.
char* to_server_string(std::string_view utf8);

// Inner side. Memory in the current context.
inline void* allocate_result(size_t size) {
  // With this flag the allocator returns null where it would raise an error.
  void* memory = AllocSizeIsValid(size) ? palloc_extended(size, MCXT_ALLOC_NO_OOM) : nullptr;
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}

// A text result, written straight into the memory that is returned. Inner side.
class TextResult {
 public:
  // `write(out)` writes at most `room` bytes of UTF-8 and returns their end.
  template <typename Write>
  static TextResult written(size_t room, const Write& write) {
    char* start = static_cast<char*>(allocate_result(VARHDRSZ + room));
    SET_VARSIZE(start, write(start + VARHDRSZ) - start);
    return TextResult(start);
  }

  static TextResult copy_of(std::string_view text) {
    return written(text.size(), [&](char* out) { return pattern::write_text(out, text); });
  }

  static TextResult print(const pattern::Pattern& pattern, const pattern::Moment& moment) {
    return written(pattern.max_size(), [&](char* out) { return pattern.print(moment, out); });
  }

  std::string_view view() const noexcept { return {VARDATA(datum_), VARSIZE(datum_) - VARHDRSZ}; }

  // Server side.
  Datum to_datum(bool convert) const { return convert ? converted() : PointerGetDatum(datum_); }

 private:
  explicit TextResult(char* datum) noexcept : datum_(datum) {}

  Datum converted() const;

  char* datum_;
};

}  // namespace dt::pg
