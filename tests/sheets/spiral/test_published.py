"""The spiral sheets give the published figures of published.txt."""

import json
import pathlib
import shlex

import pytest


def read_cases():
    cases = []
    for line in pathlib.Path(__file__).with_name("published.txt").read_text().splitlines():
        if line.startswith(" "):
            cases[-1][1].append(line.split())
        elif line and not line.startswith("#"):
            cases.append((line, []))
    return cases


def result(results, key):
    for part in key.split("."):
        results = len(results) if part == "#" else results[int(part) if part.isdigit() else part]
    return results


@pytest.mark.parametrize("command,expected", read_cases(), ids=[case[0] for case in read_cases()])
def test_published(cli, command, expected):
    refuses = expected[0][0] == "refuses"
    done = cli.run("calc", *shlex.split(command), "--json", status=1 if refuses else 0)
    if refuses:
        assert done.stderr.startswith(f"easement-cli: {expected[0][1]}: ")
        return
    output = json.loads(done.stdout)
    assert all(check["passed"] for check in output["checks"])
    for key, *numbers in expected:
        if key == "warns":
            assert output["warnings"]
        else:
            value, tolerance = [*map(float, numbers), 0][:2]
            assert result(output["results"], key) == pytest.approx(value, rel=0, abs=tolerance), key
