"""The commands on partitions, as users run them."""
import csv
import json
import math

import harness


class Commands(harness.Case):
    def test_one_integer(self):
        for line, value in [
            ("character 3,1 2,2", -1),
            ("character (9,8,7,6,5,4,3,2,1) 1^45", 273035280663535522487992320),
            ("character 30,30 2^30", math.comb(30, 15)),
            ("character 0 []", 1),
            ("lr 6,4,2,1,0 2,2 5,3,1", 2),
            ("lr 3,1 2,2 0", 0),
            ("lr --diagram 2,1,0 3,2,1 2,1", 2),
            ("kostka 5,3,2 2^4,1^2", 51),
            ("lattice 50,50", math.comb(100, 50) // 51),
            ("kronecker 4,3,2,1 4,3,2,1 4,3,2,1", 117),
        ]:
            self.assertEqual(self.rankfft(*line.split()), f"{value}\n", line)

    def test_expansions(self):
        self.assertEqual(json.loads(self.rankfft("kronecker", "2,1", "2,1", "--json")),
                         [{"coefficient": 1, "partition": parts} for parts in ([3], [2, 1], [1, 1, 1])])
        self.assertEqual(self.rankfft("lr", "--skew", "3,2,1", "2,1", "--csv"),
                         'coefficient,partition\n1,3\n2,"2,1"\n1,"1,1,1"\n')
        self.assertEqual(json.loads(self.rankfft("lr", "--skew", "3", "1,1", "--json")), [])

    def test_explanation_ends_with_the_value(self):
        for arguments in ("5,3,2,1,1", "4,3,3,2"), ("2,2", "4"), ("3,2", "1^5"), ("2,1^4", "3,2,1"):
            last = self.rankfft("character", *arguments, "--explain").splitlines()[-1]
            self.assertEqual(f"{last}\n", "The value is " + self.rankfft("character", *arguments))

    def test_formats_of_a_table_agree(self):
        for space in ["9"], ["--rook", "5"]:
            table = json.loads(self.rankfft("table", *space, "--json"))
            self.rankfft("table", *space, "--csv", "-o", "table.csv")
            rows = list(csv.reader((self.folder / "table.csv").read_text().splitlines()))
            lines = [line for line in self.rankfft("table", *space).splitlines() if line]
            self.assertEqual(len({len(line) for line in lines}), 1)
            self.assertEqual([line.split() for line in lines], rows)
            self.assertEqual(rows[0][1:], table["classes"])
            self.assertEqual([list(map(int, row[1:])) for row in rows[1:]],
                             [table["class_sizes"]] + table["characters"])
            self.assertEqual(sum(degree**2 for degree in table["degrees"]), table["order"])
            self.assertEqual(sorted(table["partitions"]), sorted(table["cycle_types"]))

    def test_class_sizes_past_64_bits(self):
        sizes = self.rankfft("table", 22, "--csv").split("\n", 2)[1].split(",")[1:]
        self.assertEqual(sum(map(int, sizes)), math.factorial(22))

    def test_bad_usage(self):
        for line, saying in [
            ("character 3,1 2,2,1", "size 4, but .* size 5"),
            ("kronecker 2,1 2,1 2,2", "size 3, but .* size 4"),
            ("character 3,x 2,2", "bad partition '3,x'"),
            ("lr 2,1 2,1", "--product"),
            ("lr --diagram 0 1,1 2", "1 left ends and 2 right ends"),
            ("table", "name one table"),
            ("table 0", "from 1"),
            ("table 3 --max-work lots", "--max-work takes a positive number"),
            ("constants - 1a", "two classes"),
        ]:
            self.refuses(*line.split(), status=2, saying=saying)

    def test_budget(self):
        self.refuses("table", 60, status=1, saying="966467 classes: .* --max-work")
        product = "lr", "--product", "5,4,3,2,1", "5,4,3,2,1"
        self.refuses(*product, "--max-work", "1e5", status=1, saying=r"budget of 1e\+05 steps")
        self.refuses(*product, "--max-memory", "20k", status=1, saying="budget of 20(.0)? kB")
        self.assertEqual(self.rankfft(*product, "--max-work", "1G", "--max-memory", "64MiB"), self.rankfft(*product))


harness.main()
