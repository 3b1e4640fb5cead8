/** What a table says of its heights: their unit, their sign, and what they are measured from. */
import { compoundCrs, heightUnitOf } from '../../core/crs/heights';
import type { Crs, Unit, VerticalCrs } from '../../core/crs/model';
import { unlessRefused } from '../../core/errors';
import { quoted } from '../../core/spelling';
import type { Assumption } from '../../core/types';
import type { HeightKind } from '../model/coordinate';
import { type Column, listed } from './column';
import { crsNamed, lengthUnitIn, verticalCrsIn } from './crs-names';
import { datumIn, verticalCodeIn } from './datum-names';
import { type CrsColumns, type Descriptors, SAYS_UNKNOWN } from './descriptors';
import { has, wordsOf } from './role';
import { DEPTH, ELLIPSOIDAL, ORTHOMETRIC } from './lexicon';

/** The vertical systems of the United States, whose heights are as often in feet, and their codes in those. */
const IN_US_FEET = new Map([
  ['EPSG:5703', '6360'],
  ['EPSG:7968', '5702'],
]);

/** The index of the height's column after a point's name and its two values. */
const PNEZD_HEIGHT = 3;

/** The system of the same heights in `unit`, where that is the US survey foot and the catalogue has one. */
export function inUnit(vertical: VerticalCrs, unit?: Unit): VerticalCrs {
  const feet =
    unit && Math.abs(unit.size / lengthUnitIn(['usft'])!.size - 1) < 1e-9
      ? IN_US_FEET.get(vertical.code ?? '')
      : undefined;
  return (feet ? verticalCrsIn(feet) : undefined) ?? vertical;
}

function unitOfSystem(name: string): Unit | undefined {
  const crs = unlessRefused(() => crsNamed(name));
  if (!crs) return lengthUnitIn(wordsOf(name));
  return crs.kind === 'projected' ? (heightUnitOf(crs) ?? crs.unit) : undefined;
}

/** The unit of a height that names none beside degrees, where the row's other lengths are in feet. */
function unitOfRow({ gridCrs, crs, lengths }: Descriptors, cells: CrsColumns<string>): HeightKind | undefined {
  const said: [Column | undefined, Unit | undefined][] = [
    [gridCrs, cells.gridCrs ? unitOfSystem(cells.gridCrs) : undefined],
    [crs, cells.crs ? unitOfSystem(cells.crs) : undefined],
    [lengths, lengths && lengthUnitIn(lengths.role.words)],
  ];
  const [column, unit] = said.find(([, found]) => found) ?? [];
  if (!column || !unit || unit.size === 1) return undefined;
  return { unit, doubt: `Its unit is taken to be the ${unit.name}, which ${listed([column])} uses. If that is wrong,` };
}

/** The unit that nothing beside a height states, and the warning that goes with it. */
function unstatedUnit(
  height: Column,
  descriptors: Descriptors,
  cells: CrsColumns<string>,
  datum?: VerticalCrs,
): HeightKind {
  const { words } = height.role;
  // The USGS's water data have this column, always in feet.
  if (words.join('_') === 'alt_va') return { unit: lengthUnitIn(['usft']) };
  const inMetres = datum && `It is read in metres, but heights on ${datum.datum.name} are often in feet. If these are,`;
  const { unit, doubt = inMetres } = unitOfRow(descriptors, cells) ?? {};
  return doubt ? { unit, doubt: `${listed([height])} names no unit. ${doubt} add the unit to its header.` } : {};
}

/** What a table says of all its heights, besides their header. */
interface HeightEvidence {
  readonly descriptors: Descriptors;
  /** The system that a title names, and what the titles say of the heights. */
  readonly title?: string;
  readonly heightStatement?: string;
}

/** What the header of the height's column says of it, with the cells on its unit and datum, and failing those the titles. */
export function withHeight(
  crs: Crs,
  height: Column,
  { descriptors, title, heightStatement = '' }: HeightEvidence,
  cells: CrsColumns<string>,
  notes: Assumption[],
): { crs: Crs; heightKind: HeightKind } {
  const namesSurface = [ELLIPSOIDAL, ORTHOMETRIC, DEPTH].some((list) => has(height.role.words, list));
  const stated = cells.verticalDatum || (namesSurface ? '' : heightStatement);
  const words = [...height.role.words, ...wordsOf(stated)];
  const beside = heightUnitOf(crs) ?? (crs.kind === 'geographic' ? undefined : crs.unit);
  const written =
    lengthUnitIn(wordsOf(cells.heightUnit ?? ''), beside) ??
    lengthUnitIn(height.role.words, beside) ??
    lengthUnitIn(wordsOf(cells.verticalDatum ?? ''), beside) ??
    lengthUnitIn(wordsOf(heightStatement), beside);
  if (crs.kind === 'geocentric') return { crs, heightKind: { unit: written } };
  const named = stated || (has(words, ORTHOMETRIC) ? words.join(' ') : '');
  const feet = IN_US_FEET.get(verticalCodeIn(named) ?? '');
  const datum = named ? verticalCrsIn(named) : undefined;
  const unstated = (written ?? beside) ? {} : unstatedUnit(height, descriptors, cells, feet ? datum : undefined);
  const unit = written ?? unstated.unit;
  const vertical = feet && datum ? inUnit(datum, unit) : datum;
  const isAboveSea = vertical || has(words, ORTHOMETRIC) || /sea/i.test(cells.heightRef ?? '');
  const surface =
    has(words, ELLIPSOIDAL) || datumIn(cells.verticalDatum ?? '') ? 'ellipsoid' : isAboveSea ? 'geoid' : undefined;
  const down = has(words, DEPTH);
  // Earthquake catalogues give depths in kilometres without saying so.
  const inKilometres = down && !unit && crs.kind === 'geographic' && !unstated.doubt;
  const doubt = inKilometres
    ? `${listed([height])} names no unit. If it is in kilometres, add that to its header.`
    : unstated.doubt;
  // A list without a header cannot say that its heights are in another unit. Where it names its system or its
  // points, its third value is a height. In lines of three numbers that may be any measurement.
  const isBare = height.header === '' && !unit;
  const followsUnit = isBare && (title !== undefined || height.index >= PNEZD_HEIGHT);
  const heightKind: HeightKind = {
    unit,
    surface,
    ...(down && { down }),
    ...(doubt && { doubt }),
    ...(followsUnit ? { followsUnit } : isBare && { isBare }),
  };
  if (cells.verticalDatum && !surface && !SAYS_UNKNOWN.test(cells.verticalDatum))
    notes.push({
      kind: 'height',
      message: `The vertical datum ${quoted(cells.verticalDatum)} is not known, and is not used.`,
    });
  if (!vertical) return { crs, heightKind };
  if (!heightUnitOf(crs))
    return { crs: compoundCrs(crs, vertical), heightKind: { ...heightKind, unit: unit ?? beside } };
  if (crs.compound?.vertical.datum.code !== vertical.datum.code) {
    const message = `The table's heights say ${vertical.name}, but are read in ${crs.name}.`;
    notes.push({ kind: 'height', message, warning: true });
  }
  return { crs, heightKind };
}
