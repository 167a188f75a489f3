"""Builds a small program on chrono, and records what it prints and parses."""

import re
import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random
from typing import Any

from oracles.chrono.patterns import complete_pattern, loose_pattern
from oracles.common import postgres
from oracles.common.civil import DAY, iso_time, midnight, to_civil
from oracles.common.damage import damage
from oracles.common.install import run
from oracles.common.instants import random_instant, random_wall_time
from oracles.common.jvm import json_dialogue
from oracles.common.reference import RecordingError, Setup, UserCase, Vector
from oracles.common.zones import system_histories
from oracles.databend.zones import Zones

_SOURCES = Path(__file__).parent / "recorder"
_TOPICS = {"print": 30, "parse": 25, "parse_date": 10, "parse_damaged": 35}
_RESULT_TYPES = {"date": "date", "timestamp": "timestamptz"}
_LAST_YEAR = 262_142
# chrono-tz has no daylight saving time from here on.
_END_OF_RULES = midnight(2099, 12, 1)
_WIDER_ON_THE_PAGE = re.compile(r"%(\.?[369]f|::+z|#z)")


@dataclass(frozen=True)
class Question:
    kind: str  # print, date or timestamp
    zone: str
    pattern: str
    value: int | str
    near: int | None = None  # an instant at which the zone's rules matter
    prefix: str = ""  # try_

    def request(self) -> list[int | str]:
        return [self.kind, self.zone, self.pattern, self.value]


@contextmanager
def open_reference(setup: Setup) -> Iterator["Chrono"]:
    if not shutil.which("cargo"):
        raise RecordingError("This reference needs cargo, from a current Rust toolchain.")
    # A copy is built, so that cargo writes nothing next to the sources.
    package = shutil.copytree(_SOURCES, setup.work_dir / "recorder", dirs_exist_ok=True)
    target = setup.work_dir / "target"
    run("cargo", "build", "-q", "--manifest-path", package / "Cargo.toml", "--target-dir", target)
    with json_dialogue([str(target / "debug/chrono-recorder")], setup.work_dir) as exchange:
        yield Chrono(setup, exchange)


