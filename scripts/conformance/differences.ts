/** The cases in which we differ from PROJ on purpose. */
import type { Case } from './gie';

export interface Difference {
  /** Matches the operation's definition. */
  readonly operation: RegExp;
  /** The cases, by their direction and input: `forward 2 1`. */
  readonly cases: readonly string[];
  readonly reason: string;
}

const DIFFERENCES: readonly Difference[] = [
  {
    operation: /proj=krovak \+ellps=GRS80/,
    cases: corners('inverse', 200, 100),
    reason:
      "PROJ's Krovak scales by Bessel's radius forward but by the given ellipsoid's in reverse, so its inverse misses its own forward by 2 cm. Ours returns to the start.",
  },
  {
    operation: /proj=lagrng \+R=1$/,
    cases: ['forward 0 89.9999999', 'forward 0 -89.9999999'],
    reason: 'PROJ takes the last 0.0008° of latitude for the pole. The scale is so large there that this shows.',
  },
  {
    operation: /proj=lagrng .*W=0.5/,
    cases: ['inverse 2 0'],
    reason: 'PROJ refuses the whole circle of radius 2. This point of it is the image of 45° E on the equator.',
  },
  {
    operation: /proj=nzmg/,
    cases: [...corners('forward', 2, 1), ...corners('inverse', 200000, 100000)],
    reason:
      "These points are over 6,000 km from New Zealand, where the grid's polynomial has folded over itself. PROJ gives numbers that do not convert back. We refuse.",
  },
  {
    operation: /proj=ob_tran .*o_proj=latlon/,
    cases: corners('inverse', 200, 100),
    reason: 'A rotated latitude of 100 radians is no latitude. PROJ folds it back onto the globe. We refuse.',
  },
  {
    operation: /proj=ortho \+ellps=WGS84 \+lat_0=30/,
    cases: ['inverse 0 -6343601.0990750315'],
    reason: "The point is on the limb, where PROJ's iteration does not converge. Our inverse is in closed form.",
  },
  {
    operation: /proj=utm .*\+b=6000000/,
    cases: ['forward 12 55'],
    reason:
      "At a flattening of 1/17, PROJ's sixth-order series is 2 to 3 mm from GeographicLib's exact values. Ours is not.",
  },
];

/** The four cases at ±x, ±y. */
function corners(direction: string, x: number, y: number): string[] {
  return [x, -x].flatMap((first) => [y, -y].map((second) => `${direction} ${first} ${second}`));
}

export function nameOf({ inverse, input }: Case): string {
  return input ? `${inverse ? 'inverse' : 'forward'} ${input[0]} ${input[1]}` : 'the definition';
}

export function differenceFor(definition: string, test: Case): Difference | undefined {
  return DIFFERENCES.find(({ operation, cases }) => operation.test(definition) && cases.includes(nameOf(test)));
}
