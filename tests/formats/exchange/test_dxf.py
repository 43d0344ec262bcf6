"""DXF, as ezdxf audits and reads it."""

import cmath
import csv
import json
import math
import xml.etree.ElementTree as ET

import ezdxf
import pytest
from ezdxf.math import bulge_to_arc

START, RADIUS, SPIRAL, OFFSET = complex(2_100_000, 13_700_000), 300, 500, 40
TEXTS = ['<b>& "x"', "45%%d 100% %<a>%", "two\nlines", "Peña 測量 😀", r"C:\Plans {1} a^b", "é" * 300,
         "=SUM(A1)", "'=1", "-", " a;b "]


def read(path):
    drawing = ezdxf.readfile(path)
    audit = drawing.audit()
    assert not audit.errors and not audit.fixes
    assert {entity.dxf.layer for entity in drawing.modelspace()} <= {l.dxf.name for l in drawing.layers}
    return drawing


def on(drawing, layer, kind="*"):
    return list(drawing.modelspace().query(f'{kind}[layer=="{layer}"]'))


@pytest.fixture(scope="module")
def road(cli, tmp_path_factory):
    folder = tmp_path_factory.mktemp("road")
    legs = [{"kind": "clothoid", "length": SPIRAL, "radius-start": "inf", "radius-end": RADIUS,
             "turn": "right", "anchored": True, "N": START.imag, "E": START.real, "azimuth": 90},
            {"kind": "arc", "length": 100, "radius-start": RADIUS, "turn": "right"},
            {"kind": "line", "length": 50}]
    bulb = [{"N": 0, "E": 50, "kind": "arc", "radius": 50, "turn": "right", "major": True},
            {"N": 50, "E": 0, "kind": "line"}]
    points = [{"name": str(i), "N": -i - 0.5, "E": 2, "elevation": 7, "description": text}
              for i, text in enumerate(TEXTS)]
    (folder / "job.easement").write_text(json.dumps({
        "format": "easement-job", "version": 1, "unit": "usft", "points": points,
        "alignments": [{"name": "A", "start-station": 0, "legs": legs, "offsets": [{"name": "ROW", "offset": OFFSET}]}],
        "parcels": [{"name": "Bulb", "sides": bulb}]}))
    cli.run("convert", folder / "job.easement", folder / "job.dxf")
    return folder, read(folder / "job.dxf")


def clothoid(s, offset):
    """By its Taylor series, from START."""
    theta = s * s / (2 * RADIUS * SPIRAL)
    along = s * sum((-1j * theta) ** n / ((2 * n + 1) * math.factorial(n)) for n in range(20))
    return along - 1j * offset * cmath.exp(-1j * theta)


@pytest.mark.parametrize("layer, offset", [("ALIGNMENTS", 0), ("OFFSETS", OFFSET)])
def test_spiral_is_tangent_arcs_within_a_thousandth(road, layer, offset):
    (polyline,) = on(road[1], layer, "LWPOLYLINE")
    corners = [(complex(x, y) - START, bulge) for x, y, bulge in polyline.get_points("xyb")]
    arcs = [(a, b, bulge) for (a, bulge), (b, _) in zip(corners, corners[1:])]
    for (a, b, before), (_, c, after) in zip(arcs, arcs[1:]):
        assert cmath.phase((c - b) / (b - a)) == pytest.approx(2 * math.atan(before) + 2 * math.atan(after), abs=1e-7)
    for s in range(SPIRAL + 1):
        point = clothoid(s, offset)
        a, b, bulge = next((arc for arc in arcs if point.real <= arc[1].real), arcs[-1])
        center, _, _, radius = bulge_to_arc((a.real, a.imag), (b.real, b.imag), bulge)
        assert abs(abs(point - complex(*center)) - radius) < 0.001
    assert abs(corners[-1][0] - clothoid(SPIRAL, offset)) < 1e-6


@pytest.mark.parametrize("layer, offset", [("ALIGNMENTS", 0), ("OFFSETS", OFFSET)])
def test_arcs_stay_arcs(road, layer, offset):
    (arc,), (line,) = on(road[1], layer, "ARC"), on(road[1], layer, "LINE")
    assert arc.dxf.radius == pytest.approx(RADIUS - offset)
    assert abs(complex(*arc.end_point.vec2) - START - clothoid(SPIRAL, offset)) < 1e-6
    assert arc.start_point.distance(line.dxf.start) < 1e-6
    assert line.dxf.start.distance(line.dxf.end) == pytest.approx(50)


def test_parcel_is_closed_and_has_its_area(road):
    (polyline,) = on(road[1], "PARCELS")
    turns = [4 * math.atan(bulge) for (bulge,) in polyline.get_points("b")]
    assert polyline.closed and sum(turns) == pytest.approx(-1.5 * math.pi)
    assert [text.dxf.text for text in on(road[1], "PARCEL-NAMES")] == ["Bulb", "7140.49 sq ft"]


def test_unit_points_and_stations(road):
    assert road[1].header["$INSUNITS"] == 21
    assert on(road[1], "POINTS")[1].dxf.location == (2, -1.5, 7)
    assert [text.dxf.text for text in on(road[1], "KEY-POINTS", "TEXT")][1] == "SC 5+00.00"
    assert len(on(road[1], "STATIONS", "TEXT")) == 7


def test_text_stays_text_in_every_format(cli, road):
    folder, drawing = road
    assert [label.plain_text() for label in on(drawing, "POINT-DESCRIPTIONS")] == TEXTS

    cli.run("convert", folder / "job.easement", folder / "job.xml")
    assert [p.get("desc") for p in ET.parse(folder / "job.xml").findall(".//{*}CgPoint")] == TEXTS

    cli.run("convert", folder / "job.easement", folder / "job.csv")
    with open(folder / "job.csv", newline="", encoding="utf-8") as file:
        rows = list(csv.reader(file))
    assert rows[6] == ["6", "-6.500000", "2.000000", "7.000000", "'=SUM(A1)"]
    cli.run("convert", folder / "job.csv", folder / "again.easement")
    assert [p["description"] for p in json.loads((folder / "again.easement").read_text())["points"]] == TEXTS


@pytest.mark.parametrize("name", ["smt_bloss_sine_cosine", "landmark_nsw_DP1178630"])
def test_samples_pass_the_audit(cli, shared, tmp_path, name):
    cli.run("convert", shared / "samples" / "landxml" / f"{name}.xml", tmp_path / "out.dxf")
    drawing = read(tmp_path / "out.dxf")
    assert drawing.header["$INSUNITS"] == 6 and len(drawing.modelspace()) > 100
