// Runs the real program, found beside the tests, against the server in libpq's environment.
#pragma once

#include <gtest/gtest.h>

#include <cstdio>
#include <string>

namespace conformance {

struct Finished {
  int status = -1;
  std::string output;  // Standard output and standard error.
};

testing::AssertionResult holds(const std::string& text, const std::string& part);

// The run ended with `status`, and printed `part`.
testing::AssertionResult ended(const Finished& run, int status, const std::string& part);

// Each test has an empty folder, in which the program runs.
class RunnerTest : public testing::Test {
 protected:
  void SetUp() override;
  void TearDown() override;

  void write(const std::string& file, const std::string& content) const;
  [[nodiscard]] std::string read(const std::string& file) const;

  // `arguments` go through the shell.
  [[nodiscard]] FILE* start(const std::string& arguments) const;
  static Finished wait_for(FILE* started);
  [[nodiscard]] Finished run(const std::string& arguments) const;

  // Runs the vectors as the file v.jsonl.
  [[nodiscard]] Finished replay(const std::string& vectors, const std::string& flags = "") const;

 private:
  std::string folder_;
};

}  // namespace conformance
