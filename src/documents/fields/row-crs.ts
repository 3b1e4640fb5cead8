/** Which system a row's values are in, from its cells, the headers and the titles. */
import { warningOf } from '../../core/assumptions';
import { WGS84_CRS } from '../../core/crs/common';
import { sameDatum } from '../../core/crs/compare/datums';
import type { Crs, GeographicCrs } from '../../core/crs/model';
import { attempt, GeodesyError, prefixed, usable } from '../../core/errors';
import { hemisphereOf } from '../../core/notation/hemispheres';
import { quoted } from '../../core/spelling';
import type { Assumption } from '../../core/types';
import type { HeightKind, SourceCrs } from '../model/coordinate';
import { type CrsResolver, looksProjected, sourceCrs } from '../source-crs/resolver';
import { notesOnX } from './axis-order';
import { type Column, listed, sizeOf } from './column';
import { crsNamed, lengthUnitIn, utmOn, type Zone, zoneIn, zoneOfCrs } from './crs-names';
import { datumAmong } from './datum-names';
import { type CrsColumns, type Descriptors, holdsBands, SAYS_UNKNOWN } from './descriptors';
import { withHeight } from './height-evidence';
import type { Pair } from './named-pairs';
import { codeAmong, has, wordsOf } from './role';
import { GEOCENTRIC, MAY_BE_DATUM } from './lexicon';

export interface RowCrs extends SourceCrs {
  readonly heightKind?: HeightKind;
  /** The size of the unit that x and y are written in, in the system's unit. */
  readonly scale: number;
}

/** What holds for every row of a pair. */
export interface PairEvidence {
  readonly pair: Pair;
  readonly descriptors: Descriptors;
  /** Whether its values are angles, and whether they are too large to be. */
  readonly inDegrees: boolean;
  readonly isLarge: boolean;
  /** The system that a line above the table names. */
  readonly title?: string;
  /** What the lines above the table say of its heights. */
  readonly heightStatement?: string;
  readonly assumptions: readonly Assumption[];
  readonly resolver: CrsResolver;
}

/** Whether a northing may lie in UTM's band S, from 32°N to 40°N. Elsewhere an `S` can only mean south. */
export function mayBeBandS(northing: number): boolean {
  return northing > 3_539_000 && northing < 4_436_000;
}

/** What a pair's sampled values show. Under a bare `x` and `y`, only numbers that all look like degrees are such. */
export function sizesOf({ x, y, kind }: Pair, isChosen: boolean): Pick<PairEvidence, 'inDegrees' | 'isLarge'> {
  const points = x.cells
    .map((cell, row) => [sizeOf(cell), sizeOf(y.cells[row])])
    .filter((point) => !point.some(Number.isNaN));
  const inRange =
    points.filter((point) => point.every((value) => Math.abs(value) <= 180)).length >= points.length * 0.6;
  const likeDegrees = points.length === 0 || (inRange && (isChosen || points.flat().some((value) => value % 1 !== 0)));
  const isLarge = looksProjected(points);
  return { inDegrees: kind === 'either' ? likeDegrees : kind === 'degrees' && !isLarge, isLarge };
}

const warning = (message: string): Assumption => warningOf(message, 'source-crs');

function systemIn(text: string | undefined, notes: Assumption[]): Crs[] {
  if (!text) return [];
  if (SAYS_UNKNOWN.test(text)) {
    notes.push(
      warning(`Some rows give their coordinate system as ${quoted(text)}, so the default one is assumed for them.`),
    );
    return [];
  }
  const crs = attempt(() => crsNamed(text));
  if (crs instanceof GeodesyError) throw prefixed(`The file declares ${quoted(text)}`, crs);
  return [crs];
}

