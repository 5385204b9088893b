"""Finite groups as Cayley tables, for tests and benchmarks. Elements are numbered from 0."""
import random


def generate(generators, multiply):
    elements = list(dict.fromkeys(generators))
    index = {element: i for i, element in enumerate(elements)}
    for element in elements:
        for generator in generators:
            product = multiply(element, generator)
            if product not in index:
                index[product] = len(elements)
                elements.append(product)
    return [[index[multiply(a, b)] for b in elements] for a in elements]


def permutations(*generators):
    return generate(generators, lambda a, b: tuple(a[i] for i in b))


def matrices(p, *generators):
    """2 x 2 matrices modulo p, each given row by row."""
    return generate(generators, lambda a, b: tuple((a[i] * b[j] + a[i + 1] * b[j + 2]) % p
                                                   for i in (0, 2) for j in (0, 1)))


def special_linear(p):
    return matrices(p, (1, 1, 0, 1), (1, 0, 1, 1))


def semidirect(n, m, twist):
    """C_m acting on C_n by multiplication with twist."""
    factors = [pow(twist, j, n) for j in range(m)]
    return [[(a + factors[j] * b) % n + n * ((j + k) % m) for k in range(m) for b in range(n)]
            for j in range(m) for a in range(n)]


def cyclic(n):
    return semidirect(n, 1, 1)


def direct(first, second):
    return [[x * len(second) + y for x in a for y in b] for a in first for b in second]


def shuffled(table, seed):
    old = random.Random(seed).sample(range(len(table)), len(table))
    new = {element: i for i, element in enumerate(old)}
    return [[new[table[a][b]] for b in old] for a in old]


def as_text(rows, separator=" "):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)
