// A C function that does nothing: what a query costs before any extension does any work.
#include "pg/server.h"

extern "C" {
PG_MODULE_MAGIC;

PGDLLEXPORT const Pg_finfo_record* pg_finfo_nothing() {
  static const Pg_finfo_record version{1};
  return &version;
}

PGDLLEXPORT Datum nothing(FunctionCallInfo) { return 0; }
}
