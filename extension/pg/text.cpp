#include "pg/text.h"

extern "C" {
#include <mb/pg_wchar.h>
#include <utils/builtins.h>
}

#include <algorithm>

#include "core/unicode.h"

namespace dt::pg {
namespace {

// ASCII is the same in every server encoding.
bool is_portable(std::string_view text) {
  return !needs_conversion() || std::all_of(text.begin(), text.end(), is_ascii);
}

}  // namespace

bool needs_conversion() {
  return GetDatabaseEncoding() != PG_UTF8 && GetDatabaseEncoding() != PG_SQL_ASCII;
}

std::string_view from_server_encoding(std::string_view text) {
  if (is_portable(text)) return text;
  return pg_server_to_any(text.data(), static_cast<int>(text.size()), PG_UTF8);
}

char* to_server_string(std::string_view utf8) {
  if (is_portable(utf8)) return pnstrdup(utf8.data(), utf8.size());
  return pg_any_to_server(utf8.data(), static_cast<int>(utf8.size()), PG_UTF8);
}

Datum TextResult::converted() const {
  if (is_portable(view())) return PointerGetDatum(datum_);
  return PointerGetDatum(cstring_to_text(to_server_string(view())));
}

}  // namespace dt::pg