function systemInHeader(column: Column, notes: Assumption[]): Crs[] {
  const { words } = column.role;
  const code = codeAmong(words);
  const datum = code ? undefined : datumAmong(words);
  const named = code ? crsNamed(code) : datum && crsNamed(datum.code);
  if (named && datum?.isLikely && named !== WGS84_CRS)
    notes.push(warning(`${listed([column])} is taken to name its datum, ${named.name}.`));
  if (!named && has(words, MAY_BE_DATUM))
    notes.push(warning(`${listed([column])} may name a datum, which is not used. If it does, name the system.`));
  const isOnWgs84 = !named || named === WGS84_CRS;
  return has(words, GEOCENTRIC) && isOnWgs84 ? [crsNamed('4978')] : named ? [named] : [];
}

/** Whether a zone is a southern one, or undefined if nothing says. */
function isSouthern(
  { letter }: Zone,
  { descriptors }: PairEvidence,
  base: GeographicCrs,
  inBandS: boolean,
  notes: Assumption[],
): boolean | undefined {
  const { south = -1, north = 1 } = base.area ?? {};
  const byDatum = south >= 0 ? false : north <= 0 ? true : undefined;
  if (letter === '') return byDatum;
  if (letter.length > 1 || letter === 's')
    return /^[NS]$/.test(hemisphereOf(letter) ?? '') ? hemisphereOf(letter) === 'S' : undefined;
  if (letter !== 'S') return letter.toUpperCase() < 'N';
  const column = descriptors.band ?? descriptors.zone;
  if (!inBandS || (descriptors.band && !holdsBands(descriptors.band))) return true;
  if (byDatum !== undefined) return byDatum;
  if (descriptors.band || column?.values.some((cell) => /(?<!\p{L})[C-MP-RT-X]$/u.test(cell))) return false;
  notes.push(
    warningOf('S fits both band S (32°N to 40°N) and the southern hemisphere. It was read as the band.', 'hemisphere'),
  );
  return false;
}

function inZone(
  zone: Zone,
  datum: GeographicCrs | undefined,
  evidence: PairEvidence,
  inBandS: boolean,
  notes: Assumption[],
): SourceCrs {
  const { resolver, descriptors } = evidence;
  const stated = resolver.stated();
  const own = usable(stated?.crs);
  const base = (own?.kind === 'geographic' && resolver.chosen ? own : undefined) ?? datum ?? own?.base ?? WGS84_CRS;
  const south = isSouthern(zone, evidence, base, inBandS, notes);
  const name = `zone ${zone.number}${zone.letter.length > 1 ? ' ' : ''}${zone.letter}`;
  const ownZone = own && zoneOfCrs(own);
  // A bare number beside another grid is a zone of some other kind.
  if (stated && own?.kind === 'projected' && (resolver.chosen || (!ownZone && zone.letter === ''))) {
    const mayBeEither = zone.letter === 'S' && inBandS && !descriptors.band;
    const agrees = ownZone
      ? ownZone.number === zone.number && (mayBeEither || (south ?? ownZone.south) === ownZone.south)
      : zone.letter === '';
    notes.splice(0, notes.length, ...notes.filter(({ kind }) => kind !== 'hemisphere'));
    if (!agrees)
      notes.push(
        warning(`Rows that say ${name} are read in ${own.name}, as asked. They may be far from where they belong.`),
      );
    return withDatumChecked(stated, datum, notes);
  }
  const isSouth = south ?? ownZone?.south;
  if (isSouth === undefined || (!datum && !own && descriptors.zone?.role.words.includes('mga'))) {
    throw new GeodesyError(
      'ambiguous',
      `Nothing says which ${descriptors.zone?.role.words.includes('mga') ? 'datum' : 'hemisphere'} the table's zones are in, so their system is unknown.`,
    );
  }
  if (!datum && !resolver.chosen)
    notes.push({ kind: 'source-crs', message: `The zones are read as those of ${base.name}.` });
  return sourceCrs(utmOn(base, zone.number, isSouth));
}

