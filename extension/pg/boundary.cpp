#include "pg/boundary.h"

#include <new>

#include "pg/text.h"

namespace dt::pg {
namespace {

constexpr ErrorKind kOutOfMemory{.sqlstate = "53200", .message = "out of memory"};
constexpr ErrorKind kUnexpected{.sqlstate = "XX000",
                                .message = "unexpected exception in pg_spark_datetime"};

// One of the error's texts, in the server's encoding, or null if it has none.
const char* expand(const Error& error, const char* text) {
  if (text == nullptr) return nullptr;
  const auto expanded =
      guarded([&]() -> Result<TextResult> { return TextResult::copy_of(error.expand(text)); });
  if (!expanded.ok()) return text;
  return to_server_string(expanded->view());
}

}  // namespace

Report report_of(const Error& error) {
  const char* state = error.kind->sqlstate;
  return {MAKE_SQLSTATE(state[0], state[1], state[2], state[3], state[4]),
          expand(error, error.kind->message), expand(error, error.detail),
          expand(error, error.hint)};
}

void raise(const Error& error) {
  const auto [sqlstate, message, detail, hint] = report_of(error);
  ereport(ERROR, errcode(sqlstate), errmsg_internal("%s", message),
          detail != nullptr ? errdetail_internal("%s", detail) : 0,
          hint != nullptr ? errhint("%s", hint) : 0);
  pg_unreachable();
}

Error error_for_exception() noexcept {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    return kOutOfMemory();
  } catch (...) {
    return kUnexpected();
  }
}

}  // namespace dt::pg
