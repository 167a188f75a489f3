"""Reading one field of a value, and cutting a value down to a unit."""

# ruff: noqa: SIM905

from oracles.spark import terms
from oracles.spark.question import Question
from oracles.spark.scene import Scene
from oracles.spark.terms import Term
from oracles.spark.topics.arithmetic import random_interval

FIELD_FUNCTIONS = """
    year quarter month day dayofmonth dayofweek weekday dayofyear weekofyear hour minute second
""".split()
TIME_FIELDS = "HOUR H HOURS HR HRS MINUTE M MIN MINS MINUTES SECOND S SEC SECONDS SECS".split()
_INTERVAL_FIELDS = [*"YEAR Y YEARS YR YRS MONTH MON MONS MONTHS DAY D DAYS".split(), *TIME_FIELDS]
_DATE_FIELDS = "YEAROFWEEK QUARTER QTR WEEK W WEEKS DAYOFWEEK DOW DAYOFWEEK_ISO DOW_ISO DOY".split()
_NOT_FIELDS = (
    "EPOCH CENTURY DECADE ISOYEAR ISODOW MILLISECONDS MICROSECOND TIMEZONE DAYOFYEAR".split()
)

_DATE_UNITS = "YEAR YYYY YY QUARTER MONTH MM MON WEEK".split()
_UNITS = [*_DATE_UNITS, *"DAY DAY DD HOUR HOUR MINUTE SECOND MILLISECOND MICROSECOND".split()]
_NOT_UNITS = ["", "DAYS", "D", "Q", "DECADE", "CENTURY", " YEAR", "MONTH ", "HH", "NANOSECOND"]


def fields(scene: Scene) -> Question:
    kind = scene.rng.random()
    if kind < 0.55:
        name = scene.rng.choice([*FIELD_FUNCTIONS, "dayname", "monthname"])
        return scene.ask_call(name, scene.moment())
    if kind < 0.87:
        return ask_for_field(scene, _INTERVAL_FIELDS + _DATE_FIELDS * 2, scene.moment())
    return ask_for_field(scene, _INTERVAL_FIELDS, random_interval(scene)[0], wrong=0.01)


def ask_for_field(scene: Scene, names: list[str], source: Term, wrong: float = 0.02) -> Question:
    # Each spelling is a shape of its own, so letter case varies little.
    name = scene.rng.choice(_NOT_FIELDS + _DATE_FIELDS if scene.chance(wrong) else names)
    if scene.chance(0.7):
        return scene.ask(terms.extract(name, source))
    function = "date_part" if scene.chance(0.8) else "datepart"
    return scene.ask_call(function, terms.text(name.lower()), source)


def truncation(scene: Scene) -> Question:
    if scene.chance(0.25):
        unit = scene.word(_DATE_UNITS, [*_NOT_UNITS, "DAY", "HOUR"])
        return scene.ask_call("trunc", scene.moment(), terms.text(unit))
    return scene.ask_call("date_trunc", truncation_unit(scene), scene.moment())


def truncation_unit(scene: Scene) -> Term:
    return terms.text(scene.word(_UNITS, _NOT_UNITS))
