"""Every zone id in turn, and shifts between zones."""

from oracles.common.civil import iso_date, iso_time
from oracles.spark import terms
from oracles.spark.question import Question
from oracles.spark.rendering import text_for
from oracles.spark.scene import Scene, in_turn
from oracles.spark.zone_ids import offset_zone

_WALL = "yyyy-MM-dd HH:mm:ss"


def every_zone(scene: Scene) -> Question:
    zones = scene.zones.every
    scene.zone = in_turn(zones, scene.number)
    if scene.number // len(zones) % 10 == 9:
        scene.zone = offset_zone(scene.rng)
    is_legacy = scene.chance(0.3)
    scene.policy = "LEGACY" if is_legacy else "CORRECTED"
    kind = scene.rng.random()
    if kind < 0.01:
        return scene.ask_call("current_timezone")
    if kind < 0.35:
        pattern = f"{_WALL} {'XXX z zzzz' if is_legacy else 'XXXXX VV z zzzz O'}"
        return scene.ask_call("date_format", scene.moment("timestamp"), terms.text(pattern))
    if kind < 0.6:
        pattern = f"{_WALL} {scene.rng.choice(['z', 'zzzz', 'z' if is_legacy else 'VV'])}"
        text = text_for(scene, pattern)
        return scene.ask_call("to_timestamp", terms.text(text), terms.text(pattern))
    wall = scene.wall_time()
    text = f"{iso_date(wall)} {iso_time(wall)[:8]}"
    if kind < 0.85:
        return scene.ask_call("to_timestamp", terms.text(text), terms.text(_WALL))
    term = terms.cast(terms.text(f"{text} {scene.zone.id}"), "timestamp")
    scene.reach.zones.add(scene.zone.region)
    scene.zone = scene.other_zone(doubtful=0)
    return scene.ask(term)


def shifts(scene: Scene) -> Question:
    zone = scene.other_zone(doubtful=0.15)
    name = terms.text(zone.id)
    kind = scene.rng.random()
    if kind < 0.3:
        value = terms.timestamp(scene.instant(zone)) if scene.chance(0.6) else scene.moment()
        return scene.ask_call("from_utc_timestamp", value, name)
    if kind < 0.6:
        value = terms.timestamp(scene.wall_time(zone)) if scene.chance(0.6) else scene.moment()
        return scene.ask_call("to_utc_timestamp", value, name)
    if kind < 0.75:
        return scene.ask_call("convert_timezone", name, scene.moment())
    wall = scene.wall_time(zone)
    value = terms.timestamp_ntz(wall) if scene.chance(0.6) else scene.moment(wall=wall)
    return scene.ask_call("convert_timezone", name, terms.text(scene.other_zone().id), value)
