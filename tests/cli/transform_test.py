"""The commands transform, labels and emit, as a user runs them."""
import itertools
import math
import os

import numpy as np
from harness import PROGRAM, Case, main


class Transforms(Case):
    def transform(self, values, *options, **more):
        text = self.rankfft("transform", *options, stdin=" ".join(map(str, values)), **more)
        return np.array([float(line) for line in text.splitlines()])

    def labels(self, *options):
        return [line.split("\t") for line in self.rankfft("labels", *options).splitlines()]

    def test_known_spectra(self):
        for backend in "auto", "tcc", "cc":
            np.testing.assert_allclose(self.transform([1, 2, 4], "--shape", "2,1", "--backend", backend),
                                       [7 / 3**0.5, 1 / 2**0.5, 5 / 6**0.5], rtol=1e-14)
        np.testing.assert_allclose(self.transform(range(1, 7), "--sn", 3),
                                   [8.5732141, 0.57735027, 2, 1, 3.46410162, 0.40824829], rtol=1e-8)

    def test_the_identity_has_identity_blocks_where_the_labels_say(self):
        for space in ["--sn", 4], ["--sn", 4, "--order", "lex"], ["--rook", 3, "--basis", "semigroup"]:
            identity = ",".join(str(item + 1) for item in range(space[1]))
            impulse = [int(word == identity) for _, word, _ in self.labels(*space)]
            diagonal = [int(tiers == items) for *_, tiers, items in self.labels(*space, "--output")]
            np.testing.assert_allclose(self.transform(impulse, *space, "--norm", "classical"), diagonal, atol=1e-14)

    def test_the_inverse_undoes_it(self):
        values = np.random.default_rng(1).normal(size=60)
        for options, error in ([], 1e-13), (["--norm", "classical", "--threads", 2], 1e-13), (["--float"], 1e-5):
            spectrum = self.transform(values, "--shape", "1,3,2", *options)
            back = self.transform(spectrum, "--shape", "1,3,2", "--inverse", *options)
            np.testing.assert_allclose(back, values, rtol=0, atol=error)

    def test_a_batch_is_its_vectors_one_by_one(self):
        rows = np.random.default_rng(2).normal(size=(19, 24))
        np.savetxt(self.folder / "rows.csv", rows, delimiter=",")
        self.rankfft("transform", "--sn", 4, "--batch", "rows.csv", "-o", "rows.npy")
        spectra = np.load(self.folder / "rows.npy")
        for row in 0, 18:
            np.testing.assert_allclose(spectra[row], self.transform(rows[row], "--sn", 4), atol=1e-13)

    def test_a_heading_is_noted(self):
        done = self.execute(PROGRAM, "transform", "--sn", 1, stdin="count\n5\n")
        self.assertEqual((done.stdout, done.stderr), ("5\n", "rankfft: note: passed over a heading of 1 line\n"))

    def test_no_compiler_and_no_cache_are_needed(self):
        bare = {"PATH": str(self.folder), "RANKFFT_CACHE": os.devnull}
        self.assertAlmostEqual(self.transform([1] * 5040, "--sn", 7, env=bare)[0], math.sqrt(5040))
        self.refuses("transform", "--sn", 1, "--backend", "cc", stdin="1", env=bare, status=1, saying="no C compiler")

    def test_bad_input_leaves_the_output(self):
        (self.folder / "out").write_text("earlier")
        for options, stdin, status, saying in [
            (["--sn", 3], "1 2 3", 1, "3 numbers, but S_3 has 6 points"),
            (["--sn", 3], "1 2 3 four 5 6", 1, "line 1: .* 'four'"),
            (["--sn", 1, "--float"], "1e39", 1, "too large for a float"),
            (["--sn", 3, "absent"], "", 1, "cannot open absent"),
            (["--sn", 3, "."], "", 1, "cannot read .: Is a directory"),
            (["--sn", 17], "", 1, "355687428096000 points need 8.5 PB"),
            (["--sn", 30], "", 1, r"2.65e\+32 points"),
            (["--shape", "1,,2"], "", 2, "bad shape"),
            (["--sn", 3, "--basis", "semigroup"], "", 2, "semigroup"),
            ([], "", 2, "name one space"),
        ]:
            with self.subTest(saying):
                self.refuses("transform", *options, "-o", "out", stdin=stdin, status=status, saying=saying)
        self.assertEqual((self.folder / "out").read_text(), "earlier")

    def test_points_are_labelled_in_order(self):
        words = sorted(set(itertools.permutations("1223")))
        for order, expected in ("lex", words), ("last-letter", sorted(words, key=lambda word: word[::-1])):
            self.assertEqual([row[:2] for row in self.labels("--shape", "1,2,1", "--order", order)],
                             [[str(index), ",".join(word)] for index, word in enumerate(expected)])
        self.assertEqual([row[2] for row in self.labels("--rook", 2, "--items", "a, b\tc")],
                         ["-", "a", "- > a", "b c", "b c > a", "- > b c", "a > b c"])
        self.refuses("labels", "--sn", 3, "--items", "a,b", status=2, saying="2 names, but S_3 has 3 items")

    def test_the_spectrum_is_labelled(self):
        self.assertEqual(self.labels("--shape", "2,1", "--output", "--header"), [
            ["index", "partition", "row", "column", "tiers", "items"],
            ["0", "3", "0", "0", "1,1,2", "1,2,3"],
            ["1", "2,1", "0", "0", "1,1/2", "1,3/2"],
            ["2", "2,1", "0", "1", "1,1/2", "1,2/3"]])

    def test_emit_refuses_before_it_writes(self):
        self.refuses("emit", "--sn", 3, status=2, saying="-o DIR")
        self.refuses("emit", "--sn", 3, "-o", "out", "--name", "../x", status=2, saying="no C identifier")
        self.refuses("emit", "--sn", 30, "-o", "out", status=1, saying="too big")
        self.assertEqual(os.listdir(self.folder), [])
        (self.folder / "out").write_text("a file")
        self.refuses("emit", "--sn", 3, "-o", "out", status=1, saying="Not a directory")


main()
