#include "core/names.h"

namespace dt {
namespace {

// English shortens a name to its first three letters, and narrows it to the first.
NameLists abbreviate(const NameList& full) {
  NameLists lists{full, full, full};
  for (std::string& name : lists[kShortName].names) name.resize(3);
  for (std::string& name : lists[kNarrowName].names) name.resize(1);
  return lists;
}

Names make_english_names() {
  const NameLists quarters{{{1, {"Q1", "Q2", "Q3", "Q4"}},
                            {1, {"1st quarter", "2nd quarter", "3rd quarter", "4th quarter"}},
                            {1, {"1", "2", "3", "4"}}}};
  const NameLists months =
      abbreviate({1,
                  {"January", "February", "March", "April", "May", "June", "July", "August",
                   "September", "October", "November", "December"}});
  return {
      .eras = {{{0, {"BC", "AD"}}, {0, {"Before Christ", "Anno Domini"}}, {0, {"B", "A"}}}},
      .quarters = quarters,
      .standalone_quarters = quarters,
      .months = months,
      .standalone_months = months,
      .weekdays = abbreviate(
          {1, {"Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"}}),
      .half_days = {{{0, {"AM", "PM"}}, {0, {"AM", "PM"}}, {0, {"a", "p"}}}},
  };
}

}  // namespace

const Names& english_names() {
  static const Names names = make_english_names();
  return names;
}

}  // namespace dt
