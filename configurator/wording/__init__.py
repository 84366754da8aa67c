"""Verdicts and caveats in plain words."""
