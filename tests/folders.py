"""Files and requests that several test modules need."""

from pathlib import Path

EXAMPLES = Path(__file__).parent.parent / "examples"
BICYCLE = EXAMPLES / "bicycle" / "model"


def write(folder, files):
    """Writes each text, or bytes, under its name, and returns the folder."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def shaft(**choose):
    """The worked example: a CMP71M with a BP1 at 14 Nm on a vertical axis, which is valid."""
    return {
        "application": {
            "axis": "vertical",
            "load_torque": 40,
            "load_inertia": 0.2,
            "output_speed": 200,
            "load_speed": 1,
            "efficiency": 0.9,
            "signal_time": 0.01,
            "emergency_stops": 200,
        },
        "gear": {"type": "K", "ratio": 12, "efficiency": 0.96, "inertia": 0.0001, "emergency_torque": 600},
        "choose": {"motor": "CMP71M", "brake": "BP1", "braking_torque": 14} | choose,
    }
