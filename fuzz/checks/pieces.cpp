#include "pieces.h"

#include <algorithm>

namespace dt::fuzz {
namespace {

constexpr const char* kNo = nullptr;

constexpr Piece same_in_all(const char* text) {
  return {text[0], {text, text, text, text, text, text, text}};
}

// Spark has its extended patterns on.
constexpr Piece kPieces[] = {
    {'G', {"G", "G", "G", kNo, kNo, "G", kNo}},
    {'Y', {"yyyy", "yyyy", "yyyy", "%Y", "%Y", "yyyy", "%Y"}},
    {'y', {"yy", "yy", "yy", "%y", kNo, "yy", "%y"}},
    {'c', {kNo, kNo, kNo, "%C", kNo, kNo, "%C"}},
    {'q', {"Q", kNo, kNo, "%q", kNo, "Q", kNo}},
    {'m', {"MM", "MM", "MM", "%m", "%m", "MM", "%m"}},
    {'n', {"M", "M", "M", "%-m", kNo, "M", "%-m"}},
    {'b', {"MMM", "MMM", "MMM", "%b", "%b", "MMM", "%b"}},
    {'B', {"MMMM", "MMMM", "MMMM", "%B", "%B", "MMMM", "%B"}},
    {'d', {"dd", "dd", "dd", "%d", "%d", "dd", "%d"}},
    {'e', {"d", "d", "d", "%-d", kNo, "d", "%-d"}},
    {'_', {kNo, kNo, kNo, "%e", kNo, kNo, "%e"}},
    {'j', {"DDD", "DDD", "DDD", "%j", kNo, "DDD", "%j"}},
    {'a', {"EEE", "EEE", "EEE", "%a", kNo, "EEE", "%a"}},
    {'A', {"EEEE", "EEEE", "EEEE", "%A", kNo, "EEEE", "%A"}},
    {'u', {kNo, "u", kNo, "%u", kNo, kNo, "%u"}},
    {'0', {kNo, kNo, kNo, "%w", kNo, kNo, "%w"}},
    {'D', {"YYYY", "YYYY", kNo, kNo, kNo, "YYYY", kNo}},
    {'w', {"ww", "ww", "ww", kNo, kNo, "ww", kNo}},
    {'W', {"W", "W", "W", kNo, kNo, "W", kNo}},
    {'F', {"F", "F", "F", kNo, kNo, "F", kNo}},
    {'g', {kNo, kNo, kNo, "%G", kNo, kNo, "%G"}},
    {'V', {kNo, kNo, kNo, "%V", kNo, kNo, "%V"}},
    {'U', {kNo, kNo, kNo, "%U", kNo, kNo, "%U"}},
    {'v', {kNo, kNo, kNo, "%W", kNo, kNo, "%W"}},
    {'H', {"HH", "HH", "HH", "%H", "%H", "HH", "%H"}},
    {'k', {"H", "H", "H", "%-H", kNo, "H", "%-H"}},
    {'C', {"kk", "kk", "kk", kNo, kNo, "kk", kNo}},
    {'I', {"hh", "hh", "hh", "%I", kNo, "hh", "%I"}},
    {'K', {"KK", "KK", "KK", kNo, kNo, "KK", kNo}},
    {'p', {"a", "a", "a", "%p", kNo, "a", "%p"}},
    {'M', {"mm", "mm", "mm", "%M", "%M", "mm", "%M"}},
    {'S', {"ss", "ss", "ss", "%S", "%S", "ss", "%S"}},
    {'3', {"SSS", "SSS", "SSS", "%3f", kNo, "SSS", kNo}},
    {'6', {"SSSSSS", kNo, kNo, "%6f", kNo, kNo, kNo}},
    {'s', {kNo, kNo, kNo, "%-s", kNo, kNo, kNo}},
    {'z', {"Z", "Z", "Z", "%z", "%z", "xx", "%z"}},
    {'o', {"xxx", kNo, kNo, "%:z", kNo, "xxx", kNo}},
    {'X', {"XXX", "XXX", kNo, kNo, kNo, "XXX", kNo}},
    {'L', {"XXXXX", kNo, kNo, kNo, kNo, "XXXXX", kNo}},
    {'N', {"zzzz", "zzzz", "zzzz", kNo, kNo, kNo, kNo}},
    {'Z', {kNo, kNo, kNo, "%Z", kNo, kNo, "%Z"}},
    {'T', {"'T'", "'T'", "'T'", "T", "T", "'T'", "T"}},
    same_in_all("-"),
    same_in_all("/"),
    same_in_all(":"),
    same_in_all(","),
    same_in_all("."),
    same_in_all(" "),
};

const Piece* find_piece(char key) {
  const Piece* found = std::find_if(std::begin(kPieces), std::end(kPieces),
                                    [&](const Piece& piece) { return piece.key == key; });
  return found != std::end(kPieces) ? found : nullptr;
}

const char* spelling_of(char key, Syntax syntax) {
  return find_piece(key)->spellings[static_cast<size_t>(syntax)];
}

bool is_in(std::string_view keys, char key) { return keys.find(key) != std::string_view::npos; }

// In Java's syntax, "MM" and "M" make "MMM", and two quoted texts make one with a quote in it.
bool would_merge(char first, char second) {
  constexpr std::array kJava{Syntax::kSpark, Syntax::kLegacy, Syntax::kIcu};
  return std::any_of(kJava.begin(), kJava.end(), [&](Syntax syntax) {
    const char* one = spelling_of(first, syntax);
    const char* other = spelling_of(second, syntax);
    return one != nullptr && other != nullptr && *one == *other;
  });
}

}  // namespace

Pieces::Pieces(std::string_view keys) {
  for (const char key : keys) {
    if (find_piece(key) != nullptr && (keys_.empty() || !would_merge(keys_.back(), key))) {
      keys_ += key;
    }
  }
}

std::optional<std::string> Pieces::spell(Syntax syntax) const {
  std::string pattern;
  for (const char key : keys_) {
    const char* spelling = spelling_of(key, syntax);
    if (spelling == nullptr) return std::nullopt;
    pattern += spelling;
  }
  return pattern;
}

Pieces Pieces::only(Syntax syntax) const {
  std::string kept = keys_;
  std::erase_if(kept, [&](char key) { return spelling_of(key, syntax) == nullptr; });
  return Pieces(kept);
}

bool Pieces::determine_a_time() const noexcept {
  constexpr std::string_view kFixedNumbers = "YmdjHCIKMS";
  constexpr std::string_view kOtherNumbers = "nek36";
  constexpr std::string_view kWords = "GbBaApzoX";
  // A run of numbers can be split only if all have a fixed width. A word stands alone.
  char last = ' ';
  for (const char key : keys_) {
    const bool known = is_in(kFixedNumbers, key) || is_in(kOtherNumbers, key) || is_in(kWords, key);
    const bool splits =
        is_in(kSeparators, last) || (is_in(kFixedNumbers, last) && is_in(kFixedNumbers, key));
    if (!is_in(kSeparators, key) && !(known && splits)) return false;
    last = key;
  }
  return has_any("Y") && ((has_any("mnbB") && has_any("de")) || has_any("j")) &&
         (has_any("HkC") || (has_any("IK") && has_any("p"))) && has_any("M") && has_any("S");
}

}  // namespace dt::fuzz
