"""LandXML through the command line: other exporters' files, and our own read back."""

import math
import subprocess
import xml.etree.ElementTree as ET

import pytest

NS = "{http://www.landxml.org/schema/LandXML-1.2}"
KINDS = {"BlossCurve": "bloss", "Clothoid": "clothoid", "CosineCurve": "sineHalfWave",
         "HelmertCurve": "biquadratic", "SineCurve": "sinusoid"}


def assert_close(got, want, path=""):
    if isinstance(want, dict):
        assert got.keys() == want.keys(), path
        for key in want.keys() - {"warnings", "notes"}:
            assert_close(got[key], want[key], f"{path}.{key}")
    elif isinstance(want, list):
        assert len(got) == len(want), path
        for index, pair in enumerate(zip(got, want)):
            assert_close(*pair, f"{path}.{index}")
    else:
        assert got == (want if isinstance(want, str) else pytest.approx(want, abs=1e-6, rel=0)), path


def validate(shared, *files):
    subprocess.run(["xmllint", "--noout", "--nonet", "--schema",
                    shared / "samples" / "LandXML-1.2.xsd", *files], check=True)


def test_every_sample_reads_back_the_same_and_is_valid(cli, shared, tmp_path):
    samples = sorted((shared / "samples" / "landxml").glob("*.xml"))
    for sample in samples:
        before = cli.json("info", sample)
        assert before["alignments"] or before["parcels"], sample.name
        assert not any("alignment “" in warning for warning in before["warnings"]), sample.name
        cli.run("convert", sample, tmp_path / sample.name)
        assert_close(cli.json("info", tmp_path / sample.name), before, sample.name)
    validate(shared, *(tmp_path / sample.name for sample in samples))


def test_info_cases(cli, shared, tmp_path):
    for name in ("samples", "reference/files"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).symlink_to(shared / name)
    lines, wanted = [], False
    for name in ("alignments.cases", "cogo.cases"):
        for line in (shared / "reference" / name).read_text().splitlines():
            wanted = line.startswith("info ") if line[:1].strip() else wanted
            lines += [line] if wanted else []
    cases = tmp_path / "reference" / "info.cases"
    cases.write_text("\n".join(lines))
    subprocess.run([shared / "tools" / "check-cases", cli.path, cases], check=True, env=cli.env)


def test_transitions_end_where_buildingsmart_says(cli, shared, tmp_path):
    root = ET.Element("LandXML")
    ET.SubElement(ET.SubElement(root, "Units"), "Metric", linearUnit="meter")
    group, ends = ET.SubElement(root, "Alignments"), []
    for table in sorted((shared / "samples" / "transitions").glob("*.txt")):
        kind, length, start, end = table.name.split("_")[:4]
        geometry = ET.SubElement(ET.SubElement(group, "Alignment", name=table.stem), "CoordGeom")
        spiral = ET.SubElement(geometry, "Spiral", spiType=KINDS[kind], length=length,
                               rot="cw" if start[0] == "-" else "ccw",
                               radiusStart=start.lstrip("-").upper(), radiusEnd=end.lstrip("-").upper())
        ET.SubElement(spiral, "Start").text = "0 0"
        ET.SubElement(spiral, "PI").text = "0 60"
        ends.append([float(number) for number in table.read_text().split()[-2:]])
    ET.ElementTree(root).write(tmp_path / "all.xml")

    alignments = cli.json("info", tmp_path / "all.xml")["alignments"]
    assert len(alignments) == len(ends) == 40
    for alignment, end in zip(alignments, ends):
        assert math.dist((alignment["end"]["E"], alignment["end"]["N"]), end) < 1e-9


def test_curves_given_by_a_pi_alone(cli, shared):
    """The main road starts at the origin, and the west road ends due west of its PI."""
    main, west, _ = cli.json("info", shared / "samples/landxml/trails_sugargrove_staeq.xml")["alignments"]
    assert math.hypot(main["start"]["N"], main["start"]["E"]) < 0.01
    assert west["end"]["N"] == pytest.approx(-707.5417) and west["end"]["E"] < 493


def test_job_with_every_kind_of_thing(cli, root, tmp_path):
    job, out = root / "tests/formats/job/format-1.easement", tmp_path / "out.xml"
    said = cli.run("convert", job, out).stderr
    for lost in ("calculations", "title block", "named offsets", "stationed by chords", "control characters"):
        assert lost in said
    before, after = cli.json("info", job), cli.json("info", out)
    assert_close(after, {**before, "calculations": []})
    assert ET.parse(out).find(NS + "Project").get("name") == 'Elm Street <b>& "Peña" Road'


def test_side_along_a_spiral_becomes_arcs(cli, root, shared, tmp_path):
    job, out = root / "data/examples/taking.easement", tmp_path / "out.xml"
    assert "tangent arcs" in cli.run("convert", job, out).stderr
    validate(shared, out)
    for after, before in zip(cli.json("info", out)["parcels"], cli.json("info", job)["parcels"], strict=True):
        assert after["area"] == pytest.approx(before["area"], abs=1e-5 * before["perimeter"])


def test_clothoid_that_reverses_is_cut_in_two(cli, tmp_path):
    (tmp_path / "in.xml").write_text(
        "<LandXML><Alignments><Alignment name='A'><CoordGeom>"
        "<Spiral rot='cw' length='90' radiusStart='100' radiusEnd='-200'><Start>0 0</Start>"
        "<PI>0 9</PI></Spiral></CoordGeom></Alignment></Alignments></LandXML>")
    cli.run("convert", tmp_path / "in.xml", tmp_path / "out.xml")
    spirals = [(s.get("rot"), float(s.get("length"))) for s in ET.parse(tmp_path / "out.xml").iter(NS + "Spiral")]
    assert spirals == [("cw", pytest.approx(60)), ("ccw", pytest.approx(30))]
