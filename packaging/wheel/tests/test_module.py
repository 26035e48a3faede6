"""Tests of the installed module. .ci/check-packages runs them in a new environment, in a folder that has samples/."""

import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import wnconvert


class ModuleTests(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def test_values_reach_the_command_as_they_are(self):
        label = '-x $(echo) "; `a` é'
        output = self.folder / "a b;c.xml"

        wnconvert.convert("samples/dict", output, from_="wndb", label=label, no_hints=True, ignore=["HINT001"])

        self.assertIn('label="-x $(echo) &quot;; `a` é"', output.read_text(encoding="utf-8"))

    def test_losses_come_back_as_findings(self):
        findings = wnconvert.convert("samples/garden.xml", self.folder / "dict", to="wndb")

        lost = next(finding for finding in findings if finding.message.startswith("Synset@ili"))
        self.assertEqual(("LOSS001", "warning", 11), (lost.code, lost.severity, lost.count))

    def test_a_dict_names_the_columns_of_a_word_list(self):
        words, output = self.folder / "mots.csv", self.folder / "mots.xml"
        words.write_text("Idée,Mot\n1-n,outil\n", encoding="utf-8")

        wnconvert.convert(words, output, column={"synset": "Idée", "lemma": "Mot"})

        self.assertIn('writtenForm="outil"', output.read_text(encoding="utf-8"))

    def test_validation_writes_no_report(self):
        with self.assertRaisesRegex(wnconvert.UsageError, "run the command"):
            wnconvert.validate("samples/garden.xml", output=self.folder / "findings.csv")

    def test_faulty_data_raises_and_writes_nothing(self):
        with self.assertRaises(wnconvert.DataError) as raised:
            wnconvert.convert("samples/garden.xml", self.folder / "dict", to="wndb", lossless=True)

        self.assertIn("LOSS001", [finding.code for finding in raised.exception.findings])
        self.assertEqual([], list(self.folder.iterdir()))

    def test_a_command_that_cannot_run_raises(self):
        with self.assertRaisesRegex(wnconvert.UsageError, "no such file"):
            wnconvert.validate("--help")

    def test_validation_gives_the_place_of_each_fault(self):
        report = wnconvert.validate(Path("samples/faulty.xml"))

        self.assertFalse(report.passed)
        self.assertEqual(("REL001", 20), (report.findings[0].code, report.findings[0].line))
        self.assertTrue(wnconvert.validate("samples/garden.xml"))

    def test_diff_names_what_changed(self):
        changed = self.folder / "changed.xml"
        wnconvert.convert("samples/garden.xml", changed, lexicon_version="2")

        (difference,) = wnconvert.diff("samples/garden.xml", changed)

        expected = wnconvert.Difference("changed", "Lexicon@version", "garden", "Garden Wordnet", "1.0", "2")
        self.assertEqual(expected, difference)

    def test_the_module_and_the_executable_have_one_version(self):
        printed = subprocess.check_output([sys.executable, "-m", "wnconvert", "--version"], text=True)

        self.assertEqual(wnconvert.__version__, printed.strip())


if __name__ == "__main__":
    unittest.main()
