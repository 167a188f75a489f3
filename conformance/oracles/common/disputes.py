"""Where the reference's tzdata release and the server's disagree, so that no answer is fair."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import pairwise
from pathlib import Path

from oracles.common.civil import DAY
from oracles.common.zones import HORIZON, History, system_histories

Period = tuple[int, int]

_FOREVER = 2**80
# A release that moves a change often moves the daylight saving flag of the season before it too.
_MARGIN = 366 * DAY
# Links in some releases and zones of their own in others. Both readings must agree.
_UNSETTLED_LINKS = {
    "EST5EDT": "America/New_York",
    "CST6CDT": "America/Chicago",
    "MST7MDT": "America/Denver",
    "PST8PDT": "America/Los_Angeles",
}


class Disputes:
    def __init__(self, reference: Mapping[str, History], tzdata_dirs: Iterable[Path]) -> None:
        self.periods: dict[str, list[Period]] = defaultdict(list)
        aliases = defaultdict(list)
        for zone, history in reference.items():
            aliases[history].append(zone)
        for folder in tzdata_dirs:
            server = system_histories(folder)
            for zone, history in reference.items():
                if periods := _disputed(zone, history, aliases[history], server):
                    self.periods[zone] += periods

    def affect(self, zones: Iterable[str], instants: Iterable[int] | None) -> bool:
        """Whether any of the zones is in dispute near any of the instants; None is any time."""
        periods = [period for zone in zones for period in self.periods.get(zone, ())]
        if instants is None or not periods:
            return bool(periods)
        return any(
            start - _MARGIN <= instant <= end + _MARGIN
            for instant in instants
            for start, end in periods
        )

    def affect_last_rule(self, zones: Iterable[str]) -> bool:
        """java.util.TimeZone applies a zone's latest standard offset to other times as well."""
        return self.affect(zones, [HORIZON])


def _disputed(
    zone: str, history: History, aliases: list[str], server: Mapping[str, History]
) -> tuple[Period, ...]:
    if zone not in server:
        # The SystemV ids are in no release; any other is newer than the server's.
        return () if zone.startswith("SystemV/") else ((-_FOREVER, _FOREVER),)
    if zone in _UNSETTLED_LINKS:
        target = server[_UNSETTLED_LINKS[zone]]
        return _differences(history, server[zone]) + _differences(history, target)
    # Debian gives some links a past of their own. That is no difference between releases, so a
    # zone is compared with the closest of the ids that share its rules in the reference.
    comparisons = (_differences(history, server[alias]) for alias in aliases if alias in server)
    return min(comparisons, key=lambda periods: sum(end - start for start, end in periods))


@cache
def _differences(one: History, other: History) -> tuple[Period, ...]:
    changes = sorted({at for at in one.changes + other.changes if at < HORIZON})
    periods = [
        (start, end)
        for start, end in pairwise([-_FOREVER, *changes, HORIZON])
        if one.offset_at(start) != other.offset_at(start)
    ]
    if periods and periods[-1][1] > HORIZON - _MARGIN:
        periods.append((periods[-1][1], _FOREVER))
    return tuple(periods)
