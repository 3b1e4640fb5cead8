/** Polynomials of a complex variable that vanish at zero, by Horner's rule. Numbers are pairs in an array. */

export type Complex = readonly [re: number, im: number];

export interface ComplexPolynomial {
  /** Replaces the number at `i` with the polynomial's value there. */
  readonly apply: (z: Float64Array, i: number) => void;
  /** Undoes `apply` by Newton's method from the given start. Writes NaN if that does not settle. */
  readonly solve: (z: Float64Array, i: number, startRe: number, startIm: number) => void;
  readonly derivative: (re: number, im: number) => Complex;
}

const MOST_STEPS = 50;
const SETTLED = 1e-14;

export function multiply([a, b]: Complex, [c, d]: Complex): Complex {
  return [a * c - b * d, a * d + b * c];
}

/** `coefficients` are those of z, z², z³ and so on. */
export function complexPolynomial(coefficients: readonly Complex[]): ComplexPolynomial {
  const c = Float64Array.from([0, 0, ...coefficients.flat()]);
  const at = { re: 0.5, im: 0.5, slopeRe: 0.5, slopeIm: 0.5 };

  function evaluate(x: number, y: number): void {
    let [re, im, slopeRe, slopeIm] = [0, 0, 0, 0];
    for (let k = c.length - 2; k >= 0; k -= 2) {
      const nextSlopeRe = slopeRe * x - slopeIm * y + re;
      slopeIm = slopeRe * y + slopeIm * x + im;
      slopeRe = nextSlopeRe;
      const nextRe = re * x - im * y + c[k];
      im = re * y + im * x + c[k + 1];
      re = nextRe;
    }
    at.re = re;
    at.im = im;
    at.slopeRe = slopeRe;
    at.slopeIm = slopeIm;
  }

  return {
    apply(z, i) {
      evaluate(z[i], z[i + 1]);
      z[i] = at.re;
      z[i + 1] = at.im;
    },
    solve(z, i, x, y) {
      for (let step = 0; step < MOST_STEPS; step++) {
        evaluate(x, y);
        const missRe = at.re - z[i];
        const missIm = at.im - z[i + 1];
        if (Math.abs(missRe) + Math.abs(missIm) < SETTLED) {
          z[i] = x;
          z[i + 1] = y;
          return;
        }
        const norm = at.slopeRe * at.slopeRe + at.slopeIm * at.slopeIm;
        x -= (missRe * at.slopeRe + missIm * at.slopeIm) / norm;
        y -= (missIm * at.slopeRe - missRe * at.slopeIm) / norm;
      }
      z[i] = z[i + 1] = NaN;
    },
    derivative(re, im) {
      evaluate(re, im);
      return [at.slopeRe, at.slopeIm];
    },
  };
}
