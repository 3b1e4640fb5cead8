"""Writes test/fixtures/latitudes.json: auxiliary latitudes and lengths to 40 digits, rounded once. Needs mpmath."""

import json
from pathlib import Path

from mpmath import asin, asinh, atan, atanh, cos, degrees, diff, ellipe, mp, mpf, pi, radians, sin, sinh, sqrt, tan

mp.dps = 60
FLATTENINGS = [0, 1e-9, 1 / 298.257223563, 1 / 169.8, 0.02, 0.065, 0.3]
LATITUDES = [1e-12, 0.001, 0.7, *(4.3 * k for k in range(1, 21)), 45, 88, 89.3, 89.9, 89.98, 89.9999, 90 - 1e-10]


def figure(f):
    e2 = f * (2 - f)
    e = sqrt(e2)
    arc = lambda phi: ellipe(phi, e2) - e2 * sin(phi) * cos(phi) / sqrt(1 - e2 * sin(phi) ** 2)
    q = lambda s: (1 - e2) * (s / (1 - e2 * s * s) + (atanh(e * s) / e if e else s))
    isometric = lambda phi: asinh(tan(phi)) - e * atanh(e * sin(phi))
    kinds = {
        "conformal": lambda phi: atan(sinh(isometric(phi))),
        "isometric": isometric,
        "authalic": lambda phi: asin(q(sin(phi)) / q(1)),
        "rectifying": lambda phi: arc(phi) / ellipe(e2) * pi / 2,
        "geocentric": lambda phi: atan((1 - e2) * tan(phi)),
        "parametric": lambda phi: atan((1 - f) * tan(phi)),
    }
    phis = [radians(mpf(lat)) for lat in LATITUDES]
    return {
        "f": float(f),
        "latitudes": {kind: [float(degrees(fn(phi))) for phi in phis] for kind, fn in kinds.items()},
        "arcs": [float(arc(phi)) for phi in phis],
        "meridianRadii": [float(diff(arc, phi)) for phi in phis],
        "authalicRadius": float(sqrt(q(1) / 2)),
        "rectifyingRadius": float(ellipe(e2) / (pi / 2)),
    }


fixture = {"geodetic": LATITUDES, "figures": [figure(mpf(f)) for f in FLATTENINGS]}
path = Path(__file__).parents[2] / "test/fixtures/latitudes.json"
path.write_text(json.dumps(fixture, separators=(",", ":")) + "\n")
