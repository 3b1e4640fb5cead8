/** Show the Working: how the hover's numbers for one position come about, in the order of Snyder's worked examples. */
import { warningsIn } from '../../core/assumptions';
import { pointAxes } from '../../core/crs/axes';
import { horizontalOf } from '../../core/crs/heights';
import type { GeographicCrs, ProjectedCrs } from '../../core/crs/model';
import { projectionOf } from '../../core/crs/projected';
import { geodeticLatitude } from '../../core/ellipsoid/latitudes';
import { unlessRefused } from '../../core/errors';
import { commonBase, locate, pointOf } from '../../documents/model/position';
import { documentTransformer } from '../../documents/model/transformer';
import type { FoundPosition } from '../../documents/model/types';
import type { PositionReport } from '../inspect/report';
import { workDatumShift } from './datum-shift';
import { workDistortion } from './distortion';
import { workLatitudes, workRadii } from './ellipsoid';
import { workProjection } from './projections';
import { WorkingSheet, type WorkedLine, type WorkedSection } from './sheet';

export interface Worksheet {
  readonly title: string;
  readonly notes: readonly string[];
  readonly sections: readonly WorkedSection[];
}

const SOURCE =
  'Equation numbers are those of J. P. Snyder, Map Projections: A Working Manual (USGS Professional Paper 1395, 1987). Results are computed in full precision, and shown to 11 digits.';

/** Returns whether there is a shift to show. */
function workShift(sheet: WorkingSheet, { source }: FoundPosition, to: GeographicCrs): boolean {
  const transformer = documentTransformer(horizontalOf(source.crs), horizontalOf(to), source.context);
  const point = pointOf(source);
  const found = unlessRefused(() => ({ steps: transformer.stepsAt(point), operation: transformer.operationAt(point) }));
  if (!found || (!found.operation && found.steps.length === 0)) return false;
  const { steps, operation } = found;
  const codes = operation?.codes.length ? ` (${operation.codes.join(', ')})` : '';
  sheet.section(
    `Datum shift from ${source.crs.base.name} to ${to.name}`,
    ...(operation ? [`The operation is ${operation.name}${codes}.`] : []),
  );
  const count = sheet.sections.length;
  workDatumShift(sheet, steps);
  if (sheet.sections.length === count) sheet.note('It leaves the latitude and the longitude as they are.');
  return true;
}

/** The system's own numbers, where they are not metres east and north. */
function workAxes(sheet: WorkingSheet, crs: ProjectedCrs, metres: readonly number[], point: readonly number[]): void {
  const isAt = (i: number, value: number): boolean =>
    Math.abs(point[i] * crs.unit.size - value) <= 1e-9 * (Math.abs(value) + crs.datum.ellipsoid.a);
  if (crs.unit.size === 1 && isAt(0, metres[0]) && isAt(1, metres[1])) return;
  sheet.step(['unit', 'u', `The system's unit, the ${crs.unit.name}`, 'm'], crs.unit.size);
  pointAxes(crs)
    .slice(0, 2)
    .forEach(({ name }, i) => {
      const terms = [i, 1 - i].flatMap((axis) =>
        [1, -1].flatMap((sign) => (isAt(i, sign * metres[axis]) ? `${sign < 0 ? '-' : ''}<${'xy'[axis]}>` : [])),
      );
      sheet.step(
        [`axis${i + 1}`, 'XY'[i], `${name}, in that unit`],
        point[i],
        terms.length > 0 ? `\\frac{${terms[0]}}{<unit>}` : undefined,
      );
    });
}

function workMap(
  sheet: WorkingSheet,
  { source }: FoundPosition,
  { crs, point, distortion, refusal }: PositionReport['active'],
): void {
  if (crs.kind !== 'projected') return;
  if (!point) return sheet.section(crs.name, refusal ?? '');
  const { ellipsoid } = crs.datum;
  sheet.isInRadii = ellipsoid.a === 1;
  const projection = projectionOf(crs);
  const { lon, lat: own } = locate(source, crs.base);
  const lat = crs.base.geocentricLatitude ? geodeticLatitude(ellipsoid, 'geocentric', own) : own;
  sheet.section(`Projection: ${crs.name}`, `${projection.declaration.name}, on ${ellipsoid.name}.`);
  workAxes(sheet, crs, workProjection(sheet, crs, { lon, lat }), point);
  const jacobian = distortion && projection.jacobian(lon, lat);
  if (!jacobian) return sheet.section('Distortion', refusal ?? '');
  sheet.section(
    'Distortion',
    "The derivatives are those of the projection's own equations. Snyder's R² in (4-14) becomes R′N on the ellipsoid.",
  );
  if (Math.abs(lat) === 90) sheet.note('At a pole cos φ is 0, and the results are limits along the meridian.');
  workRadii(sheet, ellipsoid, lat);
  workDistortion(sheet, jacobian, distortion);
}

/** `report` is the hover's, so that the last lines are its very numbers. */
export function worksheetOf(
  position: FoundPosition,
  { active, latitudes, forms, assumptions }: PositionReport,
): Worksheet {
  const sheet = new WorkingSheet();
  const { ellipsoid, values } = latitudes;
  if (!workShift(sheet, position, active.crs.base)) workShift(sheet, position, commonBase(position.source.crs));
  const lat = geodeticLatitude(ellipsoid, 'parametric', values.parametric);
  sheet.isInRadii = ellipsoid.a === 1;
  sheet.section(`Radii of curvature, on ${ellipsoid.name}`);
  workRadii(sheet, ellipsoid, lat);
  sheet.section('Auxiliary latitudes');
  workLatitudes(sheet, ellipsoid, lat, values);
  workMap(sheet, position, active);
  const place = forms.find(({ notation }) => notation === 'dd')?.text ?? 'a position';
  const warnings = warningsIn(assumptions).map((message) => `Warning: ${message}`);
  return { title: `The working for ${place}`, notes: [...warnings, SOURCE], sections: sheet.sections };
}

/** Such as `Conformal latitude (3-1)`. */
export const captionOf = ({ label, equation }: WorkedLine): string => (equation ? `${label} (${equation})` : label);

/** Names come from definitions, and must not become links, HTML or mathematics. */
const escaped = (text: string): string =>
  text.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>|~&#!$@]|:(?=\/\/)|(?<=www)\./g, '\\$&');

/** Markdown with LaTeX between dollar signs, as GitHub, Jupyter and VS Code show it. */
export function worksheetMarkdown({ title, notes, sections }: Worksheet): string {
  const lineOf = (line: WorkedLine): string => {
    const { symbol, sides } = line;
    if (sides.length === 1) return `${escaped(captionOf(line))}: $${symbol} = ${sides[0]}$`;
    const rows = sides.map((side, i) => `${i === 0 ? `${symbol} ` : ''}&= ${side}`).join(' \\\\\n');
    return `${escaped(captionOf(line))}:\n\n$$\n\\begin{aligned}\n${rows}\n\\end{aligned}\n$$`;
  };
  const blocks = sections.flatMap((section) => [
    `## ${escaped(section.title)}`,
    ...section.notes.map(escaped),
    ...section.lines.map(lineOf),
  ]);
  return `${[`# ${escaped(title)}`, ...notes.map(escaped), ...blocks].join('\n\n')}\n`;
}
