/** The report on one position as titled rows of text, as `geodesy inspect` prints it. */
import { heightUnitOf } from '../../core/crs/heights';
import { shownUnitOf } from '../../core/crs/unit-symbol';
import { fixed } from '../../core/notation/digits';
import { formatPosition } from '../../core/notation/format';
import type { Inspection } from '../answers/inspect';
import { titleOf } from '../definition';
import { downloadAddresses } from '../missing-grids';
import { writeDeclination } from './magnetic';
import { FACTORS, writeLatitude } from './readouts';
import type { ProjectedPosition, PositionReport } from './report';

export type InspectionRow = readonly [label: string, value: string, meaning?: string];
export type InspectionSection = readonly [title: string, rows: readonly InspectionRow[]];

const SCALES = [
  ['h', 'scale along the meridian'],
  ['k', 'scale along the parallel'],
  ['a', 'greatest scale'],
  ['b', 'least scale'],
  ['area', 'scale of areas'],
] as const;
const ANGLES = [
  ['omega', 'greatest change of an angle'],
  ['theta', 'angle between meridian and parallel'],
  ['convergence', ''],
] as const;

function placementRows({
  crs,
  values = [],
  distortion,
  classification,
  toblerClass,
  refusal,
}: ProjectedPosition): InspectionRow[] {
  const rows = values.map((value, i): InspectionRow => [
    'xyz'[i],
    `${value} ${((i === 2 && heightUnitOf(crs)) || shownUnitOf(crs)).name}`,
  ]);
  if (distortion) {
    rows.push(...SCALES.map(([name, meaning]): InspectionRow => [name, fixed(distortion[name], 9), meaning]));
    rows.push(...ANGLES.map(([name, meaning]): InspectionRow => [name, `${fixed(distortion[name], 7)}°`, meaning]));
    for (const factor of ['elevationFactor', 'combinedFactor'] as const) {
      const value = distortion[factor];
      if (value !== undefined)
        rows.push([FACTORS[factor].symbol, fixed(value, 9), FACTORS[factor].meaning.toLowerCase()]);
    }
  }
  if (classification) rows.push(['class', `${classification}, ${toblerClass}`]);
  if (refusal) rows.push(['refused', refusal]);
  return rows;
}

function heightRows({ geoidHeight, heights }: PositionReport): InspectionRow[] {
  const row = (label: string, metres: number, meaning: string): InspectionRow => [
    label,
    `${fixed(metres, 2)} m`,
    meaning,
  ];
  const geoid = geoidHeight === undefined ? [] : [row('geoid', geoidHeight, 'EGM96, above the WGS 84 ellipsoid')];
  if (!heights) return geoid;
  const { ellipsoidal, elevation } = heights;
  return [
    row('ellipsoidal', ellipsoidal, "above the ellipsoid of the position's own datum"),
    row('elevation', elevation, 'above sea level'),
    ...geoid,
  ];
}

function noteRows({ position: { alternatives, resolution }, report }: Inspection): InspectionRow[] {
  return [
    ...report.assumptions.map(({ message, warning }): InspectionRow => [warning ? 'warning' : 'assumed', message]),
    ...downloadAddresses(report.assumptions).map((address): InspectionRow => ['grid', address]),
    ...alternatives.map(({ lon, lat, label }): InspectionRow => [
      'or',
      `${formatPosition({ lon, lat, resolution }, 'dms')} (${label})`,
    ]),
  ];
}

function magneticRows({ magnetic }: Inspection): InspectionRow[] {
  if (!magnetic) return [];
  if (magnetic.refusal !== undefined) return [['refused', magnetic.refusal]];
  const { value, uncertainty, change, date } = writeDeclination(magnetic);
  return [
    ...magnetic.warnings.map((message): InspectionRow => ['warning', message]),
    ['declination', value, `${uncertainty}, changing by ${change}`],
    ['inclination', `${fixed(magnetic.inclination, 2)}°`, 'below the horizontal'],
    ['intensity', `${fixed(magnetic.intensity, 0)} nT`],
    ['model', date],
  ];
}

function localSections({ local }: Inspection): InspectionSection[] {
  if (!local) return [];
  const rows = local.points.map(({ axes, shown }): InspectionRow => [axes, shown]);
  return [
    [`From ${local.origin}`, [...local.warnings.map(({ message }): InspectionRow => ['warning', message]), ...rows]],
  ];
}

/** A section that has no rows is left out. */
export function inspectionSections(inspection: Inspection): InspectionSection[] {
  const { forms, active, latitudes, nearestCity } = inspection.report;
  const sections: InspectionSection[] = [
    ['Notes', noteRows(inspection)],
    [
      'Position',
      [
        ...forms.map(({ notation, text }): InspectionRow => [notation, text]),
        ...(nearestCity ? [['place', nearestCity] as const] : []),
      ],
    ],
    ['Heights', heightRows(inspection.report)],
    ...localSections(inspection),
    [titleOf(active.crs), placementRows(active)],
    ['Magnetic field', magneticRows(inspection)],
    [
      `Latitudes on ${latitudes.ellipsoid.name}`,
      Object.entries(latitudes.values).map(([kind, value]) => [kind, writeLatitude(value, 1e-9)]),
    ],
  ];
  return sections.filter(([, rows]) => rows.length > 0);
}
