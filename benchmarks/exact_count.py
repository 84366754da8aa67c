"""Counts an XCSP instance in Python's integers, sharing no code with the engine.

python benchmarks/exact_count.py INSTANCE.xml
"""

import math
import sys
from collections import defaultdict
from itertools import combinations
from xml.etree import ElementTree

# The variables, and the number of ways for each tuple of their values.
Factor = tuple[tuple[str, ...], dict[tuple[int, ...], int]]


def read(path: str) -> list[Factor]:
    root = ElementTree.parse(path).getroot()
    texts = {node.get("name"): node.text or "" for node in (*root.iter("domain"), *root.iter("relation"))}
    factors: list[Factor] = []
    for variable in root.iter("variable"):
        ends = [part.split("..") for part in texts[variable.get("domain")].split()]
        values = {(value,): 1 for end in ends for value in range(int(end[0]), int(end[-1]) + 1)}
        factors.append(((variable.attrib["name"],), values))
    for constraint in root.iter("constraint"):
        rows = {tuple(map(int, row.split())): 1 for row in texts[constraint.get("reference")].split("|") if row.strip()}
        factors.append((tuple(constraint.attrib["scope"].split()), rows))
    return factors


def product(left: Factor, right: Factor) -> Factor:
    shared = [(left[0].index(name), at) for at, name in enumerate(right[0]) if name in left[0]]
    added = [at for at, name in enumerate(right[0]) if name not in left[0]]
    index = defaultdict(list)
    for row, ways in right[1].items():
        index[tuple(row[at] for _, at in shared)].append((tuple(row[at] for at in added), ways))
    rows = {
        row + more: ways * other
        for row, ways in left[1].items()
        for more, other in index.get(tuple(row[at] for at, _ in shared), ())
    }
    return left[0] + tuple(right[0][at] for at in added), rows


def seen_through(factor: Factor, names: set[str]) -> Factor:
    kept = [at for at, name in enumerate(factor[0]) if name in names]
    return tuple(factor[0][at] for at in kept), {tuple(row[at] for at in kept): 1 for row in factor[1]}


def count(factors: list[Factor]) -> int:
    near: dict[str, set[str]] = defaultdict(set)
    for names, _ in factors:
        for name in names:
            near[name].update(set(names) - {name})
    while near:
        name = min(near, key=lambda n: (sum(b not in near[a] for a, b in combinations(near[n], 2)), len(near[n])))
        bag = near.pop(name)
        for other in bag:
            near[other] = (near[other] | bag) - {other, name}
        bucket = [factor for factor in factors if set(factor[0]) <= bag | {name}]
        factors = [factor for factor in factors if not set(factor[0]) <= bag | {name}]
        # These change no sum, and keep out tuples that a later step would drop.
        bucket += [seen_through(factor, bag) for factor in factors if len(bag.intersection(factor[0])) > 1]
        joined = bucket.pop(max(range(len(bucket)), key=lambda k: len(bucket[k][0])))
        while bucket:
            growths = [len(f[1]) / max(len(seen_through(f, set(joined[0]))[1]), 1) for f in bucket]
            for at in sorted(
                {growths.index(min(growths)), *(k for k, g in enumerate(growths) if g == 1)}, reverse=True
            ):
                joined = product(joined, bucket.pop(at))
        at, sums = joined[0].index(name), defaultdict(int)
        for row, ways in joined[1].items():
            sums[row[:at] + row[at + 1 :]] += ways
        factors.append((joined[0][:at] + joined[0][at + 1 :], sums))
    return math.prod(sum(rows.values()) for _, rows in factors)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    print(f"{count(read(sys.argv[1])):,}")
