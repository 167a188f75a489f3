#include "pg/row.h"

extern "C" {
#include <access/htup_details.h>
#include <funcapi.h>
#include <utils/array.h>
#include <utils/lsyscache.h>
#include <utils/tuplestore.h>
#include <utils/typcache.h>
}

namespace dt::pg {

Datum form_row(Oid type, std::span<Datum> values, bool* nulls) {
  TupleDesc shape = lookup_rowtype_tupdesc(type, -1);
  if (static_cast<size_t>(shape->natts) != values.size()) {
    elog(ERROR, "the result type must have %zu columns", values.size());
  }
  HeapTuple row = heap_form_tuple(shape, values.data(), nulls);
  ReleaseTupleDesc(shape);
  return HeapTupleGetDatum(row);
}

bool is_row_type(Oid type) { return get_typtype(type) == TYPTYPE_COMPOSITE; }

Datum SqlType<TextArray>::write(TextArray texts, const CallSite& site) {
  auto* values = static_cast<Datum*>(palloc(texts.size() * sizeof(Datum)));
  for (size_t index = 0; index < texts.size(); ++index) {
    values[index] = SqlType<TextResult>::write(texts[index], site);
  }
  return PointerGetDatum(
      construct_array(values, static_cast<int>(texts.size()), TEXTOID, -1, false, TYPALIGN_INT));
}

void start_set(FunctionCallInfo call) { InitMaterializedSRF(call, 0); }

void add_to_set(FunctionCallInfo call, Datum row) {
  HeapTupleData tuple{};
  tuple.t_data = DatumGetHeapTupleHeader(row);
  tuple.t_len = HeapTupleHeaderGetDatumLength(tuple.t_data);
  tuplestore_puttuple(reinterpret_cast<ReturnSetInfo*>(call->resultinfo)->setResult, &tuple);
}

}  // namespace dt::pg
