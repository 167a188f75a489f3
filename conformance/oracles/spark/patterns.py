"""Random datetime patterns: likely ones, unlikely ones and broken ones."""

import string
from random import Random

DATE_LETTERS = "GyDMLd"
TIME_LETTERS = "ahKkHmsS"
ZONE_LETTERS = "VzOXxZ"
PARSING_LETTERS = DATE_LETTERS + TIME_LETTERS + ZONE_LETTERS
PRINTING_LETTERS = PARSING_LETTERS + "EFQq"
LEGACY_LETTERS = "GyYMLwWDdFEuaHkKhmsSzZX"

# The counts that Spark's own formatter takes; the old one takes any, except of X.
_COUNTS = {
    **dict.fromkeys("GMLEQqzYu", (1, 2, 3, 4)),
    **dict.fromkeys("dhKkHmswW", (1, 2)),
    **dict.fromkeys("XxZ", (1, 2, 3, 4, 5)),
    **dict.fromkeys("aF", (1,)),
    "y": (1, 2, 3, 4, 4, 4, 5, 6),
    "D": (1, 2, 3),
    "S": (1, 2, 3, 4, 5, 6, 7, 8, 9),
    "V": (2,),
    "O": (1, 4),
}
_DATES = """
    yyyy-MM-dd;yyyy-MM-dd;yyyy-MM-dd;yyyyMMdd;yyyy/M/d;dd/MM/yyyy;MM/dd/yy;d.M.y;y-M-d;yyMMdd
    dd-MMM-yyyy;d MMMM yyyy;MMM d, yyyy;ddMMMyy;LLL d y;yyyy-DDD;yyyyDDD;yy-D;yyyy-MM;yyyyMM;yyyy
    MM-dd;yyyy.MM.dd G;GGGG y-MM-dd;yyyyy-MM-dd;yyyyyy-LL-dd;yyy-M-d;yyyy'年'M'月'd'日';yMMdd
    ddMMyyyy;yyyy-MM-dd D;MMMM yyyy;Mddyyyy;d LLLL, ''yy
"""
_WEEKDAY_DATES = "EEE, dd MMM yyyy;EEEE, MMMM d, y;E yyyy-MM-dd;yyyy-MM-dd F;yyyy QQQ;y'Q'q"
_WEEK_DATES = (
    "YYYY-ww-u;YYYY-'W'ww;yyyy-MM W E;yyyy-MM F EEE;YYYY-MM-dd;yyyy w EEEE;YY w;yyyy-MM-dd u"
)
_TIMES = """
    HH:mm:ss;HH:mm:ss;HH:mm:ss;HH:mm;H:m:s;HHmmss;HHmm;HH;Hmm;HH.mm.ss;hh:mm:ss a;h:mm a;h a;ahh:mm
    K:mm a;KK:mm:ss;hh:mm;kk:mm:ss;k:m;mm:ss;HH:mm a;h 'o''clock' a;HH'h'mm;a;HH ss
"""
_OPTIONAL = """
    yyyy[-MM[-dd]];yyyy-MM-dd[ HH:mm[:ss[.SSSSSS]]][XXX];yyyy-MM-dd['T'][ ]HH:mm:ss[.SSS][ VV]
    [yyyy-MM-dd][dd/MM/yyyy];[yyyyMMdd][yyyy-MM-dd][ HH];yyyy[MM][dd];[MMMM][MMM] d, y;y-M-d[ G]
    yyyy-MM-dd[ hh:mm a][ HH:mm];yyyy-MM-dd HH:mm[XXX][XX][X];yyyy[]-MM[[-dd]];yyyy-MM[-dd
    HH[mm[ss]]
"""
_SEPARATORS = [
    "",
    "",
    " ",
    " ",
    " ",
    "-",
    "-",
    "/",
    ":",
    ".",
    ", ",
    "_",
    "+",
    "  ",
    "'T'",
    "0",
    "年",
]
_QUOTED = [
    "'at'",
    "''",
    "'''",
    "''''",
    "'a''b'",
    "'yyyy'",
    "'[]'",
    "'#{}'",
    "' '",
    "'1'",
    "'é'",
    "'u'",
]
_INTRUDERS = [*"''''[[]]#{}\\\"%.\t\U0001f552", "''", "[]", "][", "'''", "' '", *"pPnNAeYuwcTZbBgv"]


