/** A site calibration: the fit between control points that are known in two systems, as a pipeline. */
import { warningOf } from '../../core/assumptions';
import { adjust, type Adjustment } from '../../core/calibration/adjustment';
import {
  AFFINE,
  HELMERT,
  helmertParameters,
  OFFSET,
  SIMILARITY,
  type Model,
  type PointPair,
} from '../../core/calibration/models';
import { GeodesyError, unlessRefused } from '../../core/errors';
import { DEGREE } from '../../core/math/angles';
import { affine } from '../../core/steps/affine';
import { helmert } from '../../core/steps/helmert';
import { formatPipeline } from '../../core/steps/print';
import { createStep, invertSteps } from '../../core/steps/step';
import type { Step } from '../../core/steps/types';
import type { Assumption } from '../../core/types';
import { cartesianFrame, planeFrame, type ControlSide } from './frames';

export const CALIBRATION_MODELS = [
  {
    id: 'similarity',
    label: 'Similarity',
    description: 'Shift, rotation and one scale in the plane, and a height offset',
  },
  {
    id: 'affine',
    label: 'Affine',
    description: 'Also a scale for each axis and a skew, for a stretched drawing or an old survey',
  },
  { id: 'helmert', label: 'Seven parameters', description: 'Shift, rotation and one scale in space' },
] as const;

export type CalibrationModel = (typeof CALIBRATION_MODELS)[number]['id'];

export interface ControlPoints {
  readonly names: readonly string[];
  readonly source: ControlSide;
  readonly target: ControlSide;
  readonly assumptions: readonly Assumption[];
}

export interface Residual {
  readonly name: string;
  /** Observed minus fitted, in the unit of the target, or in metres where that is geographic. */
  readonly x: number;
  readonly y: number;
  readonly z?: number;
  /** Which component is an outlier, judged by a fit of the other points. */
  readonly outlier?: 'position' | 'height';
}

export interface Calibration {
  readonly model: CalibrationModel;
  /** From the source's values as they are written, easting or longitude first, to the target's. */
  readonly pipeline: string;
  readonly parameters: Readonly<Record<string, number>>;
  readonly residuals: readonly Residual[];
  /** Of the residuals' lengths, in the plane or in space. */
  readonly rms: number;
  readonly heightRms?: number;
  readonly assumptions: readonly Assumption[];
}

/** The scale factors that are expected between two survey grids: 1, feet to metres, and metres to feet. */
const UNIT_RATIOS = [1, 0.3048, 1 / 0.3048];
/** A scale that differs from all of those by more than this is too large to be survey error. */
const PLAUSIBLE_SCALE = 0.01;

function unitRatio(scale: number): number | undefined {
  return UNIT_RATIOS.find((ratio) => Math.abs(scale / ratio - 1) < PLAUSIBLE_SCALE);
}

function notesOn(
  { redundancy, outliers, rmsWithoutOutliers }: Adjustment,
  names: readonly string[],
  what: string,
): Assumption[] {
  if (redundancy === 0)
    return [warningOf(`No point is left over to check the ${what}, so their residuals are 0 whatever their errors.`)];
  if (outliers.length === 0) return [];
  const listed = outliers.map((i) => names[i]).join(', ');
  const rms = Number(rmsWithoutOutliers.toPrecision(2));
  return [warningOf(`Outlying ${what}: ${listed}. That is still in the fit; without it the RMS would be ${rms}.`)];
}

function scaleNotes(scale: number, pairs: readonly PointPair[], model: Model): Assumption[] {
  const free = model === SIMILARITY && pairs.length > 2 ? unlessRefused(() => AFFINE.fit(pairs).matrix) : undefined;
  if (free && free[0][0] * free[1][1] < free[0][1] * free[1][0]) {
    return [warningOf('One set of points is a mirror image of the other. Its easting and northing may be exchanged.')];
  }
  return unitRatio(scale)
    ? []
    : [warningOf(`The scale is ${Number(scale.toPrecision(6))}. Check the columns and their units.`)];
}

type Fit = Omit<Calibration, 'model' | 'pipeline'> & { readonly steps: readonly Step[] };

