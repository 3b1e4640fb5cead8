/** Finds a document whose numbers plainly do not belong to the system that it states or implies. */
import type { WrongSystem } from '../../checks/data/subject';
import { guessInSteps } from '../../core/advice/guess/guess';
import { commonCrs, WGS84_CRS } from '../../core/crs/common';
import { identifyCrs } from '../../core/crs/compare/identify';
import { onEarth } from '../../core/crs/compare/same';
import type { Crs } from '../../core/crs/model';
import { toCrs } from '../../core/crs/parse';
import { attempt, GeodesyError, succeeds } from '../../core/errors';
import type { Contents } from '../../documents/contents/format';
import { readValues } from '../../documents/contents/read';
import type { Scan } from '../../documents/drivers/scan';
import { type Coordinate, type SourceCrs, WHOLE_POSITION } from '../../documents/model/coordinate';
import type { Task } from '../../documents/model/types';
import { looksProjected } from '../../documents/source-crs/resolver';
import { areDegreesOnGrid } from './degrees-on-grid';
import { described, type Point } from './guess';

const MOST_SAMPLED = 200;
const WEB_MERCATOR = 'EPSG:3857';
/** A last digit this fine is usual in degrees, and would be a millimetre or less in metres. */
const FINE_STEP = 1e-3;

/** Reported at the first coordinate. */
export function* wrongSystemIn(scan: Scan): Task<WrongSystem | undefined> {
  const { contents } = scan;
  if (contents.coordinates.count === 0) return undefined;
  const source = contents.coordinates.get(0).source ?? contents.source;
  const sample = sampleOf(contents, source);
  if (sample.length === 0) return undefined;
  const found = looksProjected(sample.map(({ x, y }) => [x, y]))
    ? yield* metresAsDegrees(scan, source, sample)
    : degreesAsMetres(scan, source, sample);
  return found && { start: sample[0].start, end: sample[0].end, ...found };
}

/** The coordinates in one system, at even steps, read as plain numbers whatever that system is. */
function sampleOf(contents: Contents, source: SourceCrs): Coordinate[] {
  const { coordinates } = contents;
  const plain = { ...source, crs: commonCrs(WEB_MERCATOR) as Crs };
  const sample = [];
  for (let i = 0; i < coordinates.count; i += Math.ceil(coordinates.count / MOST_SAMPLED)) {
    const coordinate = coordinates.get(i);
    if (coordinate.flags & WHOLE_POSITION || (coordinate.source ?? contents.source) !== source) continue;
    coordinate.source = plain;
    const isRead = succeeds(() => readValues(contents, coordinate));
    if (isRead && (coordinate.x !== 0 || coordinate.y !== 0)) sample.push(coordinate);
  }
  return sample;
}

type Finding = Pick<WrongSystem, 'message' | 'readAs'>;

function* metresAsDegrees(
  { format, options }: Scan,
  { crs }: SourceCrs,
  sample: readonly Coordinate[],
): Task<Finding | undefined> {
  const isUnnamed = crs instanceof GeodesyError;
  if (isUnnamed ? crs.code !== 'ambiguous' || format.mayOmitCrs : crs.kind !== 'geographic' || !onEarth(crs))
    return undefined;
  const claim = isUnnamed ? `${format.name} that names no system is in degrees` : `${crs.name} is in degrees`;
  const best = (yield* guessInSteps(
    sample.map(({ x, y }) => [x, y]),
    { limit: 1 },
    options.context,
  )).at(0);
  if (best?.crs !== WEB_MERCATOR || best.swapped) return { message: `${claim}, but these numbers look projected.` };
  return {
    message: `${claim}, but these numbers look like Web Mercator metres. Their place would then be: ${described(best).nearestCity}.`,
    readAs: { name: 'Web Mercator', definition: WEB_MERCATOR },
  };
}

function degreesAsMetres(
  { format, options }: Scan,
  { crs }: SourceCrs,
  sample: readonly Coordinate[],
): Finding | undefined {
  const fitsDegrees = sample.every(({ x, y }) => Math.abs(x) <= 180 && Math.abs(y) <= 90);
  if (crs instanceof GeodesyError || !fitsDegrees || !onEarth(crs)) return undefined;
  const { sidecar } = options;
  const prj =
    sidecar !== undefined && format.mayOmitCrs && options.crs === undefined ? attempt(() => toCrs(sidecar)) : undefined;
  const stated = crs.kind === 'projected' ? crs : prj;
  if (!stated || stated instanceof GeodesyError || stated.kind !== 'projected') return undefined;

  const [points, isFine] = [sample.map(({ x, y }): Point => [x, y]), sample.some(({ step }) => step < FINE_STEP)];
  if (crs === stated && !areDegreesOnGrid(stated, points, isFine)) return undefined;

  const degrees = crs.kind === 'geographic' ? crs : stated.base.unit.size === 1 ? stated.base : WGS84_CRS;
  const subject = stated === crs ? 'The stated system' : 'The .prj beside this file';
  const outcome = stated === crs ? '' : ` They are read as ${crs.name} here, but other programs will misplace them.`;
  const definition = identifyCrs(degrees);
  return {
    message: `${subject} is ${stated.name}, which is projected, but these numbers look like degrees.${outcome}`,
    readAs: definition === undefined ? undefined : { name: degrees.name, definition },
  };
}
