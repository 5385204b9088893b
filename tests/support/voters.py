"""Simulated voters, and `analyze` on them."""
import json

import numpy
from harness import Case


def rank_table(ranks, weights=None, names=None):
    """CSV with a column for each item; 0 is unranked."""
    names = names or [f"Item{chr(65 + i // 26)}{chr(97 + i % 26)}" for i in range(len(ranks[0]))]
    header = ",".join('"' + name.replace('"', '""') + '"' for name in names)
    weights = numpy.ones(len(ranks), dtype=int) if weights is None else weights
    rows = (",".join(str(rank or "") for rank in row) + f",{weight}\n" for row, weight in zip(ranks, weights))
    return header + ",weight\n" + "".join(rows)


def plackett_luce(utilities, random, top=None):
    """A ballot for each row of utilities: items are drawn in turn, with chances in proportion to exp(utility)."""
    ranks = (-utilities - random.gumbel(size=utilities.shape)).argsort(axis=1).argsort(axis=1) + 1
    return numpy.where(ranks <= (top or ranks.shape[1]), ranks, 0)


class AnalysisCase(Case):
    def analyze(self, *words, **more):
        def refuse(constant):
            raise ValueError(f"{constant} is no JSON")
        return json.loads(self.rankfft("analyze", "--json", *words, **more), parse_constant=refuse)

    def analyze_ranks(self, ranks, *words, weights=None):
        return self.analyze("--layout", "ranks", "--columns", f"1-{len(ranks[0])}", *words,
                            stdin=rank_table(ranks, weights))
