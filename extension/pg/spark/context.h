// Gives a Spark function its Session.
#pragma once

#include "pg/server.h"

#include "dialects/spark/session.h"
#include "pg/function.h"
#include "pg/session.h"
#include "pg/setting.h"

namespace dt::pg {

template <>
struct Context<spark::Session> {
  // A function that is declared IMMUTABLE gets no setting and no clock: only its `zone` and
  // `locale` arguments, if it has them.
  static const spark::Session& read(FunctionCallInfo call, CallSite& site) {
    if (site.immutable()) return from_arguments(call, site);
    if (version_ != settings_version || followed_zone_ != session_timezone) [[unlikely]] {
      read_settings();
    }
    return from_settings_;
  }

 private:
  static const spark::Session& from_arguments(FunctionCallInfo call, CallSite& site);
  static void read_settings();

  static inline spark::Session from_settings_;
  static inline uint64_t version_ = 0;
  static inline const pg_tz* followed_zone_ = nullptr;
};

}  // namespace dt::pg
