"""Random calls, each spelled for PostgreSQL and for Databend."""

# ruff: noqa: SIM905

import re
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from oracles.common import postgres
from oracles.common.civil import DAY, HOUR, SECOND, epoch_day, iso_date, midnight, to_civil
from oracles.common.damage import damage
from oracles.common.instants import random_instant, random_wall_time
from oracles.common.zones import History

# The engine's time library stops here, short of the page's 9999-12-31 23:59:59.999999.
LAST_INSTANT = midnight(9999, 12, 30) + 22 * HOUR

_WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday".split()
_FIELDS = """
    to_year to_iso_year to_quarter to_month to_week_of_year to_day_of_year to_day_of_month
    to_day_of_week to_hour to_minute to_second to_yyyymm to_yyyymmdd to_yyyymmddhh
    to_yyyymmddhhmmss to_unix_timestamp year quarter month week weekofyear yearweek day dayofmonth
    dayofyear dayofweek
""".split()
_TO_DATES = [
    *(f"to_start_of_{unit}" for unit in "year iso_year quarter month week iso_week".split()),
    *(f"to_last_of_{unit}" for unit in "year quarter month week".split()),
    *(f"to_{way}_{day}" for way in ("next", "previous") for day in _WEEKDAYS),
    "to_monday",
]
_SLOTS = "day hour fifteen_minutes ten_minutes five_minutes minute second".split()
_DIFFERENCES = """
    millenniums years isoyears quarters months weeks yearweeks days dows isodows doys hours minutes
    seconds epochs microseconds
""".split()
_OFFSETS = ["Z", "z", "+08:00", "-03:30", "+0545", "-08", " +01:00", "+14:00", "-14:00", "+14:01"]
_PARTIAL_PATTERNS = """
    %Y %y %Y-%m %m/%d %d.%m.%Y %Y%m%d %F_%H %F_%M %Y_%d %H:%M %H:%M:%S %F_%I:%M %F_%I%p
""".split()


@dataclass(frozen=True)
class Term:
    ours: str
    theirs: str
    is_date_like: bool = False  # A function with a form for DATE uses that form.
    near: tuple[int, ...] = ()  # instants at which the zone's rules matter


@dataclass(frozen=True)
class Question:
    function: str
    arguments: tuple[Term, ...]
    result: str  # the PostgreSQL type
    other_zone: str = ""


def text_term(text: str, *near: int) -> Term:
    theirs = postgres.quote(text.replace("\\", "\\\\"))
    return Term(postgres.quote(text), theirs, is_date_like=True, near=near)


def _number(value: int) -> Term:
    return Term(str(value), str(value))


def _in_range(rng: Random, pick: Callable[[Random, History], int], history: History) -> int:
    if rng.random() < 0.02:
        edge = rng.choice([midnight(1), midnight(1000), LAST_INSTANT - 40 * DAY])
        return edge + rng.randrange(0, 36 * DAY, HOUR)
    while not midnight(1) <= (time := pick(rng, history)) < LAST_INSTANT - 2 * DAY:
        pass
    return time


def _literal(rng: Random, wall: int) -> str:
    *_, hour, minute, second, micro = to_civil(wall)
    width = 1 if rng.random() < 0.1 else 2
    parts = [f"{part:0{width}}" for part in (hour, minute, second)]
    count = rng.choice([0, 1, 2, *[3] * 9])
    text = iso_date(wall) + (rng.choice("  T") + ":".join(parts[:count]) if count else "")
    if count == 3 and micro:
        text += f".{micro:06}789012"[: rng.choice([2, 4, 7, 7, 10, 12])]
    return text + (rng.choice(_OFFSETS) if count == 3 and rng.random() < 0.35 else "")


def _temporal(rng: Random, history: History, time: int | None = None) -> Term:
    kind = rng.choices(["timestamptz", "date", "text", "timestamp"], [5, 2, 1, 1])[0]
    if time is None:
        time = _in_range(
            rng, random_instant if kind == "timestamptz" else random_wall_time, history
        )
    if kind == "text":
        return text_term(re.sub(r" ?\+(14:01|01:00)$", "Z", _literal(rng, time)), time)
    if kind == "date":
        return Term(f"date '{iso_date(time)}'", f"to_date({time // DAY})", True, (time,))
    text = postgres.timestamp_text(time)
    if kind == "timestamp":
        return Term(f"timestamp '{text}'", f"to_timestamp('{text}')", near=(time,))
    return Term(f"timestamptz '{text}+00'", f"to_timestamp({time}, 6)", near=(time,))


def _pair(rng: Random, history: History) -> tuple[Term, Term]:
    quarter_start = midnight(rng.randint(1900, 2100), rng.choice([1, 4, 7, 10]))
    first = _temporal(rng, history, quarter_start if rng.random() < 0.2 else None)
    if rng.random() < 0.4:
        return first, _temporal(rng, history)
    reach = rng.choice([2 * SECOND, 2 * HOUR, 2 * DAY, 9 * DAY, 100 * DAY, 800 * DAY])
    time = first.near[0] + rng.randint(-reach, reach)
    return first, _temporal(rng, history, min(max(time, midnight(1)), LAST_INSTANT - 2 * DAY))


