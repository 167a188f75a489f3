"""The proleptic Gregorian calendar for any year. Times are microseconds since 1970."""

import calendar
from datetime import date
from typing import NamedTuple

SECOND = 1_000_000
MINUTE = 60 * SECOND
HOUR = 60 * MINUTE
DAY = 24 * HOUR
DAYS_IN_400_YEARS = 146_097

_EPOCH_ORDINAL = date(1970, 1, 1).toordinal()


class Civil(NamedTuple):
    year: int  # 0 is 1 BC
    month: int
    day: int
    hour: int
    minute: int
    second: int
    micro: int


def days_in_month(year: int, month: int) -> int:
    return calendar.monthrange(2000 + year % 400, month)[1]


def epoch_day(year: int, month: int = 1, day: int = 1) -> int:
    cycles, rest = divmod(year - 1, 400)
    return date(rest + 1, month, day).toordinal() - _EPOCH_ORDINAL + cycles * DAYS_IN_400_YEARS


def midnight(year: int, month: int = 1, day: int = 1) -> int:
    return epoch_day(year, month, day) * DAY


def to_civil(micros: int) -> Civil:
    days, time = divmod(micros, DAY)
    cycles, rest = divmod(days + _EPOCH_ORDINAL - 1, DAYS_IN_400_YEARS)
    day = date.fromordinal(rest + 1)
    clock = time // HOUR, time // MINUTE % 60, time // SECOND % 60, time % SECOND
    return Civil(day.year + 400 * cycles, day.month, day.day, *clock)


def weekday(micros: int) -> int:
    """0 is Monday."""
    return (micros // DAY + 3) % 7


def iso_date(micros: int) -> str:
    """With an astronomical year, signed when outside 0000 to 9999."""
    year, month, day, *_ = to_civil(micros)
    sign = "-" if year < 0 else "+" if year > 9999 else ""
    return f"{sign}{abs(year):04}-{month:02}-{day:02}"


def iso_time(micros: int) -> str:
    """The time of day, with as much of a fraction as it needs."""
    seconds, micro = divmod(micros % DAY, SECOND)
    fraction = f".{micro:06}".rstrip("0") if micro else ""
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}{fraction}"
