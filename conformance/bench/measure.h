#pragma once

#include <string>
#include <vector>

#include "bench/postgres.h"

namespace bench {

// One way to do the work.
struct Contender {
  std::string name;
  Engine* engine;
  std::string_view Workload::*expression;  // Null for the function that does nothing.
};

// Nanoseconds a row, one for each round. Empty if the contender cannot do the work.
using Timings = std::vector<double>;

struct Measurement {
  const Workload* workload;
  std::vector<Timings> timings;  // In the order of the contenders.
};

// Checks each contender's answers, warms it up, and then times all in turn, `rounds` times over.
// A wrong answer is an exception.
Measurement measure(const Workload& workload, Postgres& postgres,
                    const std::vector<Contender>& contenders, long rounds);

}  // namespace bench
