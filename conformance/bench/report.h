// The results as a Markdown table and as a chart. The first contender is this extension.
#pragma once

#include <string>
#include <vector>

#include "bench/measure.h"

namespace bench {

std::string table_head(const std::vector<Contender>& contenders);

// Each contender's best time, and that as a multiple of ours, with the lowest and highest such
// ratio within one round. For the function that does nothing the ratio is ours to it.
std::string table_row(const std::vector<Contender>& contenders, const Measurement& measurement);

// An SVG of the best times, a group of bars for each measurement.
std::string chart(const std::vector<Contender>& contenders,
                  const std::vector<Measurement>& measurements);

}  // namespace bench
