"""Finds the executable and runs it. Arguments go as a list, so no shell ever sees them."""

from __future__ import annotations

import os
import subprocess
from collections.abc import Mapping, Sequence
from importlib import metadata
from pathlib import Path
from typing import Union

from ._results import Error, UsageError

PathName = Union[str, "os.PathLike[str]"]
Inputs = Union[PathName, Sequence[PathName]]
Option = Union[PathName, bool, int, float, Sequence[str], Mapping[str, str], None]

_NAME = "wnconvert.exe" if os.name == "nt" else "wnconvert"


def executable() -> Path:
    """The executable that was installed with this module, whether or not it is on the PATH."""
    recorded = [Path(file.locate()) for file in metadata.files("wnconvert") or [] if file.name == _NAME]

    # "pip install --target" moves the executable after it has recorded its place.
    beside = Path(__file__).resolve().parents[1] / "bin" / _NAME
    for candidate in [*recorded, beside]:
        if candidate.is_file():
            return candidate.resolve()
    raise Error("The wnconvert executable is missing. Install the package again.")


def run(command: str, inputs: Inputs, options: Mapping[str, Option]) -> subprocess.CompletedProcess[str]:
    """Runs a command. The exit status of the result is 0, or 1 if the data is at fault."""
    paths = [inputs] if isinstance(inputs, (str, os.PathLike)) else inputs
    arguments = [str(executable()), command, *map(_as_path, paths)]
    for name, value in options.items():
        arguments += _as_option(name, value)

    outcome = subprocess.run(arguments, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", check=False)
    if outcome.returncode not in (0, 1):
        raise UsageError(outcome.stderr.strip() or f"wnconvert ended with the status {outcome.returncode}.")
    return outcome


def _as_path(path: PathName) -> str:
    name = os.fspath(path)
    return os.path.join(os.curdir, name) if name.startswith("-") else name


def _as_option(name: str, value: Option) -> list[str]:
    flag = "--" + name.rstrip("_").replace("_", "-")
    if value is None or value is False:
        return []
    if value is True:
        return [flag]
    if isinstance(value, os.PathLike):
        return [flag, _as_path(value)]
    if isinstance(value, Mapping):
        value = [f"{key}={each}" for key, each in value.items()]

    # Joined to its option, a value that starts with a hyphen cannot be taken for another option.
    values = [value] if isinstance(value, (str, int, float)) else value
    arguments = []
    for each in values:
        arguments += [flag, ""] if each == "" else [f"{flag}={each}"]
    return arguments
