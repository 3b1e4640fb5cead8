"""Writes test/fixtures/advice.json: scale errors over boxes, from pyproj's factors on a dense grid."""
import json
from pathlib import Path

import numpy as np
from pyproj import Proj

BOXES = {
    "conus": (-125, 24.5, -66.9, 49.4),
    "southern australia": (113, -39, 154, -22),
    "aleutians": (170, 50, 205, 57),
    "russia": (27, 41, 190, 78),
    "nepal": (80, 26.3, 88.2, 30.5),
}
SYSTEMS = [
    ("EPSG:5070", (-124, 25, -67, 49)),
    ("EPSG:3035", (-10, 35, 30, 70)),
    ("EPSG:32632", (7, 45, 11, 55)),
    ("EPSG:3832", (176, -21, 182, -12)),
    ("EPSG:3995", (-180, 66, 180, 89.99)),
]


def errors(definition, box, columns, rows):
    """The largest |scale - 1|, and the RMS of ln(scale) by the trapezoid rule."""
    west, south, east, north = box
    lon, lat = np.meshgrid(np.linspace(west, east, columns), np.linspace(south, north, rows))
    factors = Proj(definition).get_factors((lon + 180) % 360 - 180, lat)
    a, b = factors.tissot_semimajor, factors.tissot_semiminor
    weight = np.cos(np.radians(lat))
    weight[[0, -1], :] /= 2
    weight[:, [0, -1]] /= 2
    squares = (np.log(a) ** 2 + np.log(b) ** 2) / 2
    return float(max(a.max() - 1, 1 - b.min())), float(np.sqrt((weight * squares).sum() / weight.sum()))


def conic(name, box):
    """The worst error under the one-sixth rule, and the least that a shrinking grid of parallels finds."""
    south, north = box[1], box[3]

    def worst(low, high):
        return errors(f"+proj={name} +lat_1={low} +lat_2={high} +lon_0={box[0] + 10} +datum=WGS84", box, 2, 400)[0]

    sixth = (north - south) / 6
    rule = (south + sixth, north - sixth)
    best, step = rule, sixth / 6
    for _ in range(6):
        around = [(best[0] + i * step, best[1] + j * step) for i in range(-4, 5) for j in range(-4, 5)]
        best, step = min(around, key=lambda pair: worst(*pair)), step / 3
    return {"rule": worst(*rule), "best": worst(*best)}


fixture = {
    "conics": [
        {"name": name, "box": box, **{each: conic(each, box) for each in ("lcc", "aea", "eqdc")}}
        for name, box in BOXES.items()
    ],
    "systems": [
        dict(zip(("code", "box", "worst", "rms"), (code, box, *errors(code, box, 401, 401)))) for code, box in SYSTEMS
    ],
}
(Path(__file__).parents[2] / "test/fixtures/advice.json").write_text(json.dumps(fixture) + "\n")
