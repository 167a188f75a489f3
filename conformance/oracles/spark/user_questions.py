"""The questions to ask about one of a user's own patterns and strings."""

from collections.abc import Iterator
from itertools import product

from oracles.common.civil import midnight
from oracles.common.reference import UserCase
from oracles.spark import terms
from oracles.spark.question import POLICIES, Question, Reach, Session
from oracles.spark.terms import Term
from oracles.spark.zone_ids import ZoneIds

# 2023-01-01 04:05:06.007008 and 2023-07-28 21:34:56.789012 UTC.
_SAMPLES = [midnight(2023) + 14_706_007_008, midnight(2023, 7, 28) + 77_696_789_012]


def questions_about(case: UserCase, zones: ZoneIds) -> Iterator[Question]:
    """Under every parser policy and both ANSI modes."""
    zone = case.zone or "UTC"
    named = [zones.by_id[word] for word in [zone, *case.text.split()] if word in zones.by_id]
    for term, policy, ansi in product(_terms(case), POLICIES, (False, True)):
        reach = Reach({one.region for one in named}, uses_old_calendar=policy == "LEGACY")
        yield Question(term, Session(zone, ansi, policy), reach, source=case.source)


def _terms(case: UserCase) -> list[Term]:
    text, pattern = terms.text(case.text), terms.text(case.pattern)
    if not case.pattern:
        return [terms.cast(text, target) for target in ("timestamp", "timestamp_ntz", "date")]
    printing = [terms.call("date_format", terms.timestamp(at), pattern) for at in _SAMPLES]
    parsers = ("to_timestamp", "to_timestamp_ntz", "to_date") if case.text else ()
    return [terms.call(name, text, pattern) for name in parsers] + printing
