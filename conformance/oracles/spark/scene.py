"""Draws the settings and arguments of one question, and notes the zones and times it reaches."""

import re
from collections.abc import Sequence
from random import Random
from typing import TypeVar

from oracles.common import postgres
from oracles.common.civil import DAY, HOUR, SECOND, iso_date, iso_time, midnight
from oracles.common.damage import change_case, damage
from oracles.common.instants import random_instant, random_time_of_day, random_wall_time
from oracles.common.jdk_facts import JdkFacts
from oracles.spark import terms
from oracles.spark.question import POLICIES, Question, Reach, Session
from oracles.spark.terms import LONG_MAX, Term
from oracles.spark.zone_ids import Zone, ZoneIds

TYPED_KINDS = ("timestamp", "timestamp_ntz", "date")
EVERY_KIND = ("timestamp", *TYPED_KINDS, "string")

# The timestamps that both systems hold.
_FIRST, _LAST = postgres.TIMESTAMP_RANGE.start, LONG_MAX
_FAR_DATES = [(postgres.DATE_RANGE.stop - 1) * DAY, midnight(294_248), midnight(1_000_000, 2, 29)]
# A cast completes a bare time of day with today's date.
_BARE_TIME = re.compile(r"[\x00-\x20\x7f]*(T|\d*:)")
# A prime, larger than any list that is gone through.
_STRIDE = 1009

T = TypeVar("T")


def in_turn(items: Sequence[T], turn: int) -> T:
    """Every item once before any comes again, in an order that spreads a short run over them."""
    return items[turn * _STRIDE % len(items)]


class Scene:
    def __init__(self, rng: Random, number: int, facts: JdkFacts, zones: ZoneIds) -> None:
        self.rng = rng
        self.number = number  # within the topic, for topics that go through a list
        self.facts = facts
        self.zones = zones
        self.reach = Reach()
        self.zone = zones.valid(rng)
        self.ansi = rng.random() < 0.35
        self.policy = rng.choice(POLICIES) if rng.random() < 0.05 else "CORRECTED"

    def chance(self, probability: float) -> bool:
        return self.rng.random() < probability

    def ask(self, term: Term, *operation: str | int) -> Question:
        self.reach.zones.add(self.zone.region)
        self.reach.uses_old_calendar |= self.policy != "CORRECTED"
        return Question(term, Session(self.zone.id, self.ansi, self.policy), self.reach, operation)

    def ask_call(self, name: str, *arguments: Term) -> Question:
        """Now and then an argument becomes NULL."""
        given = list(arguments)
        if given and self.chance(0.005):
            position = self.rng.randrange(len(given))
            given[position] = terms.null_like(given[position])
        return self.ask(terms.call(name, *given))

    def other_zone(self, doubtful: float = 0.1) -> Zone:
        draw = self.zones.doubtful if self.chance(doubtful) else self.zones.valid
        zone = draw(self.rng)
        self.reach.zones.add(self.zones.by_id.get(zone.id, zone).region)
        return zone

    def reached(self, time: int) -> int:
        """Notes the time, after bringing it within the range of both systems."""
        time = min(max(time, _FIRST), _LAST)
        if self.reach.instants is not None:
            self.reach.instants.append(time)
        return time

    def instant(self, zone: Zone | None = None) -> int:
        if self.chance(0.01):
            return self._extreme()
        return self.reached(random_instant(self.rng, (zone or self.zone).history))

    def wall_time(self, zone: Zone | None = None) -> int:
        if self.chance(0.01):
            return self._extreme()
        return self.reached(random_wall_time(self.rng, (zone or self.zone).history))

    def moment(self, *kinds: str, wall: int | None = None) -> Term:
        """A date or timestamp argument of one of the kinds, at `wall` if that is given."""
        kind = self.rng.choice(kinds or EVERY_KIND)
        if wall is None:
            if kind == "timestamp":
                return terms.timestamp(self.instant())
            if kind == "date" and self.chance(0.01):
                self.reached(_LAST)
                return terms.date(self.rng.choice(_FAR_DATES))
            wall = self.wall_time()
        wall = self.reached(wall)
        if kind == "timestamp":
            # In an overlap, the offsets of the days around give the two instants.
            offset = self.zone.history.offset_at(wall + self.rng.choice([-DAY, DAY]))
            return terms.timestamp(self.reached(wall - offset))
        if kind == "string":
            return self._moment_text(wall)
        return terms.date(wall) if kind == "date" else terms.timestamp_ntz(wall)

    def cast_text(self, text: str, damaged: float) -> Term:
        """Text that Spark will cast. Its meaning never depends on today's date."""
        if self.chance(damaged):
            text = damage(self.rng, text)
        return terms.text("x" + text if _BARE_TIME.match(text) else text)

    def time_of_day(self) -> Term:
        return terms.time(random_time_of_day(self.rng))

    def word(self, words: list[str], wrong: list[str]) -> str:
        """A unit or a name, in any case, or sometimes one that is not."""
        if self.chance(0.06):
            return self.rng.choice(wrong)
        word = self.rng.choice(words)
        return self.rng.choice([word, word, word.lower(), change_case(self.rng, word)])

    def whole(self, value: int) -> Term:
        """An integer literal of any width that holds the value."""
        if self.chance(0.95):
            return terms.integer(value)
        return terms.smallint(value) if abs(value) < 2**15 else terms.bigint(value)

    def quantity(self, usual: int, limit: int = terms.INT_MAX) -> int:
        """Usually within ±usual, sometimes of any size up to ±limit."""
        if self.chance(0.9):
            bound = self.rng.choice([2, usual])
            return self.rng.randint(-bound, bound)
        size = limit >> self.rng.randrange(limit.bit_length())
        return self.rng.choice([-1, 1]) * self.rng.choice([limit, size, self.rng.randint(0, size)])

    def seconds(self, micros: int) -> Term:
        """A number of seconds as an integer, a decimal or a double."""
        kind = self.rng.random()
        if kind < 0.35:
            return self.whole(micros // SECOND)
        if kind < 0.75:
            return terms.decimal(micros)
        if kind < 0.85:
            return terms.decimal(micros * 1000 + self.rng.choice([0, 1, 499, 500, 999]), 9)
        if kind < 0.99:
            return terms.double(micros / SECOND + self.rng.choice([0, 0, 5e-7]))
        return terms.double(self.rng.choice(["NaN", "Infinity", "-Infinity"]))

    def _extreme(self) -> int:
        inward = self.rng.choice([0, 1, HOUR, self.rng.randrange(40 * DAY)])
        return self.reached(self.rng.choice([_FIRST + inward, _LAST - inward]))

    def _moment_text(self, wall: int) -> Term:
        text = iso_date(wall)
        if self.chance(0.7):
            text += self.rng.choice(" T") + iso_time(wall)
            if self.chance(0.15):
                text += self.rng.choice(["", " "]) + self.other_zone().id
        return self.cast_text(text, damaged=0.08)
