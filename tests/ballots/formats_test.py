"""PrefLib, BLT and the exports of survey tools. All ballots here are made up."""

import csv
import io

import harness
import reader

HEADER = "# NUMBER ALTERNATIVES: 3\n" + "".join(f"# ALTERNATIVE NAME {n}: {name}\n" for n, name in enumerate("ABC", 1))
NAMES = '0\n"A"\n"B"\n"C"\n"Title"\n'


def table(*rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()


class PrefLib(reader.Case):
    def test_new(self):
        self.gives(HEADER + "5: 3,{2,1}\n2: 1\n1: 3, {1, 2}\n", ("C>A=B", 6), ("A", 2), layout="preflib", distinct=2)
        self.gives(HEADER + "4: 1,2,1\n3:\n", ("A>B", 4), faults={"repeated": 4, "empty": 3})
        self.gives("# NUMBER CATEGORIES: 3\n" + HEADER + "2: {},3,{1}\n", ("C>A", 2), faults={})
        self.gives("# NUMBER ALTERNATIVES: 2\n1: 2,1\n", "2>1")
        self.gives("# ALTERNATIVE NAME 0: a: b\n# ALTERNATIVE NAME 1: a: b\n1: 1,0\n", "a: b>a: b", items=["a: b"] * 2)

    def test_old(self):
        self.gives("3\n1,A \n2,B, Jr.\n3,C\n7,7,2\n5,3,{2,1}\n2,1\n", ("C>A=B, Jr.", 5), ("A", 2))
        self.gives("2\n0,A\n1,B\n3,3,1\n3,1,0\n", ("B>A", 3))
        self.gives("2,,\n1,1,\n2,2,\n3,3,1\n3,2,1\n", ("2>1", 3))

    def test_totals_that_disagree(self):
        self.gives(
            "# NUMBER VOTERS: 9\n" + HEADER + "5: 1\n", ("A", 5), warning="says 9 voters, but the lines add up to 5"
        )
        self.gives("2\n1,A\n2,B\n4,4,1\n3,1\n", ("A", 3), warning="says 4 voters")

    def test_broken(self):
        for line, cause in (
            ("1: 1,4", "no item 4"),
            ("1: 0", "no item 0"),
            ("1: 1,{2,3", "not closed"),
            ("1: 1,x", "found 'x'"),
            ("1,2,3", "expected a count"),
            ("-1: 1", "expected a count"),
            ("1: 1 2", "expected a comma"),
            ("1: 99999999999", "item's number"),
            (HEADER, "second header"),
        ):
            self.stops(f"{HEADER}1: 1\n{line}\n", f"line 6: .*{cause}")
        self.stops(HEADER, "no ballot")
        self.stops("# NUMBER ALTERNATIVES: 10001\n1: 1\n", "limit of 10000")
        self.stops("# DATA TYPE: wmd\n" + HEADER, "graph")

    def test_writing(self):
        self.save("A,B,C,weight\n1,2,3,0.1\n2,1,2,7\n3,2,1,2\n,1,,3\n")
        text = self.rankfft("ballots", "file", "--preflib", "-")
        self.assertIn("# DATA TYPE: toi\n", text)
        self.assertTrue(text.endswith("NAME 3: C\n7: 2,{1,3}\n3: 2\n2: 3,2,1\n0.1: 1,2,3\n"), text)
        self.gives(text, ("B>A=C", 7), ("B", 3), ("C>B>A", 2), ("A>B>C", 0.1))

    def test_failure_keeps_the_earlier_file(self):
        (self.folder / "kept").write_text("earlier")
        self.stops(HEADER + "1: 9\n", "no item 9", "--preflib", "kept")
        self.assertEqual((self.folder / "kept").read_text(), "earlier")


class Blt(reader.Case):
    def test_dialects(self):
        for content in (
            "3 1\n4 1 3 0\n2 2 0\n" + NAMES,
            "3 1\n4 1 3\n2 2\n" + NAMES,
            '3 1 4 1 3 0 2 2 0 0 "A" "B" "C" "Title"',
            "3 1\n4 1 3 0\n2 2 0\n0\nA\nB\nC\nTitle",
            "3 1\n4 1 3 0\n2 2 0\n0\nA B C Title\n",
            "3 1\n(a1) 4 1 3 0\n(a 2) 2 2 0\n0 3 0\n" + NAMES,
            "# vote\n3 1 # seats\n/* two\nlines */ 4 1 3 0\n2 2 0 # last\n" + NAMES,
            "3 1\n[nick a b c] [tie c b a]\n4 a c 0\n2 2 0\n" + NAMES,
            '3 1\n4 1 3 0\n2 2 0\n0\n"A" "Red"\n"B" "Green"\n"C" ""\n"Title"\n',
            '3,1,\n4,1,3,\n2,2,\n"Candidate 1","A","Red",\n"Candidate 2","B","Green",\n"Candidate 3","C","",\n"Title",\n',
        ):
            self.gives(content, ("A>C", 4), ("B", 2), layout="blt", title="Title", items=list("ABC"))

    def test_faults(self):
        self.gives(
            "3 1\n4 1 - 2=3 0\n2 2 2 1 0\n1 0\n1.5 3 - 0\n" + NAMES,
            ("A>B=C", 4),
            ("B>A", 2),
            ("C", 1.5),
            faults={"skipped": 4, "repeated": 2, "empty": 1},
        )
        for withdrawal in ("-2", "[withdrawn 2]"):
            self.gives(
                f"3 1\n{withdrawal}\n4 1 2=3 0\n2 2 0\n1 2 3 1 0\n" + NAMES,
                ("A>C", 4),
                "C>A",
                items=["A", "C"],
                faults={"withdrawn": 7, "empty": 2},
                warning="'B' withdrew",
            )

    def test_names(self):
        self.gives('2 1\n1 2 1 0\n0\n"Al "Bud" Ng"\n"Al #2"\n"T"\n', 'Al #2>Al "Bud" Ng')
        self.gives('2 1\n1 2 1 0\n0\n"Al"\n"Al"\n"T"\n', "Al>Al", items=["Al", "Al"])

    def test_broken(self):
        self.stops("3 1\n4 1 0\n2 4 0\n" + NAMES, "line 3: there is no candidate 4")
        self.stops("3 1\n4 1 0\n2 2\n1 3 0\n" + NAMES, "line 3: the ballot does not end with 0")
        self.stops("3 1\n4 1 0\nx 2 0\n" + NAMES, "line 3: expected a ballot's weight")
        self.stops("3 1\n4 1 0\n2 2 0\n", "ends before")
        self.stops('3 1\n4 1 0\n0\n"A"\n"B"\n', "names of 3 candidates, found 2")


class Exports(reader.Case):
    def test_google_forms(self):
        content = table(
            [
                "Timestamp",
                "Email Address",
                "Seen?",
                "Rate [A]",
                "Rate [B]",
                "Rate [C]",
                "Lunch [A]",
                "Lunch [B]",
                "Lunch [C [new]]",
                "Day [1st choice]",
                "Day [2nd choice]",
            ],
            ["5/1/2024 9:00:01", "a@example.org", "A, B", 4, 5, 4, "2nd", "1st", "3rd", "Mon", "Tue"],
            ["5/1/2024 9:10:44", "b@example.org", "A, C", 3, 3, 5, "1st", "", "", "Wed", "Mon"],
            ["5/1/2024 9:12:09", "c@example.org", "A, B, C", 5, 2, 2, "", "2nd", "1st", "Tue", ""],
        )
        self.gives(content, "B>A>C [new]", "A", "C [new]>B", questions=["Lunch", "Day"], warning="2 ranking questions")
        self.gives(content, "Mon>Tue", "Wed>Mon", "Tue", options=["--question", "day"])

    def test_microsoft_forms(self):
        self.gives(
            table(
                ["ID", "Start time", "Email", "Name", "Which did you try?", "Sort these, please"],
                [1, "5/1/24 9:00:01", "anonymous", "", "Tea;Milk, warm;", "Tea;Milk, warm;Juice;"],
                [2, "5/1/24 9:04:31", "anonymous", "", "Juice;", "Juice;Tea;Milk, warm;"],
                [3, "5/1/24 9:09:55", "anonymous", "", "Tea;Juice;", ""],
            ),
            "Tea>Milk, warm>Juice",
            "Juice>Tea>Milk, warm",
            faults={"empty": 1},
            title="Sort these, please",
        )

    def test_qualtrics(self):
        codes = [
            "StartDate",
            "Status",
            "Q1",
            "Q2_1",
            "Q2_4",
            "Q2_4_TEXT",
            "Q2_2",
            "Q2_DO_1",
            "Q2_DO_4",
            "Q2_DO_2",
            "Q3_1",
            "Q3_2",
        ]
        ask = "Rank your top 3 - drag one\nat a time - "
        texts = (
            ["Start Date", "Response Type", "Age"]
            + [ask + item for item in ("A", "Other", "Other - Text", "C - new")]
            + [ask + "Display Order - " + item for item in ("A", "Other", "C")]
            + ["Rate - A", "Rate - C"]
        )
        ids = ['{"ImportId":"%s"}' % code.replace("Q", "QID") for code in codes]
        rows = [
            ["2024-05-01 09:00", "IP Address", 2, 1, 3, "", 2, 3, 1, 2, 5, 5],
            ["2024-05-01 09:05", "IP Address", 1, 2, 1, "12", -99, 1, 2, 3, 4, 7],
            ["2024-05-01 09:07", "IP Address", 3, "", "", "", "", 2, 3, 1, 3, 3],
        ]
        for headings in ([codes, texts, ids], [codes, texts]):
            self.gives(table(*headings, *rows), "A>C - new>Other", "Other>A", faults={"empty": 1})
        rows[0][1] = "Survey Preview"
        self.gives(table(codes, texts, ids, *rows).encode("utf-16"), "A>C - new>Other", "Other>A", warning="preview")

    def test_qualtrics_pick_group_and_rank(self):
        codes = ["ResponseId", "Q5_0_GROUP", "Q5_0_1_RANK", "Q5_0_2_RANK", "Q5_0_3_RANK"]
        texts = ["Response ID", "Pick - Groups - Liked"] + [f"Pick - Ranks - Liked - {item} - Rank" for item in "ABC"]
        ids = [
            '{"ImportId":"%s"}' % code
            for code in ("_recordId", "QID5_0_GROUP", "QID5_G0_1_RANK", "QID5_G0_2_RANK", "QID5_G0_3_RANK")
        ]
        self.gives(table(codes, texts, ids, ["R_1", "A,C", 2, "", 1], ["R_2", "B,A", 2, 1, ""]), "C>A", "B>A")

    def test_surveymonkey(self):
        self.gives(
            table(
                ["Respondent ID", "Collector ID", "Which have you had?", "", "", "Rank them", "", "", "Children"],
                ["", "", "A", "B", "C", "A", "B", "C", "Response"],
                [118001, 42, 1, 2, "", 2, 1, 3, 2],
                [118002, 42, "", 2, 3, "N/A", 2, 1, 1],
                [118003, 42, 1, "", 3, "", "", "", 3],
                [118004, 42, "", "", 3, 1, 2, 3, 1],
            ),
            "B>A>C",
            "C>B",
            "A>B>C",
            faults={"empty": 1},
            questions=["Rank them"],
        )

    def test_limesurvey(self):
        self.gives(
            table(
                ["Response ID", "Last page"] + [f"Order these [Rank {n}]" for n in (1, 2, 3)],
                [1, 1, "A", "B", "C"],
                [2, 1, "C", "A", ""],
            ),
            "A>B>C",
            "C>A",
            title="Order these",
        )


if __name__ == "__main__":
    harness.main()
