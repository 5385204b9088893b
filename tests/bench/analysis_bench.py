"""Times `rankfft analyze` with a cold cache, on real elections and on simulated files of a million ballots.

Each result is checked first: the ballots are all counted, and each design's components add up to its total.
An argument keeps the cases whose names contain it.
"""
import json
import sys
import tempfile
from pathlib import Path

import numpy
from harness import DATA, PROGRAM
from timed import timed

REAL = [  # name, file, ballots, seconds allowed
    ("APA 1980", "apa1980.csv", 15449, 0.2),
    ("Dublin West", "00001-00000002.soi", 29988, 2),
    ("Dublin North", "00001-00000001.soi", 43942, 5),
    ("Minneapolis 2009, 379 items", "00018-00000001.soi", 36655, 5),
    ("universities, 535 items", "00046-00000001.soi", 18, 5),
]
SIMULATED = [  # name, items, shortest and longest ballot
    ("all of 5", 5, 5, 5),
    ("1 to 8 of 8", 8, 1, 8),
    ("all of 10", 10, 10, 10),
    ("top 5 of 12", 12, 5, 5),
    ("1 to 12 of 12", 12, 1, 12),
    ("top 3 of 36", 36, 3, 3),
    ("all of 20", 20, 20, 20),
]
MOST_MEGABYTES = 1000


def simulate(path: Path, ballots: int, items: int, shortest: int, longest: int) -> None:
    """A table of ranks with a row for each voter. Uniform voting gives the most distinct ballots."""
    random = numpy.random.default_rng(1)
    ranks = random.permuted(numpy.tile(numpy.arange(1, items + 1, dtype=numpy.uint8), (ballots, 1)), axis=1)
    ranks[ranks > random.integers(shortest, longest + 1, (ballots, 1))] = 0
    cells = numpy.array([b","] + [b"%d," % rank for rank in range(1, items + 1)], dtype="S3")[ranks]
    lines = numpy.column_stack([cells, numpy.full(ballots, b"\n", dtype="S3")]).tobytes()
    header = ",".join(f"Simulated {chr(65 + item // 26)}{chr(97 + item % 26)}" for item in range(items))
    path.write_bytes(header.encode() + b"\n" + lines.replace(b"\0", b"").replace(b",\n", b"\n"))


def check(result: dict, ballots: int) -> None:
    assert result["ballots"] == ballots == sum(design["ballots"] for design in result["designs"])
    for design in result["designs"]:
        parts = design["components"] + ([design["remainder"]] if design["remainder"] else [])
        assert abs(sum(part["sum_of_squares"] for part in parts) / design["total_sum_of_squares"] - 1) < 1e-11


def report(name: str, path: Path, ballots: int, allowed: float) -> None:
    seconds, megabytes, output = timed(PROGRAM, "analyze", path, "--json")
    check(json.loads(output), ballots)
    verdict = "yes" if seconds < allowed and megabytes < MOST_MEGABYTES else "NO"
    print(f"| {name} | {ballots:,} | {seconds:.2f} | {megabytes:.0f} | {allowed:g} | {verdict} |", flush=True)


def main() -> None:
    wanted = sys.argv[1] if len(sys.argv) > 1 else ""
    print("| file | ballots | seconds | MB | target (s) | met |\n|---|--:|--:|--:|--:|---|")
    for name, file, ballots, allowed in REAL:
        if wanted in f"real {name}" and DATA.is_dir():
            report(name, DATA / file, ballots, allowed)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "simulated.csv")
        for name, items, shortest, longest in SIMULATED:
            sizes = [1_000_000] if longest != 12 else [500_000, 1_000_000, 2_000_000]
            for ballots in sizes if wanted in f"simulated, {name}" else []:
                simulate(path, ballots, items, shortest, longest)
                report(f"simulated, {name}", path, ballots, 2 * max(1, ballots / 1e6))


if __name__ == "__main__":
    main()
