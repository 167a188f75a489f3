// A system that answers SQL on one core. All failures are exceptions.
#pragma once

#include <string>

#include "bench/workloads.h"

namespace bench {

struct Reply {
  std::string value;  // The query's one value, as text.
  double seconds = 0;
};

class Engine {
 public:
  virtual ~Engine() = default;

  virtual Reply ask(const std::string& query) = 0;

  // SQL for an integer that stands for the value `v`, the same in every system: a number itself,
  // an instant's seconds since 1970, or the first 28 bits of a text's MD5.
  [[nodiscard]] virtual std::string digest(Yields yields) const = 0;
};

}  // namespace bench