def _choices(table: str) -> list[str]:
    return [choice for line in table.strip().splitlines() for choice in line.strip().split(";")]


_DATE_CHOICES, _TIME_CHOICES, _OPTIONAL_CHOICES = map(_choices, (_DATES, _TIMES, _OPTIONAL))
_WEEKDAY_CHOICES, _WEEK_CHOICES = map(_choices, (_WEEKDAY_DATES, _WEEK_DATES))

EVERY_RUN = [letter * count for count in [*range(1, 12), 19, 20] for letter in string.ascii_letters]


def random_pattern(rng: Random, letters: str) -> str:
    """A pattern that is mostly made of the letters, and mostly valid."""
    kind = rng.random()
    if kind < 0.42:
        return likely_pattern(rng, letters)
    if kind < 0.56:
        extras = [field(rng, letters) for _ in range(rng.randint(1, 2))]
        parts = [likely_pattern(rng, letters), *extras]
        rng.shuffle(parts)
        return " ".join(parts)
    if kind < 0.62:
        return rng.choice(_OPTIONAL_CHOICES)
    if kind < 0.69:
        return adjacent_numbers(rng, letters)
    return jumble(rng, letters) if kind < 0.96 else broken_pattern(rng, letters)


def likely_pattern(rng: Random, letters: str) -> str:
    dates = _DATE_CHOICES
    if "E" in letters and rng.random() < 0.25:
        dates = _WEEK_CHOICES if "w" in letters and rng.random() < 0.5 else _WEEKDAY_CHOICES
    pattern = rng.choice(dates)
    if rng.random() < 0.75:
        pattern += rng.choice([" ", " ", " ", "'T'", "", " 'at' ", ", "]) + time_pattern(rng)
        if rng.random() < 0.35 and (zones := [one for one in ZONE_LETTERS if one in letters]):
            pattern += rng.choice(["", " "]) + field(rng, "".join(zones), letters == LEGACY_LETTERS)
    return pattern


def time_pattern(rng: Random) -> str:
    pattern = rng.choice(_TIME_CHOICES)
    if pattern.endswith("s") and rng.random() < 0.5:
        pattern += rng.choice([".", ".", ",", ""]) + "S" * rng.choice([3, 6, rng.randint(1, 9)])
    return pattern


def field(rng: Random, letters: str, legacy: bool = False) -> str:
    letter = rng.choice(letters)
    if legacy or letters == LEGACY_LETTERS:
        return letter * rng.randint(1, 3 if letter == "X" else 5)
    return letter * (rng.choice(_COUNTS[letter]) if rng.random() < 0.98 else rng.randint(1, 7))


def adjacent_numbers(rng: Random, letters: str) -> str:
    numeric = [letter for letter in "yMdDHhmsS" if letter in letters]
    return "".join(field(rng, letter) for letter in rng.sample(numeric, rng.randint(2, 4)))


def jumble(rng: Random, letters: str) -> str:
    """Fields in any order, with quotes and optional sections among them."""
    parts = []
    for _ in range(rng.choice([1, 2, 2, 3, 4, 6]) if rng.random() < 0.995 else 40):
        parts += [field(rng, letters), rng.choice(_QUOTED if rng.random() < 0.12 else _SEPARATORS)]
    if rng.random() < 0.7:
        parts.pop()
    while rng.random() < 0.2:
        start = rng.randint(0, len(parts))
        parts.insert(rng.randint(start, len(parts)), "]")
        parts.insert(start, "[")
    return "".join(parts)


def broken_pattern(rng: Random, letters: str) -> str:
    """Odd quoting, stray brackets, reserved characters and letters, and runs too long."""
    pattern = rng.choice([jumble(rng, letters), likely_pattern(rng, letters), ""])
    for _ in range(rng.choice([0, 1, 1, 1, 2, 3])):
        at = rng.choice([0, len(pattern), rng.randint(0, len(pattern))])
        intruder = rng.choice(_INTRUDERS if rng.random() < 0.75 else EVERY_RUN)
        pattern = pattern[:at] + intruder + pattern[at:]
    return pattern
