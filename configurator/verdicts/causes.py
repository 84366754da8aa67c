"""One reason for each cause."""

from functools import cache

from configurator.model.product import Product
from configurator.review.findings import Finding
from configurator.status import Status


class Causes:
    """A reason's cause is the features that its rule holds against each other."""

    def __init__(self, product: Product) -> None:
        self._product = product
        self._rules = {rule.id: rule for rule in product.rules}
        self._cause = cache(self._cause_of)
        self.distinct = cache(self._distinct)

    def _cause_of(self, rule_id: str) -> frozenset[str]:
        """Empty for a check of the load: each of those is a cause of its own."""
        product, rule = self._product, self._rules.get(rule_id)
        if rule is None or product.foreign or product.is_check(rule):
            return frozenset()
        roots = product.rule_roots(rule)
        demanded = product.expression_roots(rule.require) if rule.require else rule.table.keys if rule.table else ()
        # The family only says which manual the rule is from.
        roots -= {"brake_family"}.difference(demanded)
        return frozenset(product.features[name].of or name for name in product.scope(roots))

    def _distinct(self, findings: tuple[Finding, ...], absent: frozenset[tuple[str, str]]) -> tuple[Finding, ...]:
        """Once a combination is refused, neither a second refusal of it nor a call to confirm it adds anything.

        `absent` has the values that the catalog lacks. Each is one cause, best told by a reason that names it.
        """
        if unlisted := {name for name, _ in absent}:
            findings = tuple(sorted(findings, key=lambda f: (-f.status, all(v not in f.message for _, v in absent))))
        refused: list[frozenset[str]] = []
        kept = []
        for finding in findings:
            if cause := self._cause(finding.rule) if finding.kind == "reason" else None:
                if finding.status < Status.invalid:
                    if any(earlier <= cause or cause <= earlier for earlier in refused):
                        continue
                elif any(earlier == cause or earlier & cause & unlisted for earlier in refused):
                    continue
                else:
                    refused.append(cause)
            kept.append(finding)
        return tuple(kept)
