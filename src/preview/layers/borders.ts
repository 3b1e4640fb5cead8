/** National borders, without which a map of an inland system would be blank. */
import { lazy } from '../../core/lazy';
import { denseFigure, densify } from '../geometry/figure';
import type { Sheet } from '../geometry/sheet';
import { group, path, type Mark } from '../scene/marks';
import type { Palette } from '../scene/palette';
import data from './borders.json';
import { landOpacity } from './land';

/** Pixels to a degree from which they are drawn. On a smaller map they would only crowd the graticule. */
const SHOWN_FROM = 3.5;

/** As scripts/borders.mjs writes it. */
const { lines: encoded, stepsPerDegree } = data as { lines: string[]; stepsPerDegree: number };

const borders = lazy(() =>
  encoded.map((text) => {
    const steps = text.split(' ').map(Number);
    for (let i = 2; i < steps.length; i++) steps[i] += steps[i - 2];
    return denseFigure([densify(steps.map((count) => count / stepsPerDegree))], false);
  }),
);

export function bordersLayer(sheet: Sheet, palette: Palette): Mark {
  const opacity = sheet.pixelsPerDegree < SHOWN_FROM ? 0 : 0.75 * landOpacity(sheet);
  const lines = (opacity > 0 ? borders() : [])
    .filter((figure) => sheet.shows(figure))
    .flatMap((figure) => sheet.draw(figure, sheet.draft ? 5 : 1).lines);
  return group('borders', [path(lines, { stroke: palette.coast, width: 0.6, opacity })]);
}
