"""The spiral sheets beyond the published figures. Expected values come from Simpson's rule."""

import cmath
import math
import random

import pytest

CURVE = ["D=2", "Ls=200", "TS=2180+84.70"]


def integrate(function, end, steps=2000):
    weights = [1] + [4, 2] * (steps // 2 - 1) + [4, 1]
    return sum(w * function(end * i / steps) for i, w in enumerate(weights)) * end / steps / 3


def point(radius, length, along, inward=0):
    def tangent(s):
        return cmath.exp(1j * s * s / (2 * radius * length))

    return integrate(tangent, along) + 1j * inward * tangent(along)


def solve(cli, *args):
    output = cli.json("calc", *args)
    assert output["checks"] and all(check["passed"] for check in output["checks"])
    return output["results"]


@pytest.mark.parametrize("seed", range(6))
def test_sheets_agree_with_quadrature_up_to_a_half_turn(cli, seed):
    draw = random.Random(seed)
    radius = round(draw.uniform(50, 2000), 2)
    length = round(radius * 2 * math.radians(179.5 if seed == 0 else draw.uniform(1, 170)), 2)
    along, width = round(draw.uniform(0.1, 0.9) * length, 2), round(draw.uniform(0, 0.4) * radius, 2)
    spiral = [f"R={radius}", f"Ls={length}"]
    beside = point(radius, length, along, width)

    inside = solve(cli, "spiral-offset", *spiral, f"W={width}")["inside"]
    assert complex(inside["X"], inside["Y"] + width) == pytest.approx(
        point(radius, length, length, width), abs=1e-7)

    inside = solve(cli, "spiral-points", *spiral, f"POS={along}", f"W={width}")["inside"]
    assert complex(inside["X"], inside["Y"]) == pytest.approx(beside, abs=1e-7)

    found = solve(cli, "spiral-station", *spiral, f"X={beside.real:.9f}", f"Y={beside.imag:.9f}")
    assert (found["station"], found["offset"]) == pytest.approx((along, width), abs=1e-6)

    crossings = solve(cli, "spiral-line", *spiral, f"W={width}", "angle=45",
                      f"Xt={beside.real + beside.imag:.9f}")["inside"]
    assert any(abs(crossing["Lsl"] - along) < 1e-6 for crossing in crossings)
    solve(cli, "chord-area", *spiral, f"W={width}")


def test_line_given_at_an_offset_tangent(cli):
    """Crume's SC-5."""
    line = ["spiral-line", "--method", "adot", *CURVE, "angle=66-20-20", "W=100"]
    assert solve(cli, *line, "Xti=76.43")["inside"][0]["Lsl"] == pytest.approx(76.88876, abs=1e-4)
    assert solve(cli, *line, "Xto=164.07")["outside"][0]["Lsl"] == pytest.approx(161.26329, abs=1e-4)


@pytest.mark.parametrize("method", ["exact", "adot"])
def test_line_through_the_ts_and_line_that_cuts_twice(cli, method):
    spiral = ["spiral-line", "--method", method, "D=2", "Ls=200"]
    assert [c["Lsl"] for c in solve(cli, *spiral, "angle=60", "Xt=0")["centerline"]] == pytest.approx([0])
    twice = solve(cli, *spiral, "angle=179.25", "Xt=40")["centerline"]
    assert [c["Lsl"] for c in twice] == pytest.approx([41.5997, 188.2510], abs=0.01)


def test_exit_spiral_counts_stations_back_from_the_st(cli):
    beside = point(1000, 300, 120, 40)
    found = solve(cli, "spiral-station", "R=1000", "Ls=300", "ST=50+00", "turn=left",
                  f"X={beside.real:.9f}", f"Y={beside.imag:.9f}")
    assert (found["station"], found["offset"]) == pytest.approx((4880, -40))
    assert solve(cli, "spiral-points", "R=1000", "Ls=300", "ST=50+00", "POS=48+80")["Lsl"] == 120


def test_chord_definition(cli):
    found = solve(cli, "spiral-curve", "delta=40", "Dc=10", "Ls=100", "TS=0")
    assert found["R"] == pytest.approx(573.685662283)
    assert found["Lm_chord"] == pytest.approx(10 * found["dm"])


@pytest.mark.parametrize("method", ["exact", "adot"])
def test_no_spirals_make_a_simple_curve(cli, method):
    found = solve(cli, "unequal-spirals", "--method", method, "delta=90", "R=300", "Ls1=0", "Ls2=0",
                  "PI=10+00")
    assert (found["Ts1"], found["Ts2"], found["TS"]) == pytest.approx((300, 300, 700))
    assert found["ST"] == pytest.approx(700 + 150 * math.pi)


def test_adot_in_metres_is_adot_in_feet_converted(cli):
    """Crume's SC-1, in metres."""
    found = solve(cli, "spiral-curve", "--method", "adot", "--unit", "m", "delta=36-29-16", "D=2",
                  "Ls=200ft", "TS=0")
    for key, feet in {"R": 2864.78898, "O": 0.58160, "T": 99.99594, "Ts": 1044.51462}.items():
        assert found[key] == pytest.approx(feet * 0.3048, abs=1e-5)


@pytest.mark.parametrize("args,words", [
    (["spiral-curve", "delta=60", "D=2", "Ls=200", "TS=0"], []),
    (["spiral-curve", "delta=60", "D=8", "Ls=400", "TS=0"], ["differ"]),
    (["spiral-curve", "delta=60", "D=8.1", "Ls=400", "TS=0"], ["16°", "differ"]),
    (["chord-area", "D=2", "Ls=200", "W=50"], []),
    (["chord-area", "D=2", "Ls=200", "W=100"], ["sq ft"]),
])
def test_adot_warns_only_past_its_limits(cli, args, words):
    warnings = cli.json("calc", "--method", "adot", *args)["warnings"]
    assert len(warnings) == len(words) and all(w in text for w, text in zip(words, warnings))
    assert not cli.json("calc", *args)["warnings"]


def test_both_methods_side_by_side(cli):
    rows = cli.json("calc", "spiral-curve", "delta=36-29-16", *CURVE)["comparison"]
    row = next(row for row in rows if row["result"] == "U")
    assert (row["exact"], row["adot"]) == pytest.approx((133.341844, 133.34112), abs=1e-5)
    assert row["difference"] == pytest.approx(-0.00072, abs=1e-5)


@pytest.mark.parametrize("x,end", [(-5, "TS"), (230, "SC")])
def test_point_off_the_end_has_only_a_tangent_station(cli, x, end):
    output = cli.json("calc", "spiral-station", *CURVE, f"X={x}", "Y=20")
    assert "station" not in output["results"] and end in output["warnings"][0]
    assert output["results"]["tangent_station"] == pytest.approx(218084.7 + x)


@pytest.mark.parametrize("args,key,words", [
    ("spiral-curve D=2 Ls=200 TS=0", "delta", "needed"),
    ("spiral-curve delta=30 D=2 Ls=200", "TS", "TS, PI, ST"),
    ("spiral-curve delta=30 D=2 R=900 Ls=200 TS=0", "R", "only one"),
    ("spiral-curve delta=3 D=2 Ls=200 TS=0", "delta", "4°00'00"),
    ("spiral-curve delta=-30 D=2 Ls=200 TS=0", "delta", "no sign"),
    ("spiral-curve delta=30 D=0 Ls=200 TS=0", "D", "more than 0"),
    ("spiral-curve delta=30 Dc=200 Ls=200 TS=0", "Dc", "180°"),
    ("spiral-curve delta=30 D=2 Ls=200 TS=0 ls=3", "ls", "no such field"),
    ("spiral-curve delta=30 D=2 Ls=200 TS=0 turn=up", "turn", "right, left"),
    ("spiral-offset R=100 Ls=700", "Ls", "628.3185"),
    ("spiral-offset R=100 A=300", "A", "250.6628"),
    ("spiral-offset spiral=Main:1", "spiral", "Main"),
    ("spiral-points D=2 Ls=200 TS=10+00 POS=9+00", "POS", "10+00.00 to 12+00.00"),
    ("spiral-line D=2 Ls=200 angle=180 Xt=1", "angle", "less than 180°"),
    ("chord-area --method adot D=2 Ls=200 wd=0.001", "wd", "0.0100"),
    ("unequal-spirals delta=30 D=2 Ls1=-1 Ls2=0 TS=0", "Ls1", "0 or more"),
])
def test_refusal_names_the_field_and_what_would_do(cli, args, key, words):
    said = cli.run("calc", *args.split(), status=1).stderr
    assert said.startswith(f"easement-cli: {key}: ") and words in said


def test_decimal_comma_locale(cli, german):
    args = ["calc", "spiral-curve", "delta=36-29-16,0", "D=2", "Ls=200,000", "TS=2180+84,70"]
    assert cli.json(*args, env=german)["results"]["PI"] == pytest.approx(219129.214666331, abs=1e-7)
    assert "2191+29,21" in cli.run(*args, env=german).stdout
