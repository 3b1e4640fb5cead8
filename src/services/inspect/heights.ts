/** A position's height both ways: above the ellipsoid, and above sea level. */
import { sameDatum } from '../../core/crs/compare/datums';
import { onEarth } from '../../core/crs/compare/same';
import { frameOf } from '../../core/crs/frames';
import type { Crs } from '../../core/crs/model';
import { plainBase } from '../../core/crs/plain-base';
import { unlessRefused } from '../../core/errors';
import { GridStore } from '../../core/grids/store';
import type { OperationContext } from '../../core/operations/context';
import { ellipsoidalHeight, type EllipsoidalHeight } from '../../core/operations/ellipsoidal-height';
import type { Assumption } from '../../core/types';
import { locate, surfaceOf } from '../../documents/model/position';
import { documentTransformer } from '../../documents/model/transformer';
import type { FoundPosition } from '../../documents/model/types';

export interface Heights {
  /** In metres above the ellipsoid of the position's own datum. */
  readonly ellipsoidal: number;
  /** In metres above sea level, by the best available geoid. The assumptions name it. */
  readonly elevation: number;
  /** Which of the two the text has. */
  readonly given: 'ellipsoidal' | 'elevation';
  readonly assumptions: readonly Assumption[];
}

const OWN_GEOID: Assumption = { kind: 'height', message: 'Both heights use the geoid height that the text gives.' };
const NO_GRIDS: OperationContext = { grids: new GridStore() };

/** The height above the ellipsoid of `crs` of an elevation at a position. */
function aboveEllipsoid({ source }: FoundPosition, crs: Crs, elevation: number): EllipsoidalHeight {
  const { lon, lat } = locate(source, plainBase(crs));
  return ellipsoidalHeight(crs, lon, lat, elevation, source.context ?? NO_GRIDS);
}

/** The height above the ellipsoid that the three values of a local frame settle. */
function heightInFrame({ source: { crs, x, y, z, context } }: FoundPosition): number | undefined {
  return frameOf(crs) && z !== undefined ? documentTransformer(crs, crs.base, context).point([x, y, z])[2] : undefined;
}

/**
 * Undefined without a height, for one above the ground, and off the Earth. A height of unknown kind is taken as an
 * elevation.
 */
export function heightsOf(position: FoundPosition): Heights | undefined {
  const { height = heightInFrame(position), geoidHeight, source } = position;
  const stated = surfaceOf(source);
  if (height === undefined || stated === 'ground' || !onEarth(source.crs)) return undefined;
  if (geoidHeight !== undefined)
    return { given: 'elevation', elevation: height, ellipsoidal: height + geoidHeight, assumptions: [OWN_GEOID] };
  const isElevation = stated !== 'ellipsoid';
  const found = unlessRefused(() => aboveEllipsoid(position, source.crs, isElevation ? height : 0));
  if (!found) return undefined;
  // The first says what an elevation is taken to be, and the others which geoid was used.
  const { assumptions } = found;
  return isElevation
    ? { given: 'elevation', elevation: height, ellipsoidal: found.height, assumptions }
    : {
        given: 'ellipsoidal',
        elevation: height - found.height,
        ellipsoidal: height,
        assumptions: assumptions.slice(1),
      };
}

/** A position's height in metres above the ellipsoid of `crs`, which is what its elevation factor depends on. */
export function ellipsoidalHeightOf(
  position: FoundPosition,
  crs: Crs = position.source.crs,
): Omit<EllipsoidalHeight, 'verticalDatum'> | undefined {
  const heights = heightsOf(position);
  if (!heights) return undefined;
  const { ellipsoidal, elevation, assumptions } = heights;
  const isOwn = sameDatum(crs.datum, position.source.crs.datum);
  return { height: isOwn ? ellipsoidal : aboveEllipsoid(position, crs, elevation).height, assumptions };
}
