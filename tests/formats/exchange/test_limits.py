"""The limits of docs/formats.md, under caps on memory and on processor time."""

import os
import resource
import subprocess

import pytest

MB = 1_000_000
ROAD = ("<Units><Metric linearUnit='meter'/></Units><Alignments><Alignment name='A'><CoordGeom><Line>"
        "<Start>0 0</Start><End>0 1000</End></Line></CoordGeom></Alignment></Alignments>")


@pytest.fixture(scope="module")
def sanitized(cli):
    return "libasan" in subprocess.run(["ldd", cli.path], capture_output=True, text=True).stdout


@pytest.fixture
def capped(cli, sanitized):
    """The sanitizers reserve terabytes and are several times slower, so they get no memory cap."""
    def run(*args, megabytes, seconds, status=0):
        def cap():
            resource.setrlimit(resource.RLIMIT_CPU, (seconds * (10 if sanitized else 1),) * 2)
            if not sanitized:
                resource.setrlimit(resource.RLIMIT_DATA, (megabytes * MB,) * 2)
                # Each thread's stack counts as data, and there is one for each core.
                os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
        return cli.run(*args, status=status, preexec_fn=cap)
    return run


@pytest.fixture
def path(tmp_path):
    yield tmp_path / "large"
    (tmp_path / "large").unlink(missing_ok=True)


