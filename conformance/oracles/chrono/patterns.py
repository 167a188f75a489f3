"""Random strftime patterns."""

# ruff: noqa: SIM905

from random import Random

_NUMERIC = "YCyqmdewuUWGgVjHkIlMSfs"
_OTHERS = """
    b B h a A D x F v P p .f .3f .6f .9f 3f 6f 9f R T X r Z z :z ::z :::z #z c + t n %
""".split()
_INVALID = """
    %J %E %Ey %Od %N %i %-b %_a %0F %-T %-z %_Z %-.3f %.1f %.4f %2f %.3 %:Y %::::z %#Y %--d %é %-%
    %10d %^a %. %-+
""".split()
_SEPARATORS = [*"-/.,:T| ", " ", " ", "", "", ", ", "  ", " at ", "年", "\t", "\u3000", "1"]

# fmt: off
_DATES = [
    "%F", "%F", "%D", "%x", "%v", "%Y %m %d", "%Y %m %d", "%d %m %Y", "%y %m %d", "%C %y %m %e",
    "%B %d %Y", "%a %d %b %Y", "%A %e %h %y", "%Y %j", "%y %j", "%G %V %u", "%g %V %a", "%Y %U %w",
    "%Y %W %u", "%Y %W %A", "%Y %q %m %d",
]
_TIMES = [
    "%T", "%T", "%X", "%R", "%r", "%H %M %S", "%H %M", "%k %M %S", "%I %M %p", "%P %l %M %S",
]
_FRACTIONS = ["%.f", "%.f", "%.3f", "%.6f", "%.9f", ".%3f", "%3f", "%6f", " %9f", ".%f", ",%-f"]
_ZONES = ["%z", " %z", "%:z", " %:z", "%::z", "%:::z", "%#z", " %#z", " %Z", " %Z %z"]
# fmt: on


def any_specifier(rng: Random) -> str:
    if rng.random() < 0.5:
        return "%" + rng.choice(["", "", "-", "_", "0"]) + rng.choice(_NUMERIC)
    return "%" + rng.choice(_OTHERS)


def loose_pattern(rng: Random) -> str:
    """Any specifiers in any order, and now and then one that does not exist."""
    parts = [any_specifier(rng) + rng.choice(_SEPARATORS) for _ in range(rng.randint(1, 5))]
    if rng.random() < 0.06:
        parts.insert(rng.randint(0, len(parts)), rng.choice(_INVALID))
    return "".join(parts) + ("%" if rng.random() < 0.005 else "")


def complete_pattern(rng: Random, *, with_time: bool) -> str:
    """One that names a day, and perhaps a time, with fields to spare at times."""
    pattern = _spell(rng, rng.choice(_DATES))
    if with_time:
        time = _spell(rng, rng.choice(_TIMES))
        if time[-1] in "TXS" and rng.random() < 0.5:
            time += rng.choice(_FRACTIONS)
        pattern += rng.choice([" ", " ", "T", "", "%t", "%n"]) + time
        if rng.random() < 0.12:
            pattern = rng.choice(["%+", "%+", "%c", "%s", "%s%.f", "%s %T"])
        if rng.random() < 0.4:
            pattern += rng.choice(_ZONES)
    while rng.random() < 0.2:
        spare = any_specifier(rng)
        pattern = rng.choice([f"{spare} {pattern}", f"{pattern} {spare}"])
    return pattern


def _spell(rng: Random, specifiers: str) -> str:
    def with_flag(specifier: str) -> str:
        flag = rng.choice("-_0") if specifier[1] in _NUMERIC and rng.random() < 0.15 else ""
        return "%" + flag + specifier[1:]

    separator: str = rng.choice(_SEPARATORS)
    return separator.join(map(with_flag, specifiers.split()))
