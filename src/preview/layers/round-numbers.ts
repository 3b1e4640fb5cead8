/** The series … 0.5, 1, 2, 5, 10 …, in which 1 has rank 0. */
export function roundNumber(rank: number): number {
  const decade = Math.floor(rank / 3);
  return Number(`${[1, 2, 5][rank - 3 * decade]}e${decade}`);
}

/** The rank of the largest round number that is no more than `value`. */
export function rankOf(value: number): number {
  const [mantissa, decade] = value.toExponential().split('e').map(Number);
  return 3 * decade + (mantissa >= 5 ? 2 : mantissa >= 2 ? 1 : 0);
}
