/** A calibration in words and tables. */
import { remarksIn, warningsIn } from '../../core/assumptions';
import { fixed } from '../../core/notation/digits';
import { CALIBRATION_MODELS, type Calibration } from './calibrate';

export interface CalibrationReport {
  readonly title: string;
  /** Warnings first. */
  readonly notes: readonly string[];
  readonly parameters: readonly (readonly [name: string, value: string])[];
  /** The first row is the headings. */
  readonly residuals: readonly (readonly string[])[];
}

const DECIMALS = 4;
const PARAMETERS: Readonly<Record<string, readonly [name: string, decimals: number, unit?: string]>> = {
  xoff: ['Offset of x', DECIMALS],
  yoff: ['Offset of y', DECIMALS],
  zoff: ['Height offset', DECIMALS],
  scale: ['Scale', 9],
  scaleX: ['Scale along x', 9],
  scaleY: ['Scale along y', 9],
  rotation: ['Rotation, anticlockwise', 7, '°'],
  x: ['Translation along X', DECIMALS],
  y: ['Translation along Y', DECIMALS],
  z: ['Translation along Z', DECIMALS],
  rx: ['Rotation about X (position vector)', 5, '″'],
  ry: ['Rotation about Y', 5, '″'],
  rz: ['Rotation about Z', 5, '″'],
  s: ['Scale difference', 4, ' ppm'],
};

export function calibrationReport({
  model,
  parameters,
  residuals,
  rms,
  heightRms,
  assumptions,
}: Calibration): CalibrationReport {
  const write = (value?: number): string => (value === undefined ? '' : fixed(value, DECIMALS));
  const isSpatial = model === 'helmert';
  return {
    title: `Site calibration: ${CALIBRATION_MODELS.find(({ id }) => id === model)?.label.toLowerCase()}, ${residuals.length} control points`,
    notes: [...warningsIn(assumptions).map((message) => `Warning: ${message}`), ...remarksIn(assumptions)],
    parameters: [
      [isSpatial ? 'RMS' : 'RMS in the plane', write(rms)],
      ...(heightRms === undefined ? [] : [['RMS of heights', write(heightRms)] as const]),
      ...Object.entries(parameters).map(([key, value]) => {
        const [name, decimals, unit = ''] = PARAMETERS[key];
        return [name, fixed(value, decimals) + unit] as const;
      }),
    ],
    residuals: [
      ['Point', 'Δx', 'Δy', 'Δz', isSpatial ? 'Length' : 'In the plane', 'Outlier'],
      ...residuals.map(({ name, x, y, z, outlier }) => [
        name,
        ...[x, y, z, Math.hypot(x, y, (isSpatial && z) || 0)].map(write),
        outlier ?? '',
      ]),
    ],
  };
}
