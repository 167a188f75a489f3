#pragma once

#include <sys/types.h>

#include <cstdio>
#include <string>

#include "bench/engine.h"

namespace bench {

// Spark or DuckDB, in a child process that runs rival.py.
class Rival : public Engine {
 public:
  enum class System { kSpark, kDuckDb };

  // `python` has the system's package. `inputs` is from Postgres::export_main_inputs.
  Rival(System system, const std::string& python, const std::string& inputs);
  Rival(const Rival&) = delete;
  Rival& operator=(const Rival&) = delete;
  ~Rival() override;

  Reply ask(const std::string& query) override;
  [[nodiscard]] std::string digest(Yields yields) const override;

 private:
  System system_;
  pid_t child_ = 0;
  FILE* channel_ = nullptr;  // A socket: the child's standard input and output.
};

}  // namespace bench
