"""The reference cases beside the project, where they are present."""

import subprocess
import sys

import pytest


@pytest.mark.parametrize("name", ["spirals", "alignments", "cogo"])
def test_cases(cli, shared, name):
    done = subprocess.run(
        [sys.executable, shared / "tools" / "check-cases", cli.path, shared / "reference" / f"{name}.cases"],
        env=cli.env, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stdout
