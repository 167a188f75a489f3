"""Usage: rival.py spark|duckdb INPUTS.csv

Loads the inputs into memory, then answers each line of SQL with a line "SECONDS VALUE".
"""

import os
import sys
import tempfile
import time
from collections.abc import Callable
from typing import NamedTuple

ZONE = "America/Los_Angeles"


class System(NamedTuple):
    ask: Callable[[str], object]
    cpu_seconds: Callable[[], float]


def open_duckdb(inputs: str) -> System:
    import duckdb

    database = duckdb.connect(config={"threads": 1, "autoinstall_known_extensions": False})
    database.execute(f"SET TimeZone = '{ZONE}'")
    database.execute("SET enable_progress_bar = false")
    source = "read_csv(?, header = false, columns = {'seconds': 'bigint', 's': 'text'})"
    database.execute(
        f"CREATE TABLE instants AS SELECT to_timestamp(seconds) ts FROM {source}", [inputs]
    )
    database.execute(f"CREATE TABLE texts AS SELECT s FROM {source}", [inputs])
    # Without a NULL, DuckDB may turn count(expression) into count(*) and skip the work.
    database.execute("INSERT INTO instants VALUES (NULL); INSERT INTO texts VALUES (NULL)")
    return System(lambda query: database.execute(query).fetchall()[0][0], time.process_time)


def open_spark(inputs: str) -> System:
    from pyspark.sql import SparkSession

    os.environ["SPARK_LOCAL_IP"] = "127.0.0.1"
    settings = {
        "spark.master": "local[1]",
        "spark.driver.memory": "4g",
        "spark.log.level": "ERROR",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.sql.adaptive.enabled": "false",  # It only adds a stage to these queries.
        "spark.sql.session.timeZone": ZONE,
    }
    spark = SparkSession.builder.config(map=settings).getOrCreate()
    source = spark.read.csv(inputs, schema="seconds bigint, s string").coalesce(1)
    for table, column in ("instants", "timestamp_seconds(seconds) AS ts"), ("texts", "s"):
        source.selectExpr(column).cache().createTempView(table)
    # The JVM compiles the planner too, so that a query's fixed cost is that of a busy cluster.
    for number in range(50):
        spark.sql(f"SELECT count(year(timestamp_seconds(id))) FROM range({number})").collect()
    process = spark._jvm.java.lang.ProcessHandle.current()
    return System(
        lambda query: spark.sql(query).collect()[0][0],
        lambda: float(process.info().totalCpuDuration().get().toNanos()) / 1e9,
    )


def serve(name: str, inputs: str) -> None:
    # Whatever the system prints goes to standard error.
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    system = {"duckdb": open_duckdb, "spark": open_spark}[name](inputs)
    for query in sys.stdin:
        cpu_before, before = system.cpu_seconds(), time.perf_counter()
        value = system.ask(query)
        elapsed, cpu = time.perf_counter() - before, system.cpu_seconds() - cpu_before
        # The lesser leaves out both a busy machine's delays and a JVM's helper threads.
        print(min(elapsed, cpu) or elapsed, value, file=replies, flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        serve(*sys.argv[1:])
