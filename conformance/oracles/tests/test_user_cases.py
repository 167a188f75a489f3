import tempfile
import unittest
from pathlib import Path

from oracles.common.reference import RecordingError
from oracles.common.user_cases import read_user_cases

PLAIN = 'pattern,text,zone\n"MMM d, y","Mär 5, 2020 ",CET\n,2020-01-02,\n'
EXPECTED = [("MMM d, y", "Mär 5, 2020 ", "CET"), ("", "2020-01-02", "")]


def read(data: bytes) -> list[tuple[str, str, str]]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "cases.csv")
        path.write_bytes(data)
        return [(case.pattern, case.text, case.zone) for case in read_user_cases(path)]


class UserCases(unittest.TestCase):
    def test_reads_marked_encodings_and_any_line_end(self) -> None:
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-32"):
            for line_end in ("\n", "\r\n", "\r"):
                self.assertEqual(read(PLAIN.replace("\n", line_end).encode(encoding)), EXPECTED)

    def test_finds_the_header_and_its_delimiter(self) -> None:
        text = "Our formats\n\nZone;Text;Pattern\nCET;Mär 5, 2020 ;MMM d, y\n;;\n;2020-01-02;\n"
        self.assertEqual(read(text.encode()), EXPECTED)

    def test_a_blank_after_the_delimiter_is_data_unless_the_header_has_one(self) -> None:
        self.assertEqual(read(b"pattern,text\ny, 2020\n"), [("y", " 2020", "")])
        self.assertEqual(read(b"pattern, text\ny, 2020\n"), [("y", "2020", "")])

    def test_names_the_line_of_a_fault(self) -> None:
        for data, message in [
            (PLAIN.encode("cp1252"), ":2: this is not UTF-8"),
            (b"pattern,text\nyyyy,2020\nMMM d, y,May 5, 2020\n", ":3: 4 values"),
            (b'pattern,text\n"yyyy,2020\n', ":2: unexpected end"),
            (b"yyyy,2020\n", "needs a header"),
            (b"pattern,text\n", "no cases"),
        ]:
            with self.assertRaisesRegex(RecordingError, message):
                read(data)
