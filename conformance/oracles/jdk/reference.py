"""Asks the JDK's SimpleDateFormat what SQLstream's manual leaves open."""

import subprocess
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from random import Random
from urllib.parse import quote_plus, unquote_plus

from oracles.common.civil import DAY, midnight
from oracles.common.damage import change_case, damage
from oracles.common.disputes import Disputes
from oracles.common.instants import random_instant, random_wall_time
from oracles.common.jdk_facts import read_jdk_facts
from oracles.common.jvm import java_command
from oracles.common.postgres import TIMESTAMP_RANGE
from oracles.common.reference import RecordingError, Setup, UserCase, Vector
from oracles.common.zones import system_histories
from oracles.jdk.patterns import random_pattern
from oracles.jdk.questions import MILLISECOND, Answer, Parse, Print, Type

_COMMON_ZONES = ["UTC", "America/Los_Angeles", "Europe/London", "Australia/Lord_Howe"]
_PRINTED_TYPES: list[Type] = [*("timestamptz",) * 3, *("timestamp",) * 3, "date", "time"]
_PARSED_TYPES: list[Type] = [*("timestamp",) * 6, "date", "time"]
_OFFSETS = ["GMT", "GMT+8:00", "gmt-08:30", "GMT+8", "GMT+0800", "+1400", "-1300", "+08:00", "Z"]
_STRANGE_NUMBERS = ["NaN", "∞", "-0", "1E1", "20E-1", "1E", "4294967297", "42949672975E-1", " 1"]
_SAMPLE_INSTANT = midnight(2001, 7, 4) + 68_936_235 * MILLISECOND


@contextmanager
def open_reference(setup: Setup) -> Iterator["Jdk"]:
    yield Jdk(setup)


class Jdk:
    def __init__(self, setup: Setup) -> None:
        source = Path(__file__).with_name("FormatRecorder.java")
        self.command = java_command([source], source.stem, setup.work_dir)
        self.left_out = setup.left_out
        self.facts = read_jdk_facts(setup.work_dir)
        self.disputes = Disputes(self.facts.histories, setup.tzdata_dirs)
        on_server = [system_histories(folder) for folder in setup.tzdata_dirs]
        self.zones = [
            zone for zone in self.facts.histories if all(zone in known for known in on_server)
        ]
        self.names = sorted({name for names in self.facts.names.values() for name in names})

    @property
    def topics(self) -> Mapping[str, int]:
        return {"print": 3, "parse": 4, "parse_damaged": 3}

    def versions(self) -> dict[str, str]:
        jdk, tzdata = self.facts.jdk, self.facts.tzdata
        return {"reference": f"SimpleDateFormat of JDK {jdk}", "jdk": jdk, "tzdata": tzdata}

    def record(self, topic: str, rng: Random, count: int) -> Iterable[Vector]:
        prints = [self._random_print(rng) for _ in range(count)]
        if topic == "print":
            return self._vectors(prints)
        # Printed in UTC, a wall time may be one that its own zone skips.
        sources = [replace(one, zone="UTC") if rng.random() < 0.3 else one for one in prints]
        parses = []
        for one, answer in zip(prints, self._ask(sources), strict=True):
            text = self._vary(rng, answer[1] if answer[0] == "text" else "2001", one.zone)
            text = _spoil(rng, text) if topic == "parse_damaged" else text
            parses.append(
                Parse(one.zone, one.pattern, rng.choice(_PARSED_TYPES), text, rng.random() < 0.3)
            )
        return self._vectors(parses)

    def record_cases(self, cases: Sequence[UserCase]) -> Iterable[Vector]:
        questions: list[Print | Parse] = []
        for case in cases:
            zone = case.zone or "UTC"
            if zone not in self.zones:
                raise RecordingError(f"{case.source}: {zone!r} is not a zone of both systems.")
            questions.append(Print(zone, case.pattern, "timestamptz", _SAMPLE_INSTANT))
            questions.append(Parse(zone, case.pattern, "timestamp", case.text))
        return self._vectors(questions)

    def _random_print(self, rng: Random) -> Print:
        zone = rng.choice(_COMMON_ZONES if rng.random() < 0.4 else self.zones)
        sql_type = rng.choice(_PRINTED_TYPES)
        choose = random_instant if sql_type == "timestamptz" else random_wall_time
        micros = choose(rng, self.facts.histories[zone])
        micros = min(max(micros, TIMESTAMP_RANGE[DAY]), TIMESTAMP_RANGE[-1])
        micros = {"date": micros - micros % DAY, "time": micros % DAY}.get(sql_type, micros)
        return Print(zone, random_pattern(rng), sql_type, micros)

    def _vary(self, rng: Random, text: str, zone: str) -> str:
        """Often puts another zone in place of the one that was printed."""
        own = self.facts.names[zone]
        for name in sorted({*own, *self.facts.names["UTC"]}, key=lambda name: (-len(name), name)):
            if name in text and rng.random() < 0.6:
                return text.replace(name, rng.choice(rng.choice([self.names, own, _OFFSETS])), 1)
        return change_case(rng, text) if rng.random() < 0.05 else text

    def _ask(self, questions: Sequence[Print | Parse]) -> list[Answer]:
        lines = "".join(" ".join(map(quote_plus, one.request())) + "\n" for one in questions)
        output = subprocess.check_output(self.command, input=lines, encoding="utf-8")
        return [list(map(unquote_plus, line.split(" "))) for line in output.splitlines()]

    def _vectors(self, questions: Sequence[Print | Parse]) -> Iterator[Vector]:
        for question, answer in zip(questions, self._ask(questions), strict=True):
            if answer[0] == "unfair":
                self.left_out[answer[1]] += 1
            elif self.facts.renames_any([question.zone, *answer[1:2]]):
                self.left_out["this JDK has other names for Morocco"] += 1
            elif self._is_disputed(question, answer):
                self.left_out["the JVM's tzdata and the server's differ on the zone"] += 1
            else:
                yield question.vector(answer)

    def _is_disputed(self, question: Print | Parse, answer: Answer) -> bool:
        zones = [question.zone]
        instants = None
        if isinstance(question, Print):
            instants = [question.micros]
        elif answer[0] != "bad-pattern":
            zones.append(answer[1])
            instants = [int(answer[2]) * MILLISECOND] if answer[0] == "fields" else None
        return self.disputes.affect(zones, instants) or self.disputes.affect_last_rule(zones)


def _spoil(rng: Random, text: str) -> str:
    digits = [at for at, character in enumerate(text) if character.isdigit()]
    if digits and rng.random() < 0.1:
        at = rng.choice(digits)
        return text[:at] + rng.choice(_STRANGE_NUMBERS) + text[at + 1 :]
    return damage(rng, text)
