/** Σ c[k] xᵏ, by Horner's rule. */
export function polynomial(c: ArrayLike<number>, x: number): number {
  let sum = 0;
  for (let k = c.length - 1; k >= 0; k--) sum = sum * x + c[k];
  return sum;
}

/** The derivative of `polynomial` with respect to x. */
export function polynomialSlope(c: ArrayLike<number>, x: number): number {
  let sum = 0;
  for (let k = c.length - 1; k > 0; k--) sum = sum * x + k * c[k];
  return sum;
}
