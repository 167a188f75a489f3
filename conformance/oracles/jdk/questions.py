"""Questions for SimpleDateFormat, and the vectors that its answers make."""

from dataclasses import dataclass
from typing import Literal

from oracles.common import postgres
from oracles.common.civil import DAY, days_in_month, iso_time, midnight
from oracles.common.reference import Vector

Type = Literal["timestamptz", "timestamp", "date", "time"]
Answer = list[str]

MILLISECOND = 1000


@dataclass(frozen=True)
class Print:
    zone: str
    pattern: str
    type: Type
    micros: int

    def request(self) -> list[str]:
        kind = "instant" if self.type == "timestamptz" else "wall"
        return [kind, self.zone, self.pattern, str(self.micros // MILLISECOND)]

    def vector(self, answer: Answer) -> Vector:
        literal = f"{self.type} '{_text_of(self.type, self.micros)}'"
        call = f"{self.type.removesuffix('tz')}_to_char({postgres.quote(self.pattern)}, {literal})"
        outcome: Vector = {"type": "text", "expect": answer[1]} if answer[0] == "text" else _ERROR
        return _vector(self.zone, call, outcome)


@dataclass(frozen=True)
class Parse:
    zone: str
    pattern: str
    type: Type
    text: str
    tries: bool = False

    def request(self) -> list[str]:
        return ["parse", self.zone, self.pattern, self.text]

    def vector(self, answer: Answer) -> Vector:
        arguments = f"{postgres.quote(self.pattern)}, {postgres.quote(self.text)}"
        call = f"{'try_' if self.tries else ''}char_to_{self.type}({arguments})"
        value = self._value(*map(int, answer[3:])) if answer[0] == "fields" else None
        if value is None and (answer[0] == "bad-pattern" or not self.tries):
            return _vector(self.zone, call, _ERROR)
        return _vector(self.zone, call, {"type": self.type, "expect": value})

    def _value(self, year: int, month: int, day: int, millis: int) -> str | None:
        """None if PostgreSQL's type has no such value."""
        if self.type == "time":
            return iso_time(millis * MILLISECOND)
        if day > days_in_month(year, month):
            return None
        micros = midnight(year, month, day) + millis * MILLISECOND
        if self.type == "date":
            return _text_of("date", micros) if micros // DAY in postgres.DATE_RANGE else None
        return _text_of("timestamp", micros) if micros in postgres.TIMESTAMP_RANGE else None


_ERROR: Vector = {"error": ""}


def _vector(zone: str, call: str, outcome: Vector) -> Vector:
    settings: Vector = {} if zone == "UTC" else {"settings": {"TimeZone": zone}}
    return {**settings, "sql": f"sqlstream.{call}", **outcome}


def _text_of(sql_type: Type, micros: int) -> str:
    match sql_type:
        case "timestamptz":
            return postgres.timestamptz_text(micros)
        case "timestamp":
            return postgres.timestamp_text(micros)
        case "date":
            return postgres.date_text(micros // DAY)
        case "time":
            return iso_time(micros)
