"""Random times, aimed at the places where implementations go wrong."""

from bisect import bisect_left
from random import Random

from oracles.common.civil import (
    DAY,
    DAYS_IN_400_YEARS,
    HOUR,
    MINUTE,
    SECOND,
    days_in_month,
    midnight,
)
from oracles.common.zones import History

# fmt: off
_ERAS, _ERA_WEIGHTS = zip(
    ((1970, 2037), 40), ((1900, 1969), 12), ((2038, 2500), 14), ((1583, 1899), 12),
    ((1, 1582), 12), ((2501, 9999), 5), ((-4712, 0), 3), ((10_000, 294_246), 2),
    strict=True,
)
_LANDMARKS = [
    midnight(*day)
    for day in [
        (0, 1, 1), (1, 1, 1), (100, 3, 1), (1000, 1, 1), (1500, 3, 1), (1582, 10, 5),
        (1582, 10, 15), (1883, 11, 18), (1900, 1, 1), (1900, 3, 1), (1970, 1, 1), (2000, 1, 1),
        (2000, 3, 1), (2038, 1, 19), (2100, 3, 1), (10_000, 1, 1),
    ]
]
# fmt: on


def random_year(rng: Random) -> int:
    return rng.randint(*rng.choices(_ERAS, _ERA_WEIGHTS)[0])


def random_fraction(rng: Random) -> int:
    step = rng.choice([SECOND, SECOND, SECOND, 100_000, 1000, 1, 1])
    return rng.choice([1, SECOND - 1]) if rng.random() < 0.05 else rng.randrange(0, SECOND, step)


def random_time_of_day(rng: Random) -> int:
    if rng.random() < 0.15:
        return rng.choice([0, 0, 1, 12 * HOUR - 1, 12 * HOUR, DAY - SECOND, DAY - 1])
    return rng.randrange(0, DAY, rng.choice([SECOND, SECOND, MINUTE])) + random_fraction(rng)


def random_midnight(rng: Random) -> int:
    """Often at the end of a month or a year."""
    year, month, kind = random_year(rng), rng.randint(1, 12), rng.random()
    if kind < 0.08:
        return rng.choice(_LANDMARKS) + rng.choice([-1, 0, rng.randint(-12, 12)]) * DAY
    if kind < 0.18:
        return midnight(year) + rng.randint(-4, 4) * DAY
    if kind < 0.26:
        return midnight(year, 3) + rng.randint(-2, 0) * DAY
    last = days_in_month(year, month)
    return midnight(year, month, rng.randint(28 if kind < 0.45 else 1, last))


def near_change(rng: Random, history: History) -> tuple[int, int]:
    """An instant near a change of offset, and the offset on one side or the other of it."""
    recent = bisect_left(history.changes, midnight(2040))
    index = rng.randrange(recent if recent and rng.random() < 0.75 else len(history.changes))
    change = history.changes[index]
    before, after = history.offsets[index : index + 2]
    if change > midnight(2090) and rng.random() < 0.3:
        change += rng.choice([1, 2, 18, rng.randint(1, 700)]) * DAYS_IN_400_YEARS * DAY
    size = abs(after - before)
    distance = rng.choice(
        [
            rng.choice([0, -1, -SECOND, size, size - 1, -size]),
            rng.randrange(-size, size, SECOND) + random_fraction(rng),
            rng.randrange(-size, size, SECOND),
            rng.randrange(-DAY, DAY, 15 * MINUTE),
        ]
    )
    return change + distance, rng.choice([before, after])


def random_instant(rng: Random, history: History) -> int:
    if history.changes and rng.random() < 0.4:
        return near_change(rng, history)[0]
    wall = random_midnight(rng) + random_time_of_day(rng)
    return wall - history.offset_at(wall)


def random_wall_time(rng: Random, history: History) -> int:
    """A reading of the zone's clocks, often one that they skip or repeat."""
    if history.changes and rng.random() < 0.4:
        return sum(near_change(rng, history))
    return random_midnight(rng) + random_time_of_day(rng)
