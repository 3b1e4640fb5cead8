/** The longitudes and latitudes of a line as scripts/borders.mjs and scripts/lakes.mjs write it. */
export function unpackLine(text: string, stepsPerDegree: number): number[] {
  const steps = text.split(' ').map(Number);
  for (let i = 2; i < steps.length; i++) steps[i] += steps[i - 2];
  return steps.map((count) => count / stepsPerDegree);
}
