/** The Earth's land, from Natural Earth by way of world-atlas. */
import type { FeatureCollection, MultiPolygon } from 'geojson';
import { feature } from 'topojson-client';
import { WGS84 } from '../../core/ellipsoid/ellipsoid';
import { DEGREE } from '../../core/math/angles';
import { densePath, type GeoPath } from '../geometry/geo-path';
import { areaOf, simplify, type Line } from '../geometry/lines';
import type { Renderer } from '../geometry/renderer';
import { group, path, type Mark } from '../scene/marks';
import type { Palette } from '../scene/palette';
import { lakes } from './lakes';

export type Topology = Parameters<typeof feature>[0];
export type LandDetail = '110m' | '50m';

/** The scales, in pixels per degree, from which the detailed coastline is drawn during a drag and at rest. */
const FINE_FROM = { draft: 14, still: 4 };
/** The range of metres per pixel over which land fades out. At larger scales the coastline is too coarse to trust. */
const FADE = { from: 300, to: 60, faintest: 0.3 };
/** During a drag: how many pixels the coast may stray, the square pixels of an island, and the degrees of a segment. */
const SKETCH = { error: 1.2, leastArea: 12, longest: 8 };
/** In square pixels. A smaller lake would be a speck, which could be taken for a point of the data. */
const LEAST_LAKE = 8;

export function landOf(topology: Topology): GeoPath[] {
  const [{ geometry }] = (feature(topology, topology.objects.land) as FeatureCollection<MultiPolygon>).features;
  // The finer data has a pinhole round the South Pole.
  const isCoast = (ring: number[][]): boolean => ring.some(([, lat]) => lat > -89.99);
  return geometry.coordinates.map((rings) =>
    densePath(
      rings.filter(isCoast).map((ring) => Float64Array.from(ring.slice(0, -1).flat())),
      true,
    ),
  );
}

export function landDetailFor({ pixelsPerDegree, draft }: Renderer): LandDetail {
  return pixelsPerDegree >= FINE_FROM[draft ? 'draft' : 'still'] ? '50m' : '110m';
}

/** 1 where the coast is good to a few pixels, down to 0 where it would mislead. */
export function landOpacity({ pixelsPerDegree }: Renderer): number {
  // Metres on the Earth, also where the map is of a unit sphere.
  const metres = (WGS84.a * DEGREE) / pixelsPerDegree;
  const opacity = Math.min(1, (metres - FADE.to) / (FADE.from - FADE.to));
  return opacity >= FADE.faintest ? opacity : 0;
}

const sketches = new WeakMap<readonly GeoPath[], { level: number; paths: GeoPath[] }>();

/** The land without its islets and with a simpler coast, which is kept for as long as the scale stays about the same. */
function sketchOf(land: readonly GeoPath[], pixelsPerDegree: number): GeoPath[] {
  const [known, level] = [sketches.get(land), Math.log2(pixelsPerDegree)];
  if (known && Math.abs(known.level - level) < 0.7) return known.paths;
  const pixel = 1 / pixelsPerDegree;
  const isSeen = (ring: Line): boolean => Math.abs(areaOf(ring)) > SKETCH.leastArea * pixel ** 2;
  // A ring that has turned inside out would fill the rest of the world.
  const simpler = (ring: Line): Line => {
    const result = simplify(ring, SKETCH.error * pixel, Math.min(SKETCH.longest, 20 * pixel));
    return areaOf(result) / areaOf(ring) > 0.5 ? result : ring;
  };
  const paths = land
    .filter(({ lines }) => isSeen(lines[0]))
    .map((geoPath) => ({ ...geoPath, lines: geoPath.lines.filter(isSeen).map(simpler) }));
  sketches.set(land, { level, paths });
  return paths;
}

/** The fill and the coastline as separate layers, so that shading can lie between them. */
export function landLayers(
  renderer: Renderer,
  land: readonly GeoPath[],
  palette: Palette,
): { fill: Mark; coast: Mark; rings: Line[] } {
  const opacity = landOpacity(renderer);
  const { draft, pixelsPerDegree } = renderer;
  const atScale = (paths: readonly GeoPath[]): readonly GeoPath[] => (draft ? sketchOf(paths, pixelsPerDegree) : paths);
  const isSeen = ({ lines }: GeoPath): boolean => Math.abs(areaOf(lines[0])) * pixelsPerDegree ** 2 > LEAST_LAKE;
  // By the even-odd rule, a lake is a hole in the land.
  const drawn = [...atScale(land), ...atScale(lakes()).filter(isSeen)]
    .filter((geoPath) => opacity > 0 && renderer.shows(geoPath))
    .map((geoPath) => renderer.draw(geoPath, 0.7));
  const [rings, edges] = [drawn.flatMap(({ lines }) => lines), drawn.flatMap((each) => each.edges)];
  return {
    rings,
    fill: group('land', [path(rings, { fill: palette.land, opacity })]),
    coast: group('coast', [path(edges, { stroke: palette.coast, width: palette.highContrast ? 1 : 0.6, opacity })]),
  };
}