class Chrono:
    def __init__(self, setup: Setup, exchange: Callable[[object], Any]) -> None:
        self.left_out = setup.left_out
        self.exchange = exchange
        self.zones = Zones(setup.tzdata_dirs[0])
        self.servers = [system_histories(folder) for folder in setup.tzdata_dirs]

    @property
    def topics(self) -> Mapping[str, int]:
        return _TOPICS

    def versions(self) -> dict[str, str]:
        (release,) = re.findall(
            r'^chrono = .*"=(.*?)"', (_SOURCES / "Cargo.toml").read_text(), re.M
        )
        return {"reference": f"chrono {release}", "tzdata": self._ask(Question("", "UTC", "", 0))}

    def record(self, topic: str, rng: Random, count: int) -> Iterable[Vector]:
        return self._answer(self._question(topic, rng) for _ in range(count))

    def record_cases(self, cases: Sequence[UserCase]) -> Iterable[Vector]:
        sample = midnight(2001, 7, 8) + 2_099_026_490
        questions = []
        for case in cases:
            zone = case.zone or "UTC"
            if self._ask(Question("print", zone, "", 0)) is None:
                raise RecordingError(f"{case.source}: chrono has no time zone {zone!r}.")
            if case.pattern:
                questions.append(Question("print", zone, case.pattern, sample, sample))
            if case.pattern and case.text:
                questions += [Question(k, zone, case.pattern, case.text) for k in _RESULT_TYPES]
        return self._answer(questions)

    def _ask(self, question: Question) -> Any:
        return self.exchange([question.request()])[0]

    def _question(self, topic: str, rng: Random) -> Question:
        zone, history = self.zones.pick(rng)
        pick = random_instant if topic == "print" else random_wall_time
        time = min(pick(rng, history), midnight(_LAST_YEAR))
        if time > _END_OF_RULES and history.is_periodic:
            zone = "Asia/Shanghai"
        if topic == "print":
            return Question("print", zone, loose_pattern(rng), time, time)

        kind = "date" if topic == "parse_date" or rng.random() < 0.1 else "timestamp"
        pattern = complete_pattern(rng, with_time=kind == "timestamp" or rng.random() < 0.2)
        if rng.random() < 0.04:
            pattern = loose_pattern(rng)
        # Printing in UTC spells the wall time itself, whether or not the zone has it.
        spelled_in = zone if re.search(r"[zZ+s]", pattern) and rng.random() < 0.8 else "UTC"
        printable = pattern.replace("%#z", rng.choice(["%z", "%:z", "%:::z", "Z"]))
        text = self._ask(Question("print", spelled_in, printable, time)) or "2001"
        if rng.random() < 0.05:
            text = re.sub(r"(:\d\d:)\d\d", r"\g<1>60", text, count=1)
        if topic == "parse_damaged" or rng.random() < 0.1:
            text = damage(rng, text)
        return Question(kind, zone, pattern, text, time, rng.choice(["", "", "", "try_"]))

    def _answer(self, questions: Iterable[Question]) -> Iterator[Vector]:
        for question in questions:
            answer = self._ask(question)
            if question.kind == "timestamp" and isinstance(answer, int):
                question = replace(question, near=answer)
            if reason := _overruled(question, answer) or self._disputed(question):
                self.left_out[reason] += 1
            else:
                yield _vector_of(question, answer)

    def _disputed(self, question: Question) -> str | None:
        if question.near is None or question.kind == "date":
            return None
        if question.near > _END_OF_RULES and self.zones.histories[question.zone].is_periodic:
            return "chrono-tz has no daylight saving time after 2099"
        for instant in question.near - DAY, question.near, question.near + DAY:
            theirs = self._ask(Question("print", question.zone, "%::z", instant))
            for server in self.servers:
                offset = server[question.zone].offset_at(instant)
                if theirs != ("-" if offset < 0 else "+") + iso_time(abs(offset)):
                    return "chrono's tzdata and the server's differ on the zone at that time"
        return None


def _overruled(question: Question, answer: int | str | None) -> str | None:
    """Why Databend's page or its engine decides this question, and not chrono."""
    pattern = question.pattern
    if isinstance(question.value, int):
        years = [to_civil(question.value + days * DAY).year for days in (-5, 5)]
        if (min(years) < 0 and re.search(r"%[-_0]?[CygDx]", pattern)) or (
            max(years) > 9999 and re.search(r"%[-_0]?C", pattern)
        ):
            return "the page decides %C and %y outside the years 0 to 9999"
    elif answer == "partial":
        return "the engine decides the fields that a pattern lacks"
    elif answer is None and _WIDER_ON_THE_PAGE.search(pattern):
        return "the page allows more shapes of this fraction or offset"
    elif answer is None and re.search(r"%[-_0]?s", pattern) and re.search("[-+]", question.value):
        return "the page allows %s a sign"
    return None


def _vector_of(question: Question, answer: int | str | None) -> Vector:
    pattern, expected = postgres.quote(question.pattern), None
    if isinstance(question.value, int):
        moment = postgres.quote(postgres.timestamptz_text(question.value))
        sql, sql_type = f"databend.to_string(timestamptz {moment}, {pattern})", "text"
        expected = answer if isinstance(answer, str) else None
    else:
        function = f"databend.{question.prefix}to_{question.kind}"
        sql = f"{function}({postgres.quote(question.value)}, {pattern})"
        sql_type = _RESULT_TYPES[question.kind]
        if isinstance(answer, int) and question.kind == "date":
            expected = postgres.date_text(answer) if answer in postgres.DATE_RANGE else None
        elif isinstance(answer, int) and answer in postgres.TIMESTAMP_RANGE:
            expected = postgres.timestamptz_text(answer)
    vector: Vector = {"settings": {"databend.timezone": question.zone}, "sql": sql}
    if expected is None and not question.prefix:
        return vector | {"error": ""}
    return vector | {"type": sql_type, "expect": expected}
