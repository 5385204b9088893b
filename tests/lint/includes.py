"""Checks that a folder of gen/ includes only those before it and the runtime, and that no source file is too long."""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LAYERS = ["include", "base", "young", "factor", "plan", "emit", "jit", "vectors", "sparse", "algebra",
          "bounds", "characters", "ballots", "analysis", "report", "cli"]
MOST_LINES = 500


def include_faults(path: Path) -> Iterator[str]:
    layer = path.relative_to(ROOT / "gen").parts[0]
    if layer not in LAYERS:
        yield f"{layer}/ has no place among the layers in {Path(__file__).name}"
        return
    for name in re.findall(r'^\s*#\s*include\s*"([^"]*)"', path.read_text(), re.MULTILINE):
        if not (ROOT / "runtime" / name).is_file() and name.split("/")[0] not in LAYERS[:LAYERS.index(layer) + 1]:
            yield f'"{name}" is not in {layer}/ or a folder before it'


def faults() -> Iterator[tuple[Path, str]]:
    for path in sorted(ROOT.glob("gen/**/*.[ch]")):
        for fault in include_faults(path):
            yield path, fault
    for pattern in ["gen/**/*.[ch]", "runtime/*", "templates/*", "tests/**/*.[ch]", "tests/**/*.py"]:
        for path in sorted(ROOT.glob(pattern)):
            if path.read_bytes().count(b"\n") > MOST_LINES:
                yield path, f"longer than {MOST_LINES} lines"


if __name__ == "__main__":
    sys.exit("\n".join(f"{path.relative_to(ROOT)}: {fault}" for path, fault in faults()) or 0)
