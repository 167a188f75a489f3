// Files, folders, filters and the list of sections.
#include "runner/tests/runner_fixture.h"

namespace conformance {
namespace {

using Input = RunnerTest;

constexpr const char* kGoodLine = "{\"sql\": \"1\", \"expect\": \"1\"}\n";

TEST_F(Input, TakesAByteOrderMarkCrLfAndBlankLines) {
  const Finished run = replay(
      "\uFEFF{\"sql\": \"1\", \"expect\": \"1\"}\r\n\r\n \t\n"
      "\uFEFF{\"sql\": \"1\", \"expect\": \"2\"}");
  EXPECT_TRUE(ended(run, 1, "v.jsonl:4: mismatch"));
  EXPECT_TRUE(holds(run.output, "1 of 2 vectors agree, 1 failed ("));
}

TEST_F(Input, NamesAMalformedVectorAndGoesOn) {
  const std::initializer_list<std::pair<std::string, std::string>> cases{
      {R"({"sql": "1", "expect": )", "not JSON at byte"},
      {"{\"sql\": \"\xE9\", \"expect\": \"1\"}", "not JSON at byte"},
      {R"({"sql": "1", "expect": 1e999})", "not JSON"},
      {R"(["1"])", "not a JSON object"},
      {R"({"expect": "1"})", R"("sql" is missing)"},
      {R"({"sql": "1"})", R"(there is neither "expect" nor "error")"},
      {R"({"sql": "1", "expect": "1", "error": ""})", R"("expect" and "error" exclude)"},
      {R"({"sql": "1", "expect": 1})", R"("expect" must be a string)"},
      {R"({"sql": "1\u0000 + 1", "expect": "1"})", R"("sql" holds U+0000)"},
      {R"({"sql": "1", "expect": "1", "settings": []})", R"("settings" must be an object)"},
  };
  for (const auto& [line, complaint] : cases) {
    const Finished run = replay(kGoodLine + line + "\n" + kGoodLine);
    EXPECT_TRUE(ended(run, 1, "v.jsonl:2: malformed vector: " + complaint));
    EXPECT_TRUE(holds(run.output, "2 of 2 vectors agree, 1 problem"));
  }
}

TEST_F(Input, NamesUtf16) {
  EXPECT_TRUE(ended(replay(std::string("\xFF\xFE{\0}\0", 6)), 1, "save it as UTF-8"));
}

TEST_F(Input, NoVectorsIsAFailure) {
  write("folder/notes.txt", kGoodLine);
  EXPECT_TRUE(ended(run("folder"), 1, "There are no vectors"));
  EXPECT_TRUE(ended(replay("\n"), 1, "There are no vectors"));
  EXPECT_TRUE(ended(replay(kGoodLine, "--filter=absent"), 1, "No vector matches"));
  EXPECT_TRUE(ended(replay(kGoodLine, "absent.jsonl"), 2, "absent.jsonl: no such file"));
}

TEST_F(Input, ReadsEachJsonlFileBelowAFolderOnce) {
  write("set/a.jsonl", kGoodLine);
  write("set/deep/b.jsonl", kGoodLine);
  write("set/deep/versions.json", "{\n  \"jdk\": \"17.0.15\"\n}\n");
  const Finished finished = run("set ./set/a.jsonl");
  EXPECT_TRUE(ended(finished, 0, "2 of 2 vectors agree"));
  EXPECT_TRUE(holds(finished.output, "set/deep: jdk 17.0.15"));
}

TEST_F(Input, FiltersByNameSourceExpressionOrPlace) {
  const std::string vectors = R"j({"name": "leap day", "sql": "1", "expect": "1"}
{"source": "yql#Split", "sql": "1", "expect": "1"}
{"sql": "abs(1)", "expect": "1"}
{"sql": "1", "expect": "wrong"})j";
  EXPECT_TRUE(ended(replay(vectors, "--filter leap"), 0, "1 of 1 "));
  EXPECT_TRUE(ended(replay(vectors, "--filter Split --filter abs"), 0, "2 of 2 "));
  EXPECT_TRUE(ended(replay(vectors, "--filter v.jsonl:4"), 1, "0 of 1 "));
}

TEST_F(Input, ShowLimitsTheOutputButNotTheVerdict) {
  const Finished run = replay("{\"sql\": \"1\", \"expect\": \"2\"}", "--show=0");
  EXPECT_TRUE(ended(run, 1, "1 more not shown"));
  EXPECT_FALSE(holds(run.output, "mismatch"));
}

TEST_F(Input, EverySectionNeedsAVectorOrAReason) {
  const std::string vectors = R"j({"source": "page#One", "sql": "1", "expect": "1"}
{"source": "https://example.org/bug#comment", "sql": "1", "expect": "1"})j";
  const auto check = [&](const std::string& list) {
    write("s.tsv", list);
    return replay(vectors, "--sections=s.tsv");
  };
  EXPECT_TRUE(ended(check("# Note\npage#One\npage#Two\tOnly a link.\n"), 0, "PASSED"));
  EXPECT_TRUE(ended(check("page#One\npage#Two\t\n"), 1, "s.tsv:2: \"page#Two\" has no vector"));
  EXPECT_TRUE(ended(check("page#Two\tOnly a link.\n"), 1, "v.jsonl:1: \"page#One\" is not listed"));
  EXPECT_TRUE(ended(check("One\n"), 2, "s.tsv:1: a section is written"));
}

}  // namespace
}  // namespace conformance