function inPlane(model: Model, { names, source, target }: ControlPoints): Fit {
  const [from, to] = [planeFrame(source), planeFrame(target)];
  const pairs = names.map((_, i) => ({ source: from.points[i], target: to.points[i] }));
  const fit = adjust(model, pairs, to.resolution);
  const {
    matrix: [[s11, s12], [s21, s22]],
    offset: [xoff, yoff],
  } = fit.map;
  const scale = Math.sqrt(Math.abs(s11 * s22 - s12 * s21));

  const units = source.heightUnit && target.heightUnit && source.heightUnit / target.heightUnit;
  const s33 = units ?? (unitRatio(scale) ?? 1) * (from.heightScale / to.heightScale);
  const levelled = [...names.keys()].filter((i) => Number.isFinite(source.points[i][2] + target.points[i][2]));
  const levels = levelled.map((i) => ({ source: [s33 * source.points[i][2]], target: [target.points[i][2]] }));
  const height = levels.length > 0 ? adjust(OFFSET, levels, target.heightResolution) : undefined;
  const vertical = height && { zoff: height.map.offset[0], ...(s33 !== 1 && { s33 }) };

  const shape: Calibration['parameters'] =
    model === SIMILARITY ? { scale } : { scaleX: Math.hypot(s11, s21), scaleY: Math.hypot(s12, s22) };
  const residuals = names.map((name, i): Residual => {
    const level = levelled.indexOf(i);
    const outlier = fit.outliers.includes(i) ? 'position' : height?.outliers.includes(level) ? 'height' : undefined;
    const [x, y] = fit.residuals[i];
    return { name, x, y, ...(level >= 0 && { z: height?.residuals[level][0] }), ...(outlier && { outlier }) };
  });
  const heightNotes: Assumption[] = height
    ? [
        ...notesOn(
          height,
          levelled.map((i) => names[i]),
          'heights',
        ),
        ...(s33 === 1
          ? []
          : [
              {
                kind: 'height',
                message: `Heights change their unit, by the factor ${Number(s33.toPrecision(10))}.`,
              } as const,
            ]),
      ]
    : [
        {
          kind: 'height',
          message: 'No point has a height in both systems, so the pipeline leaves heights as they are.',
        },
      ];
  return {
    steps: [
      ...from.steps,
      createStep(affine, { xoff, yoff, s11, s12, s21, s22, ...vertical }),
      ...invertSteps(to.steps),
    ],
    parameters: {
      xoff,
      yoff,
      ...shape,
      rotation: Math.atan2(s21, s11) / DEGREE,
      ...(vertical && { zoff: vertical.zoff }),
    },
    residuals,
    rms: fit.rms,
    heightRms: height?.rms,
    assumptions: [...scaleNotes(scale, pairs, model), ...notesOn(fit, names, 'positions'), ...heightNotes],
  };
}

function inSpace({ names, source, target }: ControlPoints): Fit {
  const flat = names.find((_, i) => !Number.isFinite(source.points[i][2] + target.points[i][2]));
  if (flat !== undefined) {
    throw new GeodesyError(
      'invalid-argument',
      `Seven parameters need three values in both systems, and ${flat} has two.`,
    );
  }
  const [from, to] = [cartesianFrame(source), cartesianFrame(target)];
  const pairs = names.map((_, i) => ({ source: from.points[i], target: to.points[i] }));
  const fit = adjust(HELMERT, pairs, to.resolution);
  const parameters = helmertParameters(fit.map);
  const step = createStep(helmert, { ...parameters, exact: true, convention: 'position_vector' });
  return {
    steps: [...from.steps, step, ...invertSteps(to.steps)],
    parameters,
    residuals: fit.residuals.map(([x, y, z], i) => ({
      name: names[i],
      x,
      y,
      z,
      ...(fit.outliers.includes(i) && { outlier: 'position' }),
    })),
    rms: fit.rms,
    assumptions: [...scaleNotes(1 + parameters.s / 1e6, pairs, HELMERT), ...notesOn(fit, names, 'positions')],
  };
}

export function calibrate(control: ControlPoints, model: CalibrationModel): Calibration {
  const { steps, assumptions, ...fit } =
    model === 'helmert' ? inSpace(control) : inPlane(model === 'affine' ? AFFINE : SIMILARITY, control);
  return { model, pipeline: formatPipeline(steps), ...fit, assumptions: [...assumptions, ...control.assumptions] };
}
