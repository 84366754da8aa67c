"""Random small products, and their answers by trying every combination. Nothing here uses the configurator.

Each rule is made twice: as text for the files, and as a Python function for the twin.
"""

import itertools
import json
import random
from dataclasses import dataclass, field

STATUSES = ["valid", "provisional", "on_request", "unverified", "invalid"]
VALID, PROVISIONAL, ON_REQUEST, UNVERIFIED, INVALID = range(5)
# The last two mean something in a brake request, and must not in another product.
NAMES = ["a", "b", "c", "d", "e", "machine", "direction"]
CELLS = {"yes": VALID, "no": INVALID, "limited": ON_REQUEST, "unknown": UNVERIFIED}


@dataclass
class Model:
    files: dict = field(default_factory=dict)
    # The values of each feature, as text.
    features: dict = field(default_factory=dict)
    # By name, functions from a configuration to a status and to a figure.
    rules: dict = field(default_factory=dict)
    objectives: dict = field(default_factory=dict)

    def status(self, configuration, rules=None):
        names = self.rules if rules is None else rules
        return max((self.rules[name](configuration) for name in names), default=VALID)

    def combinations(self, choices):
        domains = [choices.get(name, values) for name, values in self.features.items()]
        return [dict(zip(self.features, values, strict=True)) for values in itertools.product(*domains)]

    def solutions(self, choices, lowest=PROVISIONAL, rules=None):
        return [each for each in self.combinations(choices) if self.status(each, rules) <= lowest]

    def rows(self, choices, shown, lowest):
        """The best status of each distinct combination of the shown features."""
        best = {}
        for each in self.solutions(choices, lowest):
            key = tuple(each[name] for name in shown)
            best[key] = min(best.get(key, INVALID), self.status(each))
        return best

    def remaining(self, choices, lowest):
        solutions = self.solutions(choices, lowest)
        return {name: {each[name] for each in solutions} for name in self.features}

    def point(self, configuration, objectives):
        return tuple(self.objectives[name](configuration) for name in objectives)


def front(points):
    """The points that no other equals or beats in every figure."""
    points = set(points)
    return {p for p in points if not any(q != p and all(x <= y for x, y in zip(q, p, strict=True)) for q in points)}


def random_choices(rng, model, most):
    names = rng.sample(list(model.features), min(rng.randint(0, most), len(model.features)))
    return {n: rng.sample(model.features[n], min(rng.choice([1, 1, 2]), len(model.features[n]))) for n in names}


def random_model(seed):
    rng, model = random.Random(seed), Model()
    names = rng.sample(NAMES, rng.randint(3, 5))
    numeric = names[:2]
    pools = {
        name: rng.sample(["1", "2", "3.5", "8", "12"] if name in numeric else ["p", "q", "r", "no"], rng.randint(2, 4))
        for name in names
    }
    scopes = [rng.sample(names, rng.randint(2, 3)) for _ in range(rng.randint(1, 4))]
    scopes += [[name] for name in names if not any(name in scope for scope in scopes)]
    for number, scope in enumerate(scopes):
        _add_table(rng, model, f"table{number}", {name: pools[name] for name in scope})
    x, y = numeric
    k = rng.randint(1, 4)
    entries = {
        "weight": {"value": f"{k} * {x} + {y}"},
        "outlay": {"value": f"abs({x} - 8) + 24 / {y}"},
        "objectives": {"light": {"symbol": "weight"}, "cheap": {"symbol": "outlay"}},
    }
    model.objectives = {
        "light": lambda c: round(k * float(c[x]) + float(c[y]), 6),
        "cheap": lambda c: round(abs(float(c[x]) - 8) + 24 / float(c[y]), 6),
    }
    for number in range(rng.randint(0, 3)):
        entries[f"rule{number}"] = _add_rule(rng, model, f"rule{number}", numeric)
    if rng.random() < 0.4:
        entries["grid"] = _add_matrix(rng, model, "grid")
    model.files["rules.yaml"] = json.dumps(entries, indent=1)
    return model


def _add_table(rng, model, name, pools):
    every = list(itertools.product(*pools.values()))
    rows = rng.sample(every, max(1, round(len(every) * rng.uniform(0.5, 0.95))))
    written = rows + rng.sample(rows, 1)
    model.files[f"{name}.csv"] = "".join(",".join(row) + "\n" for row in [pools, *written])
    for at, feature in enumerate(pools):
        model.features[feature] = sorted({*model.features.get(feature, ()), *(row[at] for row in rows)})
    allowed = set(rows)
    model.rules[name] = lambda c: VALID if tuple(c[feature] for feature in pools) in allowed else INVALID


def _add_rule(rng, model, name, numeric):
    (when, applies), (require, met) = (_condition(rng, model, numeric, depth) for depth in (0, 2))
    otherwise = rng.choice([PROVISIONAL, ON_REQUEST, UNVERIFIED, INVALID, INVALID])
    model.rules[name] = lambda c: otherwise if applies(c) and not met(c) else VALID
    return {"when": when, "require": require, "otherwise": STATUSES[otherwise]}


def _condition(rng, model, numeric, depth):
    kind = rng.choice(["equal", "in", "sum", "product", *(["and", "or", "not"] if depth else [])])
    if kind in ("and", "or", "not"):
        (one, f), (other, g) = (_condition(rng, model, numeric, depth - 1) for _ in range(2))
        return {
            "and": (f"({one}) and ({other})", lambda c: f(c) and g(c)),
            "or": (f"({one}) or ({other})", lambda c: f(c) or g(c)),
            "not": (f"not ({one})", lambda c: not f(c)),
        }[kind]
    (x, y), bound = numeric, rng.choice([3, 4, 7, 10, 16])
    if kind == "sum":
        return f"{x} + {y} <= {bound}", lambda c: float(c[x]) + float(c[y]) <= bound
    if kind == "product":
        return f"{x} * {y} > {bound}", lambda c: float(c[x]) * float(c[y]) > bound
    name = rng.choice(list(model.features))
    values = rng.sample(model.features[name], 1 if kind == "equal" else min(2, len(model.features[name])))
    written = ", ".join(value if name in numeric else repr(value) for value in values)
    return f"{name} == {written}" if kind == "equal" else f"{name} in [{written}]", lambda c: c[name] in values


def _add_matrix(rng, model, name):
    feature, column = rng.sample(list(model.features), 2)
    value = rng.choice(model.features[feature])
    cells = {head: rng.choice(list(CELLS)) for head in model.features[column]}
    model.rules[f"{name}.{feature}"] = lambda c: CELLS[cells[c[column]]] if c[feature] == value else VALID
    return {"columns": {column: list(cells)}, "matrix": {feature: {value: list(cells.values())}}}
