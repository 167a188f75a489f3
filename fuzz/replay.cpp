// Runs each target on its seeds and kept cases, without libFuzzer. It starts in the project's root.
#include <glob.h>
#include <gtest/gtest.h>

#include <fstream>

#include "checks/invariants.h"
#include "checks/targets.h"

namespace dt::fuzz {
namespace {

std::vector<std::string> files_like(const std::string& pattern) {
  glob_t found{};
  if (glob(pattern.c_str(), 0, nullptr, &found) != 0) return {};
  std::vector<std::string> paths(found.gl_pathv, found.gl_pathv + found.gl_pathc);
  globfree(&found);
  return paths;
}

void replay(std::string_view target, std::string_view bytes, const std::string& place) {
  try {
    EXPECT_TRUE(run_target(target, Input(bytes))) << "There is no target " << target;
  } catch (const Finding& finding) {
    ADD_FAILURE() << place << ": broken rule: " << finding.text;
  }
}

using Fuzzing = testing::TestWithParam<std::string>;

TEST_P(Fuzzing, SeedsAndCasesBreakNoRule) {
  const std::string seeds = "fuzz/seeds/" + GetParam() + ".tsv";
  std::ifstream lines(seeds);
  int64_t count = 0;
  for (std::string line; std::getline(lines, line);) {
    replay(GetParam(), line, seeds + ":" + show(++count));
  }
  EXPECT_GT(count, 0) << seeds << " is missing or empty";

  for (const std::string& path : files_like("fuzz/cases/" + GetParam() + "/*")) {
    std::ifstream file(path, std::ios::binary);
    replay(GetParam(), std::string(std::istreambuf_iterator<char>(file), {}), path);
  }
}

INSTANTIATE_TEST_SUITE_P(, Fuzzing,
                         testing::Values("spark", "dialects", "migration", "agreement",
                                         "references"),
                         [](const auto& target) { return target.param; });

}  // namespace
}  // namespace dt::fuzz
