"""What `meson install` puts in place is there, and is valid."""

import json
import os
import re
import subprocess

import pytest

APP = "local.easement.Easement"


def output_of(*command, status=0, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout + done.stderr


@pytest.fixture(scope="module")
def installed(build, tmp_path_factory):
    stage = tmp_path_factory.mktemp("stage")
    output_of("meson", "install", "-C", build, "--no-rebuild", "--destdir", stage)
    return stage / "usr" / "local"


def test_installed_files(installed):
    for pattern in ["bin/easement", "bin/easement-cli", f"share/icons/hicolor/scalable/apps/{APP}.svg",
                    f"share/icons/hicolor/symbolic/apps/{APP}-symbolic.svg",
                    "share/easement/examples/*.easement", "share/locale/es/LC_MESSAGES/easement.mo",
                    "share/man/man1/easement.1", "share/doc/easement/typing.md"]:
        assert list(installed.glob(pattern)), pattern
    assert not list(installed.rglob("*.[ah]"))


def test_desktop_file(installed):
    assert "error" not in output_of("desktop-file-validate", installed / f"share/applications/{APP}.desktop")


def test_metainfo_lacks_only_what_the_owner_has_not_named(installed):
    unnamed = {"metadata-license-missing", "url-homepage-missing"}
    report = output_of("appstreamcli", "validate", "--no-net", "--no-color",
                       installed / f"share/metainfo/{APP}.metainfo.xml", status=3)
    complaints = set(re.findall(r"^[EW]: \S+ (\S+)", report, re.M))
    assert complaints and complaints <= unnamed


def test_settings_schema(installed):
    folder = installed / "share/glib-2.0/schemas"
    assert (folder / f"{APP}.gschema.xml").exists()
    assert output_of("glib-compile-schemas", "--strict", "--dry-run", folder) == ""


def test_a_job_has_its_mime_type(installed, root):
    output_of("update-mime-database", installed / "share/mime")
    job = next((root / "data" / "examples").glob("*.easement"))
    env = {**os.environ, "XDG_DATA_DIRS": str(installed / "share"), "LC_ALL": "C"}
    assert "application/x-easement" in output_of("gio", "info", "-a", "standard::content-type", job, env=env)


def test_man_page_names_every_command_and_option(cli, installed):
    page = (installed / "share/man/man1/easement.1").read_text().replace("\\-", "-")
    help_text = cli.run("--help").stdout
    names = re.findall(r"^  (--[a-z]+|[a-z-]+(?= \S+))", help_text, re.M)
    assert len(names) > 12
    assert [name for name in names if name not in page] == []


def test_flatpak_asks_for_no_network_and_no_files(root):
    manifest = json.loads((root / "flatpak" / f"{APP}.json").read_text())
    assert (manifest["id"], manifest["runtime-version"]) == (APP, "50")
    assert not [arg for arg in manifest["finish-args"] if re.search("network|filesystem|cups|bus", arg)]
