"""The verdicts on order lines: what each states, the best that it can become, and the nearest order."""
