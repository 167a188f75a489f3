"""Reads a user's own patterns and strings: a CSV file with the columns pattern, text and zone."""

import codecs
import csv
import io
from pathlib import Path

from oracles.common.reference import RecordingError, UserCase

_DELIMITERS = ",\t;|"
# UTF-32 comes first because its little-endian mark starts with UTF-16's.
_MARKS = [
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
]


def read_user_cases(path: Path) -> list[UserCase]:
    """Patterns and strings are taken exactly as they stand, since their blanks matter."""
    lines = io.StringIO(_decode(path), newline="").readlines()
    header_line, delimiter, columns = _find_header(path, lines)
    # A blank after the delimiter belongs to it only if the header has one too.
    is_spaced = f"{delimiter} " in lines[header_line - 1]
    rows = csv.reader(
        lines[header_line:], delimiter=delimiter, skipinitialspace=is_spaced, strict=True
    )
    cases = []
    try:
        for row in rows:
            place = f"{path}:{header_line + rows.line_num}"
            if any(cell.strip() for cell in row) and _column_names(row) != columns:
                cases += _case_of(row, columns, place)
    except csv.Error as error:
        raise RecordingError(f"{path}:{header_line + rows.line_num}: {error}.") from error
    if not cases:
        raise RecordingError(f"{path} has a header but no cases.")
    return cases


def _case_of(row: list[str], columns: list[str], place: str) -> list[UserCase]:
    if any(cell.strip() for cell in row[len(columns) :]):
        raise RecordingError(
            f"{place}: {len(row)} values, but the header names {len(columns)}. "
            "Put a value that holds the delimiter in double quotes."
        )
    if len(row) <= max(columns.index("pattern"), columns.index("text")):
        raise RecordingError(f"{place}: {row[0]!r} is not a row with a pattern and a text.")
    cells = dict(zip(columns, row, strict=False))
    case = UserCase(cells["pattern"], cells["text"], cells.get("zone", "").strip(), place)
    return [case] if case.pattern or case.text else []


def _decode(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise RecordingError(f"{path}: {error.strerror}.") from error
    encoding = next((name for marks, name in _MARKS if data.startswith(marks)), "utf-8-sig")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise RecordingError(f"{path}:{line}: this is not UTF-8. Save it as UTF-8.") from error
    if "\0" in text:
        raise RecordingError(f"{path} holds NUL characters. Save it as CSV in UTF-8.")
    return text.removesuffix("\x1a")


def _find_header(path: Path, lines: list[str]) -> tuple[int, str, list[str]]:
    """The header's line number, its delimiter and its columns. Lines above it are a title."""
    for number, line in enumerate(lines, start=1):
        for delimiter in _DELIMITERS:
            columns = _column_names(line.split(delimiter))
            if "pattern" in columns and "text" in columns:
                return number, delimiter, columns
    raise RecordingError(f"{path} needs a header line such as: pattern,text,zone")


def _column_names(cells: list[str]) -> list[str]:
    return [cell.strip().strip('"\ufeff').strip().lower() for cell in cells]