def fields(rng: Random, history: History) -> Question:
    return Question(rng.choice(_FIELDS), (_temporal(rng, history),), "bigint")


def rounding(rng: Random, history: History) -> Question:
    value, kind = _temporal(rng, history), rng.random()
    if kind < 0.05:
        return Question("to_start_of_week", (value, _number(rng.randint(-1, 3))), "date")
    if kind < 0.5:
        return Question(rng.choice(_TO_DATES), (value,), "date")
    function = rng.choice(["time_slot", *(f"to_start_of_{unit}" for unit in _SLOTS)])
    return Question(function, (value,), "timestamptz")


def sums(rng: Random, history: History) -> Question:
    value = _temporal(rng, history)
    unit = rng.choice("years quarters months months weeks days hours minutes seconds".split())
    function = f"{rng.choice(['add', 'subtract'])}_{unit}"
    if unit == "months" and rng.random() < 0.3:
        function = f"date_{function}"
    # The engine wraps a count of months or years at 16 bits.
    far = 10_000 if unit in ("years", "quarters", "months") else 10**7
    reach = rng.choice([2, 2, 40, 40, 1000, far])
    gives_date = value.is_date_like and unit not in ("hours", "minutes", "seconds")
    arguments = value, _number(rng.randint(-reach, reach))
    return Question(function, arguments, "date" if gives_date else "timestamptz")


def differences(rng: Random, history: History) -> Question:
    if rng.random() < 0.1:
        return Question("months_between", _pair(rng, history), "float8")
    return Question(f"diff_{rng.choice(_DIFFERENCES)}", _pair(rng, history), "bigint")


def casts(rng: Random, history: History) -> Question:
    value, kind = _temporal(rng, history), rng.randrange(7)
    if kind == 0:
        return Question(rng.choice(["to_date", "str_to_date"]), (value,), "date")
    if kind == 1 and value.is_date_like:
        return Question(rng.choice(["to_timestamp", "to_datetime"]), (value,), "timestamptz")
    if kind <= 2:
        pattern = (text_term("%Y-%m-%d %H:%M:%S"),) if rng.random() < 0.4 else ()
        return Question("to_string", (value, *pattern), "text")
    if kind == 3:
        zone = rng.choice(["UTC", "Europe/Berlin", "America/Toronto", "Asia/Kathmandu"])
        target = text_term(rng.choice([zone, zone, zone.lower()]))
        return Question("convert_timezone", (target, value), "timestamptz", zone)
    edge = rng.choice([-1, 0, 1])
    if kind == 4:
        days = rng.choice([value.near[0] // DAY, epoch_day(1) + edge, epoch_day(10_000) + edge])
        return Question("to_date", (_number(days),), "date")
    if kind == 5:
        scale = rng.randint(0, 9)
        count = value.near[0] // 10 ** max(6 - scale, 0)
        return Question("to_timestamp", (_number(count), _number(scale)), "timestamptz")
    limit = rng.choice([-1, 1]) * 31_536_000_000 * rng.choice([1, 1000]) + edge
    counts = [limit, rng.randrange(-(2**63), 2**63), *(value.near[0] // 1000**n for n in range(3))]
    return Question("to_timestamp", (_number(rng.choice(counts)),), "timestamptz")


def literals(rng: Random, history: History) -> Question:
    wall = _in_range(rng, random_wall_time, history)
    text = _literal(rng, wall)
    if rng.random() < 0.01:
        text = "0000-00-00" + text[10:]
    damaged = rng.random() < 0.65
    if damaged:
        text = damage(rng, text)
    # The engine takes far longer over an error than over a NULL.
    prefix = "" if rng.random() < (0.02 if damaged else 0.2) else "try_"
    if rng.random() < 0.3:
        return Question(f"{prefix}to_date", (text_term(text),), "date")
    return Question(f"{prefix}to_timestamp", (text_term(text, wall),), "timestamptz")


def partial_patterns(rng: Random, history: History) -> Question:
    wall = _in_range(rng, random_wall_time, history)
    year, month, day, hour, minute, second, _ = to_civil(wall)
    text = pattern = rng.choice(_PARTIAL_PATTERNS)
    spellings = {"F": iso_date(wall), "Y": f"{year:04}", "p": "AM" if hour < 12 else "PM"}
    # The engine takes 69 for 1969, and chrono, which decides patterns, for 2069.
    numbers = [
        year % 100 + (year % 100 == 69),
        month,
        day,
        hour,
        (hour + 11) % 12 + 1,
        minute,
        second,
    ]
    spellings |= {letter: f"{number:02}" for letter, number in zip("ymdHIMS", numbers, strict=True)}
    for letter, spelling in spellings.items():
        text = text.replace(f"%{letter}", spelling)
    return Question("to_timestamp", (text_term(text, wall), text_term(pattern)), "timestamptz")


TOPICS: dict[str, tuple[int, Callable[[Random, History], Question]]] = {
    "fields": (12, fields),
    "rounding": (18, rounding),
    "sums": (18, sums),
    "differences": (18, differences),
    "casts": (10, casts),
    "literals": (21, literals),
    "partial_patterns": (3, partial_patterns),
}
