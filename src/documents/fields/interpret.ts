/** Which of a table's columns hold positions, and all that the other columns say of those. */
import { sameDatum } from '../../core/crs/compare/datums';
import { frameOf, FRAMES } from '../../core/crs/frames';
import type { Crs } from '../../core/crs/model';
import { attempt, GeodesyError } from '../../core/errors';
import { hemisphereInLabel } from '../../core/notation/hemispheres';
import { quoted } from '../../core/spelling';
import type { Assumption } from '../../core/types';
import type { ScanOptions } from '../model/types';
import type { CrsResolver } from '../source-crs/resolver';
import { hasLatitudeFirst, inOrderOfArea, longitudeFirstNote, orderInTitle, saysLatitudeFirst } from './axis-order';
import { isBoxInPicture, withBoxes } from './box-columns';
import { type Column, listed, nameColumnOf } from './column';
import { checkFrameUnits, framePairs } from './frame-columns';
import { numberStyleOf } from './number-style';
import { RowSystems } from './row-systems';
import type { AxisColumns, PositionColumns, Roles, Schema, TableHead } from './schema';
import { crsNamed } from './crs-names';
import { datumIn } from './datum-names';
import { CRS_COLUMNS, descriptorsOf, otherHeights, type Surroundings } from './descriptors';
import { encodingsOf } from './encodings';
import { hemisphereColumns, isNegated } from './hemisphere-columns';
import { notesOnFactors, notesOnLeft } from './left-columns';
import {
  chosenPair,
  type Expected,
  MAY_BE_MINUTES,
  namedPairs,
  notesOnUnused,
  type Pair,
  unclearColumns,
} from './named-pairs';
import { has, subjectOf, withoutDirections } from './role';
import { rowCrs, sizesOf } from './row-crs';
import { type SplitAngles, splitAngles, unmatchedParts } from './split-angles';
import { heightStatementsAmong } from './titles';
import { barePair, groundControlPair, letteredPair } from './unnamed-pairs';
import { GEOCENTRIC } from './lexicon';
import { holdsGeometries, holdsPolylines, namedPositionColumns, positionColumns } from './whole-cells';

/** The system of the first row, if a column names it. */
function crsInColumn(columns: readonly Column[]): Crs | undefined {
  const cells = columns.flatMap(({ role, values }) =>
    role.kind === 'crs' && /\d/.test(values.at(0) ?? '') ? values[0] : [],
  );
  return cells.map((cell) => attempt(() => crsNamed(cell))).find((crs): crs is Crs => !(crs instanceof GeodesyError));
}

/** In a local frame, only its own headers tell the order of the values. Degrees are still read as degrees. */
function pairsOf(head: TableHead, split: SplitAngles, known: Crs | undefined, options: ScanOptions): Pair[] {
  const axes = frameOf(known)?.axes;
  if (!axes) return usualPairsOf(head, split, known, options);
  const own =
    options.columns?.length || !head.hasHeader
      ? usualPairsOf(head, split, known, options)
      : framePairs(axes, head.columns);
  for (const pair of own) checkFrameUnits(axes, pair);
  return own.length > 0 ? own : usualPairsOf(head, split, undefined, options).filter(({ kind }) => kind === 'degrees');
}

function usualPairsOf(head: TableHead, split: SplitAngles, known: Crs | undefined, options: ScanOptions): Pair[] {
  const { columns, hasHeader, declaration, parser } = head;
  if (options.columns?.length) return [chosenPair(options.columns, columns)];
  const expected: Expected = known?.kind ?? 'geographic';
  if (head.isRecord) {
    const cells = parser ? namedPositionColumns(columns) : [];
    return [...namedPairs(columns, split, expected, true), ...cells.map((x): Pair => ({ x, y: x, kind: 'degrees' }))];
  }
  const finders: (() => Pair[] | Pair | undefined)[] = [
    () => namedPairs(columns, split, expected).filter((pair) => known ?? crsInColumn(columns) ?? !isBoxInPicture(pair)),
    () => letteredPair(columns, split),
    () =>
      !parser || columns.some(holdsGeometries)
        ? []
        : positionColumns(columns, parser, { ...options, crs: known ?? crsInColumn(columns) }).map((x) => ({
            x,
            y: x,
            kind: 'degrees',
          })),
    () =>
      hasHeader
        ? []
        : declaration?.alone
          ? groundControlPair(columns)
          : barePair(columns, known, options.axisOrder ?? orderInTitle(head.titles)),
  ];
  for (const find of finders) {
    const pairs = [find() ?? []].flat();
    if (pairs.length > 0) return pairs;
  }
  return [];
}

