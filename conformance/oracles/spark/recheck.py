"""Asks Spark the questions of existing vectors again, and lists by kind what it answers otherwise.

This compares two Spark releases or two JDKs, or the bulk evaluation with ordinary queries.
"""

import argparse
import json
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Any

from oracles.common.install import new_setup
from oracles.common.reference import RecordingError, Vector
from oracles.spark.question import Session, is_refusal, outcome_of
from oracles.spark.reference import Exchange, start_spark

_NUMBER_TYPES = ("integer", "smallint", "bigint", "numeric")
_INTERVAL_PART = re.compile(r"(-?[1-9]\d*) (months|days|microseconds)")


def read_vectors(paths: list[Path]) -> Iterator[dict[str, Any]]:
    for path in paths:
        for file in sorted(path.rglob("*.jsonl")) if path.is_dir() else [path]:
            for number, line in enumerate(file.read_bytes().splitlines(), start=1):
                try:
                    vector = json.loads(line) if line.strip() else {}
                except ValueError as error:
                    raise RecordingError(f"{file}:{number}: {error}") from error
                if "spark" in vector:
                    yield vector


def comparable(outcome: Vector) -> object:
    value = outcome.get("expect")
    if not isinstance(value, str):
        return outcome.get("error"), value
    if outcome.get("type") in _NUMBER_TYPES:
        return Decimal(value)
    if outcome.get("type") == "float8":
        return float(value)
    return _INTERVAL_PART.findall(value) if outcome.get("type") == "interval" else value


def kind_of(outcome: Vector) -> str:
    if "error" in outcome:
        return str(outcome["error"] or "an unnamed error")
    return "NULL" if outcome["expect"] is None else "a value"


def recheck(exchange: Exchange, vectors: Iterator[dict[str, Any]], evaluation: str) -> bool:
    """Prints the differences, and says whether there were questions and all agreed."""
    asked = 0
    differences: dict[str, list[tuple[str, str]]] = defaultdict(list)
    while batch := list(islice(vectors, 1000)):
        requests = [
            [
                *Session.of(vector.get("settings", {})),
                "collect_rows" if vector["spark"].startswith("SELECT ") else evaluation,
                vector["spark"],
            ]
            for vector in batch
        ]
        asked += len(batch)
        for vector, request, reply in zip(batch, requests, exchange(requests), strict=True):
            outcome = outcome_of(reply)
            if comparable(outcome) != comparable(vector):
                function = re.search(r"spark\.(\w+|[-+])", vector["sql"])
                before, after = (one.get("expect", one.get("error")) for one in (vector, outcome))
                example = f"{request[4]} under {request[:3]}: {before!r} -> {after!r}"
                change = f"{kind_of(vector)} -> {kind_of(outcome)}"
                kind = "this Spark has no such call" if is_refusal(reply) else change
                differences[kind].append((function[1] if function else "", example))
    for kind, cases in sorted(differences.items(), key=lambda item: -len(item[1])):
        shortest = dict(sorted(cases, key=lambda case: -len(case[1])))
        print(f"{len(cases):>9,}  {kind}")
        for name, example in sorted(shortest.items()):
            print(f"{sum(case[0] == name for case in cases):>16,}  {example}")
    differing = sum(map(len, differences.values()))
    print(f"{differing:,} of {asked:,} answers differ.")
    return asked > 0 and differing == 0


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m oracles.spark.recheck", description=__doc__)
    parser.add_argument("reference", help="spark, or a release such as spark-3.5")
    parser.add_argument("vectors", type=Path, nargs="+", help="files or folders")
    parser.add_argument("--venv", type=Path, help="a Python environment that has pyspark")
    parser.add_argument("--collect", action="store_true", help="run each as an ordinary query")
    arguments = parser.parse_args()
    if arguments.reference.partition("-")[0] != "spark":
        parser.error("only Spark can be asked again")
    evaluation = "collect" if arguments.collect else "evaluate"
    try:
        with start_spark(new_setup(arguments.reference, arguments.venv)) as exchange:
            sys.exit(not recheck(exchange, read_vectors(arguments.vectors), evaluation))
    except (RecordingError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
