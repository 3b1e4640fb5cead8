import { DEGREE } from '../../../core/math/angles';
import { coneConstant } from '../../../core/projections/conic/lcc';
import { authalicStep } from '../ellipsoid';
import type { QuantityName } from '../sheet';
import {
  type Ending,
  mStep,
  parallel,
  type Parallel,
  radiusName,
  scale,
  sin,
  sub,
  tex,
  tStep,
  type Work,
} from './work';

const CONE: QuantityName = ['n', 'n', 'Cone constant'];

function coneParallels(work: Work): Parallel[] {
  return ['1', '2', '0'].map((suffix) => parallel(work, suffix, `lat_${suffix}`));
}

function onCone({ sheet, lam }: Work, n: number): Ending {
  sheet.step(['theta', tex`\theta`, 'Angle at the apex', '°'], n * lam, '<n>*<dlam>', '14-4');
  return [
    [tex`<rho>*\sin<theta>`, '14-1'],
    [tex`<rho0> - <rho>*\cos<theta>`, '14-2'],
  ];
}

export function lambertConic(work: Work): Ending {
  const { sheet, e, lat } = work;
  const [[first, second, origin], k0] = [coneParallels(work), scale(work)];
  const isTangent = first[1] === second[1];
  const [m1, t1] = [mStep(work, first), tStep(work, first)];
  if (!isTangent) for (const step of [mStep, tStep]) step(work, second);
  const formula = isTangent ? tex`\sin<phi1>` : tex`\frac{\ln<m1> - \ln<m2>}{\ln<t1> - \ln<t2>}`;
  const n = sheet.step(
    CONE,
    coneConstant(e.e2, first[1] * DEGREE, second[1] * DEGREE),
    formula,
    isTangent ? undefined : '15-8',
  );
  const F = sheet.step(
    ['cone', 'F', 'Constant of the map'],
    m1 / (n * t1 ** n),
    tex`\frac{<m1>}{<n>*<t1>^{<n>}}`,
    '15-10',
  );
  for (const [at, value] of [origin, ['', lat] as const]) {
    const t = tStep(work, [at, value]);
    sheet.step(radiusName(at), k0 * e.a * F * t ** n, `<k0>*<a>*<cone>*<t${at}>^{<n>}`, at ? '15-7a' : '15-7');
  }
  return onCone(work, n);
}

export function albers(work: Work): Ending {
  const { sheet, e, lat } = work;
  const [first, second, origin] = coneParallels(work);
  const qStep = ([at, value]: Parallel): number =>
    authalicStep(sheet, [`q${at}`, sub('q', at), 'Authalic function'], e, `phi${at}`, value);
  const [m1, q1] = [mStep(work, first), qStep(first)];
  const n =
    first[1] === second[1]
      ? sheet.step(CONE, sin(first[1]), tex`\sin<phi1>`)
      : sheet.step(
          CONE,
          (m1 ** 2 - mStep(work, second) ** 2) / (qStep(second) - q1),
          tex`\frac{<m1>^2 - <m2>^2}{<q2> - <q1>}`,
          '14-14',
        );
  const C = sheet.step(['C', 'C', 'Constant of the map'], m1 ** 2 + n * q1, '<m1>^2 + <n>*<q1>', '14-13');
  for (const [at, value] of [origin, ['', lat] as const]) {
    const rho = (e.a * Math.sqrt(Math.max(0, C - n * qStep([at, value])))) / n;
    sheet.step(radiusName(at), rho, tex`\frac{<a>*\sqrt{<C> - <n>*<q${at}>}}{<n>}`, at ? '14-12a' : '14-12');
  }
  return onCone(work, n);
}