function anglesOf(
  pair: Pair,
  { columns }: TableHead,
  split: SplitAngles,
  { isGrid, isChosen }: { readonly isGrid: boolean; readonly isChosen: boolean },
  notes: Assumption[],
): AxisColumns[] {
  const both = [pair.x, pair.y];
  const unmatched = unmatchedParts(split, pair.x, pair.y);
  const doubt = `${listed(unmatched)} ${MAY_BE_MINUTES} or seconds of one angle, though the other angle has no such field. If so, use names such as lat_min and lon_sec.`;
  if (unmatched.some(({ values }) => values.length > 0)) {
    if (!isChosen) throw unclearColumns(doubt);
    notes.push({ kind: 'reading', message: doubt, warning: true });
  }
  const [lon, lat] = both.map((column) => [
    column,
    ...(split.get(column) ?? []).filter((part) => !unmatched.includes(part)),
  ]);
  const hemispheres = hemisphereColumns(columns, lon, lat, notes);
  const isEncoded = lon.length === 1 && !isGrid && (pair.kind === 'degrees' || hemispheres.every(Boolean));
  const encodings = isEncoded ? encodingsOf(both, hemispheres.every(Boolean), notes) : [];
  return [lon, lat].map(([column, ...parts], i) => ({
    column,
    parts,
    hemisphere: hemispheres[i],
    negated:
      !pair.unsigned &&
      column.role.pairKind === 'degrees' &&
      isNegated(column, i === 0 ? 'lon' : 'lat', columns, notes),
    encoding: encodings.at(i),
  }));
}

/** A title may say what no header does. It is too free a text to act on, so it is reported. */
function titleWarnings({ titles = [], declaration }: TableHead, position: PositionColumns): Assumption[] {
  const { x, y, inDegrees, descriptors } = position;
  const unsigned = ({ column, hemisphere, negated }: AxisColumns): boolean =>
    inDegrees && !hemisphere && !negated && !column.values.some((cell) => /[-\p{L}]/u.test(cell));
  return titles.flatMap((line): Assumption[] => {
    const title = line.slice(0, 300);
    const says = (axis: 'lon' | 'lat'): boolean =>
      new RegExp(`\\b${axis}`, 'i').test(title) && attempt(() => hemisphereInLabel(title, axis)) === -1;
    const message = `The line ${quoted(title)} is not used.`;
    if ((unsigned(x) && says('lon')) || (unsigned(y) && says('lat')))
      return [{ kind: 'hemisphere', message: `${message} For south or west, say so in the header.`, warning: true }];
    const datum = declaration || descriptors.crs || descriptors.datum ? undefined : datumIn(title);
    const crs = datum && rowCrs({}, position).crs;
    if (!crs || crs instanceof GeodesyError || sameDatum(crs.datum, datum.datum)) return [];
    return [{ kind: 'source-crs', message: `${message} The values are read in ${crs.name}.`, warning: true }];
  });
}

function signNotes(columns: readonly (Column | undefined)[]): Assumption[] {
  const found = columns.filter((column): column is Column => column?.inAccounts === true);
  const message = `In ${listed(found)}, a number in brackets or before a minus sign is read as negative, as in accounts.`;
  return found.length > 0 ? [{ kind: 'hemisphere', message, warning: true }] : [];
}

function knownCrs({ declaration }: TableHead, resolver: CrsResolver): Crs | undefined {
  const crs =
    resolver.chosen?.crs ?? (declaration ? attempt(() => crsNamed(declaration.name)) : resolver.stated()?.crs);
  return crs instanceof GeodesyError ? undefined : crs;
}

/** All the columns that a position is read from. */
export function columnsIn({ x, y, descriptors }: PositionColumns): Column[] {
  const axes = [x, y].flatMap(({ column, parts, hemisphere }) => [column, ...parts, hemisphere?.column]);
  const all = [...axes, descriptors.height, descriptors.epoch, ...CRS_COLUMNS.map((name) => descriptors[name])];
  return [...new Set(all)].filter((column) => column !== undefined);
}

function heightNotes(others: readonly Column[]): Assumption[] {
  const message = `Only one height is converted for each position. Left as written: ${listed(others)}.`;
  return others.length > 0 ? [{ kind: 'height', message, warning: true }] : [];
}

