"""Holds the example jobs to arithmetic that shares nothing with the program's.

A place is the complex number northing + easting × i, so that its angle is its azimuth.
"""

import cmath
import json
import math

import pytest


class Example:
    def __init__(self, cli, root, name):
        self.cli = cli
        self.path = root / "data" / "examples" / f"{name}.easement"
        self.job = json.loads(self.path.read_text(encoding="utf-8"))
        self.at = {int(p["name"]): complex(p["N"], p["E"]) for p in self.job["points"]}

    def results(self, name):
        saved = next(c for c in self.job["calculations"] if c["name"] == name)
        fields = [f"{key}={text}" for key, text in saved["fields"].items()]
        return self.cli.json("calc", saved["sheet"], "--job", self.path, *fields)["results"]


def integrate(function, end, steps=200):
    weights = [1] + [4, 2] * (steps // 2 - 1) + [4, 1]
    return sum(w * function(end * i / steps) for i, w in enumerate(weights)) * end / steps / 3


class Curve:
    """Equal spirals and an arc at a PI, by the textbook; lengths count from the TS."""

    def __init__(self, start, pi, ahead, radius, spiral):
        self.azimuth = cmath.phase(pi - start)
        delta = cmath.phase((ahead - pi) / (pi - start))
        self.side, self.radius, self.spiral = math.copysign(1, delta), radius, spiral
        self.cs = radius * abs(delta)
        turn = spiral / 2 / radius
        end = integrate(lambda s: cmath.exp(1j * turn * (s / spiral) ** 2), spiral)
        tangent = ((end.imag + radius * math.cos(turn)) * math.tan(abs(delta) / 2)
                   + end.real - radius * math.sin(turn))
        self.ts = pi - cmath.rect(tangent, self.azimuth)

    def ahead(self, s):
        past = max(s - self.cs, 0)
        turn = (s * s - max(s - self.spiral, 0) ** 2 - past * past) / (2 * self.radius * self.spiral)
        return cmath.rect(1, self.azimuth + self.side * turn)

    def point(self, s, offset):
        knots = [0] + [k for k in (self.spiral, self.cs) if k < s] + [s]
        run = sum(integrate(lambda t, a=a: self.ahead(a + t), b - a, 40)
                  for a, b in zip(knots, knots[1:]))
        return self.ts + run + offset * 1j * self.ahead(s)

    def cross(self, offset, a, b):
        def is_right(s):
            return ((self.point(s, offset) - a) / (b - a)).imag > 0

        low, high = 0, self.cs + self.spiral
        for _ in range(45):
            middle = (low + high) / 2
            low, high = (middle, high) if is_right(middle) == is_right(0) else (low, middle)
        return low


def area(ring):
    ring = [p - ring[0] for p in ring]
    return abs(sum((a.conjugate() * b).imag for a, b in zip(ring, ring[1:]))) / 2


def segment(a, b, radius):
    delta = 2 * math.asin(abs(a - b) / 2 / radius)
    return radius**2 * (delta - math.sin(delta)) / 2


def test_highway(cli, root):
    example = Example(cli, root, "highway")
    at = example.at
    curve = Curve(at[1], at[2], at[3], 1400, 250)
    s = curve.cross(60, at[21], at[22])
    assert 0 < s < 250 and abs(at[101] - curve.point(s, 60)) < 1e-5
    assert example.results("West lot line")["points"][0]["station"] == pytest.approx(
        12000 + abs(curve.ts - at[1]) + s, abs=1e-5)
    s = curve.cross(60, at[23], at[23] + cmath.rect(1, math.radians(2.25)))
    assert abs(at[102] - curve.point(s, 60)) < 1e-5


def test_cul_de_sac(cli, root):
    example = Example(cli, root, "cul-de-sac")
    at = example.at
    assert abs(at[20] - complex(2284.258290401, 667.622266832)) < 1e-7
    assert abs(at[21] - complex(2234.938732080, 633.055598035)) < 1e-7
    assert [abs(at[22] - complex(2000, 500)), abs(at[23] - at[5])] == pytest.approx([330, 60])
    lot = (area([at[n] for n in (11, 12, 23, 20, 22)])
           - segment(at[23], at[20], 60) - segment(at[20], at[22], 330))
    assert example.results("Area of Lot 7")["area"] == pytest.approx(lot, abs=1e-5)


def test_taking(cli, root):
    example = Example(cli, root, "taking")
    at = example.at
    curve = Curve(at[1], at[2], at[3], 1150, 250)
    ring = []
    for offset, corners in ((40, (101, 102)), (75, (104, 103))):
        west, east = curve.cross(offset, at[11], at[12]), curve.cross(offset, at[13], at[14])
        side = [curve.point(west + (east - west) * i / 500, offset) for i in range(501)]
        assert abs(side[0] - at[corners[0]]) + abs(side[-1] - at[corners[1]]) < 1e-5
        ring = side + ring[::-1]
    assert example.results("Area of the taking")["area"] == pytest.approx(area(ring), abs=0.01)

    row = next(r for r in example.results("Staking the new ROW")["rows"] if r.get("name") == "SC")
    shot = (curve.point(250, 75) - at[51]) / (at[52] - at[51])
    assert row["angle"] == pytest.approx(math.degrees(cmath.phase(shot)) % 360, abs=1e-6)
    assert abs(at[201] - curve.point(250, 75)) < 1e-5
