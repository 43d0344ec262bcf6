"""info, station-offset, convert and print, and calc with a job."""

import csv
import json
import resource
import signal
import subprocess

import pytest


def landxml(unit, body):
    system = "Metric" if unit == "meter" else "Imperial"
    return f"<LandXML><Units><{system} linearUnit='{unit}'/></Units>{body}</LandXML>"


@pytest.fixture
def run(cli, tmp_path):
    """In a folder with a road that runs due east, and repeats the stations from 4+00 to 5+00."""
    (tmp_path / "road.xml").write_text(landxml("USSurveyFoot", (
        "<Alignments><Alignment name='Main' staStart='100'><CoordGeom><Line><Start>1000 1000</Start>"
        "<End>1000 2000</End></Line></CoordGeom><StaEquation staInternal='500' staAhead='400'/>"
        "</Alignment></Alignments>")))
    (tmp_path / "crew.csv").write_text("=A,990.5,1100,7,IP\nB,1020,1450\nB,1000,900\nC,1000,2010\n")
    return lambda *args, **options: cli.run(*args, cwd=tmp_path, **options)


def test_info(run):
    info = json.loads(run("info", "--json", "road.xml").stdout)
    assert (info["unit"], info["points"], info["parcels"], info["warnings"]) == ("usft", 0, [], [])
    assert info["alignments"] == [{
        "name": "Main", "length": 1000, "start": {"N": 1000, "E": 1000}, "end": {"N": 1000, "E": 2000},
        "station": 100, "equations": [{"back": 500, "ahead": 400}],
        "elements": [{"kind": "line", "length": 1000, "end": {"N": 1000, "E": 2000}}]}]
    assert "1+00.00 to 10+00.00" in run("info", "road.xml").stdout


def test_station_offset_in_a_locale_with_a_decimal_comma(run, german):
    out = run("station-offset", "road.xml", "crew.csv", "--alignment", "Main", env=german).stdout
    assert list(csv.reader(out.splitlines())) == [
        ["name", "northing", "easting", "station", "offset", "note"],
        ["'=A", "990.500000", "1100.000000", "200.000000", "9.500000", ""],
        ["B", "1020.000000", "1450.000000", "450.000000", "-20.000000", "region 2"],
        ["B", "1000.000000", "900.000000", "0.000000", "0.000000", "before the start, on the tangent produced"],
        ["C", "1000.000000", "2010.000000", "1010.000000", "0.000000", "beyond the end, on the tangent produced"]]


def test_columns(run, tmp_path):
    out = run("station-offset", "--columns", "penzd", "road.xml", "--alignment=Main", "crew.csv").stdout
    assert out.splitlines()[1].startswith("'=A,1100.000000,990.500000")

    said = run("convert", "crew.csv", "out.csv", "--out-columns", "ENP", "--header", "--only", "=A").stderr
    assert (tmp_path / "out.csv").read_text() == "Easting,Northing,Point\n1100.000000,990.500000,'=A\n"
    assert "leaves out the elevations" in said and "leaves out the descriptions" in said
    assert json.loads(run("info", "out.csv", "--columns", "PNEZD", "--json").stdout)["columns"] == "ENP"


def test_convert_makes_a_job_that_calc_can_use(run):
    run("convert", "crew.csv", "road.xml", "job.easement")
    answer = json.loads(run("calc", "station-offset", "alignment=Main", "point=B", "--job",
                            "job.easement", "--json").stdout)
    assert answer["unit"] == "usft"
    assert (answer["results"]["station"], answer["results"]["offset"]) == (450, -20)


def test_another_unit_is_converted_only_when_told(run, tmp_path):
    (tmp_path / "far.xml").write_text(landxml("foot", "<CgPoints><CgPoint name='1'>5000000 0</CgPoint></CgPoints>"))
    said = run("convert", "road.xml", "far.xml", "out.csv", status=1).stderr
    assert "10.0000" in said and "--unit usft" in said and not (tmp_path / "out.csv").exists()

    said = run("convert", "road.xml", "far.xml", "out.csv", "--unit", "usft").stderr
    assert "10.0000" in said and "1 alignment" in said
    assert (tmp_path / "out.csv").read_text() == "1,4999990.000000,0.000000,,\n"


def test_calculations_follow_points_that_merging_renames(run, root, tmp_path):
    job = root / "tests/formats/job/format-1.easement"
    (tmp_path / "one.csv").write_text("1,0,0\n")
    run("convert", "one.csv", job, "both.easement")
    corner = json.loads((tmp_path / "both.easement").read_text())["calculations"][0]
    assert corner["fields"]["from"] == "1_2"


def test_sheets_as_json_give_an_example_that_calc_takes(cli):
    listed = {sheet["id"]: sheet for sheet in cli.json("sheets")["sheets"]}
    assert listed["spiral-curve"]["code"] == "SC-1"
    sheet = cli.json("sheets", "inverse")
    assert listed["inverse"].items() <= sheet.items()
    typed = [f"{field['key']}={field['example']}" for field in sheet["fields"] if "example" in field]
    assert {result["key"] for result in sheet["results"]} == set(cli.json("calc", "inverse", *typed)["results"])


def test_an_example_of_several_lines_stays_in_its_column(cli):
    fields = cli.run("sheets", "traverse").stdout.split("Fields\n")[1].split("\n\n")[0].splitlines()
    assert any(line.strip() == "N19-46-00W 216.13" for line in fields)
    assert all(line.startswith("  ") for line in fields)


