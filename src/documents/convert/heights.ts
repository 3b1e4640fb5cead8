/** What becomes of a third value between two systems. It is converted, or it stays and a note says what it is. */
import { METRE, WGS84_3D, WGS84_CRS } from '../../core/crs/common';
import { sameDatum } from '../../core/crs/compare/datums';
import { sameCrs } from '../../core/crs/compare/same';
import { frameOf } from '../../core/crs/frames';
import { compoundCrs, heightUnitOf, horizontalOf, withEllipsoidalHeight } from '../../core/crs/heights';
import type { Crs, GeographicCrs, ProjectedCrs, VerticalCrs } from '../../core/crs/model';
import { parseCrs } from '../../core/crs/parse';
import { GeodesyError } from '../../core/errors';
import type { Assumption } from '../../core/types';
import type { OutputHeights } from '../contents/format';
import type { HeightKind } from '../model/coordinate';
import { hasWgs84Figure, heightScale, heightUnitNotes, unitOfHeight } from '../model/position';
import { seaLevelCrs } from '../model/target';
import { isUnknownCrs } from '../model/unknown-crs';

type Horizontal = GeographicCrs | ProjectedCrs;

export interface HeightPlan {
  /** The systems to transform between. */
  readonly from: Crs;
  readonly to: Crs;
  /** From the value as written to the one that `from` takes. NaN where it takes none. */
  readonly scale: number;
  /** Whether the transformed value replaces the written one. */
  readonly converts: boolean;
  /** Set where a value that is not converted has to be written in another unit, or upward: the factor for that. */
  readonly rescale?: number;
  readonly notes: readonly Assumption[];
}

const note = (message: string): Assumption => ({ kind: 'height', message });
const warning = (message: string): Assumption => ({ ...note(message), warning: true });
const NO_HEIGHT = warning(
  'No height was found with the position, so none is converted. In a table, name its column Height, Elevation or Z.',
);
const hasHeights = (crs: Crs): boolean => crs.kind === 'geocentric' || heightUnitOf(crs) !== undefined;
const nameOfHeights = (crs: Crs): string => crs.compound?.vertical.name ?? `ellipsoidal heights on ${crs.base.name}`;

/** Heights above the WGS 84 ellipsoid beside coordinates on any datum. PROJ's grid `null` is zero everywhere. */
const GNSS_HEIGHT: VerticalCrs = {
  kind: 'vertical',
  name: 'WGS 84 ellipsoidal height',
  datum: { name: 'the WGS 84 ellipsoid', geoidGrids: ['null'] },
  unit: METRE,
  direction: 'up',
};

const ellipsoidalSystems = new WeakMap<Crs, Crs>();
const compoundSystems = new WeakMap<VerticalCrs, WeakMap<Crs, Crs>>();

/** Transformers are cached by system, so each of these is made once. */
function ellipsoidal(crs: Horizontal): Crs {
  if (crs === WGS84_CRS) return WGS84_3D;
  if (!ellipsoidalSystems.has(crs)) ellipsoidalSystems.set(crs, withEllipsoidalHeight(crs, unitOfHeight(crs)));
  return ellipsoidalSystems.get(crs)!;
}

function compound(crs: Horizontal, vertical: VerticalCrs): Crs {
  const systems = compoundSystems.get(vertical) ?? new WeakMap<Crs, Crs>();
  compoundSystems.set(vertical, systems);
  if (!systems.has(crs)) systems.set(crs, compoundCrs(crs, vertical));
  return systems.get(crs)!;
}

function verticalCrs(definition: string): VerticalCrs {
  const crs = parseCrs(definition);
  if (crs.kind === 'vertical') return crs;
  throw new GeodesyError('invalid-argument', `${crs.name} is not a vertical system, such as EPSG:5773.`);
}

/** A system for heights of which the source's own says nothing, and the notes on that choice. */
function assumeHeights(
  from: Horizontal,
  kind: HeightKind | undefined,
  to: Crs,
  named?: string,
): [Crs, ...Assumption[]] {
  if (kind?.surface === 'ellipsoid' || (named === 'ellipsoid' && !kind?.surface)) {
    if (from.datum.body !== undefined || hasWgs84Figure(from)) return [ellipsoidal(from)];
    if (named === 'ellipsoid') return [compound(from, GNSS_HEIGHT)];
    const message = `Ellipsoidal heights are read as above the ellipsoid of ${from.base.name}. If they are above that of WGS 84, as from GNSS, the result is off by tens of metres.`;
    return [ellipsoidal(from), warning(message)];
  }
  if (named !== undefined && named !== 'ellipsoid') return [compound(from, verticalCrs(named))];
  const vertical = to.compound?.vertical;
  if (kind?.surface === 'geoid' && (!vertical || vertical.datum.code === 'EPSG:5171')) {
    const egm96 = seaLevelCrs().compound!.vertical;
    return [compound(from, egm96), note('Heights above sea level are read as heights above the EGM96 geoid.')];
  }
  const remedy =
    'To convert them, say whether they are above the ellipsoid, as GPS heights in EPSG:4979 are, or above sea level, as in EPSG:4326+5773.';
  if (vertical) {
    const message = `${from.name} does not say what its heights are measured from, so they are taken to be on ${vertical.datum.name} already. ${remedy}`;
    return [compound(from, vertical), { ...warning(message), remedy: 'height-reference' }];
  }
  const message = `${from.name} does not say what its heights are measured from, so they are taken as ellipsoidal. Heights above sea level differ from those by up to 107 m. ${remedy}`;
  return [ellipsoidal(from), { ...warning(message), remedy: 'height-reference' }];
}

