/** Ratios of the sine that stay accurate at and near zero. */

/** sin x / x. */
export function sinc(x: number): number {
  return x === 0 ? 1 : Math.sin(x) / x;
}

/** (x − sin x) / x³, by its Taylor series where the difference would cancel. */
export function sineShortfall(x: number): number {
  const x2 = x * x;
  if (x2 > 1) return (x - Math.sin(x)) / (x * x2);
  let sum = 1;
  for (let n = 19; n > 3; n -= 2) sum = 1 - (sum * x2) / (n * (n - 1));
  return sum / 6;
}
