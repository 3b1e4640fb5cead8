/** The numbers of the readout, as text. */
import { isInArea } from '../core/crs/area';
import { pointAxes } from '../core/crs/axes';
import { onEarth } from '../core/crs/compare/same';
import type { Crs } from '../core/crs/model';
import { shownUnitOf, symbolOf } from '../core/crs/unit-symbol';
import type { Distortion } from '../core/distortion/distortion';
import { attempt, GeodesyError } from '../core/errors';
import { type MagneticField, magneticField } from '../core/measure/magnetic';
import { decimalsFor, fixed } from '../core/notation/digits';
import { transformer } from '../core/operations/transformer';
import type { Position } from '../core/types';
import { unitsPerDegree } from '../documents/model/position';
import { writeDeclination } from '../services/inspect/magnetic';
import { sourcePointOnMap } from '../services/preview/map-datum';
import { scaleError } from './layers/measures';

export interface ReadoutValue {
  readonly symbol: string;
  /** What the symbol stands for, in one word. */
  readonly word?: string;
  readonly name: string;
  readonly value: string;
}

const NONE = '–';

/** `letters` are those of the positive and the negative side, such as `NS`. */
export const letteredDegrees = (value: number, decimals: number, letters: string): string =>
  `${fixed(Math.abs(value), decimals)}°${letters[value < 0 ? 1 : 0]}`;

const ratio = (value: number): string => (value < 10 ? value.toFixed(6) : value.toPrecision(6));
const angle = (value: number): string => `${fixed(value, 4)}°`;
const scaleErrorText = (ppm: number): string =>
  Math.abs(ppm) < 1e4 ? `${fixed(ppm, 1)} ppm` : `${fixed(ppm / 1e4, 2)}%`;

const FACTORS: readonly (Omit<ReadoutValue, 'value'> & { write: (d: Distortion) => string })[] = [
  { symbol: 'h', word: 'north', name: 'Scale along the meridian', write: ({ h }) => ratio(h) },
  { symbol: 'k', word: 'east', name: 'Scale along the parallel', write: ({ k }) => ratio(k) },
  { symbol: 'a', word: 'most', name: 'Greatest scale', write: ({ a }) => ratio(a) },
  { symbol: 'b', word: 'least', name: 'Least scale', write: ({ b }) => ratio(b) },
  { symbol: 's', word: 'area', name: 'Areal scale', write: ({ area }) => ratio(area) },
  { symbol: 'ω', word: 'angles', name: 'Greatest angular distortion', write: ({ omega }) => angle(omega) },
  {
    symbol: 'γ',
    word: 'grid N',
    name: 'Convergence: the bearing of grid north',
    write: ({ convergence }) => angle(convergence),
  },
  {
    symbol: 'error',
    name: 'Greatest scale error',
    write: (d) => scaleErrorText(scaleError(d)),
  },
];

export function factorValues(factors?: Distortion): ReadoutValue[] {
  return FACTORS.map(({ write, ...names }) => ({ ...names, value: factors ? write(factors) : NONE }));
}

/** Today's field at a position on the map of `crs`. No datum moves a place enough to change it. */
export function fieldOn(crs: Crs, position: Position | undefined): MagneticField | undefined {
  const field = position && onEarth(crs) ? attempt(() => magneticField(position.lon, position.lat)) : undefined;
  return field instanceof GeodesyError ? undefined : field;
}

export function declinationValue(field?: MagneticField): ReadoutValue {
  const text = field && writeDeclination(field);
  const details = text ? ` (${text.uncertainty}, ${text.change}, ${text.date})` : '';
  const name = `Declination: the bearing of magnetic north${details}`;
  return { symbol: 'δ', word: 'mag N', name, value: field ? `${fixed(field.declination, 2)}°` : NONE };
}

/** Latitude and longitude, then the system's own values, with digits to match. */
export function placeValues(crs: Crs, position: Position | undefined, decimals: number): ReadoutValue[] {
  const degrees = (value: number | undefined, letters: string): string =>
    value === undefined ? NONE : letteredDegrees(value, decimals, letters);
  const source = position && sourcePointOnMap(crs, position);
  const point = source && attempt(() => transformer(source.crs, crs).point([source.x, source.y]));
  const ownDecimals = decimalsFor(10 ** -decimals * unitsPerDegree(crs));
  const unit = crs.unit.name === 'degree' ? '°' : ` ${symbolOf(shownUnitOf(crs))}`;
  const axes = pointAxes(crs).slice(0, crs.kind === 'geocentric' ? 3 : 2);
  return [
    { symbol: 'φ', word: 'lat', name: `Latitude on ${crs.datum.name}`, value: degrees(position?.lat, 'NS') },
    { symbol: 'λ', word: 'lon', name: `Longitude on ${crs.datum.name}`, value: degrees(position?.lon, 'EW') },
    ...axes.map(({ name, abbreviation, direction }, i) => ({
      symbol: abbreviation ?? 'xyz'[i],
      name: `${name}, in ${crs.unit.name} (${direction})`,
      value: !point || point instanceof GeodesyError ? NONE : fixed(point[i], ownDecimals) + unit,
    })),
  ];
}

/** Remarks on the values, such as that the point is outside the area of use. */
export function remarksOn(crs: Crs, position: Position, factors?: Distortion, field?: MagneticField): string[] {
  return [
    !factors && 'the scale is singular here',
    !isInArea(crs, position) && 'outside the area of use',
    crs.kind !== 'projected' && 'factors are those of the drawing',
    field?.zone !== undefined && `magnetic ${field.zone} zone`,
  ].filter((remark) => remark !== false);
}
