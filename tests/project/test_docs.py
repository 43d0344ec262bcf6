"""The manual's commands run, and its links lead somewhere."""

import re
import shlex


def pages(root):
    return [root / "README.md", *sorted((root / "docs").glob("*.md"))]


def test_commands_run(cli, root, tmp_path):
    for folder in ("data", "tests"):
        (tmp_path / folder).symlink_to(root / folder)
    text = "\n".join(page.read_text() for page in pages(root)).replace("\\\n", " ")
    commands = re.findall(r"^ *(?:\./run cli|easement-cli) (.+)$", text, re.M)
    assert len(commands) > 20
    for command in commands:
        done = cli.run(*shlex.split(command.replace("/tmp/", "")), cwd=tmp_path)
        assert "no effect" not in done.stderr


def test_links_lead_somewhere(root):
    for page in pages(root):
        for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name} links to {target}"
