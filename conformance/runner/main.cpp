#include <cstdio>

#include "runner/judge.h"
#include "runner/lines.h"
#include "runner/text.h"
#include "runner/vector_files.h"

// Usage: conformance [--dbname=CONNECTION] FILES-OR-FOLDERS
int main(int argc, char** argv) try {
  using namespace conformance;
  SessionOptions options;
  std::vector<std::string> inputs;
  for (const std::string_view argument : std::span(argv, argc).subspan(1)) {
    if (argument.starts_with("--dbname=")) {
      options.target = argument.substr(argument.find('=') + 1);
    } else {
      inputs.emplace_back(argument);
    }
  }
  Session session(options);
  size_t total = 0;
  size_t failed = 0;
  for (const std::string& path : find_vector_files(inputs).paths) {
    std::vector<Trial> trials;
    std::vector<size_t> lines;
    for_each_line(path, [&](std::string_view text, size_t line) {
      try {
        const Vector vector = parse_vector(text);
        trials.push_back({vector.question, vector.expected, equality_of(vector.type)});
        lines.push_back(line);
      } catch (const InputError& error) {
        throw InputError(path + ":" + std::to_string(line) + ": " + error.what());
      }
    });
    const std::vector<Judgement> judgements = judge(session, trials);
    total += trials.size();
    for (size_t i = 0; i < trials.size(); ++i) {
      if (judgements[i].agreement != Agreement::kNone) continue;
      ++failed;
      std::printf(
          "MISMATCH %s:%zu\n  sql       %s\n  settings  %s\n  expected  %s\n  actual    %s\n",
          path.c_str(), lines[i], trials[i].question.sql.c_str(),
          describe(trials[i].question.settings).c_str(), describe(trials[i].expected).c_str(),
          describe(judgements[i].answer).c_str());
    }
  }
  std::printf("%zu of %zu vectors agree.\n", total - failed, total);
  return total > 0 && failed == 0 ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "conformance: %s\n", error.what());
  return 2;
}
