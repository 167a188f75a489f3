#include "bench/report.h"

#include <algorithm>
#include <array>
#include <cstdio>

namespace bench {
namespace {

constexpr int kTitleWidth = 32;
constexpr int kOursWidth = 8;
constexpr int kCellWidth = 28;

template <typename... Values>
std::string printed(const char* format, Values... values) {
  std::array<char, 512> text{};
  std::snprintf(text.data(), text.size(), format, values...);
  return text.data();
}

double best(const Timings& timings) { return *std::min_element(timings.begin(), timings.end()); }

std::string duration(double nanoseconds) {
  return nanoseconds < 1e5 ? printed("%.0f ns", nanoseconds)
                           : printed("%.2f ms", nanoseconds / 1e6);
}

std::string ratio(const Timings& over, const Timings& under) {
  Timings ratios;
  for (size_t round = 0; round < over.size(); ++round) ratios.push_back(over[round] / under[round]);
  const auto [low, high] = std::minmax_element(ratios.begin(), ratios.end());
  return printed("%.2fx (%.2f-%.2f)", best(over) / best(under), *low, *high);
}

std::string line(const std::string& title, const std::vector<std::string>& cells) {
  std::string text = printed("| %-*s |", kTitleWidth, title.c_str());
  for (size_t index = 0; index < cells.size(); ++index) {
    text += printed(" %*s |", index == 0 ? kOursWidth : kCellWidth, cells[index].c_str());
  }
  return text + "\n";
}

// The chart's layout, in pixels.
constexpr int kWidth = 760;
constexpr int kMargin = 16;
constexpr int kBarsLeft = 250;
constexpr int kLongestBar = 400;
constexpr int kBarPitch = 15;
constexpr int kGroupGap = 14;
constexpr int kHeadHeight = 70;
constexpr std::array kColours{"#0b6bcb", "#8c959f", "#d0d7de", "#e8833a", "#d4b106"};

std::string box(int x, int y, double width, size_t contender) {
  return printed("<rect x='%d' y='%d' width='%.1f' height='12' fill='%s'/>\n", x, y, width,
                 kColours.at(contender));
}

std::string label(double x, int y, const std::string& text, const char* attributes = "") {
  return printed("<text x='%.0f' y='%d'%s>%s</text>\n", x, y + 10, attributes, text.c_str());
}

std::string legend(const std::vector<Contender>& contenders) {
  std::string svg;
  int x = kMargin;
  for (size_t index = 0; index < contenders.size(); ++index) {
    const std::string name = index == 0 ? "pg_spark_datetime" : contenders[index].name;
    svg += box(x, 40, 12, index) + label(x + 17, 40, name);
    x += 36 + 7 * static_cast<int>(name.size());
  }
  return svg;
}

}  // namespace

std::string table_head(const std::vector<Contender>& contenders) {
  std::vector<std::string> names;
  std::vector<std::string> rules;
  for (const Contender& contender : contenders) {
    rules.push_back(std::string((names.empty() ? kOursWidth : kCellWidth) - 1, '-') + ":");
    names.push_back(contender.name);
  }
  return line("Work", names) + line(std::string(kTitleWidth, '-'), rules);
}

std::string table_row(const std::vector<Contender>& contenders, const Measurement& measurement) {
  const Timings& ours = measurement.timings.front();
  std::vector<std::string> cells{duration(best(ours))};
  for (size_t index = 1; index < contenders.size(); ++index) {
    const Timings& theirs = measurement.timings[index];
    if (theirs.empty()) {
      cells.emplace_back();
    } else {
      cells.push_back(duration(best(theirs)) + ", " +
                      (contenders[index].expression ? ratio(theirs, ours) : ratio(ours, theirs)));
    }
  }
  return line(std::string(measurement.workload->title), cells);
}

std::string chart(const std::vector<Contender>& contenders,
                  const std::vector<Measurement>& measurements) {
  double longest = 0;
  for (const Measurement& measurement : measurements) {
    for (const Timings& timings : measurement.timings) longest = std::max(longest, best(timings));
  }
  std::string svg =
      label(kMargin, kMargin, "Nanoseconds a row: whole query, one core. Shorter is faster.",
            " font-size='14' font-weight='bold'") +
      legend(contenders);
  int y = kHeadHeight;
  for (const auto& [workload, timings] : measurements) {
    svg += label(kBarsLeft - 10, y, std::string(workload->title), " text-anchor='end'");
    for (size_t index = 0; index < timings.size(); ++index, y += kBarPitch) {
      const double time = best(timings[index]);
      const double width = kLongestBar * time / longest;
      std::string text = printed("%.0f", time);
      if (index > 0 && contenders[index].expression) {
        text += printed(" (%.1f×)", time / best(timings.front()));
      }
      svg += box(kBarsLeft, y, width, index) +
             label(kBarsLeft + width + 5, y, text, index == 0 ? " font-weight='bold'" : "");
    }
    y += kGroupGap;
  }
  return printed(
             "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' "
             "font-family='sans-serif' font-size='12' fill='#1f2328'>\n"
             "<rect width='100%%' height='100%%' fill='white'/>\n",
             kWidth, y, kWidth, y) +
         svg + "</svg>\n";
}

}  // namespace bench
