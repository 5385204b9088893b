"""rankfft factor: files that SciPy reads and multiplies to the transform, exact entries, and pictures."""
import csv
import io
import json
import re
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import scipy.io
from harness import PROGRAM, Case, main


def signed_square(exact):
    sign, root, number = re.fullmatch(r"(-?)(sqrt\()?([0-9/]+)\)?", exact).groups()
    return (-1 if sign else 1) * Fraction(number) ** (1 if root else 2)


class Factor(Case):
    def test_matrix_market_files_multiply_to_the_transform(self):
        designs = ["--shape 2,3,1", "--sn 5 --algorithm odif --order lex", "--sn 4 --algorithm direct",
                   "--rook 3 --basis semigroup --norm classical", "--rook 3 --algorithm rook-groups",
                   "--rook 3 --algorithm rook-chain --basis semigroup"]
        for number, design in enumerate(designs):
            self.assertEqual(self.rankfft("factor", *design.split(), "-o", f"a b/{number}"), "")
            factors = [scipy.io.mmread(str(path)) for path in sorted((self.folder / f"a b/{number}").iterdir())]
            vector = np.random.default_rng(number).normal(size=factors[0].shape[1])
            spectrum = self.rankfft("transform", *design.split(), "--backend", "tcc", stdin=" ".join(map(str, vector)))
            for factor in factors:
                vector = factor @ vector
            np.testing.assert_allclose(vector, np.array(spectrum.split(), float), rtol=0, atol=1e-12)

    def test_a_small_factor_is_a_grid_of_exact_entries(self):
        last = self.rankfft("factor", "--shape", "2,1").split("F_3: 3 x 3, 5 nonzeros\n")[1]
        self.assertEqual([line.split() for line in last.splitlines()],
                         [["sqrt(2/3)", "0", "sqrt(1/3)"], ["0", "1", "0"], ["-sqrt(1/3)", "0", "sqrt(2/3)"]])

    def test_the_formats_agree_and_rows_have_length_exactly_one(self):
        rows = list(csv.reader(io.StringIO(self.rankfft("factor", "--shape", "2,2,2", "--csv"))))[1:]
        factors = json.loads(self.rankfft("factor", "--shape", "2,2,2", "--json"))["factors"]
        self.assertEqual([len(factor["entries"]) for factor in factors], [162, 186, 250, 273, 303])
        self.assertEqual([[name, int(i), int(j), exact, float(value)] for name, i, j, exact, value in rows],
                         [[factor["name"], *entry] for factor in factors for entry in factor["entries"]])
        lines = [line.split() for line in self.rankfft("factor", "--shape", "2,2,2").splitlines() if line[:1] == " "]
        self.assertEqual(lines, [row[1:4] for row in rows])
        lengths = {}
        for name, i, _, exact, value in rows:
            self.assertAlmostEqual(float(value) * abs(float(value)), signed_square(exact), delta=1e-15)
            lengths[name, i] = lengths.get((name, i), 0) + abs(signed_square(exact))
        self.assertEqual(list(lengths.values()), [1] * 5 * 90)

    def test_the_picture_has_a_dot_for_each_nonzero(self):
        self.rankfft("factor", "--shape", "5,3", "--svg", "factors.svg")
        panels = ElementTree.parse(self.folder / "factors.svg").findall("{*}g")
        dots = [sum(int(run) for path in panel for run in re.findall(r"h(\d+)", path.get("d"))) for panel in panels]
        self.assertEqual(dots, [86, 86, 94, 94, 98, 98, 98])

    def test_files_left_from_another_design_are_noted(self):
        self.assertEqual(self.execute(PROGRAM, "factor", "--sn", 4, "-o", "out").stderr, "")
        self.assertIn("earlier run", self.execute(PROGRAM, "factor", "--sn", 3, "-o", "out").stderr)

    def test_refusals(self):
        self.refuses("factor", "--shape", "3,2", "--algorithm", "odif", status=2, saying="default, mcdermott, direct")
        self.refuses("factor", "--sn", 11, "-o", "out", status=1, saying="39916800 points")
        self.assertFalse((self.folder / "out").exists())
        self.refuses("factor", "--sn", 3, "--svg", "no/such.svg", status=1, saying="cannot write")


main()
