// The four formats that have a parser of their own. Each gives a TM in GMT, or NULL.
#pragma once

#include <string_view>

#include "dialects/yql/tm.h"

namespace dt::yql {

Result<Tm> parse_rfc822(std::string_view text);   // Fri, 4 Mar 2005 19:34:45 EST
Result<Tm> parse_iso8601(std::string_view text);  // 2009-02-14T02:31:30+0300
Result<Tm> parse_http(std::string_view text);     // Sunday, 06-Nov-94 08:49:37 GMT
Result<Tm> parse_x509(std::string_view text);     // 20091014165533Z

}  // namespace dt::yql
