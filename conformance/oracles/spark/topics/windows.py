"""time_bucket, window, window_time and session_window."""

from oracles.common.civil import DAY, HOUR, MINUTE, SECOND, midnight
from oracles.spark import terms
from oracles.spark.question import Question
from oracles.spark.scene import Scene
from oracles.spark.terms import Term

_BUCKETS = [
    *map(terms.year_month_interval, [1, 1, 3, 5, 12, 1200]),
    *map(terms.day_time_interval, [DAY, DAY, 7 * DAY, 36 * HOUR, DAY + 1, 30 * DAY]),
    *map(terms.day_time_interval, [1, 1500 * 1000, 15 * MINUTE, HOUR, HOUR, 7 * HOUR]),
]
_BAD_BUCKETS = [terms.year_month_interval(-1), *map(terms.day_time_interval, [0, -HOUR])]
_UNITS = {
    "week": 7 * DAY,
    "day": DAY,
    "hour": HOUR,
    "minute": MINUTE,
    "second": SECOND,
    "millisecond": 1000,
    "microsecond": 1,
}
_ODD_DURATIONS = [
    *["", "1", "hour", "1hour", "1 month", "1 year", "0 months 1 day", "0 seconds", "-1 hour"],
    *["1.5 hours", "1.5 seconds", ".5 seconds", "1 hr", "+ 2 days", "1 day -1 hour", "01:00:00"],
]


def buckets(scene: Scene) -> Question:
    size = scene.rng.choice(_BAD_BUCKETS if scene.chance(0.02) else _BUCKETS)
    kind = scene.rng.choice(["timestamp", "timestamp", "timestamp_ntz"])
    origin = [scene.moment(kind)] if scene.chance(0.35) else []
    scene.reached(0)
    arguments = [size, scene.moment(kind), *origin]
    # With a NULL beside it, PostgreSQL never makes the call that would refuse a bad size.
    if size in _BAD_BUCKETS:
        return scene.ask(terms.call("time_bucket", *arguments))
    return scene.ask_call("time_bucket", *arguments)


def windows(scene: Scene) -> Question:
    """The answer is the windows' bounds in microseconds, as Queries.collectRows writes them."""
    # PostgreSQL's extract(epoch ...), which reads the bounds, rounds at the end of its range.
    wall = min(max(scene.wall_time(), midnight(-4000)), midnight(200_000))
    kind = scene.rng.choice(["timestamp", "timestamp", "timestamp_ntz"])
    step = scene.rng.choice(list(_UNITS.values())) * scene.rng.randint(1, 45)
    if scene.chance(0.25):
        return _sessions(scene, kind, wall, step)
    slide = step if scene.chance(0.95) else step * 9
    lengths = [step * scene.rng.randint(1, 4) + scene.rng.choice([0, 0, step // 2]), slide]
    lengths.append(scene.rng.randint(-4, 4) * step // 4)
    durations = [_duration(scene, length) for length in lengths[: scene.rng.randint(1, 3)]]
    if len(durations) > 1 and any(one.sql[1:-1] in _ODD_DURATIONS for one in durations):
        durations[:2] = [durations[0]] * 2  # Or a row could be in millions of windows.
    moment = scene.moment(kind, wall=wall)
    spark_call = terms.call("window", Term("t", "t"), *durations).spark
    return _ask_for_bounds(
        scene,
        f"SELECT {spark_call} AS w FROM VALUES ({moment.spark}) AS v(t)",
        f"{terms.call('window', moment, *durations).sql} AS w",
    )


def _sessions(scene: Scene, kind: str, wall: int, gap: int) -> Question:
    steps = [0, gap - 1, gap, gap + 1, gap // 2, 3 * gap]
    moments = [
        scene.moment(kind, wall=(wall := wall + scene.rng.choice(steps)))
        for _ in range(scene.rng.randint(1, 5))
    ]
    scene.rng.shuffle(moments)
    call = terms.call("session_window", Term("t", "t"), _duration(scene, gap))
    spark_rows = ", ".join(f"({moment.spark})" for moment in moments)
    rows = ", ".join(f"({moment.sql})" for moment in moments)
    return _ask_for_bounds(
        scene,
        f"SELECT session_window AS w FROM VALUES {spark_rows} AS v(t) GROUP BY {call.spark}",
        f"(SELECT DISTINCT {call.sql} OVER (ORDER BY t) AS w FROM (VALUES {rows}) AS v(t)) AS s",
    )


def _ask_for_bounds(scene: Scene, spark_query: str, source: str) -> Question:
    spark = f"SELECT w.start, w.end, window_time(w) FROM ({spark_query})"
    bounds = " || ' ' || ".join(
        f"(extract(epoch FROM {bound}) * 1e6)::bigint"
        for bound in ("(w).start", '(w)."end"', "spark.window_time(w)")
    )
    sql = f"(SELECT string_agg({bounds}, ',' ORDER BY (w).start) FROM {source})"
    return scene.ask(Term(spark, sql), "collect_rows", spark)


def _duration(scene: Scene, micros: int) -> Term:
    if scene.chance(0.06):
        return terms.text(scene.rng.choice(_ODD_DURATIONS))
    parts = []
    rest = abs(micros)
    for unit, size in _UNITS.items():
        if rest >= size and (size == 1 or scene.chance(0.8)):
            count, rest = divmod(rest, size)
            parts.append(f"{-count if micros < 0 else count} {unit}{scene.rng.choice(['', 's'])}")
    text = " ".join(parts) or "0 seconds"
    return terms.text(scene.rng.choice([text, text, text.upper(), f"interval {text}", f" {text} "]))
