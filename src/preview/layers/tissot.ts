/** Tissot's indicatrices: the images of equal small circles on the ground, with their axes. Snyder, chapter 4. */
import type { Distortion } from '../../core/distortion/distortion';
import { DEGREE, TWO_PI } from '../../core/math/angles';
import { factorsAt, keepShown } from '../geometry/chart';
import { ringAsLine } from '../geometry/lines';
import type { Renderer } from '../geometry/renderer';
import { isOnScreen, toScreen, type Point } from '../geometry/viewport';
import { group, path, type Mark } from '../scene/marks';
import type { Palette } from '../scene/palette';
import type { Graticule, GraticuleLine } from './graticule';

const VERTICES = { draft: 12, still: 36 };
/** In pixels. Where crossings are closer than this, every other one has an ellipse. */
const LEAST_SPACING = 84;
const LARGEST_RADIUS = 12;
/** An ellipse this many times the usual size would only hide the map. */
const LARGEST_GROWTH = 4;
/** One on the map's edge would hang half outside it. */
const EDGE_MARGIN = 0.2 * DEGREE;
/** In pixels. The graticule's labels stand along the sides of the screen. */
const LABEL_ROOM = 24;
/** A map of fewer degrees of latitude has the same columns of ellipses throughout. */
const LOCAL = 30;
/** Ellipses whose axes are this alike, as a ratio, cannot be told apart by eye. */
const ALIKE = 1.03;
const STRIDES = [1, 2, 3, 4, 6, 9, 12, 18];

interface Indicatrix {
  readonly ring: number[];
  readonly axes: number[][];
}

/** The ellipse for a circle that would have `radius` pixels at true scale. */
export function indicatrixAt(
  { x, y }: Point,
  { a, b, orientation }: Distortion,
  radius: number,
  vertices = VERTICES.still,
): Indicatrix {
  const [sin, cos] = [Math.sin(orientation * DEGREE), Math.cos(orientation * DEGREE)];
  const at = (turn: number): number[] => {
    const [major, minor] = [radius * a * Math.cos(turn * TWO_PI), radius * b * Math.sin(turn * TWO_PI)];
    return [x + major * sin + minor * cos, y - major * cos + minor * sin];
  };
  const ring: number[] = [];
  for (let i = 0; i < vertices; i++) ring.push(...at(i / vertices));
  return { ring, axes: [0, 0.25].map((turn) => at(turn).concat(at(turn + 0.5))) };
}

function indicatrixMarks(ellipses: readonly Indicatrix[], colour: string): Mark[] {
  const rings = ellipses.map(({ ring }) => ring);
  return [
    path(rings, { fill: colour, opacity: 0.16, overlapping: true }),
    path(rings.map(ringAsLine), { stroke: colour, width: 1 }),
    path(
      ellipses.flatMap(({ axes }) => axes),
      { stroke: colour, width: 0.6, opacity: 0.8 },
    ),
  ];
}

export function tissotLayer(renderer: Renderer, graticule: Graticule, palette: Palette): Mark {
  const { chart, viewport, pixelsPerDegree, draft } = renderer;
  const positions = crossings(graticule, renderer);
  keepShown(chart, positions, Math.min(EDGE_MARGIN, DEGREE / pixelsPerDegree));
  const pixels = positions.slice();
  chart.projection.forward(pixels);
  toScreen(viewport, pixels);

  const usualScale = pixelsPerDegree / (viewport.scale * chart.projection.ellipsoid.a * DEGREE);
  const radius = Math.min(LARGEST_RADIUS, 0.17 * graticule.latStep * pixelsPerDegree) / usualScale;
  const samples: Sample[] = [];
  for (let i = 0; i < positions.length; i += 2) {
    const centre = { x: pixels[i], y: pixels[i + 1] };
    const factors =
      isOnScreen(viewport, centre, -LABEL_ROOM) && factorsAt(chart, { lon: positions[i], lat: positions[i + 1] });
    if (factors && factors.a < LARGEST_GROWTH * usualScale) samples.push({ centre, factors });
  }
  const ellipses = informative(samples).map(({ centre, factors }) =>
    indicatrixAt(centre, factors, radius, VERTICES[draft ? 'draft' : 'still']),
  );
  const [fill, rims, axes] = indicatrixMarks(ellipses, palette.tissot);
  return draft ? group('tissot', [rims]) : group('tissot', [fill, rims, axes], renderer.outline.lines);
}

interface Sample {
  readonly centre: Point;
  readonly factors: Distortion;
}

/** Equal circles are not drawn, and equal ellipses only once, since they would only hide the data. */
function informative(samples: readonly Sample[]): readonly Sample[] {
  const isEven = (values: number[]): boolean => Math.max(...values) < ALIKE * Math.min(...values);
  const [major, minor] = [samples.map(({ factors }) => factors.a), samples.map(({ factors }) => factors.b)];
  if (!isEven(major) || !isEven(minor)) return samples;
  return isEven([...major, ...minor]) ? [] : samples.slice(-1);
}

function crossings({ meridians, parallels, lonStep, latStep }: Graticule, renderer: Renderer): Float64Array {
  const every = (lines: readonly GraticuleLine[], step: number, stride: number): number[] =>
    lines.map(({ value }) => value).filter((value) => Math.round(value / step) % stride === 0);
  const { south, north } = renderer.extent;
  const stride = latStep < 30 && latStep * renderer.pixelsPerDegree < LEAST_SPACING ? 2 : 1;
  const strides = STRIDES.filter((each) => Math.round(360 / lonStep) % each === 0);
  const pairs = every(parallels, latStep, stride).flatMap((lat) => {
    // Towards a pole the crossings close up, and their circles would overlap on the ground.
    const isLocal = north - south < LOCAL && Math.max(north, -south) < 80;
    const gap = lonStep * Math.cos((isLocal ? (south + north) / 2 : lat) * DEGREE);
    const least = Math.max(lonStep > latStep ? 1 : stride, (0.55 * stride * latStep) / gap);
    return every(meridians, lonStep, strides.find((each) => each >= least) ?? 360).flatMap((lon) => [lon, lat]);
  });
  return Float64Array.from(pairs);
}