def test_a_stale_point_does_not_leave_without_a_warning(run, tmp_path):
    (tmp_path / "stale.easement").write_text(json.dumps({
        "format": "easement-job", "version": 1, "unit": "ft",
        "points": [{"name": "Pin", "N": 1, "E": 2, "source": "Tie", "result": "picked"}],
        "calculations": [{"name": "Tie", "sheet": "inverse", "method": "exact", "fields": {}}]}))
    for args in (["convert", "stale.easement", "out.csv"], ["info", "stale.easement"]):
        said = run(*args).stderr
        assert "Pin" in said and "Tie" in said


def test_a_mistyped_first_point_is_not_taken_for_a_title(run, tmp_path):
    (tmp_path / "typo.csv").write_text("CP1,5000,5OOO,100,IP\nCP2,5100,5100,100,IP\n")
    said = run("convert", "typo.csv", "out.csv").stderr
    assert "Line 1 was left out" in said and "5OOO" in said


def test_circle_of_calculations_is_reported(run, tmp_path):
    (tmp_path / "job.easement").write_text(json.dumps({
        "format": "easement-job", "version": 1, "unit": "ft",
        "points": [{"name": "1", "N": 0, "E": 0, "source": "Loop", "result": ""}],
        "calculations": [{"name": "Loop", "sheet": "forward", "method": "exact",
                          "fields": {"from": "1", "direction": "90", "distance": "5"}}]}))
    said = run("info", "job.easement", status=1).stderr
    assert "job.easement" in said and "Loop" in said


@pytest.mark.parametrize("name", ["out.xml", "out.csv", "out.dxf"])
def test_failed_export_leaves_the_old_file(run, tmp_path, name):
    def fill_disk():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50))

    (tmp_path / name).write_text("old")
    assert name in run("convert", "crew.csv", name, status=1, preexec_fn=fill_disk).stderr
    assert (tmp_path / name).read_text() == "old" and len(list(tmp_path.iterdir())) == 3


def test_print(run, root, tmp_path):
    job = root / "data/examples/taking.easement"
    assert run("print", job, "book.pdf").stderr == ""
    text = subprocess.run(["pdftotext", tmp_path / "book.pdf", "-"], capture_output=True, text=True).stdout
    assert "Stored in the job as points" in text
    for calculation in json.loads(job.read_text())["calculations"]:
        assert calculation["name"] in text


def test_book_lists_the_points(run, tmp_path):
    def listed(count):
        job = {"format": "easement-job", "version": 1, "unit": "ft",
               "points": [{"name": f"P{i}", "N": i + 0.25, "E": 7} for i in range(count)],
               "calculations": [{"name": "Tie", "sheet": "inverse", "method": "exact",
                                 "fields": {"from": "P1", "to": "P2"}}]}
        (tmp_path / "job.easement").write_text(json.dumps(job))
        run("print", "job.easement", "book.pdf")
        text = subprocess.check_output(["pdftotext", "-layout", tmp_path / "book.pdf", "-"], text=True)
        return [line.split() for line in text.split("\f")[-2].splitlines() if line.endswith("7.0000")]

    assert listed(3) == [[f"P{i}", f"{i}.2500", "7.0000"] for i in range(3)]
    assert [row[0] for row in listed(501)] == ["P1", "P2"]


def test_shift_is_told_past_the_limit_on_warnings(run, tmp_path):
    points = "<CgPoint name='1'>1000 1000</CgPoint>" * 300
    (tmp_path / "many.xml").write_text(landxml("meter", f"<CgPoints>{points}<CgPoint name='far'>9e8 0</CgPoint></CgPoints>"))
    assert "Converting changes the coordinates" in run("info", "many.xml", "--unit", "ft").stderr


def test_option_that_does_nothing_is_told_of(run):
    assert run("info", "road.xml", "--unit", "usft").stderr == ""
    assert "--pdf has no effect on “info”" in run("info", "road.xml", "--pdf=a.pdf").stderr


def test_stakeout_as_a_table_and_as_points(run, tmp_path):
    run("calc", "stakeout", "--job", "road.xml", "alignment=Main", "from=100", "to=300", "every=100",
        "offset=25", "setup=900,1000", "backsight=1100,1000", "--csv", "notes.csv", "--points", "stakes.csv")
    stakes = list(csv.reader((tmp_path / "stakes.csv").read_text().splitlines()))
    assert [row[:3] for row in stakes] == [[str(i + 1), "975.000000", f"{1000 + 100 * i}.000000"] for i in range(3)]
    assert "53.130102354,125.000000" in (tmp_path / "notes.csv").read_text()


def test_table_keeps_the_region_of_a_repeated_station(run, tmp_path):
    run("calc", "stakeout", "--job", "road.xml", "alignment=Main", "from=300", "to=600", "every=50",
        "setup=900,1000", "backsight=1100,1000", "--csv", "notes.csv")
    notes = (tmp_path / "notes.csv").read_text()
    assert "350.000000" in notes and "4+50.00:1" in notes and "4+50.00:2" in notes


@pytest.mark.parametrize("args, status, word", [
    ("info", 2, "Usage"),
    ("info none.xml", 1, "none.xml"),
    ("info crew.csv --columns PNZ", 2, "--columns"),
    ("station-offset road.xml crew.csv", 2, "--alignment"),
    ("station-offset road.xml crew.csv --alignment Ramp", 1, "“Main”"),
    ("convert crew.csv out.doc", 2, "out.doc"),
    ("convert crew.csv out.csv --only Z", 1, "--only"),
    ("print road.xml crew.csv", 2, "OUT.pdf"),
    ("calc inverse from=0,0 to=1,1 --job none.easement", 1, "none.easement"),
])
def test_refusals(run, args, status, word):
    done = run(*args.split(), status=status)
    assert word in done.stderr and done.stdout == ""
