"""Writes text that roughly fits a pattern, as input for parsing. Spark says what it means."""

import re

from oracles.common.civil import DAY, HOUR, MINUTE, SECOND, midnight, to_civil, weekday
from oracles.common.damage import change_case, damage
from oracles.spark.scene import Scene
from oracles.spark.zone_ids import Zone, offset_spellings, random_offset

_TOKEN = re.compile(r"'(?:[^']|'')*'?|([A-Za-z])\1*|.", re.DOTALL)
_SHORT_YEAR = re.compile(r"(?<!y)yy?(?!y)|(?<!Y)YY?(?!Y)")
# The old parser reads two digits as a year from 80 years ago on, so these are about to move.
_YEARS_NEAR_PIVOT = range(43, 72)


def has_short_year(pattern: str) -> bool:
    return bool(_SHORT_YEAR.search(pattern))


def text_for(scene: Scene, pattern: str, language: str = "en-US") -> str:
    """Mostly faithful; otherwise sloppy, self-contradictory, in another case or damaged."""
    zone = scene.other_zone(0.03) if re.search("[VzOXxZ]", pattern) else scene.zone
    wall = scene.wall_time(zone)
    may_damage = True
    if scene.policy != "CORRECTED" and has_short_year(pattern):
        scene.reach.uses_century_window = True
        while any(year % 100 in _YEARS_NEAR_PIVOT for year in _year_readings(wall)):
            wall = scene.wall_time(zone)
        # Whether a damaged year fits a weekday would depend on its century.
        may_damage = not re.search("[EuFwW]", pattern)
    text = _Writer(scene, zone, wall, language).write(pattern)
    if scene.chance(0.08):
        text = change_case(scene.rng, text)
    return damage(scene.rng, text) if may_damage and scene.chance(0.22) else text


def _year_readings(wall: int) -> tuple[int, int]:
    year = to_civil(wall).year
    return year, abs(year)