/** Warnings where a header or a format says one thing of the heights, and the system another. */
function contradictions(from: Crs, kind: HeightKind | undefined): Assumption[] {
  const [written, own] = [unitOfHeight(from, kind), unitOfHeight(from)];
  const found: Assumption[] = [];
  if (written !== own)
    found.push(warning(`The unit of the input heights is the ${written.name}; ${from.name} uses the ${own.name}.`));
  if (kind?.surface && (kind.surface === 'geoid') !== Boolean(from.compound)) {
    const said = kind.surface === 'geoid' ? 'above sea level' : 'ellipsoidal';
    found.push(warning(`The file says that its heights are ${said}, but they are read as ${nameOfHeights(from)}.`));
  }
  return found;
}

/** The notes on heights that stay, because the target has none. */
function keptNotes(from: Crs, kind: HeightKind | undefined, to: Crs): Assumption[] {
  const unit = unitOfHeight(from, kind);
  if (hasHeights(from)) {
    // The name of a vertical system has its unit in it, which may not be that of the file.
    const isOwnUnit = unit === unitOfHeight(from) && !kind?.doubt;
    const name = isOwnUnit || !from.compound ? nameOfHeights(from) : `heights on ${from.compound.vertical.datum.name}`;
    return [note(`The system of the result has no heights, so they stay as they are: ${name}.`)];
  }
  if (kind?.unit || unit.size === unitOfHeight(to).size) return [];
  const message = `Heights stay as they are, in the unit of the old coordinates, the ${unit.name}.`;
  return [kind?.isBare ? warning(`${message} The file has no header to say so.`) : note(message)];
}

/**
 * `kind` is what the document says of the third value, and `hasZ` whether there is one. `named` is
 * `ScanOptions.heightReference`.
 */
export function planHeights(
  from: Crs,
  kind: HeightKind | undefined,
  hasZ: boolean,
  to: Crs,
  named?: string,
): HeightPlan {
  if (from.kind === 'geocentric')
    return { from, to: hasHeights(to) ? to : ellipsoidal(to as Horizontal), scale: 1, converts: true, notes: [] };
  const flat = { from: horizontalOf(from), to: horizontalOf(to), scale: NaN, converts: false };
  if (!hasZ || kind?.surface === 'ground') {
    const lack = hasZ ? 'A height above the ground cannot be converted' : 'There is no height';
    if (to.kind === 'geocentric')
      return {
        ...flat,
        scale: 0,
        converts: true,
        notes: [
          warning(`${lack}, so ${frameOf(to) ? 'the values' : 'X, Y and Z'} are those of the point on the ellipsoid.`),
        ],
      };
    if (!hasHeights(to)) return { ...flat, notes: [] };
    if (hasZ) return { ...flat, notes: [warning(`${lack}, so it stays as it is.`)] };
    const isExpected = hasHeights(from) && from.compound?.vertical.name !== to.compound?.vertical.name;
    return { ...flat, notes: isExpected ? [NO_HEIGHT] : [] };
  }
  if (!hasHeights(to)) {
    const scale = hasHeights(flat.from) ? heightScale(from, kind) : NaN;
    const rescale = kind?.followsUnit ? heightScale(from, kind, to) : 1;
    if (rescale === 1) return { ...flat, scale, notes: keptNotes(from, kind, to) };
    const message = `Heights keep their datum, and their unit changes from the ${unitOfHeight(from, kind).name} to the ${unitOfHeight(to).name}.`;
    return { ...flat, scale, rescale, notes: [note(message)] };
  }
  const [source, ...notes] = hasHeights(from)
    ? [from, ...contradictions(from, kind)]
    : assumeHeights(from, kind, to, named);
  // A system that the user names in feet or for depths describes the numbers, unless the file gives their unit.
  const vertical = named !== undefined && !hasHeights(from) ? source.compound?.vertical : undefined;
  if (vertical && !kind?.unit && (vertical.unit.size !== 1 || vertical.direction === 'down'))
    return { from: source, to, scale: heightScale(source, kind), converts: true, notes };
  const scale = heightScale(from, kind, source);
  return { from: source, to, scale, converts: true, notes: [...heightUnitNotes(from, kind), ...notes] };
}

/**
 * As `planHeights`, for an export. Beside WGS 84 degrees, other formats take heights in metres upward. KML has no way to
 * hold ellipsoidal heights, so those go to sea level.
 */
export function planExportedHeights(
  from: Crs,
  kind: HeightKind | undefined,
  to: Crs,
  output: OutputHeights,
): HeightPlan {
  const isWgs84 = !isUnknownCrs(to) && sameCrs(to, WGS84_CRS);
  const needsGeoid = isWgs84 && output.surface === 'geoid' && kind?.surface === 'ellipsoid';
  const plan = planHeights(from, kind, true, needsGeoid ? seaLevelCrs() : to);
  if (plan.converts) return plan;
  const doubts = kind?.doubt ? [warning(kind.doubt)] : [];
  if (kind?.surface === 'ellipsoid' && !hasHeights(from) && !isUnknownCrs(to) && !sameDatum(from.datum, to.datum))
    doubts.push(
      note(
        `Ellipsoidal heights stay on ${from.base.name}. To shift them too, name a target with heights, such as EPSG:4979.`,
      ),
    );
  const rescale = isWgs84 ? heightScale(from, kind, WGS84_3D) : 1;
  if (rescale === 1) return { ...plan, notes: [...doubts, ...plan.notes] };
  const message = `${rescale < 0 ? 'Depths' : 'Heights'} are read in the ${unitOfHeight(from, kind).name}, and written as heights in metres.`;
  return { ...plan, rescale, notes: [...doubts, note(message)] };
}
