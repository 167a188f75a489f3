"""Finds JDK 17, and compiles and runs the recorders' Java programs."""

import hashlib
import json
import os
import subprocess
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

from oracles.common.install import BUILD_DIR, install_packages, run
from oracles.common.reference import RecordingError

_OPTIONS = ["-XX:+UseSerialGC", "-Dfile.encoding=UTF-8", "-Duser.language=en", "-Duser.country=US"]


@cache
def jdk_home() -> Path:
    """The folder in the variable JDK, or else Debian's JDK 17, installed if it is missing."""
    if chosen := os.environ.get("JDK"):
        if not Path(chosen, "bin/javac").exists():
            raise RecordingError(f"JDK is {chosen}, which has no bin/javac.")
        return Path(chosen).resolve()
    if not _debian_jdks():
        install_packages("openjdk-17-jdk-headless")
    if not _debian_jdks():
        raise RecordingError("JDK 17 was not found. Set JDK to its folder.")
    return _debian_jdks()[0]


def java_command(
    sources: Sequence[Path], main_class: str, work_dir: Path, jars: Sequence[Path] = ()
) -> list[str]:
    """Compiles the sources if they changed. JVM options may be inserted after the first word."""
    libraries = [f"{folder}/*" for folder in jars]
    inputs = [str(jdk_home()), *libraries, *(source.read_text() for source in sources)]
    inputs += sorted(jar.name for folder in jars for jar in folder.iterdir())
    digest = hashlib.sha256("\0".join(inputs).encode()).hexdigest()
    classes = work_dir / "classes" / main_class
    class_path = os.pathsep.join([str(classes), *libraries])
    stamp = classes / "digest"
    if not stamp.exists() or stamp.read_text() != digest:
        options = ["-encoding", "UTF-8", "-proc:none", "-cp", class_path]
        run(jdk_home() / "bin/javac", *options, "-d", classes, *sources)
        stamp.write_text(digest)
    return [str(jdk_home() / "bin/java"), *_OPTIONS, "-cp", class_path, main_class]


@contextmanager
def json_dialogue(command: Sequence[str], work_dir: Path) -> Iterator[Callable[[object], Any]]:
    """Starts a program that answers each line of JSON with one line of JSON."""
    log_path = work_dir / "reference.log"
    with log_path.open("wb") as log:
        pipe = subprocess.PIPE
        process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=log, cwd=work_dir)

    def exchange(request: object) -> Any:
        assert process.stdin and process.stdout
        with suppress(BrokenPipeError):
            process.stdin.write(json.dumps(request).encode() + b"\n")
            process.stdin.flush()
        if not (reply := process.stdout.readline()):
            raise RecordingError(f"The reference stopped. See {log_path}.")
        return json.loads(reply)

    try:
        yield exchange
    finally:
        process.terminate()
        process.communicate()


def _debian_jdks() -> list[Path]:
    roots = Path("/"), BUILD_DIR / "packages/root"
    pattern = "usr/lib/jvm/java-17-openjdk-*/bin/javac"
    return [javac.parents[1] for root in roots for javac in sorted(root.glob(pattern))]
