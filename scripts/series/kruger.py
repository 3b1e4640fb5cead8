"""Writes the coefficients of Krüger's series, as polynomials in the third flattening n. Needs mpmath.

    python3 scripts/series/kruger.py > src/core/projections/cylindrical/kruger-coefficients.ts && npm run format

With conformal latitude χ and rectifying latitude μ, μ = χ + Σ αₖ sin 2kχ and χ = μ + Σ βₖ sin 2kμ. Differentiating
gives k αₖ = mean(dμ/dφ · cos 2kχ) and k βₖ = mean(dχ/dφ · cos 2kμ) over φ. The means are taken at several tiny n with
hundreds of digits, and the polynomial through them has the Taylor coefficients.
"""

from mpmath import asinh, atan, atanh, cos, ellipe, lu_solve, matrix, mp, mpf, pi, sin, sinh, sqrt, tan

ORDER = 12
mp.dps = 500


def fourier(n):
    e2 = 4 * n / (1 + n) ** 2
    radius = ellipe(e2) / (pi / 2)
    count = 2 * ORDER
    alpha, beta = [0] * ORDER, [0] * ORDER
    for j in range(count):
        phi = (j + mpf(1) / 2) * pi / (2 * count)
        w2 = 1 - e2 * sin(phi) ** 2
        chi = atan(sinh(asinh(tan(phi)) - sqrt(e2) * atanh(sqrt(e2) * sin(phi))))
        mu = (ellipe(phi, e2) - e2 * sin(phi) * cos(phi) / sqrt(w2)) / radius
        for k in range(1, ORDER + 1):
            alpha[k - 1] += (1 - e2) / (w2 * sqrt(w2) * radius) * cos(2 * k * chi) / (k * count)
            beta[k - 1] += (1 - e2) * cos(chi) / (w2 * cos(phi)) * cos(2 * k * mu) / (k * count)
    return alpha, beta


nodes = [j * mpf(10) ** -25 for j in range(1, ORDER + 1)]
values = [fourier(n) for n in nodes]
powers = matrix([[n**p for p in range(1, ORDER + 1)] for n in nodes])

print("// Written by scripts/series/kruger.py. Row k holds the coefficients of nᵏ, nᵏ⁺¹… in the term of sin 2kζ.")
for side, name in enumerate(["TO_RECTIFYING", "TO_CONFORMAL"]):
    print(f"\nexport const {name} = [")
    for k in range(ORDER):
        taylor = lu_solve(powers, matrix([value[side][k] for value in values]))
        print(f"  {[float(c) for c in list(taylor)[k:]]},")
    print("];")
