"""A plan's figures, held against the computed ones."""

import pytest

CURVE = "spiral-curve delta=36-29-16 D=2 Ls=200 TS=2180+84.70"
SHARP = "spiral-curve delta=60 D=8 Ls=400 TS=0"


@pytest.mark.parametrize("args,finding", [
    (f"{CURVE} record.Ts=1044.51", None),
    (f"{CURVE} record.Ts=1044.5", None),
    (f"{CURVE} record.PI=2191+29.21", None),
    (f"{CURVE} record.DEF=0-40-00", None),
    (f"{CURVE} record.Ts=1044.52", "Rounding does not"),
    (f"{CURVE} record.DEF=0-40-01", "Rounding does not"),
    (f"{CURVE} record.U=133.34112", "ADOT formulas"),
    (f"{CURVE} --method adot record.U=133.34184", "exact method"),
    (f"{SHARP} record.R=716.78", "chord definition"),  # 50 / sin 4°
    (f"{SHARP.replace('D=', 'Dc=')} record.R=716.20", "arc definition"),  # 18000 / 8π
    (f"{CURVE} record.SC=2182+84.26", "US survey foot"),  # 2 parts in a million less
    (f"{CURVE} --unit usft record.SC=2182+85.14", "international foot"),
    (f"{CURVE} record.nothing=1", "no result"),
    ("spiral-offset D=2 Ls=200 W=100 record.inside.Ls=196.51", None),
    ("spiral-offset D=2 Ls=200 W=100 record.offsets.2.R=2914.789", "Rounding does not"),
])
def test_finding(cli, args, finding):
    warnings = cli.json("calc", *args.split())["warnings"]
    assert [finding in warning for warning in warnings] == ([True] if finding else [])


def test_difference_is_shown_and_is_no_failed_check(cli):
    output = cli.json("calc", *CURVE.split(), "record.Ts=1044.15")
    assert output["records"][0]["difference"] == pytest.approx(1044.15 - 1044.514666331)
    assert all(check["passed"] for check in output["checks"])


def test_unreadable_figure_is_refused(cli):
    assert "record.Ts: " in cli.run("calc", *CURVE.split(), "record.Ts=1O44", status=1).stderr