function read(head: TableHead, resolver: CrsResolver, options: ScanOptions): Roles {
  const { columns } = head;
  const [split, known] = [splitAngles(columns), knownCrs(head, resolver)];
  const isChosen = Boolean(options.columns?.length);
  const named = pairsOf(head, split, known, options);
  const crs = known ?? crsInColumn(columns);
  const found = isChosen ? named : named.map((pair) => inOrderOfArea(pair, crs));
  const candidates = isChosen
    ? [found[0].x]
    : columns.filter((column) => !found.some(({ x, y }) => x !== y && (x === column || y === column)));
  // A polyline cannot be converted, so beside other coordinates it would only make their rows fail.
  const isAlone = isChosen || (!head.isRecord && found.length === 0 && !columns.some(holdsGeometries));
  const allGeometries = candidates.filter((column) => holdsGeometries(column) || (isAlone && holdsPolylines(column)));
  const plain = allGeometries.find((column) => !saysLatitudeFirst(column));
  const model: Pair | undefined = isChosen
    ? undefined
    : (found.at(0) ?? (plain && { x: plain, y: plain, kind: 'either' }));
  const geometries = allGeometries.filter((column) => !hasLatitudeFirst(column, model));
  const pairs = found.filter(({ x }) => !geometries.includes(x));
  const frame = frameOf(known)?.axes;
  if (pairs.length + geometries.length === 0 && frame && head.hasHeader) {
    const names = FRAMES[frame].axes.map(({ name }) => name.toLowerCase());
    throw unclearColumns(`No header names the columns of all three values: ${names[0]}, ${names[1]} and ${names[2]}.`);
  }
  if (pairs.length + geometries.length === 0)
    throw unclearColumns(
      `${head.hasHeader ? 'No header names' : 'No header or content shows'} the columns that hold the coordinates.`,
    );
  const heights: Column[] = [];
  const heightStatement = heightStatementsAmong(head.titles ?? [])
    .map(({ name }) => name)
    .join(' ');
  const positions = [...pairs, ...geometries.map((x): Pair => ({ x, y: x, kind: 'either' }))].map((pair) => {
    const kind = geometries.includes(pair.x) ? 'geometry' : pair.x === pair.y ? 'cell' : 'pair';
    const notes = [...(pair.assumptions ?? [])];
    const sizes = sizesOf(pair, isChosen);
    const mayBeAngles =
      kind === 'pair' && pair.kind !== 'grid' && (pair.kind === 'degrees' || sizes.inDegrees || isChosen);
    const isGrid = known !== undefined && known.kind !== 'geographic';
    const [x, y] = mayBeAngles
      ? anglesOf(pair, head, split, { isGrid, isChosen }, notes)
      : [pair.x, pair.y].map((column): AxisColumns => ({ column, parts: [] }));
    const { inDegrees, isLarge } = x.encoding ? { inDegrees: true, isLarge: false } : sizes;
    const isGeocentric =
      pair.kind !== 'degrees' && (known?.kind === 'geocentric' || has(pair.x.role.words, GEOCENTRIC));
    const surroundings: Surroundings = {
      columns,
      inDegrees,
      isRecord: head.isRecord,
      notes,
      isMain:
        pairs.filter((one) => (one.x === one.y) === (kind === 'cell')).length === 1 ||
        subjectOf(withoutDirections(pair.x.role.stem)) === '',
      height: isGeocentric ? 'geocentric' : known?.compound ? 'gravity' : 'ellipsoidal',
    };
    const all = descriptorsOf(pair, surroundings);
    const descriptors = kind === 'geometry' ? { crs: all.crs, datum: all.datum } : all;
    if (kind !== 'geometry') heights.push(...otherHeights(pair, surroundings));
    const position = {
      kind,
      pair,
      x,
      y,
      descriptors,
      inDegrees,
      isLarge,
      title: head.declaration?.name,
      heightStatement,
      assumptions: notes,
      resolver,
    } as const;
    if (kind === 'pair') notes.push(...titleWarnings(head, position), ...signNotes([pair.x, pair.y, all.height]));
    return position;
  });
  const first = ({ x, y }: PositionColumns): number => Math.min(x.column.index, y.column.index);
  const used = new Set(positions.flatMap(columnsIn));
  // The other values of a lone record are searched as text.
  const others = head.isRecord ? [] : columns.filter((column) => !used.has(column));
  return {
    positions: withBoxes(positions.sort((p, q) => first(p) - first(q))),
    unused: [
      ...notesOnUnused(columns, used),
      ...notesOnFactors(columns),
      ...(model ? [] : geometries.filter(saysLatitudeFirst).map(longitudeFirstNote)),
      ...notesOnLeft(
        others,
        pairs.filter(({ x, y }) => x !== y),
        head.parser,
      ),
    ],
    heightNotes: heightNotes(heights),
    knownCrs: crs,
  };
}

/** Finds the positions of a table. Where it cannot tell them, `unclear` says why. */
export function interpret(head: TableHead, resolver: CrsResolver, options: ScanOptions): Schema {
  const { columns, separator = '' } = head;
  const found = attempt(() => read(head, resolver, options));
  if (found instanceof GeodesyError && found.code !== 'ambiguous') throw found;
  const roles =
    found instanceof GeodesyError ? { positions: [], unused: [], heightNotes: [], unclear: found.message } : found;
  const pairs = roles.positions.filter(({ kind }) => kind === 'pair');
  const values = pairs.flatMap(({ x, y }) => [x.column, ...x.parts, y.column, ...y.parts]).flatMap((one) => one.values);
  const others = columns.flatMap(({ cells }) => cells.slice(0, 20));
  const firstRow = { value: (column: number) => columns[column].values.at(0) ?? '' };
  return {
    ...roles,
    head,
    columns,
    options,
    numbers: numberStyleOf(values, others, separator, pairs.at(0)?.inDegrees ?? false),
    firstSource: pairs.length > 0 ? new RowSystems(pairs[0]).of(firstRow) : undefined,
    nameColumn: nameColumnOf(columns),
  };
}
