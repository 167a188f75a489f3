"""REFERENCE=zones: one vector for each transition to 2100, or a sample if COUNT is smaller."""

import subprocess
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from random import Random

from oracles.common.civil import SECOND
from oracles.common.disputes import Disputes
from oracles.common.jdk_facts import read_jdk_facts
from oracles.common.jvm import java_command
from oracles.common.reference import RecordingError, Setup, UserCase, Vector

_CLOCK = "yyyy-MM-dd HH:mm:ss XXXXX z"


class Transitions:
    def __init__(self, setup: Setup) -> None:
        self.setup = setup
        self.facts = read_jdk_facts(setup.work_dir)

    @property
    def topics(self) -> Mapping[str, int]:
        return {"transitions": 1}

    def versions(self) -> dict[str, str]:
        return {"reference": "java.time", "jdk": self.facts.jdk, "tzdata": self.facts.tzdata}

    def record(self, topic: str, rng: Random, count: int) -> Iterable[Vector]:
        source = Path(__file__).with_name("Transitions.java")
        command = java_command([source], "Transitions", self.setup.work_dir)
        lines = subprocess.check_output([*command, _CLOCK], encoding="utf-8").splitlines()
        disputes = Disputes(self.facts.histories, self.setup.tzdata_dirs)
        for line in lines if count >= len(lines) else rng.sample(lines, count):
            zone, second, *answers = line.split("\t")
            if disputes.affect([zone], [int(second) * SECOND]):
                self.setup.left_out["the tzdata releases differ"] += 1
            else:
                yield _vector(topic, zone, int(second), answers)

    def record_cases(self, cases: Sequence[UserCase]) -> Iterable[Vector]:
        raise RecordingError(f"The zones reference has no use for {len(cases)} cases of your own.")


def _vector(topic: str, zone: str, second: int, answers: list[str]) -> Vector:
    clocks, walls, instants = answers[:2], answers[2::2], answers[3::2]
    calls = [f"spark.from_unixtime({at}, '{_CLOCK}', '{zone}')" for at in (second - 1, second)]
    calls += [f"spark.bigint(spark.timestamp('{wall}', '{zone}'))" for wall in walls]
    return {
        "name": topic,
        "sql": f"concat_ws('|', {', '.join(calls)})",
        "type": "text",
        "expect": "|".join(clocks + instants),
    }


@contextmanager
def open_reference(setup: Setup) -> Iterator[Transitions]:
    yield Transitions(setup)
