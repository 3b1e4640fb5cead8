/** A measurement in words. */
import { remarksIn, warningsIn } from '../../core/assumptions';
import { METRE } from '../../core/crs/common';
import type { Unit } from '../../core/crs/model';
import { RADII, symbolOf } from '../../core/crs/unit-symbol';
import type { Course } from '../../core/measure/course';
import { formatBearing } from '../../core/notation/bearing';
import { fixed } from '../../core/notation/digits';
import { capitalised } from '../../core/spelling';
import { writeDeclination } from '../inspect/magnetic';
import type { GridSizes, Measurement, Sizes } from './measurement';
import { areaInOtherUnits, lengthInOtherUnits } from './units';

export interface MeasurementRow {
  readonly name: string;
  readonly value: string;
  readonly note?: string;
}

interface Section {
  readonly title: string;
  readonly rows: readonly MeasurementRow[];
}

/** A billionth of the Earth's radius is 6 mm. */
const RADII_DECIMALS = 9;

const unitOf = ({ inRadii }: Measurement): Unit => (inRadii ? RADII : METRE);
const inUnit = (metres: number, unit: Unit): string =>
  `${fixed(metres / unit.size, unit === RADII ? RADII_DECIMALS : 3)} ${symbolOf(unit)}`;
const lengthRow = (name: string, length: number, unit: Unit): MeasurementRow => ({
  name,
  value: inUnit(length, unit),
  note: unit === RADII ? undefined : lengthInOtherUnits(length),
});
const azimuthRow = (name: string, azimuth: number): MeasurementRow => ({
  name,
  value: formatBearing(azimuth, 'degrees'),
  note: (['dms', 'quadrant', 'gon'] as const).map((style) => formatBearing(azimuth, style)).join(' · '),
});
const areaRow = (name: string, area: number, unit: Unit): MeasurementRow =>
  unit === RADII
    ? { name, value: `${fixed(area, RADII_DECIMALS)} square radii` }
    : {
        name,
        value: `${fixed(area / unit.size ** 2, area < 1e6 ? 2 : 0)} ${symbolOf(unit)}²`,
        note: areaInOtherUnits(area),
      };

/** The sizes that are present, each with what it is called for this kind of subject. */
function namedSizes(
  { courses, isClosedLine }: Measurement,
  sizes: Sizes,
): { key: keyof Sizes; name: string; size: number }[] {
  const names = { length: courses ? 'distance' : 'length', perimeter: 'perimeter', area: 'area' };
  return (['length', 'perimeter', 'area'] as const).flatMap((key) => {
    const size = sizes[key];
    return size === undefined
      ? []
      : [{ key, name: names[key] + (isClosedLine && key !== 'length' ? ' when closed' : ''), size }];
  });
}

function courseRows({ distance, startAzimuth, endAzimuth }: Course): MeasurementRow[] {
  // Two positions in one place have no direction.
  if (distance === 0) return [];
  return [azimuthRow('Initial azimuth', startAzimuth), azimuthRow('Final azimuth', endAzimuth)];
}

function trueSection(measurement: Measurement): Section {
  const rows = namedSizes(measurement, measurement).map(({ key, name, size }): MeasurementRow => {
    return (key === 'area' ? areaRow : lengthRow)(capitalised(name), size, unitOf(measurement));
  });
  const geodesic = measurement.courses?.geodesic;
  return { title: `Geodesic on ${measurement.ellipsoid}`, rows: [...rows, ...(geodesic ? courseRows(geodesic) : [])] };
}

function otherLines(measurement: Measurement): Section[] {
  const { courses, rhumbLength, greatCircleLength } = measurement;
  const unit = unitOf(measurement);
  if (courses) {
    const { rhumb, greatCircle } = courses;
    const heading = rhumb.distance > 0 ? [azimuthRow('Constant azimuth', rhumb.startAzimuth)] : [];
    return [
      { title: 'Rhumb line', rows: [lengthRow('Distance', rhumb.distance, unit), ...heading] },
      {
        title: `Great circle, R = ${fixed(greatCircle.radius, 1)}${unit === RADII ? '' : ' m'}`,
        rows: [lengthRow('Distance', greatCircle.distance, unit), ...courseRows(greatCircle)],
      },
    ];
  }
  if (rhumbLength === undefined || greatCircleLength === undefined) return [];
  const rows = [
    lengthRow('Length by rhumb lines', rhumbLength, unit),
    lengthRow('Length by great circles', greatCircleLength, unit),
  ];
  return [{ title: 'Other legs', rows }];
}

