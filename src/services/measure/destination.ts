/** The position at a distance and a bearing from another, written as that one is. */
import { pointAxes } from '../../core/crs/axes';
import type { Crs, GeographicCrs } from '../../core/crs/model';
import { plainBase } from '../../core/crs/plain-base';
import { projectionOf } from '../../core/crs/projected';
import type { Ellipsoid } from '../../core/ellipsoid/types';
import { GeodesyError } from '../../core/errors';
import { DEGREE } from '../../core/math/angles';
import { wrapAzimuth, type Arrival } from '../../core/measure/course';
import { geodesicDestination } from '../../core/measure/geodesic';
import { greatCircleDestination, meanRadius } from '../../core/measure/great-circle';
import { rhumbDestination } from '../../core/measure/rhumb';
import { METRES_PER_DEGREE } from '../../core/notation/digits';
import { findNotation } from '../../core/notation/registry';
import type { AxisOrder, FormatOptions } from '../../core/notation/types';
import type { Assumption, Position } from '../../core/types';
import { convertPosition } from '../../documents/convert/position';
import { commonBase, foundPosition, locate } from '../../documents/model/position';
import { documentTransformer } from '../../documents/model/transformer';
import type { FoundPosition, Target } from '../../documents/model/types';
import { ellipsoidalHeightOf } from '../inspect/heights';
import { groundDistance } from './ground';
import { azimuthFrom, type Bearing, requireGrid } from './norths';

interface Departure extends Bearing {
  /** In metres. */
  readonly distance: number;
  /** The projection of a grid bearing. By default, the start's own. */
  readonly grid?: Crs;
}

/** Where a line ends, in degrees on `base`. */
type End = Arrival & { readonly base: GeographicCrs; readonly assumptions?: readonly Assumption[] };

export interface LineKind {
  readonly id: string;
  readonly name: string;
  /** Set where the bearing is from grid north. */
  readonly isOnGrid?: boolean;
  readonly follow: (start: FoundPosition, departure: Departure) => End;
}

/** Each step of the search for a ground distance gains five digits or more. */
const GROUND_STEPS = 4;

function onEllipsoid(
  follow: (e: Ellipsoid, start: Position, azimuth: number, distance: number) => Arrival,
): LineKind['follow'] {
  return ({ source }, { azimuth, distance }) => {
    const base = plainBase(source.crs);
    return { ...follow(base.datum.ellipsoid, locate(source, base), azimuth, distance), base };
  };
}

function onGrid({ source }: FoundPosition, { azimuth, distance, grid = source.crs }: Departure): End {
  requireGrid(grid);
  const [base, projection] = [plainBase(grid), projectionOf(grid)];
  const { lon, lat } = locate(source, base);
  const xy = Float64Array.of(lon, lat);
  projection.forward(xy);
  xy[0] += distance * Math.sin(azimuth * DEGREE);
  xy[1] += distance * Math.cos(azimuth * DEGREE);
  projection.inverse(xy);
  if (Number.isNaN(xy[0])) throw new GeodesyError('outside-domain', `The line leaves the map of ${grid.name}.`);
  return { lon: xy[0], lat: xy[1], azimuth: wrapAzimuth(azimuth), base };
}

/** The distance is horizontal, at the height of the start. */
function onGround(start: FoundPosition, departure: Departure): End {
  let end = onGrid(start, departure);
  const level = ellipsoidalHeightOf(start, departure.grid);
  if (!level)
    throw new GeodesyError('invalid-argument', 'A ground distance needs the height of the start, and it has none.');
  const { base } = end;
  const from = { ...locate(start.source, base), height: level.height };
  for (let step = 0, { distance } = departure; step < GROUND_STEPS && distance !== 0; step++) {
    distance *=
      Math.abs(departure.distance) / groundDistance(base.datum.ellipsoid, from, { ...end, height: level.height });
    end = onGrid(start, { ...departure, distance });
  }
  return { ...end, assumptions: level.assumptions };
}

