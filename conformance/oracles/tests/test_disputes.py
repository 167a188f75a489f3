import unittest
from pathlib import Path

from oracles.common.civil import HOUR, midnight
from oracles.common.disputes import Disputes
from oracles.common.zones import History, system_histories

TZDATA = Path("/usr/share/zoneinfo")


def disputes_with(**zones: History) -> Disputes:
    return Disputes({name.replace("_", "/"): one for name, one in zones.items()}, [TZDATA])


class TzdataDisputes(unittest.TestCase):
    def setUp(self) -> None:
        self.brussels = system_histories(TZDATA)["Europe/Brussels"]

    def test_history_continues_past_the_listed_changes(self) -> None:
        change = midnight(2090, 3, 26) + HOUR
        self.assertEqual([self.brussels.offset_at(change + n) for n in (-1, 0)], [HOUR, 2 * HOUR])

    def test_a_moved_change_is_disputed_only_near_its_time(self) -> None:
        moved = midnight(1990, 3, 25) + HOUR
        changes = tuple(at + HOUR if at == moved else at for at in self.brussels.changes)
        disputes = disputes_with(Europe_Brussels=History(changes, self.brussels.offsets))
        self.assertTrue(disputes.affect(["Europe/Brussels"], [moved]))
        self.assertTrue(disputes.affect(["Europe/Brussels"], None))
        self.assertFalse(disputes.affect(["Europe/Brussels"], [midnight(1995)]))
        self.assertFalse(disputes.affect(["Europe/Paris"], [moved]))
        self.assertFalse(disputes.affect_last_rule(["Europe/Brussels"]))

    def test_a_new_last_rule_is_disputed_for_ever(self) -> None:
        kept = sum(at < midnight(2030) for at in self.brussels.changes)
        abolished = History(self.brussels.changes[:kept], self.brussels.offsets[: kept + 1])
        disputes = disputes_with(Europe_Brussels=abolished)
        self.assertTrue(disputes.affect(["Europe/Brussels"], [midnight(9000)]))
        self.assertTrue(disputes.affect_last_rule(["Europe/Brussels"]))

    def test_a_link_is_not_disputed_for_the_past_that_debian_gives_it(self) -> None:
        disputes = disputes_with(Europe_Brussels=self.brussels, Europe_Amsterdam=self.brussels)
        self.assertFalse(disputes.affect(["Europe/Amsterdam"], None))

    def test_a_zone_that_the_server_lacks_is_disputed(self) -> None:
        self.assertTrue(disputes_with(Mars_Gale=self.brussels).affect(["Mars/Gale"], [0]))
