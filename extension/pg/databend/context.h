// Gives a Databend function its Session.
#pragma once

#include "pg/server.h"

#include "dialects/databend/session.h"
#include "pg/function.h"
#include "pg/session.h"
#include "pg/setting.h"

namespace dt::pg {

template <>
struct Context<databend::Session> {
  static const databend::Session& read(FunctionCallInfo, CallSite&) {
    if (version_ != settings_version || followed_zone_ != session_timezone) [[unlikely]] {
      read_settings();
    }
    return session_;
  }

 private:
  static void read_settings();

  static inline databend::Session session_;
  static inline uint64_t version_ = 0;
  static inline const pg_tz* followed_zone_ = nullptr;
};

}  // namespace dt::pg