function withDatumChecked(source: SourceCrs, datum: GeographicCrs | undefined, notes: Assumption[]): SourceCrs {
  if (datum && !(source.crs instanceof GeodesyError) && !sameDatum(datum.datum, source.crs.datum))
    notes.push(warning(`The table says ${datum.name}, but its values are read in ${source.crs.name}.`));
  return source;
}

function horizontalCrs(
  cells: CrsColumns<string>,
  evidence: PairEvidence,
  inBandS: boolean,
  notes: Assumption[],
): SourceCrs {
  const { pair, descriptors, inDegrees, isLarge, title, resolver } = evidence;
  const read = (): Crs[] => [
    ...systemInHeader(pair.x, resolver.chosen ? [] : notes),
    ...[cells.crs, cells.datum, title].flatMap((text) => systemIn(text, notes)),
  ];
  const found = attempt(read);
  if (found instanceof GeodesyError) {
    if (!resolver.chosen) throw found;
    notes.push(warning(found.message));
    return resolver.chosen;
  }
  const whole = found.find(({ kind }) => kind !== 'geographic');
  const datum = found.find((crs) => crs.kind === 'geographic');
  const other = found.find((crs) => !sameDatum(crs.datum, found[0].datum));
  if (other) notes.push(warning(`The table names both ${found[0].name} and ${other.name} for the same values.`));
  if (pair.kind === 'degrees' && inDegrees && found.length > 0) return resolver.declared(datum ?? found[0].base);
  if (whole) return resolver.declared(whole);
  // One column of codes may hold both geographic and projected ones.
  if (
    datum &&
    pair.kind === 'either' &&
    !cells.zone &&
    (inDegrees || !isLarge || (descriptors.crs && !resolver.stated()))
  )
    return resolver.declared(datum);
  const written =
    zoneIn(cells.zone ?? '') ??
    zoneIn(/utm (?:zone )?(\d\d?[c-x]?)\b/.exec(pair.x.role.words.join(' '))?.[1].toUpperCase() ?? '');
  if (written && !inDegrees)
    return inZone({ ...written, letter: cells.band || written.letter }, datum, evidence, inBandS, notes);
  if (cells.zone && !resolver.stated())
    throw new GeodesyError('syntax', `${quoted(cells.zone)} is not a UTM zone such as 33T.`);
  return withDatumChecked(
    resolver.undeclared(inDegrees || pair.kind === 'degrees' ? pair.kind : 'grid', isLarge, undefined, inDegrees),
    datum,
    notes,
  );
}

/** The system of a row whose describing columns hold `cells`. */
export function rowCrs(cells: CrsColumns<string>, evidence: PairEvidence, inBandS = false): RowCrs {
  const { pair, descriptors } = evidence;
  const notes: Assumption[] = [];
  const source = attempt(() => horizontalCrs(cells, evidence, inBandS, notes));
  if (source instanceof GeodesyError) return { crs: source, assumptions: [], scale: 1 };
  const { crs } = source;
  if (crs instanceof GeodesyError) return { ...source, scale: 1 };
  const unit =
    crs.kind === 'geographic'
      ? undefined
      : lengthUnitIn(cells.unit ? wordsOf(cells.unit) : pair.x.role.words, crs.unit);
  const scale = unit && Math.abs(unit.size / crs.unit.size - 1) > 1e-9 ? unit.size / crs.unit.size : 1;
  if (unit && scale !== 1) {
    const says = listed([cells.unit && descriptors.unit ? descriptors.unit : pair.x]);
    notes.push(
      warning(
        `The unit of the input values is the ${unit.name}, as ${says} says; ${crs.name} uses the ${crs.unit.name}.`,
      ),
    );
  }
  const withZ = descriptors.height ? withHeight(crs, descriptors.height, evidence, cells, notes) : { crs };
  return {
    ...withZ,
    isAssumed: source.isAssumed,
    scale,
    assumptions: [...source.assumptions, ...evidence.assumptions, ...notes, ...notesOnX(crs, pair.x)],
  };
}
