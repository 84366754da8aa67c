"""Adds a constraint and an objective of your own to the CP-SAT model of the example hoist.

python examples/own_constraint.py
"""

from pathlib import Path

from ortools.sat.python import cp_model

import configurator

built = configurator.cp_model(Path(__file__).with_name("hoist.yaml"), show="motor,brake,braking_torque,voltage")
model = built.model

# A house rule: every BY brake gets a 400 V coil, and the CMP80S is not bought any more.
for brake in built.values["brake"]:
    if brake.startswith("BY"):
        model.add_implication(built.literal("brake", brake), built.literal("voltage", "AC400"))
model.add(built.literal("motor", "CMP80S") == 0)

# The least inertia, but a motor from the shelf is worth five places in that ranking.
on_the_shelf = built.literal("motor", "CMPZ71M") + built.literal("motor", "CMPZ71L")
model.minimize(built.objective("inertia") - 5 * on_the_shelf)

solver = cp_model.CpSolver()
if solver.solve(model) != cp_model.OPTIMAL:
    raise SystemExit("No configuration keeps these rules")
row = built.configuration(solver)
print(row["order"], "is", row["status"])
for note in row["notes"]:
    print("-", note)
