/** Each step of a datum shift. Snyder has none of these: the formulas are those of IOGP Guidance Note 7-2. */
import type { Ellipsoid } from '../../core/ellipsoid/types';
import type { TracedStep } from '../../core/operations/trace';
import { numberOf } from '../../core/projections/values';
import { findStep } from '../../core/steps/registry';
import { LATITUDE, LONGITUDE, normalRadiusStep, rootOf, stateEllipsoid } from './ellipsoid';
import type { QuantityName, WorkingSheet } from './sheet';

const tex = String.raw;

const HEIGHT: QuantityName = ['height', 'h', 'Height above the ellipsoid', 'm'];
const GEODETIC = [LONGITUDE, LATITUDE, HEIGHT];
const AXES = ['X', 'Y', 'Z'];
const GEOCENTRIC = AXES.map((axis): QuantityName => [axis, axis, 'Geocentric coordinate', 'm']);

const primed = ([key, symbol, label, unit]: QuantityName): QuantityName => [
  `${key}New`,
  `${symbol}'`,
  `${label}, shifted`,
  unit,
];

function toGeocentric(sheet: WorkingSheet, e: Ellipsoid, { before, after }: TracedStep): void {
  stateEllipsoid(sheet, e);
  GEODETIC.forEach((name, i) => sheet.given(name, before[i]));
  normalRadiusStep(sheet, e, before[1]);
  const fromAxis = tex`(<N> + <height>)*\cos<phi>`;
  const formulas = [
    tex`${fromAxis}*\cos<lam>`,
    tex`${fromAxis}*\sin<lam>`,
    tex`\left[<N>*(1 - <e2>) + <height>\right]*\sin<phi>`,
  ];
  GEOCENTRIC.forEach((name, i) => sheet.step(name, after[i], formulas[i]));
}

function toGeodetic(sheet: WorkingSheet, e: Ellipsoid, { before, after }: TracedStep): void {
  sheet.note('The latitude is on both sides of its equation, and is found by iteration.');
  stateEllipsoid(sheet, e);
  GEOCENTRIC.forEach((name, i) => sheet.given(name, before[i]));
  sheet.step(['p', 'p', 'Distance from the axis', 'm'], Math.hypot(before[0], before[1]), tex`\sqrt{<X>^2 + <Y>^2}`);
  sheet.step(LONGITUDE, after[0], tex`\operatorname{atan2}(<Y>, <X>)`);
  sheet.define(LATITUDE, after[1]);
  sheet.step(
    LATITUDE,
    after[1],
    tex`\arctan\left[\frac{1}{<p>}*\left(<Z> + \frac{<e2>*<a>*\sin<phi>}{${rootOf('phi')}}\right)\right]`,
  );
  sheet.step(HEIGHT, after[2], tex`<p>*\cos<phi> + <Z>*\sin<phi> - <a>*${rootOf('phi')}`);
}

/** States the parameters of a Helmert transformation at the point's epoch. */
function stateParameters(
  sheet: WorkingSheet,
  { step: { parameters }, before }: TracedStep,
  keys: readonly string[],
): void {
  const rateOf = (key: string): number => numberOf(parameters, `d${key}`, 0);
  const drifts = keys.some((key) => rateOf(key) !== 0) && Number.isFinite(before[3]);
  const years = drifts ? before[3] - numberOf(parameters, 't_epoch', 0) : 0;
  if (drifts) {
    sheet.define(['epoch', 't', ''], before[3]);
    sheet.define(['epoch0', 't_0', ''], before[3] - years);
    sheet.step(['years', tex`\Delta t`, 'Years since the epoch of the parameters'], years, '<epoch> - <epoch0>');
  }
  for (const key of keys) {
    const [letter, axis] = [key.length === 1 ? 'T' : key[0].toUpperCase(), key.at(-1)!.toUpperCase()];
    const label = { T: 'Translation', R: 'Rotation', P: 'Pivot' }[letter]!;
    const name: QuantityName =
      key === 's'
        ? ['ds', 's', 'Scale difference, in parts per million']
        : [`d${key}`, `${letter}_${axis}`, label, letter === 'R' ? '″' : 'm'];
    const value = numberOf(parameters, key, 0);
    sheet.define(['start', `{${name[1]}}(t_0)`, '', name[3]], value);
    sheet.define(['rate', tex`\dot{${name[1]}}`, '', name[3]], rateOf(key));
    sheet.step(name, value + rateOf(key) * years, drifts ? '<start> + <rate>*<years>' : undefined);
  }
}

