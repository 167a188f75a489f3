// The server's basic headers. Include this before any other of them.
#pragma once

// The server's headers redefine printf and its kin, so the library's own must be read first.
#include <cstdio>
#include <string>

extern "C" {
#include <postgres.h>

#include <catalog/pg_type_d.h>
#include <fmgr.h>
}

// Before PostgreSQL 16 this is empty, which would hide the entry points.
#undef PGDLLEXPORT
#define PGDLLEXPORT __attribute__((visibility("default")))
