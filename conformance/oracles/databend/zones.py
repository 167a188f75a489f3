"""The zones that questions to Databend and chrono are asked in."""

# ruff: noqa: SIM905

from pathlib import Path
from random import Random

from oracles.common.zones import History, system_histories

# Gaps at midnight, of half an hour and of a whole day; odd offsets; negative daylight saving time.
_AWKWARD = """
    UTC America/Toronto America/Los_Angeles America/Sao_Paulo America/St_Johns America/Havana
    Europe/Berlin Europe/London Europe/Dublin Europe/Moscow Africa/Monrovia Asia/Shanghai
    Asia/Kolkata Asia/Kathmandu Australia/Adelaide Australia/Lord_Howe Pacific/Apia
    Pacific/Kiritimati Pacific/Chatham
""".split()


class Zones:
    """Only those of zone1970.tab, since builds of tzdata differ on the past of the others."""

    def __init__(self, tzdata_dir: Path) -> None:
        self.histories = system_histories(tzdata_dir)
        rows = (tzdata_dir / "zone1970.tab").read_text(encoding="utf-8").splitlines()
        self.names = [row.split("\t")[2] for row in rows if not row.startswith("#")]

    def pick(self, rng: Random) -> tuple[str, History]:
        name = rng.choice(_AWKWARD if rng.random() < 0.7 else self.names)
        return name, self.histories[name]
