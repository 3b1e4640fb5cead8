/** A time in milliseconds since 1970 as a year with a fraction, in UTC. */
export function decimalYear(time: number): number {
  const year = new Date(time).getUTCFullYear();
  const [start, end] = [Date.UTC(year, 0), Date.UTC(year + 1, 0)];
  return year + (time - start) / (end - start);
}
