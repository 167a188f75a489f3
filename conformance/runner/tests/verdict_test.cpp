// What agrees and what does not. A failed cast stands in for an error with a chosen message.
#include "runner/tests/runner_fixture.h"

namespace conformance {
namespace {

class Verdict : public RunnerTest {
 protected:
  testing::AssertionResult agrees(const std::string& vector) {
    return ended(replay(vector), 0, "PASSED: 1 of 1 ");
  }
  testing::AssertionResult differs(const std::string& vector, const std::string& actual) {
    return ended(replay(vector), 1, "actual     " + actual);
  }
};

TEST_F(Verdict, AWrongValueFailsAndIsShownInFull) {
  const Finished run = replay(R"j({"sql": "1", "expect": "1"}
{"settings": {"TimeZone": "Asia/Tokyo"}, "sql": "to_timestamp(0)", "expect": "1970-01-01"})j");
  EXPECT_TRUE(ended(run, 1, R"j(v.jsonl:2: mismatch
  sql        to_timestamp(0)
  settings   TimeZone=Asia/Tokyo
  expected   "1970-01-01"
  actual     "1970-01-01 09:00:00+09"
)j"));
  EXPECT_TRUE(holds(run.output, "FAILED: 1 of 2 vectors agree, 1 failed"));
}

TEST_F(Verdict, NullIsNeitherEmptyNorAnError) {
  EXPECT_TRUE(agrees(R"j({"sql": "NULL", "expect": null})j"));
  EXPECT_TRUE(differs(R"j({"sql": "''", "expect": null})j", "\"\""));
  EXPECT_TRUE(differs(R"j({"sql": "NULL", "expect": ""})j", "NULL"));
  EXPECT_TRUE(differs(R"j({"sql": "NULL", "error": ""})j", "NULL"));
  EXPECT_TRUE(differs(R"j({"sql": "1/0", "expect": null})j", "error 22012"));
}

TEST_F(Verdict, TextIsComparedExactly) {
  EXPECT_TRUE(differs(R"j({"sql": "'07'", "type": "text", "expect": "7"})j", "\"07\""));
  EXPECT_TRUE(differs(R"j({"sql": "E'a\\n'", "type": "text", "expect": "a"})j", R"("a\n")"));
  EXPECT_TRUE(agrees(R"j({"sql": "chr(1634) -- two", "type": "text", "expect": "\u0662"})j"));
}

TEST_F(Verdict, NumbersAreComparedByExactValue) {
  EXPECT_TRUE(agrees(R"j({"sql": "58.000000", "type": "integer", "expect": "58"})j"));
  EXPECT_TRUE(agrees(R"j({"sql": "0.1", "type": "numeric", "expect": "0.100000"})j"));
  EXPECT_TRUE(
      agrees(R"j({"sql": "1540679520::float8", "type": "float8", "expect": "1.54067952E9"})j"));
  EXPECT_TRUE(differs(R"j({"sql": "58.4", "type": "integer", "expect": "58"})j", "\"58.4\""));
  EXPECT_TRUE(differs(R"j({"sql": "'x'", "type": "integer", "expect": "y"})j", "\"x\""));
  EXPECT_TRUE(
      differs(R"j({"sql": "9007199254740993", "type": "bigint", "expect": "9007199254740992"})j",
              "\"9007199254740993\""));
  EXPECT_TRUE(differs(R"j({"sql": "0.1::float8 + 0.2", "type": "float8", "expect": "0.3"})j",
                      "\"0.30000000000000004\""));
}

TEST_F(Verdict, IntervalsAreComparedByMonthsAndExactLength) {
  const auto vector = [](const std::string& actual, const std::string& expected) {
    return R"({"type": "interval", "sql": "interval ')" + actual + R"('", "expect": ")" + expected +
           "\"}";
  };
  EXPECT_TRUE(agrees(vector("1 year -36 hours", "12 months -1 days -43200000000 microseconds")));
  EXPECT_TRUE(differs(vector("1 month", "30 days"), "\"1 mon\""));
  EXPECT_TRUE(differs(vector("3000000 days", "3000000 days 1 microseconds"), "\"3000000 days\""));
}

TEST_F(Verdict, AnErrorMustNameTheWholeCondition) {
  EXPECT_TRUE(agrees(R"j({"sql": "'[BAD_TIME] x'::int", "error": "BAD_TIME"})j"));
  EXPECT_TRUE(agrees(R"j({"sql": "'[BAD_TIME.LONG]'::int", "error": "BAD_TIME"})j"));
  EXPECT_TRUE(differs(R"j({"sql": "'[BAD_TIMESTAMP]'::int", "error": "BAD_TIME"})j", "error"));
  EXPECT_TRUE(differs(R"j({"sql": "'[VERY_BAD_TIME]'::int", "error": "BAD_TIME"})j", "error"));
  EXPECT_TRUE(differs(R"j({"sql": "'[BAD_TIME]'", "error": "BAD_TIME"})j", "\"[BAD_TIME]\""));
}

TEST_F(Verdict, OnlyDataErrorsCount) {
  EXPECT_TRUE(agrees(R"j({"sql": "1/0", "error": ""})j"));
  EXPECT_TRUE(agrees(R"j({"sql": "extract(hour FROM current_date)", "error": ""})j"));
  EXPECT_TRUE(differs(R"j({"sql": "current_setting('BAD')", "error": "BAD"})j", "error 42704"));
  EXPECT_TRUE(differs(R"j({"sql": "array_in('{1}', 0, 0)", "error": ""})j", "error XX000"));
}

TEST_F(Verdict, AMissingFunctionFails) {
  EXPECT_TRUE(differs(R"j({"sql": "no_such_function()", "error": ""})j", "error 42883"));
  EXPECT_TRUE(differs(R"j({"sql": "no_such_function()", "expect": null})j", "error 42883"));
}

TEST_F(Verdict, TheSubconditionIsCountedUnlessRequired) {
  const std::string vectors = R"j({"sql": "'[BAD.SHORT]'::int", "error": "BAD.LONG"}
{"sql": "'[BAD.LONG]'::int", "error": "BAD.LONG"})j";
  EXPECT_TRUE(ended(replay(vectors), 0, "In 1 error the condition agrees but"));
  EXPECT_TRUE(ended(replay(vectors, "--require-subconditions"), 1, "1 of 2 vectors agree"));
}

TEST_F(Verdict, ARefusedSettingIsNotTheExpectedError) {
  EXPECT_TRUE(differs(R"j({"settings": {"TimeZone": "Mars"}, "sql": "1/0", "error": ""})j",
                      "no answer: a setting was refused"));
}

TEST_F(Verdict, AnExpressionMustGiveOneValue) {
  EXPECT_TRUE(differs(R"j({"sql": "generate_series(1, 2)", "expect": "1"})j", "no answer"));
  EXPECT_TRUE(differs(R"j({"sql": "generate_series(1, 0)", "expect": null})j", "no answer"));
}

class KnownDifference : public RunnerTest {
 protected:
  Finished replay_knowing(const std::string& vectors, const std::string& known) {
    write("known.jsonl", known);
    return replay(vectors, "--known-differences=known.jsonl");
  }
};

TEST_F(KnownDifference, IsCountedApart) {
  const Finished run = replay_knowing(R"j({"sql": "1", "expect": "2"})j",
                                      R"j({"sql": "1", "expect": "2", "reason": "Because."}
{"sql": "3", "expect": "4", "reason": "Elsewhere."})j");
  EXPECT_TRUE(ended(run, 0, "PASSED: 0 of 1 vector agree, 1 known difference"));
  EXPECT_TRUE(holds(run.output, "1 known difference matched no vector"));
}

TEST_F(KnownDifference, FailsOnceItAgrees) {
  const std::string line = R"j({"sql": "1", "expect": "1", "reason": "Because."})j";
  const Finished run = replay_knowing(line, line);
  EXPECT_TRUE(ended(run, 1, "v.jsonl:1: no longer different"));
  EXPECT_TRUE(holds(run.output, "listed at  known.jsonl:1"));
}

TEST_F(KnownDifference, CoversNoOtherSettingsOrExpectation) {
  const Finished run = replay_knowing(R"j({"sql": "1", "expect": "3"}
{"settings": {"TimeZone": "CET"}, "sql": "1", "expect": "2"})j",
                                      R"j({"sql": "1", "expect": "2", "reason": "Because."})j");
  EXPECT_TRUE(ended(run, 1, "2 failed"));
}

