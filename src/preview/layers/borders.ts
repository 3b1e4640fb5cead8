/** National borders, without which a map of an inland system would be blank. */
import { lazy } from '../../core/lazy';
import { densePath, densify } from '../geometry/geo-path';
import type { Renderer } from '../geometry/renderer';
import { group, path, type Mark } from '../scene/marks';
import type { Palette } from '../scene/palette';
import data from './borders.json';
import { landOpacity } from './land';
import { unpackLine } from './packed-line';

/** The scale, in pixels per degree, from which they are drawn. On a smaller map they would only crowd the graticule. */
const SHOWN_FROM = { draft: 20, still: 3.5 };

const { lines: encoded, stepsPerDegree } = data as { lines: string[]; stepsPerDegree: number };

const borders = lazy(() => encoded.map((text) => densePath([densify(unpackLine(text, stepsPerDegree))], false)));

export function bordersLayer(renderer: Renderer, palette: Palette): Mark {
  const opacity =
    renderer.pixelsPerDegree < SHOWN_FROM[renderer.draft ? 'draft' : 'still'] ? 0 : 0.75 * landOpacity(renderer);
  const lines = (opacity > 0 ? borders() : [])
    .filter((geoPath) => renderer.shows(geoPath))
    .flatMap((geoPath) => renderer.draw(geoPath, renderer.draft ? 5 : 1).lines);
  return group('borders', [path(lines, { stroke: palette.coast, width: 0.6, opacity })]);
}
