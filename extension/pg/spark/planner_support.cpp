// postgres_fdw keeps back a call whose input has the default collation, as every call with a text
// constant has. No function here looks at a collation, so the planner is told that there is none.
#include "pg/server.h"

extern "C" {
#include <nodes/makefuncs.h>
#include <nodes/supportnodes.h>
}

#include "pg/function.h"

SQL_ENTRY_POINT(spark_planner_support) {
  const auto* request = reinterpret_cast<SupportRequestSimplify*>(PG_GETARG_POINTER(0));
  if (!IsA(request, SupportRequestSimplify) || request->fcall->inputcollid == InvalidOid) {
    PG_RETURN_POINTER(nullptr);
  }
  const FuncExpr& call = *request->fcall;
  PG_RETURN_POINTER(makeFuncExpr(call.funcid, call.funcresulttype, call.args, call.funccollid,
                                 InvalidOid, call.funcformat));
}