/** Each value with its ratio to the one on the ellipsoid. */
function sizeRows(measurement: Measurement, kind: string, sizes: Sizes, unit: Unit): MeasurementRow[] {
  return namedSizes(measurement, sizes).map(({ key, name, size }): MeasurementRow => {
    const { value, note } = key === 'area' ? areaRow(name, size, unit) : { value: inUnit(size, unit), note: '' };
    const isComparable = sizes !== measurement && (unit === RADII) === Boolean(measurement.inRadii);
    const geodesic = isComparable ? measurement[key] : undefined;
    const notes = [note, geodesic && `${fixed(size / geodesic, 8)} × geodesic`];
    return { name: `${kind} ${name}`, value, note: notes.filter(Boolean).join(' · ') || undefined };
  });
}

function groundRows(measurement: Measurement, unit: Unit): MeasurementRow[] {
  const { ground, courses } = measurement;
  if (!ground) return [];
  const row = (name: string, metres?: number): MeasurementRow[] =>
    metres === undefined ? [] : [{ name, value: inUnit(metres, unit) }];
  return [
    ...sizeRows(measurement, 'Ground', ground, unit),
    ...row(courses ? 'Slope distance' : 'Slope length', ground.slopeLength),
  ];
}

function sightRows({ ground }: Measurement, unit: Unit): MeasurementRow[] {
  const { rise, elevationAngle } = ground ?? {};
  if (rise === undefined || elevationAngle === undefined) return [];
  const note = `zenith angle ${formatBearing(90 - elevationAngle, 'dms')} · without refraction`;
  return [
    { name: 'Height difference', value: inUnit(rise, unit) },
    { name: 'Elevation angle', value: `${fixed(elevationAngle, 6)}°`, note },
  ];
}

/** The model is good to a few tenths of a degree, so the azimuth has only two decimals. */
function magneticRows({ magnetic }: Measurement): MeasurementRow[] {
  if (!magnetic) return [];
  if (magnetic.refusal !== undefined) return [{ name: 'No magnetic azimuth', value: magnetic.refusal }];
  const { value, uncertainty, change, date } = writeDeclination(magnetic);
  const azimuth = Number(magnetic.azimuth!.toFixed(2)) % 360;
  const quadrant = formatBearing(Math.round(magnetic.azimuth! * 60) / 60, 'quadrant').replace(/[\d.]+"/, '');
  return [
    ...magnetic.warnings.map((message) => ({ name: 'Warning', value: message })),
    { name: 'Magnetic azimuth', value: `${fixed(azimuth, 2)}°`, note: `${uncertainty} · ${quadrant}` },
    { name: 'Declination', value, note: `${change} · ${date}` },
  ];
}

/** In the map's own unit. For a file's own grid, the ellipsoidal and ground values are given beside them. */
function gridSection(measurement: Measurement, grid: GridSizes): Section {
  if (grid.refusal) return { title: grid.name, rows: [{ name: 'No grid figures', value: grid.refusal }] };
  const { isOwn } = grid;
  const unit = grid.inRadii ? RADII : grid.unit;
  const bearing = grid.length ? grid.bearing : undefined;
  const rows = [
    sizeRows(measurement, 'Grid', grid, unit),
    bearing !== undefined && azimuthRow('Grid bearing', bearing),
    isOwn && [...groundRows(measurement, unit), ...sizeRows(measurement, 'Geodesic', measurement, unit)],
    isOwn && sightRows(measurement, unit),
    isOwn && bearing !== undefined && { name: 'Grid bearing by quadrant', value: formatBearing(bearing, 'quadrant') },
  ];
  return { title: grid.name, rows: rows.filter((row) => row !== false).flat() };
}

/** Warnings come first, and then the file's own grid if it has one. */
export function sectionsOf(measurement: Measurement): Section[] {
  const { assumptions, grids } = measurement;
  const rowsOf = (name: string, messages: string[]): MeasurementRow[] => messages.map((value) => ({ name, value }));
  const sectionsFor = (own: boolean): Section[] =>
    grids.filter(({ isOwn }) => isOwn === own).map((grid) => gridSection(measurement, grid));
  const [own, unit] = [sectionsFor(true), unitOf(measurement)];
  return [
    { title: 'Warnings', rows: rowsOf('Warning', warningsIn(assumptions)) },
    ...own,
    trueSection(measurement),
    {
      title: 'On the ground',
      rows: own.length > 0 ? [] : [...groundRows(measurement, unit), ...sightRows(measurement, unit)],
    },
    { title: 'By compass', rows: magneticRows(measurement) },
    ...otherLines(measurement),
    ...sectionsFor(false),
    { title: 'Notes', rows: rowsOf('Assumed', remarksIn(assumptions)) },
  ].filter(({ rows }) => rows.length > 0);
}

export function sectionsAsText(sections: readonly Section[]): string {
  const line = ({ name, value, note }: MeasurementRow): string => `  ${name}: ${value}${note ? ` (${note})` : ''}\n`;
  return sections.map(({ title, rows }) => `${title}\n${rows.map(line).join('')}`).join('');
}