function helmert(sheet: WorkingSheet, traced: TracedStep): void {
  const { step, before, after } = traced;
  const { parameters, inverted } = step;
  const rotates = ['rx', 'ry', 'rz', 's'].some((key) => parameters[key] || parameters[`d${key}`]);
  const hasPivot = step.id === 'molobadekas';
  GEOCENTRIC.forEach((name, i) => sheet.given(name, before[i]));
  stateParameters(sheet, traced, [
    'x',
    'y',
    'z',
    ...(rotates ? ['rx', 'ry', 'rz', 's'] : []),
    ...(hasPivot ? ['px', 'py', 'pz'] : []),
  ]);
  if (rotates && parameters.convention)
    sheet.note(`The rotations follow the ${String(parameters.convention).replace('_', ' ')} convention.`);
  const [shift, pivot] = ['d', 'dp'].map((prefix) => (i: number) => `<${prefix}${AXES[i].toLowerCase()}>`);
  const input = (i: number): string => {
    const terms = [`<${AXES[i]}>`, ...(inverted ? [shift(i)] : []), ...(hasPivot ? [pivot(i)] : [])];
    return terms.length > 1 && rotates ? `(${terms.join(' - ')})` : terms.join(' - ');
  };
  // The inverse takes the transpose of the rotation, and so does the other convention.
  const [plus, minus] = (parameters.convention === 'coordinate_frame') === Boolean(inverted) ? ['+', '-'] : ['-', '+'];
  GEOCENTRIC.forEach((name, i) => {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    const turn = (about: number, of: number): string => `<dr${AXES[about].toLowerCase()}>*${input(of)}`;
    const rotated = tex`${input(i)} + \frac{\pi}{648000''}*\left[${plus === '-' ? '-' : ''}${turn(j, k)} ${minus} ${turn(k, j)}\right]`;
    const factor = '1 + <ds>*10^{-6}';
    const scaled = !rotates
      ? input(i)
      : inverted
        ? tex`\frac{${rotated}}{${factor}}`
        : tex`(${factor})*\left(${rotated}\right)`;
    sheet.step(
      primed(name),
      after[i],
      [...(inverted ? [] : [shift(i)]), ...(hasPivot ? [pivot(i)] : []), scaled].join(' + '),
    );
  });
}

/** For a step whose shift is interpolated in a grid, or has no short formula. */
function offsets(sheet: WorkingSheet, { step, before, after }: TracedStep, names: readonly QuantityName[]): void {
  const grids = step.parameters.grids ?? step.parameters.file ?? step.parameters.model;
  if (grids) sheet.note(`The shift is interpolated in ${String(grids)}.`);
  names.forEach((name, i) => {
    if (after[i] === before[i]) return;
    const [key, symbol, label, unit] = name;
    const isAngle = unit === '°';
    sheet.given(name, before[i]);
    sheet.step(
      ['offset', tex`\Delta ${symbol}`, `${label}, shift`, isAngle ? '″' : unit],
      (after[i] - before[i]) * (isAngle ? 3600 : 1),
    );
    sheet.step(primed(name), after[i], `<${key}> + <offset>`);
  });
}

/** Adds a section for each step that moves the point. */
export function workDatumShift(sheet: WorkingSheet, steps: readonly TracedStep[]): void {
  let names: readonly QuantityName[] = GEODETIC;
  // The height is put aside and taken back in a shift of two dimensions.
  const shown = steps.filter(
    ({ step: { id }, before, after }) => id !== 'pop' && after.some((value, i) => i < 3 && value !== before[i]),
  );
  shown.forEach((traced, i) => {
    const { id, ellipsoid, inverted, parameters, output } = traced.step;
    const name =
      id === 'cart' && inverted
        ? 'Geocentric to geodetic'
        : `${findStep(id)?.name ?? id}${inverted ? ', reversed' : ''}`;
    sheet.section(`Step ${i + 1}: ${name}${id === 'cart' && ellipsoid ? `, on ${ellipsoid.name}` : ''}`);
    const isSimilarity =
      (id === 'helmert' || id === 'molobadekas') && !parameters.exact && parameters.theta === undefined;
    if (id === 'cart' && ellipsoid) (inverted ? toGeodetic : toGeocentric)(sheet, ellipsoid, traced);
    else if (isSimilarity) helmert(sheet, traced);
    else if (output === 'projected' || traced.step.input === 'projected')
      (output === 'projected'
        ? [0, 1].map((k): QuantityName => [AXES[k], 'xy'[k], 'Grid coordinate', 'm'])
        : [LONGITUDE, LATITUDE]
      ).forEach((one, k) => sheet.step(one, traced.after[k]));
    else offsets(sheet, traced, names);
    if (output === 'cartesian' || output === 'projected') names = GEOCENTRIC;
    else if (output === 'angular' || output === 'degrees') names = GEODETIC;
  });
}
