/** Puts the values that were read from plain text into the coordinate system that the resolver gives them. */
import { METRE, WGS84_CRS } from '../../core/crs/common';
import type { Crs, GeographicCrs } from '../../core/crs/model';
import { toCrs } from '../../core/crs/parse';
import { GeodesyError, unlessRefused } from '../../core/errors';
import { rememberedFor } from '../../core/lazy';
import { parseAngle, type Angle } from '../../core/notation/angle';
import { positionOf, positionOfPair } from '../../core/notation/angles/pair';
import { decimal, lastDigit } from '../../core/notation/digits';
import { findNotation } from '../../core/notation/registry';
import type { AxisOrder, ParsedPosition } from '../../core/notation/types';
import type { OperationContext } from '../../core/operations/context';
import { quoted } from '../../core/spelling';
import type { Assumption } from '../../core/types';
import type { PositionParser } from '../fields/whole-cells';
import type { SourceCrs } from '../model/coordinate';
import { PLAIN_NUMBER } from '../model/numbers';
import { foundPosition, locate, unitsPerDegree } from '../model/position';
import type { ScanOptions, SourcePoint } from '../model/types';
import { CrsResolver, type NumberHint } from '../source-crs/resolver';
import type { MatchedPosition, Value } from './match';

/** What is known of the system of numbers at some place in a text. */
export interface TextSystem {
  readonly options: ScanOptions;
  readonly resolver: CrsResolver;
  /** Reads a field that holds a whole position. */
  readonly parser?: PositionParser;
  /** The system of the text, or of the call that the numbers are in. Angles may be on its base. */
  readonly crs: Crs;
  /** Named for this text, and not a mere default. */
  readonly isNamed: boolean;
  /** Set where an SRID or a service names it. */
  readonly declared?: SourceCrs;
  /** The system that a library always takes. */
  readonly implied?: Crs;
  readonly axisOrder: AxisOrder;
  readonly context?: OperationContext;
}

const NOWHERE = { start: 0, end: 0 };

function crsOrThrow({ crs }: SourceCrs): Crs {
  if (crs instanceof GeodesyError) throw crs;
  return crs;
}

export function systemOfText(options: ScanOptions, parser?: PositionParser): TextSystem {
  const { axisOrder = 'latLon', context } = options;
  const resolver = new CrsResolver(options);
  const stated = resolver.stated();
  return {
    options,
    resolver,
    parser,
    crs: stated ? crsOrThrow(stated) : resolver.fallback(),
    isNamed: stated !== undefined,
    axisOrder,
    context,
  };
}

const inDegrees = rememberedFor((system: TextSystem): TextSystem => ({ ...system, implied: WGS84_CRS }));

/** The system of numbers whose call states an SRID, or always takes the system with the code `fixed`. */
export function systemOfCall(given: TextSystem, srid: Value | undefined, fixed?: string): TextSystem {
  const { resolver } = given;
  const own = fixed === undefined ? undefined : toCrs(fixed);
  // "WGS 84" in a library's manual means any degrees, but an offset system is meant to the letter.
  if (!srid && own === WGS84_CRS) return inDegrees(given);
  const declared = srid ? resolver.ofSrid(Number(srid.text)) : own && resolver.declared(own);
  return declared ? { ...given, declared, crs: crsOrThrow(declared), isNamed: true } : given;
}

/** `areLarge` says that the numbers are too large for degrees. */
function crsOfValues({ resolver, declared, implied, crs }: TextSystem, hint: NumberHint, areLarge = false): Crs {
  if (declared) return hint === 'degrees' && !areLarge ? crs.base : crs;
  return crsOrThrow(resolver.undeclared(hint, areLarge, implied));
}

export function unusedSystemNote(written: string, crs: Crs): Assumption {
  const message = `The text says ${quoted(written)}, but the position is read in ${crs.name}. It may be far from where it belongs.`;
  return { kind: 'source-crs', message, warning: true };
}

export function notesOn(crs: Crs, { declared, implied, isNamed, crs: named }: TextSystem): readonly Assumption[] {
  if (declared) return declared.assumptions;
  return (isNamed && crs === named) || crs === implied
    ? []
    : [{ kind: 'source-crs', message: `Taken to be in ${crs.name}.` }];
}

