"""The Spanish translation is complete, and changes words but never keys, numbers or files."""

import os
import re
import subprocess

import pytest

MARKED = re.compile(r'\b(N?C?_|ngettext) ?\(\s*"|translatable="(yes|true)"')
TIME_OF_WRITING = re.compile(rb' (date|time)="[-:0-9]+"')
SPIRAL = ["spiral-curve", "delta=36-29-16", "D=2", "Ls=200", "TS=2180+84.70"]
CALCULATIONS = [
    SPIRAL,
    ["inverse", "from=100.5;200.25", "to=103.5;204.75"],
    ["traverse", "from=0;0", "calls=N0E 100\nN90E 100\nS0E 100.02\nS90W 100"],
]


def run(*args, **options):
    return subprocess.run(args, check=True, stdout=subprocess.PIPE, encoding="utf-8", **options).stdout


@pytest.fixture(scope="module")
def spanish(root, german, tmp_path_factory):
    """Spanish messages, in a real locale: gettext ignores LANGUAGE in the C locale."""
    folder = tmp_path_factory.mktemp("messages")
    catalog = folder / "es" / "LC_MESSAGES" / "easement.mo"
    catalog.parent.mkdir(parents=True)
    run("msgfmt", "-o", catalog, root / "po" / "es.po")
    return {**german, "LANGUAGE": "es", "EASEMENT_LOCALE_DIR": str(folder)}


def test_potfiles_names_exactly_the_files_with_strings(root):
    sources = [*root.glob("src/**/*.[ch]"), *root.glob("ui/**/*.ui")]
    marked = [path for path in sources if MARKED.search(path.read_text(encoding="utf-8"))]
    described = [*root.glob("data/**/*.in"), *root.glob("data/*.gschema.xml")]
    expected = sorted(str(path.relative_to(root)) for path in marked + described)
    assert sorted((root / "po" / "POTFILES").read_text().split()) == expected


def test_linguas_names_every_translation(root):
    found = sorted(path.stem for path in root.glob("po/*.po"))
    assert sorted((root / "po" / "LINGUAS").read_text().split()) == found


def test_spanish_is_well_formed(root):
    run("msgfmt", "--check", "-o", os.devnull, "po/es.po", cwd=root)


def test_spanish_has_every_string_of_the_template(root):
    """msgcmp counts an untranslated or fuzzy entry as missing."""
    run("msgcmp", "--no-fuzzy-matching", "es.po", "easement.pot", cwd=root / "po")


def test_calc_speaks_spanish(cli, spanish):
    assert "Total tangent" in cli.run("calc", *SPIRAL).stdout
    printed = cli.run("calc", *SPIRAL, env=spanish).stdout
    assert "Tangente total" in printed
    assert "Total tangent" not in printed


@pytest.mark.parametrize("calculation", CALCULATIONS, ids=lambda words: words[0])
def test_json_is_the_same(cli, spanish, calculation):
    assert cli.json("calc", *calculation, env=spanish) == cli.json("calc", *calculation)


@pytest.mark.parametrize("option,words", [("--csv", "Angle right (decimal degrees)"), ("--points", "+00.00")])
def test_stakeout_files_are_the_same(cli, root, spanish, tmp_path, option, words):
    notes = ["stakeout", "--job", root / "data" / "examples" / "highway.easement", "alignment=Highway",
             "setup=22", "backsight=21", "every=100", "from=128+00", "to=132+00"]
    cli.run("calc", *notes, option, tmp_path / "en.csv")
    cli.run("calc", *notes, option, tmp_path / "es.csv", env=spanish)
    assert words in (tmp_path / "en.csv").read_text()
    assert (tmp_path / "es.csv").read_bytes() == (tmp_path / "en.csv").read_bytes()


@pytest.mark.parametrize("suffix", ["easement", "xml", "csv", "dxf"])
def test_a_converted_job_keeps_its_bytes(cli, root, spanish, tmp_path, suffix):
    job = root / "data" / "examples" / "taking.easement"
    written = []
    for env in ({}, spanish):
        path = tmp_path / f"out.{suffix}"
        cli.run("convert", job, path, env=env)
        written.append(TIME_OF_WRITING.sub(b"", path.read_bytes()))
        path.unlink()
    assert written[0] == written[1]
