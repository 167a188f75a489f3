"""The make_ functions for dates, timestamps and intervals."""

from oracles.common.civil import SECOND, to_civil
from oracles.common.instants import random_fraction
from oracles.spark import terms
from oracles.spark.question import Question
from oracles.spark.scene import Scene
from oracles.spark.terms import INT_MAX, Term

# For year, month, day, hour and minute.
_EDGES = [
    [0, -4713, -4714, 294_247, 294_248, -290_308, 5_874_897, 5_881_581, 999_999_999, 10**9],
    [0, 13, -1, 2],
    [0, 29, 30, 31, 32, -1],
    [24, -1, 25],
    [60, -1, 59],
]
_EDGE_SECONDS = [
    60 * SECOND,
    60 * SECOND,
    60 * SECOND + 1,
    60 * SECOND - 1,
    61 * SECOND,
    -1,
    -SECOND,
]


def datetimes(scene: Scene) -> Question:
    suffix = scene.rng.choice(["", "", "_ltz", "_ntz"])
    zone = scene.other_zone() if suffix != "_ntz" and scene.chance(0.45) else None
    wall = scene.wall_time(zone)
    *fields, second, micro = to_civil(wall)
    while scene.chance(0.15):
        position = scene.rng.randrange(len(fields))
        fields[position] = scene.rng.choice([*_EDGES[position], scene.quantity(70)])
    numbers = [terms.integer(number) for number in fields]
    kind = scene.rng.random()
    if kind < 0.2:
        return scene.ask_call("make_date", *map(scene.whole, fields[:3]))
    name = f"{scene.rng.choice(['', '', 'try_'])}make_timestamp{suffix}"
    if kind < 0.8:
        arguments = [*numbers, second_of_minute(scene, second * SECOND + micro)]
    elif zone or suffix or scene.chance(0.8):
        arguments = [scene.moment("date", wall=wall), terms.time(wall)]
    else:
        arguments = [scene.moment("date")]
    return scene.ask_call(name, *arguments, *([terms.text(zone.id)] if zone else []))


def second_of_minute(scene: Scene, micros: int) -> Term:
    if scene.chance(0.15):
        micros = scene.rng.choice([*_EDGE_SECONDS, scene.quantity(100, 10**11) * SECOND])
    return scene.seconds(micros)


def intervals(scene: Scene) -> Question:
    name, integers, has_seconds = scene.rng.choice(
        [
            ("make_interval", 6, True),
            ("try_make_interval", 6, True),
            ("make_dt_interval", 3, True),
            ("make_ym_interval", 2, False),
        ]
    )
    arguments = [terms.integer(scene.quantity(70, INT_MAX)) for _ in range(integers)]
    if has_seconds:
        micros = scene.quantity(200, 10**13) * SECOND + random_fraction(scene.rng)
        arguments.append(scene.seconds(micros))
    if scene.chance(0.5):
        del arguments[scene.rng.randint(0, integers) :]
    return scene.ask_call(name, *arguments)
