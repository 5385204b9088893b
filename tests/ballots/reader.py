"""Reading a file through `rankfft ballots --json`, and writing ballots as text such as 'A>B=C'."""

import json
from collections import Counter

import harness


def tally(*ballots):
    """Each argument is a ballot, or a pair of a ballot and its weight."""
    counts = Counter()
    for ballot in ballots:
        text, weight = (ballot, 1) if isinstance(ballot, str) else ballot
        counts[">".join("=".join(sorted(tier.split("="))) for tier in text.split(">"))] += weight
    return counts


class Reading(dict):
    @property
    def ballots(self):
        return tally(
            *(
                (
                    ">".join("=".join(self["items"][item - 1] for item in tier) for tier in ranking["tiers"]),
                    ranking["weight"],
                )
                for ranking in self["rankings"]
            )
        )

    @property
    def faults(self):
        return {name: count for name, count in self["faults"].items() if count}


class Case(harness.Case):
    maxDiff = None

    def save(self, content):
        """The name says nothing of the format."""
        (self.folder / "file").write_bytes(content.encode() if isinstance(content, str) else content)
        return "file"

    def read_path(self, path, *options):
        return Reading(json.loads(self.rankfft("ballots", path, "--json", *options)))

    def read(self, content, *options):
        return self.read_path(self.save(content), *options)

    def gives(self, content, *ballots, options=(), warning=None, faults=None, **keys):
        """The file holds just these ballots, and has no warning unless one is expected."""
        with self.subTest(content[:300]):
            reading = self.read(content, *options)
            self.assertEqual(dict(reading.ballots), dict(tally(*ballots)))
            if warning:
                self.assertRegex("\n".join(reading["warnings"]), warning)
            else:
                self.assertEqual(reading["warnings"], [])
            if faults is not None:
                self.assertEqual(reading.faults, faults)
            self.assertEqual({key: reading[key] for key in keys}, keys)

    def stops(self, content, saying, *options, status=1):
        with self.subTest(content[:300]):
            self.refuses("ballots", self.save(content), *options, status=status, saying=saying)
