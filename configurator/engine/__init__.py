"""Rules compiled to tables, and the two solvers that work on them. Knows no brake by name."""