class _Writer:
    def __init__(self, scene: Scene, zone: Zone, wall: int, language: str) -> None:
        self.scene = scene
        self.rng = scene.rng
        self.zone = zone
        self.wall = wall
        self.language = language
        self.sloppiness = 0.3 if scene.chance(0.15) else 0
        self.contradiction = 0.3 if scene.chance(0.12) else 0

    def write(self, pattern: str) -> str:
        parts = []
        skipped: list[bool] = []  # for each open optional section
        for token in _TOKEN.finditer(pattern):
            run = token[0]
            if run == "[" and self.scene.policy != "LEGACY":
                skipped.append(self.scene.chance(0.35))
            elif run == "]" and skipped:
                skipped.pop()
            elif any(skipped):
                continue
            elif token[1]:
                parts.append(self._field(run, has_era="G" in pattern))
            elif run.startswith("'"):
                parts.append(run[1:].removesuffix("'").replace("''", "'") or "'")
            else:
                parts.append(run)
        return "".join(parts)

    def _field(self, run: str, has_era: bool) -> str:
        letter, count, wall = run[0], len(run), self.wall
        if self.scene.chance(self.sloppiness):
            count = self.rng.randint(1, count + 1)
        if self.scene.chance(self.contradiction):
            wall += self.rng.choice([SECOND, MINUTE, HOUR, 12 * HOUR, DAY, 31 * DAY, 366 * DAY])
        civil = to_civil(wall)
        if letter in "yY":
            return self._year(civil.year, count, has_era)
        if letter == "S":
            if self.scene.policy == "LEGACY" and self.scene.chance(0.6):
                return f"{civil.micro // 1000:0{count}}"
            nanos = civil.micro * 1000 + self.rng.choice([0, 0, 1, 999])
            return f"{nanos:09}"[: self.rng.choice([count, count, self.rng.randint(1, count)])]
        if letter in "VzOXxZ":
            return self._zone(letter, count)
        if letter in "GEa" or (letter in "MLQq" and count >= 3):
            return self._name(letter, count, wall)
        return str(_number(letter, wall)).zfill(count)

    def _year(self, year: int, count: int, has_era: bool) -> str:
        if year < 1 and has_era and self.scene.chance(0.8):
            year = 1 - year
        if count == 2:
            return f"{year % 100:02}"
        digits = str(abs(year)).zfill(count)
        plus = len(digits) > count >= 4 and self.scene.chance(0.7)
        return ("-" if year < 0 else "+" if plus else "") + digits

    def _name(self, letter: str, count: int, wall: int) -> str:
        civil = to_civil(wall)
        if letter in "ML" and self.scene.chance(0.1):
            letter = self.rng.choice("ML")
        run = (
            "a"
            if letter == "a"
            else letter * min(max(count, 3), 4 if self.scene.chance(0.9) else 5)
        )
        index = {"G": int(civil.year > 0), "E": weekday(wall), "a": civil.hour // 12}.get(letter)
        if index is None:
            index = _number(letter, wall) - 1
        return self.scene.facts.words[self.language, run][index]

    def _zone(self, letter: str, count: int) -> str:
        if self.scene.chance(0.15):
            letter, count = self.rng.choice("VzOXxZ"), self.rng.randint(1, 5)
        if letter == "V" or (letter == "z" and not self.zone.region):
            return self.zone.id
        if letter == "z":
            return self._zone_name(is_long=count >= 4)
        offset = self.zone.history.offset_at(self.wall)
        if self.scene.chance(0.2):
            offset = random_offset(self.rng) + self.rng.choice([0, 0, 0, 6 * HOUR])
        if self.scene.chance(0.1):
            return self.rng.choice(["", "GMT", "UTC"]) + self.rng.choice(offset_spellings(offset))
        return _offset(letter, count, offset)

    def _zone_name(self, is_long: bool) -> str:
        facts = self.scene.facts
        region = self.zone.region
        if self.scene.zone.region and self.scene.chance(0.3):
            region = self.scene.zone.region
        names = facts.names[region]
        seasons = names[2:4] if is_long else names[0:2]
        name = self.rng.choice(
            [*seasons * 4, names.long_generic if is_long else names.short_generic]
        )
        self.scene.reach.zones.update(facts.short_ids.get(one, one) for one in facts.meanings[name])
        return name


def _number(letter: str, wall: int) -> int:
    civil = to_civil(wall)
    first_of_year, first_of_month = midnight(civil.year), midnight(civil.year, civil.month)
    day_of_year = (wall - first_of_year) // DAY + 1
    numbers = {
        "M": civil.month,
        "L": civil.month,
        "Q": (civil.month + 2) // 3,
        "q": (civil.month + 2) // 3,
        "d": civil.day,
        "D": day_of_year,
        "F": (civil.day + 6) // 7,
        "w": (day_of_year + 6 + (weekday(first_of_year) + 1) % 7) // 7,
        "W": (civil.day + 6 + (weekday(first_of_month) + 1) % 7) // 7,
        "u": weekday(wall) + 1,
        "H": civil.hour,
        "k": civil.hour or 24,
        "K": civil.hour % 12,
        "h": civil.hour % 12 or 12,
        "m": civil.minute,
        "s": civil.second,
    }
    return numbers.get(letter, 1)


def _offset(letter: str, count: int, offset: int) -> str:
    sign, size = "-" if offset < 0 else "+", abs(offset) // SECOND
    parts = [f"{size // 3600:02}", f"{size // 60 % 60:02}", f"{size % 60:02}"]
    is_localized = letter == "O" or (letter, count) == ("Z", 4)
    if not (size % 60 and (count >= 4 or is_localized)):
        parts.pop()
    if count == 1 and letter != "Z" and not size % 3600:
        parts.pop()
    if is_localized:
        if count == 1:
            parts[0] = str(size // 3600)
        return "GMT" + (sign + ":".join(parts) if offset else "")
    if not offset and (letter == "X" or (letter, count) == ("Z", 5)):
        return "Z"
    return sign + (":" if count == 5 or (count == 3 and letter != "Z") else "").join(parts)
