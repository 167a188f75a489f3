"""Zone ids in every syntax that Spark reads, and some that it does not."""

# ruff: noqa: SIM905

from random import Random
from typing import NamedTuple

from oracles.common.civil import HOUR, MINUTE, SECOND
from oracles.common.damage import damage
from oracles.common.jdk_facts import JdkFacts
from oracles.common.zones import History

# Changes at midnight, of half an hour, of two hours and of a whole day; negative daylight saving;
# offsets with seconds that lasted; links.
_AWKWARD = """
    America/Los_Angeles America/New_York America/Sao_Paulo America/Havana America/St_Johns
    America/Santiago America/Asuncion America/Juneau America/Nuuk America/Toronto Europe/London
    Europe/Dublin Europe/Amsterdam Europe/Moscow Europe/Paris Europe/Lisbon Africa/Monrovia
    Africa/Cairo Africa/Casablanca Africa/Windhoek Asia/Kolkata Asia/Kathmandu Asia/Tehran
    Asia/Gaza Asia/Manila Asia/Hong_Kong Asia/Tokyo Asia/Beirut Australia/Lord_Howe
    Australia/Sydney Pacific/Apia Pacific/Kiritimati Pacific/Kwajalein Pacific/Chatham
    Antarctica/Troll Antarctica/Casey Atlantic/Azores CET
""".split()
_DOUBTFUL = """
    utc gmt z Zulu UT GMT0 UTC0 UT+0 GMT-0 +18:01 -19 +24:00 +1:2:3 +01:2:03 +1:02:03 +01:02:3 +123
    +12345 +01:60 +01:00:60 +0100:00 +01:0000 + - UTC+ 8 08:00 GMT8 Z+1 UTCZ PDT CEST EDT Europe
    europe/paris Europe/ Mars/Olympus Etc/GMT+13 Etc/GMT-15 Etc/UTC+1 posix/UTC right/UTC Factory
    posixrules localtime ../UTC UTC+1+1 EST5 CET-1CEST ROC US/Pacific-New
""".split()
_DOUBTFUL += ["", " ", " UTC", "UTC ", "UTC +1", "\u221208:00"]


class Zone(NamedTuple):
    id: str
    history: History
    region: str = ""  # the tzdata name, unless this is a bare offset


class ZoneIds:
    def __init__(self, facts: JdkFacts) -> None:
        regions = [Zone(name, history, name) for name, history in facts.histories.items()]
        self.short = [_short_zone(facts, name) for name in facts.short_ids]
        self.every = regions + self.short
        self.by_id = {zone.id: zone for zone in self.every}

    def valid(self, rng: Random) -> Zone:
        kind = rng.random()
        if kind < 0.45:
            return self.by_id[rng.choice(_AWKWARD)]
        if kind < 0.80:
            return rng.choice(self.every)
        if kind < 0.84:
            return rng.choice(self.short)
        return self.by_id["UTC"] if kind < 0.90 else offset_zone(rng)

    def doubtful(self, rng: Random) -> Zone:
        """Usually not a zone."""
        zone = self.valid(rng)
        return zone._replace(id=rng.choice([damage(rng, zone.id), rng.choice(_DOUBTFUL)]))


def random_offset(rng: Random) -> int:
    step = rng.choice([HOUR, HOUR, 15 * MINUTE, MINUTE, SECOND])
    limit = 18 * HOUR
    return (
        rng.choice([0, limit, -limit]) if rng.random() < 0.1 else rng.randrange(-limit, limit, step)
    )


def offset_spellings(offset: int) -> list[str]:
    """Each way to write the offset exactly in a zone id."""
    sign, size = "-" if offset < 0 else "+", abs(offset) // SECOND
    hours, minutes, seconds = size // 3600, size // 60 % 60, size % 60
    forms = [f"{hours:02}:{minutes:02}:{seconds:02}", f"{hours:02}{minutes:02}{seconds:02}"]
    if not seconds:
        forms += [f"{hours:02}:{minutes:02}", f"{hours:02}{minutes:02}"] * 2
        forms += [f"{hours}:{minutes:02}", f"{hours:02}:{minutes}", f"{hours}:{minutes}"]
        if not minutes:
            forms += [f"{hours:02}", f"{hours}"] * 2
    return [sign + form for form in forms]


def offset_zone(rng: Random) -> Zone:
    offset = random_offset(rng)
    name = rng.choice(["", "", "", "UTC", "GMT", "UT"]) + rng.choice(offset_spellings(offset))
    if not offset and rng.random() < 0.5:
        name = rng.choice(["Z", "UT", "GMT", "-00:00", "UTC-0"])
    return Zone(name, History.fixed(offset))


def _short_zone(facts: JdkFacts, name: str) -> Zone:
    target = facts.short_ids[name]
    if target in facts.histories:
        return Zone(name, facts.histories[target], target)
    return Zone(name, History.fixed(int(target[:3]) * HOUR))
