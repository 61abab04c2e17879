"""The manual names everything, links to what exists, and its examples run."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from typer.main import get_command

import saob_search
from saob_search.cli.main import app
from tests.conftest import ROOT

README = ROOT / "README.md"
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
COMMANDS = get_command(app).commands


def text(page):
    return page.read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text(page), re.M | re.S)


@pytest.fixture
def checkout(tmp_path, default_index):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    return tmp_path


def test_the_readmes_sessions_print_what_it_shows(checkout):
    steps = [step for one in blocks(README, "console") for step in one.split("$ ")[1:]]
    assert len(steps) >= 3
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    for step in steps:
        command, *shown = step.splitlines()
        echo, _, command = command.rpartition(" | ")
        done = subprocess.run(
            shlex.split(command),
            input=" ".join(shlex.split(echo)[1:]),
            cwd=checkout,
            env=os.environ | {"PATH": path},
            capture_output=True,
            encoding="utf-8",
            check=True,
        )
        for line in shown:
            assert line.removesuffix("…").rstrip() in done.stdout, command


@pytest.mark.parametrize("page", ["README.md", "docs/python-api.md"])
def test_the_python_examples_run(page, checkout):
    [example] = blocks(ROOT / page, "python")
    subprocess.run([sys.executable, "-c", example], cwd=checkout, check=True)


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_is_documented_and_its_help_ends_in_an_example(name):
    assert f"`{name}`" in text(README)
    assert COMMANDS[name].help.strip().splitlines()[-1].startswith(f"Example: saob-search {name}")


@pytest.mark.parametrize("name", saob_search.__all__)
def test_every_public_name_exists_and_is_documented(name):
    assert getattr(saob_search, name).__name__ == name
    assert f"`{name}" in text(ROOT / "docs" / "python-api.md")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", text(page), flags=re.S)
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        linked = page.parent / file if file else page
        assert linked.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", text(linked).lower(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings]
