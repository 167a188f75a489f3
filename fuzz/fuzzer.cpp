// libFuzzer's entry points. It leaves alone the options that start with two hyphens:
//
//   --target=NAME      the target to run
//   --questions=FILE   write what each input asks of Spark to this file, and check nothing
#include <cstdio>
#include <cstdlib>

#include "checks/invariants.h"
#include "checks/targets.h"

namespace {

std::string_view target;
std::FILE* questions = nullptr;

[[noreturn]] void fail(const std::string& message) {
  std::fprintf(stderr, "%s\n", message.c_str());
  std::exit(EXIT_FAILURE);
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments) {
  for (const std::string_view argument : std::span(*arguments, *count)) {
    const std::string_view value = argument.substr(argument.find('=') + 1);
    if (argument.starts_with("--target=")) target = value;
    if (argument.starts_with("--questions=")) {
      questions = std::fopen(std::string(value).c_str(), "w");
      if (questions == nullptr) fail("Cannot write " + std::string(value) + ".");
      std::fputs("pattern,text,zone\n", questions);
    }
  }
  if (!dt::fuzz::run_target(target, dt::fuzz::Input(""))) fail("Give --target=NAME.");
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* bytes, size_t size) {
  const dt::fuzz::Input input({reinterpret_cast<const char*>(bytes), size});
  try {
    if (questions != nullptr) {
      std::fputs(questions_for_spark(input).c_str(), questions);
    } else {
      run_target(target, input);
    }
  } catch (const dt::fuzz::Finding& finding) {
    const dt::Region* region = input.zone().region();
    std::fprintf(stderr, "Broken rule: %s\nThe input's instant is %s, in %s.\n",
                 finding.text.c_str(), dt::fuzz::show(input.instant()).c_str(),
                 region != nullptr ? region->id.c_str() : "a fixed zone");
    std::abort();
  }
  return 0;
}
