"""Files and requests that several test modules need."""

import io
from pathlib import Path

from openpyxl import Workbook

EXAMPLES = Path(__file__).parent.parent / "examples"
BICYCLE = EXAMPLES / "bicycle" / "model"


def write(folder, files):
    """Writes each text, or bytes, under its name, and returns the folder."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def workbook(**sheets):
    """The content of an XLSX file with these rows."""
    book, content = Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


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


def all_different(features, values):
    """The tables of a model in which every two features differ, so that no join tree is narrower than the whole."""
    pairs = "".join(f"v{x},v{y}\n" for x in range(values) for y in range(values) if x != y)
    return {f"t{i}_{j}.csv": f"f{i},f{j}\n{pairs}" for i in range(features) for j in range(i)}


def unrelated(features, values):
    """The tables of a model that allows every combination."""
    return {f"t{i}.csv": f"f{i}\n" + "".join(f"v{x}\n" for x in range(values)) for i in range(features)}
