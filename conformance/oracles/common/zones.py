"""Zone histories. They aim questions and compare tzdata releases, and never give an answer."""

import io
import struct
from bisect import bisect_right
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from pathlib import Path
from zoneinfo import ZoneInfo

from oracles.common.civil import DAY, DAYS_IN_400_YEARS, MINUTE, SECOND, midnight
from oracles.common.reference import RecordingError

# Every history lists its changes up to here at least.
HORIZON = midnight(2100)

_CYCLE = DAYS_IN_400_YEARS * DAY
_NOT_ZONES = {"posix", "right", "posixrules", "localtime", "Factory"}


@dataclass(frozen=True)
class History:
    """`offsets[i]` holds until `changes[i]`, and the last one after that. All in microseconds."""

    changes: tuple[int, ...]
    offsets: tuple[int, ...]

    @staticmethod
    def fixed(offset: int) -> "History":
        return History((), (offset,))

    @property
    def is_periodic(self) -> bool:
        return bool(self.changes) and self.changes[-1] > HORIZON - 366 * DAY

    def offset_at(self, instant: int) -> int:
        """Past the listed changes this is right only if they cover a whole 400-year cycle."""
        if self.is_periodic and instant > self.changes[-1] > HORIZON + _CYCLE // 2:
            instant = self.changes[-1] - (self.changes[-1] - instant) % _CYCLE
        return self.offsets[bisect_right(self.changes, instant)]


@cache
def system_histories(folder: Path) -> dict[str, History]:
    """Every zone of a compiled tzdata folder, such as /usr/share/zoneinfo."""
    histories = {}
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder)
        if name.parts[0] not in _NOT_ZONES and path.is_file():
            data = path.read_bytes()
            if data.startswith(b"TZif"):
                histories[name.as_posix()] = _read_history(data)
    if not histories:
        raise RecordingError(f"{folder} holds no time zone files.")
    return histories


def system_release(folder: Path) -> str:
    """Such as 2025b."""
    summary = folder / "tzdata.zi"
    return summary.read_text().split(maxsplit=3)[2] if summary.exists() else "unknown"


@cache
def _read_history(data: bytes) -> History:
    zone = ZoneInfo.from_file(io.BytesIO(data))

    def offset_at(instant: int) -> int:
        offset = datetime.fromtimestamp(instant // SECOND, zone).utcoffset()
        return int(offset.total_seconds()) * SECOND if offset else 0

    candidates = [instant for instant in _listed_changes(data) if instant > midnight(2)]
    # The file ends with a rule for later years, which zoneinfo evaluates but does not show.
    if b"," in data.rsplit(b"\n", 2)[1]:
        for start in range(candidates[-1] // MINUTE * MINUTE, HORIZON, 60 * DAY):
            minutes = range(start, start + 60 * DAY + MINUTE, MINUTE)
            before = offset_at(start)
            if offset_at(minutes[-1]) != before:
                first = bisect_right(minutes, False, key=lambda at: offset_at(at) != before)
                candidates.append(minutes[first])
    changes = tuple(at for at in candidates if offset_at(at) != offset_at(at - SECOND))
    return History(changes, tuple(map(offset_at, (midnight(2), *changes))))


def _listed_changes(data: bytes) -> list[int]:
    """The transition times in the 64-bit half of a TZif file (RFC 8536)."""
    header = struct.Struct(">20x6l")
    utc_flags, standard_flags, leaps, times, types, letters = header.unpack_from(data)
    start = header.size + times * 5 + types * 6 + letters + leaps * 8 + standard_flags + utc_flags
    times = header.unpack_from(data, start)[3]
    return [at * SECOND for at in struct.unpack_from(f">{times}q", data, start + header.size)]
