"""Random patterns of SQLstream's letters. None has "EE", where the JDK is not the reference."""

from random import Random

_LETTERS = "GyMwWDdFEaHkKhmsSzZ"
# An underscore stands for a space.
_DATES = """
    yyyy-MM-dd yyyyMMdd yyMMdd MM/dd/yy M/d/y dd.MM.yyyy d-MMM-yy MMMM_d,_yyyy EEE,_d_MMM_yyyy
    yyyy.DDD yyyyDDD yyyy-MM yyyy-MM-dd_G Gy-M-d yyyy-'W'ww-E yyyy_w yyyy-MM_W_EEEE F_E_MMM_yyyy
    yyyy年M月d日 ddMMMyyyy
"""
_TIMES = """
    HH:mm:ss HH:mm:ss HH:mm HHmmss HH:mm:ss.SSS HHmmssSSS H:m:s.S hh:mm:ss_a h:mma ha K:mm_a kk:mm
    hh:mm h_'o''clock'_a HH:mm:ss.SSSSSS
"""
_ZONES = ["", "", "", "", " z", " zzzz", "Z", " Z", "z", " z Z", " Z z"]
_SEPARATORS = ["", "", " ", " ", " ", " ", "-", "/", ":", ".", ", ", "'T'", "''", "\t", "'E'", "é"]
_FAULTS = ["'", "'at", "T", "b", "Q", "x", "VV", "n", "e"]


def random_pattern(rng: Random) -> str:
    kind = rng.random()
    if kind < 0.5:
        return _usual_pattern(rng)
    if kind < 0.65:
        parts = [_usual_pattern(rng), _random_field(rng)]
        return " ".join(rng.sample(parts, len(parts)))
    if kind < 0.99:
        return _random_fields(rng)
    return f"{_usual_pattern(rng)} {rng.choice(_FAULTS)}"


def _usual_pattern(rng: Random) -> str:
    date, time = (rng.choice(forms.split()).replace("_", " ") for forms in (_DATES, _TIMES))
    both = date + rng.choice([" ", " ", "'T'", "", " 'at' "]) + time
    return rng.choice([date, time, both, both, both]) + rng.choice(_ZONES)


def _random_fields(rng: Random) -> str:
    pattern = ""
    for _ in range(rng.randint(1, 7)):
        field = _random_field(rng)
        if not pattern.endswith(field[0]):
            pattern += field + rng.choice(_SEPARATORS)
    return pattern


def _random_field(rng: Random) -> str:
    letter = rng.choice(_LETTERS + "yyMMdEE")
    field = letter * rng.choice([1, 1, 2, 2, 2, 3, 4, 4, 5, 11])
    return "E" if field == "EE" else field
