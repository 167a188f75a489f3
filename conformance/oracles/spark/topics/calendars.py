"""Rebasing between the proleptic Gregorian calendar and the hybrid Julian one."""

from oracles.common.civil import DAY, HOUR, epoch_day, midnight
from oracles.common.instants import random_time_of_day
from oracles.spark import terms
from oracles.spark.question import Question
from oracles.spark.scene import Scene
from oracles.spark.terms import Term

_DIRECTIONS = ("gregorian_to_julian", "julian_to_gregorian")
_SWEEPS = [(direction, year) for year in range(-399, 1601, 400) for direction in _DIRECTIONS]


def rebasing(scene: Scene) -> Question:
    if scene.number < len(_SWEEPS):
        return _sweep(scene, *_SWEEPS[scene.number])
    direction = scene.rng.choice(_DIRECTIONS)
    wall = _old_wall_time(scene)
    if scene.chance(0.25):
        sql = terms.call(f"rebase_{direction}", terms.date(wall)).sql
        return scene.ask(Term("", sql), "rebase_date", direction, wall // DAY)
    scene.reach.uses_old_calendar = True
    instant = scene.reached(wall - scene.zone.history.offset_at(wall))
    sql = terms.call(f"rebase_{direction}", terms.timestamp(instant)).sql
    return scene.ask(Term("", sql), "rebase_timestamp", direction, instant)


def _sweep(scene: Scene, direction: str, first_year: int) -> Question:
    """Every day of 400 years, summed up as Internals.rebaseDates does."""
    scene.zone = scene.zones.by_id["UTC"]
    first, last = epoch_day(first_year), epoch_day(first_year + 400) - 1
    day = "(date '1970-01-01' + n)"
    moves = (
        f"SELECT spark.rebase_{direction}{day} - {day} AS move, min(n), count(*) "
        f"FROM generate_series({first}, {last}) AS n GROUP BY 1"
    )
    sql = (
        f"(SELECT string_agg(concat_ws(' ', move, min, count), ',' ORDER BY move) FROM ({moves}) s)"
    )
    return scene.ask(Term("", sql), "rebase_dates", direction, first, last)


def _old_wall_time(scene: Scene) -> int:
    """Mostly where the distance between the calendars, or between the offsets, changes."""
    rng = scene.rng
    kind = rng.random()
    if kind < 0.3:
        day = midnight(rng.randint(-3, 16) * 100, 3) + rng.randint(-12, 12) * DAY
    elif kind < 0.45:
        day = midnight(1582, 10, 10) + rng.randint(-12, 12) * DAY
    elif kind < 0.55:
        return scene.reached(midnight(rng.choice([1, 1900])) + rng.randint(-72, 72) * HOUR)
    elif kind < 0.8:
        day = rng.randrange(midnight(-100), midnight(1950), DAY)
    else:
        return scene.wall_time()
    return scene.reached(day + random_time_of_day(rng))
