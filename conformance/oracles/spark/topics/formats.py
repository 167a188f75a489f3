"""Printing and parsing with a pattern, under each parser policy."""

from oracles.spark import patterns, terms
from oracles.spark.question import POLICIES, Question
from oracles.spark.rendering import text_for
from oracles.spark.scene import TYPED_KINDS, Scene, in_turn

_PARSERS = [
    *["to_timestamp"] * 7,
    *["to_date", "unix_timestamp", "to_timestamp_ntz"] * 2,
    *["try_to_timestamp", "try_to_date", "to_unix_timestamp", "to_timestamp_ltz"],
]
_DEFAULT_PATTERN = "yyyy-MM-dd HH:mm:ss"


def printing(scene: Scene) -> Question:
    policy = "EXCEPTION" if scene.chance(0.1) else "CORRECTED"
    return _print(scene, _pattern_under(scene, policy, patterns.PRINTING_LETTERS))


def legacy_printing(scene: Scene) -> Question:
    return _print(scene, _pattern_under(scene, "LEGACY", patterns.LEGACY_LETTERS))


def parsing(scene: Scene) -> Question:
    return _parse(scene, _pattern_under(scene, "CORRECTED", patterns.PARSING_LETTERS))


def legacy_parsing(scene: Scene) -> Question:
    return _parse(scene, _pattern_under(scene, "LEGACY", patterns.LEGACY_LETTERS))


def parsing_with_exception(scene: Scene) -> Question:
    letters = patterns.LEGACY_LETTERS if scene.chance(0.1) else patterns.PARSING_LETTERS
    return _parse(scene, _pattern_under(scene, "EXCEPTION", letters))


def pattern_syntax(scene: Scene) -> Question:
    """Goes through every letter at every count, between patterns that are broken otherwise."""
    scene.policy = scene.rng.choice(POLICIES)
    if scene.number % 2:
        pattern = patterns.broken_pattern(scene.rng, patterns.PRINTING_LETTERS)
    else:
        pattern = in_turn(patterns.EVERY_RUN, scene.number // 2)
    return scene.rng.choice([_print, _parse])(scene, pattern)


def _pattern_under(scene: Scene, policy: str, letters: str) -> str:
    scene.policy = policy
    return patterns.random_pattern(scene.rng, letters)


def _print(scene: Scene, pattern: str) -> Question:
    kind = scene.rng.random()
    if kind < 0.7:
        return scene.ask_call("date_format", scene.moment(), terms.text(pattern))
    if kind < 0.8:
        name = scene.rng.choice(["to_char", "to_varchar"])
        return scene.ask_call(name, scene.moment(*TYPED_KINDS), terms.text(pattern))
    seconds = scene.seconds(scene.instant())
    if "double(" in seconds.spark:  # Spark would wrap an infinity round.
        seconds = terms.integer(0)
    if kind < 0.98:
        return scene.ask_call("from_unixtime", seconds, terms.text(pattern))
    return scene.ask_call("from_unixtime", seconds)


def _parse(scene: Scene, pattern: str) -> Question:
    if scene.chance(0.03):
        name = scene.rng.choice(["unix_timestamp", "to_unix_timestamp"])
        return scene.ask_call(name, terms.text(text_for(scene, _DEFAULT_PATTERN)))
    name = scene.rng.choice(_PARSERS)
    if scene.chance(0.02):
        return scene.ask_call(name, scene.moment(*TYPED_KINDS), terms.text(pattern))
    return scene.ask_call(name, terms.text(text_for(scene, pattern)), terms.text(pattern))
