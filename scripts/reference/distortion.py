"""Writes test/fixtures/distortion.json: the textbook formulas of the world projections, differentiated to 60 digits.

Run it with a Python that has mpmath. The formulas are in their published forms, not in those that the library uses.
"""
import json
from pathlib import Path

from mpmath import acos, asin, atan, atan2, atanh, cos, cot, degrees, diff, ellipe, findroot, hypot, log, mp, mpf, pi
from mpmath import radians, sec, sign, sin, sqrt, tan

mp.dps = 60
FLATTENING = 1 / mpf("298.257223563")
E2 = FLATTENING * (2 - FLATTENING)
ROOT2 = sqrt(2)


def normal(phi):
    return 1 / sqrt(1 - E2 * sin(phi) ** 2)


def arc(phi):
    return ellipe(phi, E2) - E2 * sin(phi) * cos(phi) * normal(phi)


def angle(equation, phi):
    """The θ at which equation(θ) is the same part of equation(90°) as sin φ is of 1."""
    rough = findroot(lambda t: equation(t) - equation(pi / 2) * sin(phi), (-pi / 2, pi / 2), "bisect", verify=False)
    return findroot(lambda t: equation(t) - equation(pi / 2) * sin(phi), (rough, rough * (1 - mpf("1e-30"))))


def mollweide_angle(phi):
    return angle(lambda t: 2 * t + sin(2 * t), phi)


def moll(lam, phi):
    t = mollweide_angle(phi)
    return 2 * ROOT2 / pi * lam * cos(t), ROOT2 * sin(t)


def eck4(lam, phi):
    t = angle(lambda t: t + sin(t) * cos(t) + 2 * sin(t), phi)
    return 2 / sqrt(pi * (4 + pi)) * lam * (1 + cos(t)), 2 * sqrt(pi / (4 + pi)) * sin(t)


def eck6(lam, phi):
    t = angle(lambda t: t + sin(t), phi)
    return lam * (1 + cos(t)) / sqrt(2 + pi), 2 * t / sqrt(2 + pi)


def mbtfpq(lam, phi):
    t = angle(lambda t: sin(t / 2) + sin(t), phi)
    return lam * (1 + 2 * cos(t) / cos(t / 2)) / sqrt(3 * ROOT2 + 6), 2 * sqrt(3) * sin(t / 2) / sqrt(2 + ROOT2)


def mbtfpp(lam, phi):
    t = asin(7 * sin(phi) / (3 * sqrt(6)))
    return sqrt(mpf(6) / 7) * lam * (2 * cos(2 * t / 3) - 1), 9 * sin(t / 3) / sqrt(7)


def boggs(lam, phi):
    t = mollweide_angle(phi)
    return mpf("2.00276") * lam / (sec(phi) + mpf("1.11072") * sec(t)), mpf("0.49931") * (phi + ROOT2 * sin(t))


def eqearth(lam, phi):
    def q(s):
        return (1 - E2) * (s / (1 - E2 * s * s) + atanh(sqrt(E2) * s) / sqrt(E2))

    t = asin(sqrt(3) / 2 * q(sin(phi)) / q(1))
    terms = [(mpf("1.340264"), 1), (mpf("-0.081106"), 3), (mpf("0.000893"), 7), (mpf("0.003796"), 9)]
    x = 2 * sqrt(3) * lam * cos(t) / (3 * sum(c * n * t ** (n - 1) for c, n in terms))
    return sqrt(q(1) / 2) * x, sqrt(q(1) / 2) * sum(c * t**n for c, n in terms)


def bonne(lam, phi, phi1=pi / 4):
    rho = normal(phi1) * cot(phi1) + arc(phi1) - arc(phi)
    turn = normal(phi) * cos(phi) * lam / rho
    return rho * sin(turn), -rho * cos(turn)


def poly(lam, phi):
    rho = normal(phi) * cot(phi)
    return rho * sin(lam * sin(phi)), arc(phi) + rho * (1 - cos(lam * sin(phi)))


def hammer(lam, phi):
    d = sqrt(2 / (1 + cos(phi) * cos(lam / 2)))
    return 2 * d * cos(phi) * sin(lam / 2), d * sin(phi)


def aitoff(lam, phi):
    c = acos(cos(phi) * cos(lam / 2))
    return 2 * c * cos(phi) * sin(lam / 2) / sin(c), c * sin(phi) / sin(c)


def wintri(lam, phi):
    x, y = aitoff(lam, phi)
    return (x + 2 * lam / pi) / 2, (y + phi) / 2


