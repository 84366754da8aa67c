"""Limits on one HTTP request, lower than those of the command because the server is shared. docs/web.md states them."""

BODY_BYTES = 1_000_000
ORDER_BYTES = 20_000_000
ROWS = 20_000
ORDER_LINES = 50_000
SECONDS = 30.0
SOLVES_AT_ONCE = 16
# How long a job has its worker to itself while others wait.
SECONDS_ALONE = 1.0
CONNECTIONS = 200
