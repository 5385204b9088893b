"""Seeded elections, each saved in a random manner, must read back as they were cast."""

import csv
import io
import os
import random

import harness
import reader

ELECTIONS = int(os.environ.get("RANKFFT_TEST_ELECTIONS", 120))
NAMES = [
    "Apple",
    "Pear",
    "Blood orange",
    "Lee, Ann",
    'Bo "Red" Wu',
    "O'Neil",
    "Zoë",
    "東京",
    "Price",
    "Weight",
    "7 Up",
    "Plan B",
    "R&D",
    "Write-in",
    "First aid",
    "St. Paul (MN)",
    "C++",
    "Time off",
    "Top Gun",
    "Catch-22",
    "Red - dark",
]
ORDINALS = ["1st", "2nd", "3rd"] + [f"{n}th" for n in range(4, 12)]
OTHER_COLUMNS = {
    "id": lambda rng, row: row + 1,
    "Timestamp": lambda rng, row: f"5/{rng.randint(1, 28)}/2024 9:{rng.randint(10, 59)}:00",
    "Precinct": lambda rng, row: rng.randint(1, 4),
    "Age": lambda rng, row: rng.randint(18, 80),
    "How satisfied are you?": lambda rng, row: rng.randint(1, 5),
    "Home": lambda rng, row: rng.choice(["Oslo, Norway", "Lima, Peru", ""]),
    "Comments": lambda rng, row: rng.choice(["", "", "good; thanks", "no", "one\ntwo, three"]),
}


def cast(rng, names, ties):
    """A list of tiers. Voters agree somewhat, and in some elections stop early."""
    noise, stop = rng.choice([2, 5, 50]), rng.choice([0, 0, 0.3, 0.8])
    for _ in range(rng.choice([6, 20, 150])):
        order = sorted(names, key=lambda name: names.index(name) + rng.gauss(0, noise))
        tiers = []
        for name in order[: rng.randint(1, len(order)) if rng.random() < stop else None]:
            if tiers and rng.random() < ties:
                tiers[-1].append(name)
            else:
                tiers.append([name])
        yield tiers


def as_ranks(rng, names, ballots):
    heading, blank = rng.choice(["{}", "{}", "Lunch [{}]", "rank_{}"]), rng.choice(["", "", "NA", "-"])
    spell = rng.choice([str, "{}.0".format, lambda rank: ORDINALS[rank - 1]])
    ranks = [{name: rank for rank, tier in enumerate(tiers, 1) for name in tier} for tiers in ballots]
    return [heading.format(name) for name in names], [
        [spell(rank[name]) if name in rank else blank for name in names] for rank in ranks
    ]


def as_orderings(rng, names, ballots):
    heading = rng.choice(
        [lambda n: f"Rank {n + 1}", lambda n: f"{ORDINALS[n]} choice", lambda n: f"Lunch [{ORDINALS[n]}]"]
    )
    places, blank = len(names) + rng.randint(0, 2), rng.choice(["", "undervote", "skipped"])
    return [heading(n) for n in range(places)], [
        [tier[0] for tier in tiers] + [blank] * (places - len(tiers)) for tiers in ballots
    ]


def as_lists(rng, names, ballots):
    return ["Ranking"], [[" > ".join(" = ".join(tier) for tier in tiers)] for tiers in ballots]


def as_forms(rng, names, ballots):
    return ["Rank these"], [["".join(tier[0] + ";" for tier in tiers)] for tiers in ballots]


def election(seed):
    rng = random.Random(seed)
    names = rng.sample(NAMES, rng.randint(3, 8))
    rng.shuffle(shown := list(names))
    layout = rng.choice([as_ranks, as_ranks, as_orderings, as_lists, as_forms])
    ballots = list(cast(rng, names, rng.choice([0, 0, 0.1]) if layout in (as_ranks, as_lists) else 0))
    headings, rows = layout(rng, shown, ballots)
    weighted = rng.random() < 0.3
    weights = [rng.randint(1, rng.choice([3, 500])) if weighted else 1 for _ in rows]
    columns = {heading: OTHER_COLUMNS[heading] for heading in rng.sample(sorted(OTHER_COLUMNS), rng.randint(0, 4))}
    if weighted:
        columns["count"] = lambda rng, row: weights[row]
    for heading, cell in columns.items():
        at = rng.choice([0, len(headings)])
        headings.insert(at, heading)
        for number, row in enumerate(rows):
            row.insert(at, cell(rng, number))
    text = io.StringIO()
    text.write(rng.choice(["", "", "Lunch survey\n\n"]))
    csv.writer(
        text,
        delimiter=rng.choice(",,;\t") if len(headings) > 1 else ",",
        lineterminator=rng.choice(["\n", "\r\n"]),
        quoting=rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    ).writerows([headings] + rows)
    truth = reader.tally(*((">".join(map("=".join, tiers)), weight) for tiers, weight in zip(ballots, weights)))
    return text.getvalue().encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"])), truth


class RandomElections(reader.Case):
    def test_ballots_read_back(self):
        for seed in range(ELECTIONS):
            with self.subTest(seed=seed):
                content, truth = election(seed)
                self.assertEqual(self.read(content).ballots, truth)


if __name__ == "__main__":
    harness.main()