def test_surface_of_200_megabytes(capped, sanitized, path):
    half = (5 if sanitized else 100) * MB
    face, vertex = "<F>1234567 1234568 1234569</F>\n", "1234567.891 2345678.912 345.678 "
    with open(path, "w") as file:
        file.write("<LandXML><Surfaces><Surface><Faces>" + face * (half // len(face)))
        file.write("</Faces><PntList3D>" + vertex * (half // len(vertex)))
        file.write(f"</PntList3D></Surface></Surfaces>{ROAD}</LandXML>")
    assert "1000.0000 m long" in capped("info", path, megabytes=50, seconds=10).stdout

    os.truncate(path, half + half // 2)
    assert "cut off" in capped("info", path, megabytes=50, seconds=1, status=1).stderr


def test_a_million_points(capped, sanitized, path, tmp_path):
    count = 20_000 if sanitized else 1_000_000
    path.write_text("".join(f"{i},-{i % 97}.125,{i % 1000}.5,10.5,EP\n" for i in range(count)))
    (tmp_path / "road.xml").write_text(f"<LandXML>{ROAD}</LandXML>")
    assert f"{count} points" in capped("info", path, megabytes=400, seconds=10).stdout
    rows = capped("station-offset", tmp_path / "road.xml", "--alignment", "A", path,
                  megabytes=150, seconds=5).stdout.splitlines()
    assert len(rows) == count + 1
    assert rows[-1].split(",")[3:5] == ["999.500000", f"{(count - 1) % 97}.125000"]


LAUGHS = "".join(f"<!ENTITY e{i} '{f'&e{i - 1};' * 10}'>" for i in range(1, 10))
PAST = {
    "lines": (lambda: "1,2,3\n" * 2_000_001, "2000000 lines"),
    "cut row": (lambda: "1,2.25,3.25,4.25\n" * 1_999_999 + "1,2.25,3.2", "middle of line 2000000"),
    "depth": (lambda: "<LandXML>" + "<a>" * 100_000, "nested more than 64"),
    "tag": (lambda: "<LandXML " + " ".join(f"a{i}=''" for i in range(60_000)) + "/>", "256000 bytes"),
    "attributes": (lambda: "<LandXML " + " ".join(f"a{i}=''" for i in range(257)) + "/>", "256 attributes"),
    "comment": (lambda: f"<LandXML><!--{' ' * 256_000}--></LandXML>", "256000 bytes"),
    "tags": (lambda: f"<LandXML>{'<a/>' * 10_000_000}</LandXML>", "10000000 tags"),
    "text": (lambda: f"<LandXML><CgPoints><CgPoint>{'1' * 5 * MB}</CgPoint></CgPoints></LandXML>",
             "4000000 bytes"),
    "points": (lambda: "<LandXML><CgPoints>" + "<CgPoint name='1'>1000.123 2000.123</CgPoint>" * 2_000_001
                       + "</CgPoints></LandXML>", "2000000 points"),
    "figures": (lambda: f"<LandXML><Parcels>{'<Parcel/>' * 20_001}</Parcels></LandXML>", "20000"),
    "elements": (lambda: f"<LandXML><Parcels><Parcel><CoordGeom>{'<Line/>' * 200_001}</CoordGeom>"
                         "</Parcel></Parcels></LandXML>", "200000 elements"),
    "entities": (lambda: f"<!DOCTYPE LandXML [<!ENTITY e0 'x'>{LAUGHS}]><LandXML>&e9;</LandXML>",
                 "entities"),
    "prose": (lambda: "no points here\n" * 300_000, "not a job"),
    "one line": (lambda: "x" * 5 * MB, "too long"),
    "binary": (lambda: "\x7fELF\x02\x01\x01" + "\0" * 9000 + "text", "binary"),
    "job depth": (lambda: '{"format": "easement-job", "version": 1, "x": ' + "[" * 100_000, "line 1"),
}


@pytest.mark.parametrize("case", PAST)
def test_refused_within_a_second(capped, path, case):
    make, cause = PAST[case]
    path.write_text(make())
    said = capped("info", path, megabytes=150, seconds=1, status=1).stderr
    assert "“large”" in said and cause in said


LATE = [("<a>" * 64, "nested more than 64"), (f"<Parcels>{'<Parcel/>' * 20_001}</Parcels>", "20000"),
        ("</LandXML", "cut off")]


def test_limit_at_the_end_of_a_large_file(capped, sanitized, path):
    """Parsing what stands before the limit would take several seconds."""
    scale = 1 if sanitized else 20
    with open(path, "w") as file:
        file.write("<LandXML><Surfaces><Surface>")
        file.writelines(["<F>1234567 1234568 1234569</F>\n" * 500_000] * scale)
        file.write("</Surface></Surfaces><CgPoints>")
        file.writelines(["<CgPoint name='1'>1000.123 2000.123</CgPoint>\n" * 95_000] * scale)
        file.write("</CgPoints>")
    size = path.stat().st_size
    for ending, cause in LATE:
        os.truncate(path, size)
        with open(path, "a") as file:
            file.write(ending)
        assert cause in capped("info", path, megabytes=50, seconds=1, status=1).stderr


def test_large_job_is_refused_before_it_is_read(capped, path):
    start = '{"format": "easement-job", "version": 1, "unit": "m", "points": [\n'
    path.write_text(start + '{"name": "1", "N": 1.5, "E": 2.5},\n' * 4_000_000 + "{}")
    assert "cut off" in capped("info", path, megabytes=200, seconds=1, status=1).stderr
    with open(path, "a") as file:
        file.write("]}")
    assert "than the 4000000" in capped("info", path, megabytes=200, seconds=1, status=1).stderr


def test_figures_too_large_to_hold(capped, path):
    line = f"<Line><Start>{'1' * 3_900_000}</Start></Line>"
    path.write_text(f"<LandXML><Parcels><Parcel><CoordGeom>{line * 70}</CoordGeom></Parcel></Parcels></LandXML>")
    assert "256 MB" in capped("info", path, megabytes=50, seconds=1, status=1).stderr


@pytest.mark.parametrize("start, size, most", [("1,2,3\n", 151, "150.0"), ("<LandXML>", 2001, "2.0")])
def test_too_large_is_not_read(capped, path, start, size, most):
    path.write_text(start * 20_000)
    os.truncate(path, size * MB)
    assert most in capped("info", path, megabytes=50, seconds=1, status=1).stderr


def test_no_other_file_is_read(cli, path, tmp_path):
    """Opening the pipe, which has no writer, would never return."""
    os.mkfifo(tmp_path / "pipe")
    path.write_text(f"<!DOCTYPE LandXML [<!ENTITY e SYSTEM '{tmp_path}/pipe'>]><LandXML>&e;</LandXML>")
    assert "entities" in cli.run("info", path, status=1).stderr
    path.write_text(f"<!DOCTYPE LandXML SYSTEM '{tmp_path}/pipe'><LandXML>{ROAD}<i:include "
                    f"xmlns:i='http://www.w3.org/2001/XInclude' href='{tmp_path}/pipe'/></LandXML>")
    assert len(cli.json("info", path)["alignments"]) == 1
