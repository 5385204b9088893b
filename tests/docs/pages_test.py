"""Runs the ```console blocks of README.md and docs/, and follows their links.

The blocks of a page share a scratch folder, with rankfft on the PATH and docs/ at hand. A line `$ command`
(continued after a backslash or a pipe) is followed by what it prints, standard error included. A line `...`
stands for any lines. Numbers may differ by round-off, since the last digits depend on the CPU."""
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path
from urllib.parse import unquote

from harness import PROGRAM, ROOT, Case, main

PAGES = sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")])
BLOCK = re.compile(r"^( *)```(\w*)\n(.*?)^\1```$", re.M | re.S)
STEP = re.compile(r"^\$ ((?:.*[\\|]\n)*.*)\n((?:(?!\$ ).*\n)*)", re.M)
NUMBER = re.compile(r"(-?\d+(?:\.\d+)?(?:e[-+]\d+)?)")


def steps(page):
    for indent, language, body in BLOCK.findall(page.read_text()):
        if language == "console":
            yield from STEP.findall(re.sub(f"(?m)^{indent}", "", body))


def same_number(a, b):
    both_whole = (a + b).replace("-", "").isdigit() and "-0" not in (a, b)
    return a == b or not both_whole and abs(float(a) - float(b)) <= 1e-12 * max(1, abs(float(a)))


def same_line(shown, printed):
    shown, printed = NUMBER.split(shown.rstrip()), NUMBER.split(printed.rstrip())
    return shown[::2] == printed[::2] and all(map(same_number, shown[1::2], printed[1::2]))


def matches(shown, printed):
    ends = {0}
    for line in shown:
        if line.strip() == "...":
            ends = set(range(min(ends), len(printed) + 1)) if ends else ends
        else:
            ends = {end + 1 for end in ends if end < len(printed) and same_line(line, printed[end])}
    return len(printed) in ends


def prose(page):
    return BLOCK.sub("", page.read_text())


def anchors(page):
    headings = re.findall(r"^#+ +(.*)", prose(page), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    for target in re.findall(r"\]\(([^)\s]+)", re.sub(r"`[^`]*`", "", prose(page))):
        if "://" not in target:
            path, _, anchor = unquote(target).partition("#")
            yield (page.parent / path).resolve() if path else page, anchor


class Pages(Case):
    def test_the_comparison_itself(self):
        self.assertTrue(matches(["a 1", "...", "2.0000000000000004"], ["a 1.0000000000000002", "b", "c", "2"]))
        for printed in ["a 1"], ["a 1.001", "2"], ["a 1", "2", ""], ["b 1", "2"]:
            self.assertFalse(matches(["a 1", "...", "2"], printed))
        self.assertFalse(matches(["100000000000000000"], ["100000000000000001"]))

    def test_commands_print_what_is_shown(self):
        path = os.pathsep.join([str(Path(PROGRAM).parent), str(Path(sys.executable).parent), os.environ["PATH"]])
        self.assertTrue(any(any(steps(page)) for page in PAGES))
        for page in PAGES:
            folder = self.folder / page.stem
            shutil.copytree(ROOT / "docs", folder / "docs")
            for command, shown in steps(page):
                with self.subTest(page=page.name, command=command):
                    done = subprocess.run(["bash", "-c", command], cwd=folder, env=dict(os.environ, PATH=path),
                                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                                          stderr=subprocess.STDOUT, encoding="utf-8")
                    self.assertTrue(matches(shown.rstrip().splitlines(), done.stdout.rstrip().splitlines()),
                                    f"it printed\n{done.stdout[:4000]}")
                    self.assertTrue(done.returncode == 0 or "rankfft: " in shown, f"status {done.returncode}")

    def test_links_lead_somewhere(self):
        for page in PAGES:
            for path, anchor in links(page):
                with self.subTest(page=page.name, link=f"{path.name}#{anchor}"):
                    self.assertTrue(path.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(path))


main()
