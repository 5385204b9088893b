"""Times `rankfft transform --sparse` on real ballots in spaces too large to hold.

Each result is checked first: in the classical norm, the first coefficient is the number of ballots, and the
squared length of the next block follows from how often each item is in each tier.
"""
import sys
import tempfile
from pathlib import Path

import numpy
from harness import DATA, PROGRAM
from timed import timed

CASES = [  # name, file, items, places filled, orders
    ("Dublin North", "00001-00000001.soi", 12, 11, (2, 3)),
    ("Minneapolis 2009", "00018-00000001.soi", 379, 3, (1, 2)),
    ("universities", "00046-00000001.soi", 535, 393, (1,)),
]


def read_points(file: str, items: int, places: int) -> numpy.ndarray:
    """A row for each ballot of the design: its word, and its count."""
    rows = []
    for line in (DATA / file).read_text(encoding="utf-8").splitlines():
        count, *ordering = [0] if line.startswith("#") else map(int, line.replace(":", ",").split(","))
        if min(len(ordering), items - 1) == places:
            rows.append(numpy.append(numpy.full(items, places + 1), count))
            rows[-1][numpy.array(ordering) - 1] = numpy.arange(1, len(ordering) + 1)
    return numpy.array(rows)


def check(spectrum: numpy.ndarray, points: numpy.ndarray) -> None:
    words, counts = points[:, :-1], points[:, -1]
    sizes = numpy.bincount(words[0])[1:]
    squares = sum(((counts @ (words == tier + 1)) ** 2).sum() / size for tier, size in enumerate(sizes))
    block = spectrum[1:1 + (len(sizes) - 1) * (words.shape[1] - 1)]
    numpy.testing.assert_allclose([spectrum[0], block @ block], [counts.sum(), squares - counts.sum() ** 2], rtol=1e-10)


def main() -> None:
    if not DATA.is_dir():
        print("the real ballots are absent; set RANKFFT_TEST_DATA", file=sys.stderr)
        return
    print("| ballots | shape | words | order | coefficients | seconds | MB |\n|---|---|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        source, result = Path(folder, "points.txt"), Path(folder, "band.npy")
        for name, file, items, places, orders in CASES:
            points = read_points(file, items, places)
            shape = f"1^{places},{items - places}" if places < items - 1 else f"1^{items}"
            numpy.savetxt(source, points, "%d")
            for order in orders:
                seconds, megabytes, _ = timed(PROGRAM, "transform", "--shape", shape, "--sparse", "--max-order", order,
                                              "--norm", "classical", source, "-o", result)
                spectrum = numpy.load(result)
                check(spectrum, points)
                print(f"| {name} | `{shape}` | {len(points):,} | {order} | {len(spectrum):,} | {seconds:.2f} "
                      f"| {megabytes:.0f} |", flush=True)


if __name__ == "__main__":
    main()