export const LINE_KINDS: readonly LineKind[] = [
  { id: 'geodesic', name: 'Geodesic', follow: onEllipsoid(geodesicDestination) },
  { id: 'rhumb', name: 'Rhumb line', follow: onEllipsoid(rhumbDestination) },
  {
    id: 'great-circle',
    name: 'Great circle',
    follow: onEllipsoid((e, ...course) => greatCircleDestination(meanRadius(e), ...course)),
  },
  { id: 'grid', name: 'Grid bearing and grid distance', isOnGrid: true, follow: onGrid },
  { id: 'ground', name: 'Grid bearing and ground distance', isOnGrid: true, follow: onGround },
];

/** The digits written show a metre, or on a short course a thousandth of it, however round the start is. In metres. */
const COARSEST = 1;
const FINEST = 0.001;

export interface Destination extends Arrival {
  /** In the notation or system of the start. */
  readonly text: string;
  /** The same with the name of each value, such as "Northing 1000.0, Easting 2000.0". */
  readonly labelled: string;
  readonly assumptions: readonly Assumption[];
}

/** The names of a point's x and y. */
export function axisNamesOf(crs: Crs): string[] {
  return crs.kind === 'geographic'
    ? ['Longitude', 'Latitude']
    : pointAxes(crs)
        .slice(0, 2)
        .map(({ name }) => name);
}

/**
 * `lon` and `lat` are as in any found position. `columnOrder` is that of the start's table, and also applies to x and
 * y.
 */
export function destination(
  start: FoundPosition,
  line: LineKind,
  departure: Departure,
  options: FormatOptions = {},
  columnOrder?: AxisOrder,
): Destination {
  const { crs, context } = start.source;
  const turned = azimuthFrom(line.isOnGrid ? 'grid' : 'true', departure, start, departure.grid ?? crs);
  const arrival = line.follow(start, { ...departure, azimuth: turned.azimuth });
  const point = [
    arrival.lon,
    arrival.lat,
    ...(crs.kind === 'geocentric' ? [start.height ?? ellipsoidalHeightOf(start)?.height ?? 0] : []),
  ];
  const [x, y, z] = documentTransformer(arrival.base, crs, context).point(point);

  const detail = line.isOnGrid ? FINEST : Math.max(FINEST, Math.min(COARSEST, Math.abs(departure.distance) / 1000));
  const resolution = Math.min(start.resolution, detail / METRES_PER_DEGREE);
  const end = foundPosition({ crs, x, y, z, context }, { start: 0, end: 0, resolution });
  const isNotation = findNotation(start.notation) && (start.notation !== 'dd' || crs === commonBase(crs));
  const target: Target = isNotation ? { kind: 'notation', notation: start.notation } : { kind: 'crs', crs };
  const [{ azimuth }, assumptions] = [arrival, [...turned.assumptions, ...(arrival.assumptions ?? [])]];
  const order = columnOrder ?? options.order;
  const result = convertPosition(end, target, { ...options, order });
  const arrived = { lon: end.lon, lat: end.lat, azimuth, assumptions };
  // Hemisphere letters and grid references say themselves what each value is.
  const isPair = crs.kind !== 'geocentric' && (!isNotation || start.notation === 'dd');
  if (!isPair) return { ...arrived, text: result.text(), labelled: result.text() };

  const names = axisNamesOf(crs);
  const isYFirst = isNotation ? order !== 'lonLat' : columnOrder === 'latLon';
  const axes = isYFirst ? (['y', 'x'] as const) : (['x', 'y'] as const);
  return {
    ...arrived,
    text: axes.map((axis) => result.value(axis)).join(options.separator ?? ', '),
    labelled: axes.map((axis) => `${names[axis === 'x' ? 0 : 1]} ${result.value(axis)}`).join(', '),
  };
}