const crsOfAngles = (system: TextSystem): GeographicCrs => crsOfValues(system, 'degrees') as GeographicCrs;

/** The height that a notation holds, with what that notation measures it from. */
function heightOf({ height, geoidHeight, notation }: ParsedPosition): Pick<SourcePoint, 'z' | 'heightKind'> {
  if (height === undefined) return {};
  const isEllipsoidal = geoidHeight !== undefined || findNotation(notation)?.height === 'ellipsoid';
  const surface = isEllipsoidal ? 'ellipsoid' : notation === 'nmea' ? 'geoid' : undefined;
  return { z: height + (geoidHeight ?? 0), heightKind: { unit: METRE, down: false, surface } };
}

/** Places a position that was read in a notation. Only plain angles depend on the system. */
export function placed(position: ParsedPosition, system: TextSystem): MatchedPosition {
  const anyDatum = findNotation(position.notation)?.anyDatum;
  const crs = anyDatum ? crsOfAngles(system) : WGS84_CRS;
  const { context } = system;
  const sourceOf = (lon: number, lat: number): SourcePoint =>
    Object.assign({ crs, x: lon / crs.unit.size, y: lat / crs.unit.size }, heightOf(position), context && { context });
  const alternatives = position.alternatives.flatMap((reading) => {
    const other = unlessRefused(() => locate(sourceOf(reading.lon, reading.lat)));
    return other ? [Object.assign({}, reading, other)] : [];
  });
  const assumptions = [...position.assumptions, ...(anyDatum ? notesOn(crs, system) : [])];
  const { notation, resolution, height, geoidHeight } = position;
  const written = { start: 0, end: 0, notation, resolution, height, assumptions, alternatives };
  const found = foundPosition(sourceOf(position.lon, position.lat), written);
  return geoidHeight === undefined ? found : { ...found, height, geoidHeight };
}

/** Reads an easting and a northing. */
export function readProjected(x: string, y: string, system: TextSystem, z?: number): MatchedPosition {
  const { crs, context } = system;
  const resolution = Math.min(lastDigit(x), lastDigit(y)) / unitsPerDegree(crs);
  const source = { crs, x: decimal(x), y: decimal(y), ...(z !== undefined && { z }), ...(context && { context }) };
  return foundPosition(source, { ...NOWHERE, resolution, assumptions: notesOn(crs, system) });
}

/** A plain number is in the system's own unit, which may be the grad. */
function angleIn(crs: GeographicCrs, text: string): Angle {
  const angle = parseAngle(text);
  const size = PLAIN_NUMBER.test(text) ? crs.unit.size : 1;
  return size === 1 ? angle : { ...angle, value: angle.value * size, resolution: angle.resolution * size };
}

/** What is known of two values besides their text. */
interface PairHints {
  /** Absent where nothing in the text tells. */
  readonly order?: AxisOrder;
  /** What their names or their call say that they are. */
  readonly hint?: NumberHint;
}

export function areProjected(texts: readonly string[], system: TextSystem, hint: NumberHint = 'either'): boolean {
  if (system.crs.kind !== 'projected' || !texts.every((text) => PLAIN_NUMBER.test(text))) return false;
  const areLarge = texts.some((text) => Math.abs(decimal(text)) > 180);
  // Where a library takes degrees, only the user's word makes large numbers an easting and a northing.
  if (system.implied && !system.isNamed) return false;
  return crsOfValues(system, hint, areLarge).kind === 'projected';
}

/** Reads two values in the order that they are written. */
export function readPair(
  first: string,
  second: string,
  system: TextSystem,
  { order, hint }: PairHints = {},
): MatchedPosition {
  const [x, y] = order === 'latLon' ? [second, first] : [first, second];
  if (areProjected([x, y], system, hint)) return readProjected(x, y, system);
  const angles = [x, y].map((text) => angleIn(crsOfAngles(system), text)) as [Angle, Angle];
  return placed(order ? positionOf(...angles) : positionOfPair(...angles, system.axisOrder), system);
}

/** Refuses numbers that fall outside a system's area of use, where nothing else says that they are a position. */
export function withinArea(position: MatchedPosition): MatchedPosition {
  const outside = position.assumptions.find(({ kind }) => kind === 'area-of-use');
  if (outside && position.source.crs.kind === 'projected') throw new GeodesyError('out-of-range', outside.message);
  return position;
}
