// What the server looks for when it loads the library.
#include "pg/server.h"

#include "pg/setting.h"

extern "C" {
PG_MODULE_MAGIC;

// NOLINTNEXTLINE(bugprone-reserved-identifier,readability-identifier-naming): the server's name.
PGDLLEXPORT void _PG_init() { dt::pg::SettingBase::define_all(); }
}
