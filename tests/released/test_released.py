#!/usr/bin/python3
"""Holds the command line to what each release offered.

A release's folder has files that it saved, `commands.txt`, and in `answers.jsonl` what it answered.
`test_released.py --record FOLDER` writes the answers anew, from the program in EG_TEST_CLI.
"""

import json
import os
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

CLI = os.environ["EG_TEST_CLI"]
RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/commands.txt"))

# Equally good configurations differ in all other fields, of which only the type is compared.
SETTLED_FIELDS = {"status", "objective", "value", "set_aside", "complete", "headroom_exact", "lost"}

WRITTEN_ANEW = {"format_version", "flow", "load"}

JSON_TYPES = {bool: "boolean", int: "number", float: "number", str: "string", list: "array", dict: "object"}


def list_facts(value: object, path: str = "") -> Iterator[str]:
    """What a script may rely on in a JSON value."""
    if path.rpartition(".")[2] in SETTLED_FIELDS:
        yield f"{path}={json.dumps(value)}"
        return
    yield f"{path}:{JSON_TYPES.get(type(value), 'null')}"
    if isinstance(value, dict):
        for name, member in value.items():
            yield from list_facts(member, f"{path}.{name}")
    elif isinstance(value, list):
        for element in value:
            yield from list_facts(element, f"{path}[]")


def observe(release: Path, command: str) -> set[str]:
    """Runs a command in a copy of a release's folder."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(release, Path(scratch, "files")))
        before = set(folder.iterdir())
        arguments = shlex.split(command)
        run = subprocess.run([CLI, *arguments], cwd=folder, stdin=subprocess.DEVNULL, capture_output=True)
        facts = {f"exit {run.returncode}", f"prints {bool(run.stdout)}"}
        facts.update(f"writes {path.name} {path.read_bytes()[:4].hex()}" for path in set(folder.iterdir()) - before)
    if "--json" in arguments and run.stdout:
        facts.update(list_facts(json.loads(run.stdout)))
    return facts


def read_commands(release: Path) -> list[str]:
    return [line for line in (release / "commands.txt").read_text().splitlines() if line and line[0] != "#"]


def list_data(graphml: bytes) -> set[tuple[str, ...]]:
    """All that a GraphML file says of its graph, nodes and edges, whatever its keys' ids."""
    root = ElementTree.fromstring(graphml)
    names = {key.attrib["id"]: key.attrib["attr.name"] for key in root.iterfind("{*}key")}
    data: set[tuple[str, ...]] = set()
    for tag in ("graph", "node", "edge"):
        for element in root.iterfind(".//{*}" + tag):
            owner = (tag, *(element.get(end, "") for end in ("id", "source", "target")))
            data.add(owner)
            data.update((*owner, names[item.attrib["key"]], item.text or "") for item in element.iterfind("{*}data"))
    return data


class ReleasedTest(unittest.TestCase):
    def test_commands_answer_as_they_did(self) -> None:
        self.assertTrue(RELEASES)
        for release in RELEASES:
            answers = (release / "answers.jsonl").read_text().splitlines()
            for command, answer in zip(read_commands(release), answers, strict=True):
                with self.subTest(release=release.name, command=command):
                    self.assertEqual(set(json.loads(answer)) - observe(release, command), set())

    def test_saved_files_open_whole(self) -> None:
        saved = [path for release in RELEASES for path in release.glob("**/*.graphml")]
        self.assertTrue(saved)
        for path in saved:
            with self.subTest(path=path):
                run = subprocess.run([CLI, "convert", path, "-o", "-"], check=True, capture_output=True)
                lost = list_data(path.read_bytes()) - list_data(run.stdout)
                self.assertEqual({item for item in lost if item[-2] not in WRITTEN_ANEW}, set())


def record(release: Path) -> None:
    lines = [json.dumps(sorted(observe(release, command))) + "\n" for command in read_commands(release)]
    (release / "answers.jsonl").write_text("".join(lines))


if __name__ == "__main__":
    if sys.argv[1:2] == ["--record"]:
        record(Path(sys.argv[2]))
    else:
        unittest.main()
