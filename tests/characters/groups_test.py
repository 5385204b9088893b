"""Burnside's algorithm and its inverse, against the multiplication of groups that are built here."""
import cmath
import json
import random
import re

import groups
import harness
import numpy

GROUPS = {
    "trivial": (groups.cyclic(1), [1]),
    "C_2": (groups.cyclic(2), [1, 1]),
    "C_36": (groups.cyclic(36), [1] * 36),
    "C_2 x C_2 x C_4": (groups.direct(groups.semidirect(2, 2, 1), groups.cyclic(4)), [1] * 16),
    "D_9": (groups.semidirect(9, 2, 8), [1, 1, 2, 2, 2, 2]),
    "Q_8": (groups.matrices(3, (0, 2, 1, 0), (1, 1, 1, 2)), [1, 1, 1, 1, 2]),
    "C_11 : C_5": (groups.semidirect(11, 5, 3), [1] * 5 + [5, 5]),
    "C_9 : C_3": (groups.semidirect(9, 3, 4), [1] * 9 + [3, 3]),
    "SL(2,3)": (groups.special_linear(3), [1, 1, 1, 2, 2, 2, 3]),
    "SL(2,5)": (groups.special_linear(5), [1, 2, 2, 3, 3, 4, 4, 5, 6]),
    "A_5": (groups.permutations((1, 2, 3, 4, 0), (1, 2, 0, 3, 4)), [1, 3, 3, 4, 5]),
    "PSL(2,7)": (groups.permutations((1, 2, 3, 4, 5, 6, 0), (0, 1, 4, 3, 2, 6, 5)), [1, 3, 3, 6, 7, 8]),
}


def evaluate(value):
    terms = re.findall(r"([+-]?)(?:(\d+)\*?|(?=E))(?:E\((\d+)\)(?:\^(\d+))?)?", value)
    return sum(int(sign + (size or "1")) * cmath.exp(2j * cmath.pi * int(power or 1) / int(order or 1))
               for sign, size, order, power in terms)


def class_constants(table, representatives):
    """Each element's class, and the constants by counting products."""
    products = numpy.array(table)
    inverse = (products == list(products[0]).index(0)).argmax(axis=1)
    class_of = numpy.full(len(table), -1)
    for t, g in enumerate(representatives):
        class_of[products[inverse, products[g]]] = t
    constants = numpy.zeros([len(representatives)] * 3, int)
    for t, g in enumerate(representatives):
        numpy.add.at(constants[:, :, t], (class_of, class_of[products[inverse, g]]), 1)
    return class_of, constants


class Groups(harness.Case):
    def characters(self, table):
        return json.loads(self.rankfft("group", "-", "--json", stdin=groups.as_text(table)))

    def check_constants(self, file, expected):
        found = json.loads(self.rankfft("constants", "-", "--json", stdin=file))
        self.assertEqual(len(found["products"]), len(expected) * (len(expected) + 1) // 2)
        for product in found["products"]:
            r, s = (found["classes"].index(product[key]) for key in "rs")
            self.assertEqual(product["constants"], list(expected[r, s]))

    def test_tables_fit_their_groups(self):
        for name, (table, degrees) in GROUPS.items():
            with self.subTest(name):
                table = groups.shuffled(table, 1)
                found = self.characters(table)
                self.assertEqual((found["order"], found["degrees"]), (len(table), degrees))
                self.assertEqual(set(found["characters"][0]), {"1"})
                class_of, constants = class_constants(table, [int(g) for g in found["representatives"]])
                sizes = numpy.bincount(class_of)
                self.assertEqual(found["class_sizes"], list(sizes))
                values = numpy.array([[evaluate(value) for value in row] for row in found["characters"]])
                central = values * sizes / values[:, :1]
                for got, expected in [
                    ((values * sizes) @ values.conj().T, len(table) * numpy.eye(len(sizes))),
                    (values.conj().T @ values, numpy.diag(len(table) / sizes)),
                    (numpy.einsum("ir,is->irs", central, central), numpy.einsum("rst,it->irs", constants, central)),
                ]:
                    numpy.testing.assert_allclose(got, expected, rtol=0, atol=1e-9)
                self.check_constants(json.dumps(found), constants)

    def test_irrational_values_are_written_as_in_gap(self):
        self.assertEqual(self.characters(GROUPS["A_5"][0])["characters"][1],
                         ["3", "-1", "0", "-E(5)^2-E(5)^3", "-E(5)-E(5)^4"])
        self.assertEqual(self.characters(GROUPS["PSL(2,7)"][0])["characters"][1],
                         ["3", "-1", "0", "1", "E(7)+E(7)^2+E(7)^4", "E(7)^3+E(7)^5+E(7)^6"])

    def test_burnside_agrees_with_murnaghan_and_nakayama(self):
        def columns(found):
            return sorted((size, sorted((degree, int(row[t])) for degree, row in
                                        zip(found["degrees"], found["characters"])))
                          for t, size in enumerate(found["class_sizes"]))
        by_group = self.characters(groups.permutations((1, 2, 3, 4, 0), (1, 0, 2, 3, 4)))
        self.assertEqual(columns(by_group), columns(json.loads(self.rankfft("table", 5, "--json"))))

    def test_constants_from_every_form_of_table(self):
        table = GROUPS["SL(2,3)"][0]
        found = self.characters(table)
        _, constants = class_constants(table, [int(g) for g in found["representatives"]])
        for options in [], ["--csv"]:
            self.check_constants(self.rankfft("group", "-", *options, stdin=groups.as_text(table)), constants)
        order = random.Random(2).sample(range(7), 7)
        bare = [[found["characters"][i][t] for t in order] for i in reversed(order)]
        for file in groups.as_text(bare), json.dumps(bare), json.dumps(bare).replace('"', ""):
            self.check_constants(file, constants[numpy.ix_(order, order, order)])
        for n in 1, 2, 3, 6:
            outputs = {self.rankfft("constants", "-", stdin=self.rankfft("table", n, *options))
                       for options in ([], ["--csv"], ["--json"])}
            self.assertEqual(len(outputs), 1, outputs)

    def test_products_of_cycles(self):
        """The identity is a product of two 12-cycles in 11! ways, and a 12-cycle is odd."""
        lines = self.rankfft("constants", "-", 12, 12, "--csv", stdin=self.rankfft("table", 12, "--csv"))
        self.assertEqual(lines.splitlines()[:2], ["r,s,t,constant", "12,12,1^12,39916800"])
        self.assertNotIn("12,12,12,", lines)

    def test_wrong_tables_have_no_constants(self):
        for file, saying in [
            ("1 1 1\n1 -1 1\n2 0 1\n", "columns 1 and 3 are not orthogonal"),
            ("1 -1\n-1 1\n", "no column has only positive integers"),
            ("1 1\n1 0.5\n", "character 2, class 2: '0.5' is no character value"),
            ("1 1 1 1\n1 -1 1 1\n", "2 by 4 cells"),
            ('{"characters": [[1, 1]]}', "square list"),
            ('{"characters": ', "line 1"),
            (self.rankfft("table", "--rook", 2), "no character table"),
        ]:
            self.refuses("constants", "-", stdin=file, status=1, saying=saying)


harness.main()
