"""Redoes every printed step as a checker would: from the numbers on the page, on a calculator.

The arithmetic here shares nothing with the program's. Each printed number may be off by half its
last digit, except the formula's own constants, and the printed value must lie within what that
allows.
"""

import math
import re
import subprocess

import pytest

NUMBER = re.compile(
    r"""(?P<d>\d+)°(?P<m>\d\d)'(?P<s>\d\d(?:\.\d+)?)"
      | (?P<hundreds>\d+)\+(?P<rest>\d{2,3}(?:\.\d+)?)
      | (?<![a-z])(?P<plain>\d+(?:\.\d+)?)(?P<unit>[°g]?)""",
    re.X,
)
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


def ratio(value):
    return max(-1, min(1, value))


CALCULATOR = {
    "pi": math.pi,
    "sqrt": lambda x: math.sqrt(max(x, 0)),
    "abs": abs,
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "cot": lambda x: 1 / math.tan(math.radians(x)),
    "asin": lambda x: math.degrees(math.asin(ratio(x))),
    "acos": lambda x: math.degrees(math.acos(ratio(x))),
    "atan": lambda x: math.degrees(math.atan(x)),
    "atan2": lambda y, x: math.degrees(math.atan2(y, x)),
}


def half_digit(digits):
    return 0.5 * 10 ** -len(digits.partition(".")[2])


def read(match):
    """A printed number's value, and how far its rounding may have moved it."""
    if match["d"]:
        return (int(match["d"]) + int(match["m"]) / 60 + float(match["s"]) / 3600,
                half_digit(match["s"]) / 3600)
    if match["hundreds"]:
        return float(match["hundreds"] + match["rest"]), half_digit(match["rest"])
    scale = 0.9 if match["unit"] == "g" else 1
    return float(match["plain"]) * scale, half_digit(match["plain"]) * scale


def read_result(text):
    value, rounding = read(NUMBER.search(text))
    quadrant = text[0] + text[-1]
    if quadrant in ("SE", "SW", "NW"):
        value = {"SE": 180 - value, "SW": 180 + value, "NW": 360 - value}[quadrant]
    return -value if text[0] in "-−" or text.endswith("LT") else value, rounding


def redo(formula, numbers, difference):
    """The value of the printed arithmetic, and how far rounding may have moved it."""
    constants = {match[0] for match in NUMBER.finditer(formula)}
    operands = []

    def name_operand(match):
        value, rounding = read(match)
        operands.append((value, 0 if match[0] in constants else rounding))
        return f"v[{len(operands) - 1}]"

    text = NUMBER.sub(name_operand, numbers)
    text = re.sub("[⁰¹²³⁴-⁹]+", lambda match: "**" + match[0].translate(RAISED), text)
    for printed, typed in {"×": "*", "−": "-", "√": "sqrt", "π": "pi", ";": ","}.items():
        text = text.replace(printed, typed)
    code = compile(text, numbers, "eval")

    def calculate(moved=None, sign=0):
        values = [v + sign * rounding * (i == moved) for i, (v, rounding) in enumerate(operands)]
        return eval(code, {"__builtins__": {}, **CALCULATOR, "v": values})

    value = calculate()
    return value, sum(max(abs(difference(calculate(i, sign), value)) for sign in (-1, 1))
                      for i, (_, rounding) in enumerate(operands) if rounding)


def holds(formula, numbers, text, is_direction=False):
    def difference(a, b):
        return math.remainder(a - b, 360) if is_direction else a - b

    formula, numbers, text = (part.replace(",", ".") for part in (formula, numbers, text))
    value, slack = redo(formula, numbers, difference)
    printed, rounding = read_result(text)
    # A series leaves out the terms that are under a hundredth of the last digit.
    return abs(difference(value, printed)) <= 1.03 * (slack + rounding) + 1e-15 * abs(value)


def test_the_checker_can_tell_a_wrong_step():
    step = ("(R + O) × tan(Δt / 2) + T", "(2864.7890 + 0.5818) × tan(36°29'16.00\" / 2) + 99.9959")
    assert holds(*step, "1044.5147")
    assert not holds(*step, "1044.5150")
    assert not holds("0.0727 × a", "0.0727 × 8.00000000", "0.5818")


def test_every_sheet_prints_steps_that_can_be_redone(cli, build, root):
    examples = sorted((root / "data" / "examples").glob("*.easement"))
    printed = subprocess.run([build / "tests" / "sheets" / "print-steps", *examples], env=cli.env,
                             capture_output=True, encoding="utf-8", check=True).stdout
    steps = {tuple(line.split("\t")) for line in printed.splitlines()}
    assert len(steps) > 2000
    assert [step for step in sorted(steps) if not holds(*step[2:5], step[5] == "1")] == []


@pytest.mark.parametrize("method", ["exact", "adot"])
@pytest.mark.parametrize("args", [
    "spiral-curve delta=170 R=100 Ls=290 PI=-1+50 turn=left",
    "spiral-curve delta=40 Dc=7-30 A=400 ST=12+34.5678",
    "spiral-offset R=100 Ls=620 W=60",
    "spiral-points R=100 Ls=500 ST=9+00 POS=4+50 W=30",
    "chord-area R=100 Ls=600 W=40 wd=7",
    "spiral-line D=2 Ls=200 angle=179.25 Xto=-1869.75 W=25",
    "unequal-spirals delta=120 R=300 Ls1=0 A2=350 PI=10+00",
    "spiral-station R=300 Ls=500 X=350 Y=-80.5 turn=left",
])
def test_steps_of_sharp_and_unusual_spirals(cli, args, method):
    output = cli.json("calc", *args.split(), "--method", method)
    steps = [step for section in output["working"] for step in section["steps"]]
    steps += [check["route"] for check in output["checks"]]
    worked = [step for step in steps if "numbers" in step]
    assert len(worked) > 8 and all(check["passed"] for check in output["checks"])
    assert [step for step in worked if not holds(step["formula"], step["numbers"], step["text"])] == []
