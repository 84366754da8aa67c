"""Solves tables of value codes, by joins or by CP-SAT. Knows no rule."""
