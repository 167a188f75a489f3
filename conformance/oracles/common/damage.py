"""Small faults of the kinds that real text has."""

import re
from collections.abc import Callable
from random import Random

_STRAY = "0123456789 -+:./,TZtzxa'_\t\n\u00a0\u2212é年\U0001f552"
_BLANKS = [" ", "  ", "\t", "\n", "\r\n", "\x0b", "\x01", "\x1f", "\x7f", "\u00a0", "\u3000"]
_TAILS = ["Z", " UTC", "x", " junk", ".0", ".123", "0", " 00:00:00", "T", "+01", " BC", ":", "E2"]
_EDGE_NUMBERS = [0, 1, 12, 13, 23, 24, 25, 29, 30, 31, 32, 59, 60, 61, 99, 366, 367]
_HUGE_NUMBERS = [2**31 - 1, 2**31, 2**32 + 1, 2**63 - 1, 2**63, 2**64 + 1, 10**6, 10**25]
_ODD_NUMBERS = ["{}E0", "{}E1", "{}0E-1", "{}e1", "{}.0", "0,{}", "{}-", "-0", "NaN", "\u221e"]
# Arabic-Indic, Devanagari, full-width and mathematical bold.
_FOREIGN_ZEROS = [0x660, 0x966, 0xFF10, 0x1D7CE]
# Letters that match an ASCII one when case is ignored: long s, dotless and dotted i, kelvin.
_CASE_TWINS = str.maketrans("sSiIkK", "\u017f\u017f\u0131\u0130\u212a\u212a")


def damage(rng: Random, text: str) -> str:
    """The text with one fault, or sometimes two."""
    for _ in range(1 if rng.random() < 0.85 else 2):
        text = rng.choice(_FAULTS)(rng, text)
    return text


def change_case(rng: Random, text: str) -> str:
    mixed = "".join(rng.choice([letter.lower(), letter.upper()]) for letter in text)
    if rng.random() < 0.05:
        return text.translate(_CASE_TWINS)
    return rng.choice([text.lower(), text.upper(), mixed])


def _edit_character(rng: Random, text: str) -> str:
    at = rng.randint(0, len(text))
    head, one, tail = text[:at], text[at : at + 1], text[at + 1 :]
    stray = rng.choice(_STRAY)
    return head + rng.choice([tail, one * 2 + tail, stray + tail, stray + one + tail])


def _cut(rng: Random, text: str) -> str:
    at = rng.randint(0, len(text))
    return text[:at] if rng.random() < 0.8 else text[at:]


def _pad(rng: Random, text: str) -> str:
    blank = rng.choice(_BLANKS)
    return rng.choice([blank + text, text + blank, blank + text + blank])


def _append(rng: Random, text: str) -> str:
    return text + rng.choice(_TAILS)


def _edit_number(rng: Random, text: str) -> str:
    numbers = list(re.finditer("[0-9]+", text))
    if not numbers:
        return text
    number = rng.choice(numbers)
    digits = number[0]
    edits = [
        digits.lstrip("0"),
        "0" * rng.choice([1, 1, 2, 20]) + digits,
        rng.choice("+- \t") + digits,
        str(int(digits) + rng.choice([-1, 1])).zfill(len(digits)),
        str(rng.choice(_EDGE_NUMBERS)).zfill(len(digits)),
        str(rng.choice(_EDGE_NUMBERS)).zfill(len(digits)),
        str(rng.choice(_HUGE_NUMBERS)),
        _foreign_digits(rng, digits),
        rng.choice(_ODD_NUMBERS).format(digits),
    ]
    return text[: number.start()] + rng.choice(edits) + text[number.end() :]


def _foreign_digits(rng: Random, text: str) -> str:
    zero = rng.choice(_FOREIGN_ZEROS)
    return text.translate({ord("0") + digit: zero + digit for digit in range(10)})


_FAULTS: list[Callable[[Random, str], str]] = [
    *[_edit_character] * 5,
    *[_edit_number] * 7,
    *[_cut, _pad, _append, change_case] * 2,
    _foreign_digits,
]
