"""Prints as JSON what ezdxf finds in a DXF file."""
import json
import sys

import ezdxf

document = ezdxf.readfile(sys.argv[1])
audit = document.audit()
space = document.modelspace()
outlines = {}
for outline in space.query("LWPOLYLINE"):
    xs, ys = zip(*outline.get_points("xy"))
    figures = [min(xs), max(xs), min(ys), max(ys), outline.dxf.elevation, outline.dxf.thickness]
    if outline.closed and outline.dxf.layer in document.layers:
        outlines.setdefault(outline.dxf.layer, []).append(" ".join(f"{f:g}" for f in figures))
json.dump(
    {
        "units": ezdxf.units.decode(document.units),
        "faults": [fault.message for fault in audit.errors + audit.fixes],
        "outlines": outlines,
        "points": [" ".join(f"{f:g}" for f in p.dxf.location) for p in space.query("POINT")],
        "names": [text.plain_text() for text in space.query("TEXT")],
    },
    sys.stdout,
)
