#include <fnmatch.h>
#include <getopt.h>

#include <charconv>
#include <cstdio>
#include <fstream>
#include <optional>

#include "bench/report.h"
#include "bench/rival.h"

namespace bench {
namespace {

constexpr const char* kUsage = R"(Usage: bench [OPTION...] [WORKLOAD...]
A workload is a name, a shell pattern or "all". With none, the main ones run.
  --rows=N         Rows in each table (3000000)
  --rounds=N       Timed rounds (5)
  --chart=FILE     Draw the main workloads as SVG
  --spark=PYTHON   Also measure Spark, with a Python that has pyspark
  --duckdb=PYTHON  Also measure DuckDB, with a Python that has duckdb
Workloads:)";

struct Options {
  long rows = 3'000'000;
  long rounds = 5;
  std::string chart;
  std::string spark;
  std::string duckdb;
  std::vector<const Workload*> workloads;
};

[[noreturn]] void refuse(const std::string& reason) {
  std::string text = reason + "\n" + kUsage;
  for (const Workload& workload : all_workloads()) text += " " + std::string(workload.name);
  throw std::invalid_argument(text);
}

long positive(std::string_view text) {
  long number = 0;
  if (std::from_chars(text.begin(), text.end(), number).ptr != text.end() || number < 1) {
    refuse("not a positive number: " + std::string(text));
  }
  return number;
}

void select(const std::string& pattern, std::vector<const Workload*>& selected) {
  const size_t before = selected.size();
  for (const Workload& workload : all_workloads()) {
    if (pattern == "all" || (pattern == "main" && workload.is_main()) ||
        fnmatch(pattern.c_str(), std::string(workload.name).c_str(), 0) == 0) {
      selected.push_back(&workload);
    }
  }
  if (selected.size() == before) refuse("no such workload: " + pattern);
}

Options read_options(int count, char** words) {
  static constexpr option kOptions[] = {
      {"rows", required_argument, nullptr, 'n'},   {"rounds", required_argument, nullptr, 'r'},
      {"chart", required_argument, nullptr, 'c'},  {"spark", required_argument, nullptr, 's'},
      {"duckdb", required_argument, nullptr, 'd'}, {}};
  Options options;
  for (int letter = 0; (letter = getopt_long(count, words, "", kOptions, nullptr)) != -1;) {
    switch (letter) {
      case 'n': options.rows = positive(optarg); break;
      case 'r': options.rounds = positive(optarg); break;
      case 'c': options.chart = optarg; break;
      case 's': options.spark = optarg; break;
      case 'd': options.duckdb = optarg; break;
      default: refuse("bad option");
    }
  }
  if (optind == count) select("main", options.workloads);
  for (int index = optind; index < count; ++index) select(words[index], options.workloads);
  return options;
}

void print(const std::string& text) {
  std::fputs(text.c_str(), stdout);
  std::fflush(stdout);
}

void save(const std::string& path, const std::string& content) {
  std::ofstream file(path);
  if (!(file << content << std::flush)) throw std::runtime_error("cannot write " + path);
}

// Returns whether every workload ran, with the right answers.
bool run(const Options& options) {
  Postgres postgres(options.rows);
  std::string versions = "PostgreSQL " + postgres.ask("SHOW server_version").value;
  std::vector<Contender> contenders{{"Ours", &postgres, &Workload::ours},
                                    {"PostgreSQL", &postgres, &Workload::postgres},
                                    {"Empty C function", &postgres, nullptr}};
  std::optional<Rival> spark;
  std::optional<Rival> duckdb;
  const bool has_rival = !options.spark.empty() || !options.duckdb.empty();
  const std::string inputs = has_rival ? postgres.export_main_inputs() : "";
  if (!options.spark.empty()) {
    spark.emplace(Rival::System::kSpark, options.spark, inputs);
    contenders.push_back({"Spark", &*spark, &Workload::spark});
    versions += ", Spark " + spark->ask("SELECT split_part(version(), ' ', 1)").value;
  }
  if (!options.duckdb.empty()) {
    duckdb.emplace(Rival::System::kDuckDb, options.duckdb, inputs);
    contenders.push_back({"DuckDB", &*duckdb, &Workload::duckdb});
    versions += ", DuckDB " + duckdb->ask("SELECT version()").value;
  }

  print(versions + "\nCPU time a row: best of " + std::to_string(options.rounds) + " rounds over " +
        std::to_string(options.rows) +
        " rows. A ratio is their time to ours, but ours to the\n"
        "empty function's. In brackets are its lowest and highest value within one round.\n\n" +
        table_head(contenders));
  bool all_ran = true;
  std::vector<Measurement> charted;
  for (const Workload* workload : options.workloads) {
    try {
      const Measurement measurement = measure(*workload, postgres, contenders, options.rounds);
      print(table_row(contenders, measurement));
      if (workload->is_main()) charted.push_back(measurement);
    } catch (const std::runtime_error& error) {
      std::fprintf(stderr, "%s: %s\n", std::string(workload->name).c_str(), error.what());
      all_ran = false;
    }
  }
  if (!options.chart.empty() && !charted.empty()) {
    save(options.chart, chart(contenders, charted));
    print("\nChart: " + options.chart + "\n");
  }
  return all_ran;
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) try {
  return bench::run(bench::read_options(argc, argv)) ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "bench: %s\n", error.what());
  return 2;
}
