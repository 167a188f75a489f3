"""Values as PostgreSQL prints them with TimeZone=UTC and DateStyle=ISO, and its literals."""

from oracles.common.civil import DAY, epoch_day, iso_time, midnight, to_civil

DATE_RANGE = range(epoch_day(-4713, 11, 24), epoch_day(5_874_898))
TIMESTAMP_RANGE = range(midnight(-4713, 11, 24), midnight(294_277))


def quote(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def date_text(days: int) -> str:
    return _with_date(days * DAY, "")


def timestamp_text(micros: int) -> str:
    return _with_date(micros, " " + iso_time(micros))


def timestamptz_text(micros: int) -> str:
    return _with_date(micros, f" {iso_time(micros)}+00")


def interval_text(months: int, days: int, micros: int) -> str:
    """Not PostgreSQL's own spelling, but one that it reads; intervals compare by value."""
    parts = [(months, "months"), (days, "days"), (micros, "microseconds")]
    return " ".join(f"{count} {unit}" for count, unit in parts if count) or "0 days"


def _with_date(micros: int, time: str) -> str:
    year, month, day, *_ = to_civil(micros)
    if year > 0:
        return f"{year:04}-{month:02}-{day:02}{time}"
    return f"{1 - year:04}-{month:02}-{day:02}{time} BC"
