"""The JDK's zones and words, from which questions are made."""

import subprocess
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from oracles.common.civil import SECOND
from oracles.common.jvm import java_command
from oracles.common.zones import History


class ZoneNames(NamedTuple):
    short_standard: str
    short_daylight: str
    long_standard: str
    long_daylight: str
    short_generic: str
    long_generic: str


@dataclass
class JdkFacts:
    jdk: str = ""
    tzdata: str = ""
    histories: dict[str, History] = field(default_factory=dict)
    drifts: dict[str, int] = field(default_factory=dict)  # since when TimeZone misreads a zone
    names: dict[str, ZoneNames] = field(default_factory=dict)
    meanings: dict[str, list[str]] = field(default_factory=dict)  # the zones a name is read as
    short_ids: dict[str, str] = field(default_factory=dict)  # "PST" is "America/Los_Angeles"
    words: dict[tuple[str, str], list[str]] = field(default_factory=dict)  # by ("de", "MMMM")

    def renames_any(self, zones: Iterable[str]) -> bool:
        """Later JDKs give Morocco the names of Portugal, and read those as Morocco's."""
        is_later = self.names["Africa/Casablanca"] == self.names["Europe/Lisbon"]
        return is_later and not {"Africa/Casablanca", "Africa/El_Aaiun"}.isdisjoint(zones)


def read_jdk_facts(work_dir: Path, languages: Sequence[str] = ("en-US",)) -> JdkFacts:
    command = java_command([Path(__file__).with_name("JdkFacts.java")], "JdkFacts", work_dir)
    facts = JdkFacts()
    for line in subprocess.check_output([*command, *languages], encoding="utf-8").splitlines():
        match line.split("\t"):
            case ["versions", jdk, tzdata]:
                facts.jdk, facts.tzdata = jdk, tzdata
            case ["history", zone, *seconds]:
                micros = tuple(int(number) * SECOND for number in seconds)
                facts.histories[zone] = History(changes=micros[1::2], offsets=micros[0::2])
            case ["drift", zone, since]:
                facts.drifts[zone] = int(since) * SECOND
            case ["names", zone, *names]:
                facts.names[zone] = ZoneNames(*names)
            case ["meanings", name, *zones]:
                facts.meanings[name] = zones
            case ["short", short_id, target]:
                facts.short_ids[short_id] = target
            case ["words", language, pattern, *words]:
                facts.words[language, pattern] = words
    return facts
