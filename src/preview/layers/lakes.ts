/** The large lakes, which Natural Earth's land includes. */
import { lazy } from '../../core/lazy';
import { geoPathOf } from '../geometry/geo-path';
import data from './lakes.json';
import { unpackLine } from './packed-line';

const { lakes: packed, stepsPerDegree } = data as { lakes: string[][]; stepsPerDegree: number };

export const lakes = lazy(() =>
  packed.map((rings) =>
    geoPathOf(
      rings.map((text) => unpackLine(text, stepsPerDegree)),
      true,
    ),
  ),
);
