"""Reads a request: its figures, load cases, gear unit and choices."""