TEST_F(KnownDifference, CanPinTheAnswer) {
  const std::string lines = R"j({"sql": "1", "expect": "0", "actual": "1", "reason": "Holds."}
{"sql": "'[BAD]'::int", "expect": "0", "actual_error": "BAD", "reason": "Holds."}
{"sql": "2", "expect": "0", "actual": "1", "reason": "Has moved."})j";
  const Finished run = replay_knowing(lines, lines);
  EXPECT_TRUE(ended(run, 1, "1 failed, 2 known differences"));
  EXPECT_TRUE(holds(run.output, "v.jsonl:3: mismatch"));
}

TEST_F(KnownDifference, ExcusesNoCrashOrMissingFunction) {
  const std::string lines = R"j({"sql": "no_such_function()", "expect": "1", "reason": "No."}
{"sql": "pg_terminate_backend(pg_backend_pid())", "expect": "1", "reason": "No."})j";
  EXPECT_TRUE(ended(replay_knowing(lines, lines), 1, "2 failed"));
}

TEST_F(KnownDifference, NeedsOneReason) {
  const std::string vector = R"j({"sql": "1", "expect": "2"})j";
  const std::string entry = R"j({"sql": "1", "expect": "2", "reason": "Because."})j";
  EXPECT_TRUE(ended(replay_knowing(vector, vector), 2, "known.jsonl:1: \"reason\" is missing"));
  EXPECT_TRUE(
      ended(replay_knowing(vector, entry + "\n" + entry), 2, "known.jsonl:2: repeats line 1"));
}

}  // namespace
}  // namespace conformance
