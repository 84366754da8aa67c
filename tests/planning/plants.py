"""Small made-up plants."""

import csv
import io

SHARED = {
    "application": {"machine": "hoist", "drum_diameter": "160 mm", "speed": "0.8 m/s", "efficiency": 0.9},
    "gear": {"type": "K", "ratio": 20, "efficiency": 0.96, "emergency_torque": "2500 Nm"},
    "choose": {"series": "CMP"},
}
HOISTS = [
    {"name": "Lift A", "quantity": 2, "mass": "20 kg"},
    {"name": "Lift B", "quantity": 1, "mass": "60 kg"},
    {"name": "Lift C", "quantity": 3, "mass": "150 kg"},
]


def as_csv(records, delimiter=","):
    text = io.StringIO()
    writer = csv.DictWriter(text, [*dict.fromkeys(key for record in records for key in record)], delimiter=delimiter)
    writer.writeheader()
    writer.writerows(records)
    return text.getvalue()
