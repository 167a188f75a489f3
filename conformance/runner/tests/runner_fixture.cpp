#include "runner/tests/runner_fixture.h"

#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>

namespace conformance {

namespace fs = std::filesystem;

testing::AssertionResult holds(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no\n" << part << "\nin\n" << text;
}

testing::AssertionResult ended(const Finished& run, int status, const std::string& part) {
  if (run.status == status) return holds(run.output, part);
  return testing::AssertionFailure() << "exit status " << run.status << " after\n" << run.output;
}

void RunnerTest::SetUp() {
  folder_ = fs::temp_directory_path() / "conformance-test.XXXXXX";
  ASSERT_NE(mkdtemp(folder_.data()), nullptr);
}

void RunnerTest::TearDown() { fs::remove_all(folder_); }

void RunnerTest::write(const std::string& file, const std::string& content) const {
  const fs::path path = fs::path(folder_) / file;
  fs::create_directories(path.parent_path());
  std::ofstream(path, std::ios::binary) << content;
}

std::string RunnerTest::read(const std::string& file) const {
  std::ifstream stream(fs::path(folder_) / file, std::ios::binary);
  return {std::istreambuf_iterator<char>(stream), {}};
}

FILE* RunnerTest::start(const std::string& arguments) const {
  const fs::path program = fs::read_symlink("/proc/self/exe").replace_filename("conformance");
  const std::string command =
      "cd '" + folder_ + "' && '" + program.string() + "' " + arguments + " 2>&1";
  // NOLINTNEXTLINE(bugprone-command-processor): the tests type the command as a user would.
  return popen(command.c_str(), "r");
}

Finished RunnerTest::wait_for(FILE* started) {
  Finished finished;
  if (started == nullptr) return finished;
  for (int c = std::fgetc(started); c != EOF; c = std::fgetc(started)) {
    finished.output += static_cast<char>(c);
  }
  const int status = pclose(started);
  if (WIFEXITED(status)) finished.status = WEXITSTATUS(status);
  return finished;
}

Finished RunnerTest::run(const std::string& arguments) const { return wait_for(start(arguments)); }

Finished RunnerTest::replay(const std::string& vectors, const std::string& flags) const {
  write("v.jsonl", vectors);
  return run(flags + " v.jsonl");
}

}  // namespace conformance
