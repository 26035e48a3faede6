"""Converts, validates and compares wordnets, by running the wnconvert command.

A keyword is an option of the command, with underscores for its hyphens: lexicon_version="2.0" is --lexicon-version 2.0.
Write from_ for --from. True turns a switch on, a list repeats an option, and a dict gives each KEY=VALUE.
"""

from __future__ import annotations

import json
import tempfile
from importlib import metadata
from pathlib import Path

from ._command import Inputs, Option, PathName, run
from ._results import DataError, Difference, Error, Finding, Report, UsageError

__all__ = ["DataError", "Difference", "Error", "Finding", "Report", "UsageError", "convert", "diff", "validate"]
__version__ = metadata.version("wnconvert")


def convert(inputs: Inputs, output: PathName, **options: Option) -> list[Finding]:
    """Converts a wordnet, and returns the warnings and notes, among them each kind of loss.

    Raises DataError if the data is at fault, in which case nothing is written.
    """
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "report.json"
        outcome = run("convert", inputs, {**options, "output": output, "report": report})
        findings = _findings_in(report)
    if outcome.returncode != 0:
        raise DataError(outcome.stderr, findings)
    return findings


def validate(inputs: Inputs, **options: Option) -> Report:
    """Checks a wordnet. Its faults are in the report, and raise nothing."""
    if "output" in options:
        raise UsageError("validate returns its findings. To write a report to a file, run the command.")
    outcome = run("validate", inputs, {**options, "format": "json"})
    if not outcome.stdout:
        raise DataError(outcome.stderr, [])
    findings = [Finding.from_json(each) for each in json.loads(outcome.stdout)["findings"]]
    return Report(passed=outcome.returncode == 0, findings=findings)


def diff(old: PathName, new: PathName, **options: Option) -> list[Difference]:
    """Lists what differs between two wordnets, in any formats.

    Raises DataError if one of them cannot be read.
    """
    with tempfile.TemporaryDirectory() as folder:
        report = Path(folder) / "report.json"
        outcome = run("diff", [old, new], {**options, "format": "json", "report": report})
        if not outcome.stdout:
            raise DataError(outcome.stderr, _findings_in(report))
    return [Difference.from_json(each) for each in json.loads(outcome.stdout)["differences"]]


def _findings_in(report: Path) -> list[Finding]:
    if not report.exists():
        return []
    return [Finding.from_json(each) for each in json.loads(report.read_bytes())["findings"]]
