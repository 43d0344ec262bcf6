"""Fixtures for the tests that run the built programs. ES_BUILD names the build folder."""

import json
import os
import pathlib
import subprocess

import pytest

ROOT = pathlib.Path(__file__).resolve().parent.parent
BUILD = pathlib.Path(os.environ.get("ES_BUILD", ROOT / "build")).resolve()


class Cli:
    path = BUILD / "src" / "cli" / "easement-cli"
    env = {
        **os.environ,
        "LC_ALL": "C.UTF-8",
        "LANGUAGE": "",
        "G_DEBUG": "fatal-warnings",
        "G_SLICE": "always-malloc",
        "ASAN_OPTIONS": "exitcode=99",
        "UBSAN_OPTIONS": "halt_on_error=1:exitcode=99",
        "LSAN_OPTIONS": f"print_suppressions=0:suppressions={ROOT}/tests/tools/leaks.supp",
    }

    def run(self, *args, status=0, env=None, **options):
        done = subprocess.run([self.path, *map(str, args)], env={**self.env, **(env or {})},
                              capture_output=True, encoding="utf-8", timeout=60, **options)
        assert status is None or done.returncode == status, done.stderr
        return done

    def json(self, *args, **options):
        return json.loads(self.run(*args, "--json", **options).stdout)


@pytest.fixture(scope="session")
def cli():
    return Cli()


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def build():
    return BUILD


@pytest.fixture(scope="session")
def shared():
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("../shared is absent")
    return folder


@pytest.fixture(scope="session")
def german(tmp_path_factory):
    """The environment of a locale with a decimal comma."""
    folder = tmp_path_factory.mktemp("locale")
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", folder / "de_DE.UTF-8"], check=True)
    return {"LOCPATH": str(folder), "LC_ALL": "de_DE.UTF-8"}
