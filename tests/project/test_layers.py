"""Each folder of src uses only the layers below it, and only the libraries it is allowed."""

import re
import subprocess

import pytest

ORDER = ["geometry", "notation", "model", "formats", "sheets", "render", "viewmodel"]
FRONT_ENDS = ["widgets", "cli"]
LIBRARIES = {
    r"gtk/|gdk/|gsk/|adwaita": {"widgets"},
    r"cairo|pango/": {"render", "widgets"},
    r"gio/|glib-object": {"formats", "render", "viewmodel", "widgets", "cli"},
    r"libxml/": {"formats"},
    r"json-glib/": {"formats", "cli"},
}


def includes(root, layer):
    for path in (root / "src" / layer).rglob("*.[ch]"):
        for name in re.findall(r'^#include [<"](.+)[>"]', path.read_text(), re.M):
            yield path.name, name


def test_every_folder_is_a_layer(root):
    assert {p.name for p in (root / "src").iterdir() if p.is_dir()} == {*ORDER, *FRONT_ENDS}


@pytest.mark.parametrize("layer", ORDER + FRONT_ENDS)
def test_layer_uses_only_what_it_may(root, layer):
    below = ORDER[: ORDER.index(layer)] if layer in ORDER else ORDER
    barred = {*ORDER, *FRONT_ENDS, ".."} - {layer, *below}
    for file, name in includes(root, layer):
        assert name.split("/")[0] not in barred, f"{file} includes {name}"
        for pattern, users in LIBRARIES.items():
            assert layer in users or not re.match(pattern, name), f"{file} includes {name}"


def test_command_line_links_no_gtk(cli):
    linked = subprocess.run(["ldd", cli.path], capture_output=True, text=True, check=True).stdout
    assert "libglib" in linked and "libgtk" not in linked
