"""Gets what a reference needs, under the build directory where possible."""

import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from oracles.common.reference import RecordingError, Setup

PROJECT_DIR = Path(__file__).resolve().parents[3]
BUILD_DIR = PROJECT_DIR / os.environ.get("BUILD_DIR", "build")


def new_setup(reference: str, venv: Path | None, tzdata_dirs: Sequence[Path] = ()) -> Setup:
    """Without `tzdata_dirs`, the server is taken to have this system's zones."""
    work_dir = BUILD_DIR / "oracles" / reference
    work_dir.mkdir(parents=True, exist_ok=True)
    return Setup(
        variant=reference.partition("-")[2],
        work_dir=work_dir,
        venv=venv and venv.absolute(),
        tzdata_dirs=tzdata_dirs or [Path(os.environ.get("TZDIR") or "/usr/share/zoneinfo")],
    )


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def run(*command: str | Path) -> None:
    """Runs a set-up step, whose output goes to standard error."""
    try:
        subprocess.run(command, check=True, stdin=subprocess.DEVNULL, stdout=sys.stderr)
    except (OSError, subprocess.CalledProcessError) as error:
        raise RecordingError(f"This step failed: {' '.join(map(str, command))}") from error


def install_packages(*debian_packages: str) -> None:
    run(PROJECT_DIR / "tools/install-packages", *debian_packages)


def python_environment(setup: Setup, *requirements: str) -> Path:
    """A venv with the requirements. One that the user names is taken as it is."""
    if setup.venv:
        if not (setup.venv / "bin/python").exists():
            raise RecordingError(f"{setup.venv} is not a Python virtual environment.")
        return setup.venv
    venv = setup.work_dir / "venv"
    stamp, wanted = venv / "requirements.txt", "\n".join(requirements)
    if not stamp.exists() or stamp.read_text() != wanted:
        install_packages("python3-venv")
        say(f"Installing {', '.join(requirements)} into {venv} ...")
        run(sys.executable, "-m", "venv", "--clear", venv)
        run(venv / "bin/pip", "install", "--quiet", "--disable-pip-version-check", *requirements)
        stamp.write_text(wanted)
    return venv