def lagrng(lam, phi):
    v = ((1 + sin(phi)) / (1 - sin(phi))) ** mpf("0.25")
    c = (v + 1 / v) / 2 + cos(lam / 2)
    return 2 * sin(lam / 2) / c, (v - 1 / v) / c


def august(lam, phi):
    c1 = sqrt(1 - tan(phi / 2) ** 2)
    x, y = (n / (1 + c1 * cos(lam / 2)) for n in (sin(lam / 2) * c1, tan(phi / 2)))
    return 4 * x * (3 + x * x - 3 * y * y) / 3, 4 * y * (3 + 3 * x * x - y * y) / 3


def eisenlohr(lam, phi):
    s, c, half = sin(lam / 2), cos(lam / 2), sqrt(cos(phi) / 2)
    t = sin(phi / 2) / (cos(phi / 2) + 2 * half * c)
    v = sqrt((cos(phi / 2) + half * (c + s)) / (cos(phi / 2) + half * (c - s)))
    w = sqrt(2 / (1 + t * t))
    return (3 + sqrt(8)) * (w * (v - 1 / v) - 2 * log(v)), (3 + sqrt(8)) * (w * t * (v + 1 / v) - 2 * atan(t))


def vandg(lam, phi):
    t = asin(abs(2 * phi / pi))
    a, g = abs(pi / lam - lam / pi) / 2, cos(t) / (sin(t) + cos(t) - 1)
    p, q = g * (2 / sin(t) - 1), a * a + g
    x = a * (g - p * p) + sqrt(a * a * (g - p * p) ** 2 - (p * p + a * a) * (g * g - p * p))
    y = p * q - a * sqrt((a * a + 1) * (p * p + a * a) - q * q)
    # As a coordinate system it is on the sphere of equal area, whose radius PROJ takes from this series.
    size = pi * (1 - E2 / 6 - 17 * E2**2 / 360 - 67 * E2**3 / 3024) / (p * p + a * a)
    return sign(lam) * size * x, sign(phi) * size * y


def oblique_moll(lam, phi, alpha=pi / 6, beta=pi / 18):
    turned = beta + atan2(cos(phi) * sin(lam), sin(alpha) * cos(phi) * cos(lam) + cos(alpha) * sin(phi))
    return moll(turned, asin(sin(alpha) * sin(phi) - cos(alpha) * cos(phi) * cos(lam)))


FORMULAS = {
    **{f.__name__: f for f in (moll, eck4, eck6, mbtfpq, mbtfpp, boggs, eqearth, poly, hammer, aitoff, wintri)},
    **{f.__name__: f for f in (lagrng, august, eisenlohr, vandg)},
    "sinu": lambda lam, phi: (lam * normal(phi) * cos(phi), arc(phi)),
    "crast": lambda lam, phi: (sqrt(3 / pi) * lam * (2 * cos(2 * phi / 3) - 1), sqrt(3 * pi) * sin(phi / 3)),
    "tcea": lambda lam, phi: (cos(phi) * sin(lam), atan2(tan(phi), cos(lam))),
    "bonne +lat_1=45": bonne,
    "ob_tran +o_proj=moll +o_lat_p=30 +o_lon_p=10": oblique_moll,
}
POSITIONS = [(1e-5, 2e-5), (-75, -50), (123, 20), (179, 66), (-20, 89.99)]


def factors(formula, lon, lat):
    """Snyder (4-10) to (4-15) on WGS 84: h, k, a, b, area, omega, theta and convergence."""
    lam, phi = radians(lon), radians(lat)
    step = mpf("1e-20")
    x_lam, y_lam = (diff(lambda v: formula(v, phi)[axis], lam, h=step) for axis in (0, 1))
    x_phi, y_phi = (diff(lambda v: formula(lam, v)[axis], phi, h=step) for axis in (0, 1))
    east, north = normal(phi) * cos(phi), (1 - E2) * normal(phi) ** 3
    h, k = hypot(x_phi, y_phi) / north, hypot(x_lam, y_lam) / east
    area = (x_lam * y_phi - x_phi * y_lam) / (east * north)
    plus, minus = sqrt(h * h + k * k + 2 * area), sqrt(h * h + k * k - 2 * area)
    angles = [2 * asin(minus / plus), asin(min(1, area / (h * k))), -atan2(x_phi, y_phi)]
    values = [h, k, (plus + minus) / 2, (plus - minus) / 2, area, *map(degrees, angles)]
    return [float(mp.nstr(value, 14)) for value in values]


cases = [[name, [[*position, *factors(f, *position)] for position in POSITIONS]] for name, f in FORMULAS.items()]
target = Path(__file__).parents[2] / "test/fixtures/distortion.json"
target.write_text(json.dumps(cases, separators=(",", ":")) + "\n")
