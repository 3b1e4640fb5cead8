/**
 * The Earth's main magnetic field by the World Magnetic Model 2025, of NOAA's NCEI and the British Geological Survey:
 * spherical harmonics to degree 12, whose coefficients change linearly with time. It agrees with NOAA's test values to
 * their last digit.
 */
import coefficients from 'geomagnetism/data/wmm-2025.json';
import { decimalYear } from '../decimal-year';
import { WGS84 } from '../ellipsoid/ellipsoid';
import { toGeocentric } from '../ellipsoid/geocentric';
import { shown } from '../ellipsoid/range';
import { GeodesyError } from '../errors';
import { DEGREE } from '../math/angles';
import { checkPosition } from './course';

/** Angles are in degrees and strengths in nanoteslas. */
interface MagneticElements {
  /** From true north to magnetic north, positive east. */
  readonly declination: number;
  /** Below the horizontal, positive down. */
  readonly inclination: number;
  readonly intensity: number;
  readonly horizontalIntensity: number;
  readonly north: number;
  readonly east: number;
  readonly down: number;
}

export interface MagneticField extends MagneticElements {
  readonly model: string;
  /** The decimal year that it is for. */
  readonly epoch: number;
  /** How much each element changes in a year. */
  readonly annualChange: MagneticElements;
  /** One standard deviation, by the model's own estimate. Local rock and steel can add far more. */
  readonly uncertainty: MagneticElements;
  /** Set near a magnetic pole: a compass is useless in the `blackout` zone, and poor in the `caution` zone. */
  readonly zone?: 'blackout' | 'caution';
  readonly warnings: readonly string[];
}

export interface MagneticOptions {
  /** In metres above the WGS 84 ellipsoid. Default 0. */
  readonly height?: number;
  /** A decimal year from 2025 to 2030. Default: today. */
  readonly epoch?: number;
}

type Coefficients = `${'main_field' | 'secular_var'}_coeff_${'g' | 'h'}`;
const model = coefficients as Record<Coefficients, number[]> & { epoch: number; n_max: number };

const NAME = 'WMM2025';
const [FIRST_YEAR, LAST_YEAR] = [model.epoch, model.epoch + 5];
/** In metres: the radius of the model's reference sphere, and the heights that it is specified for. */
const RADIUS = 6_371_200;
const [LOWEST, HIGHEST] = [-1000, 850_000];
/** Horizontal intensities below which the zones begin. */
const [BLACKOUT, CAUTION] = [2000, 6000];
const UNCERTAINTY = { inclination: 0.2, intensity: 138, horizontalIntensity: 133, north: 137, east: 89, down: 141 };

/** The start of this day in UTC as a decimal year, so that all of a day's answers agree. */
export function today(): number {
  return decimalYear(new Date().setUTCHours(0, 0, 0, 0));
}

/** North, east and down at a place, for Gauss coefficients that are listed by degree and then by order. */
function synthesis(lon: number, lat: number, height: number, g: readonly number[], h: readonly number[]): number[] {
  const point = Float64Array.of(0, lat, height);
  toGeocentric(WGS84, point);
  const radius = Math.hypot(point[0], point[2]);
  const [sin, cos] = [point[2] / radius, point[0] / radius];
  let [north, east, down] = [0, 0, 0];
  for (let m = 0, diagonal = 1; m <= model.n_max; m++) {
    if (m > 1) diagonal *= Math.sqrt(1 - 1 / (2 * m));
    const [sinLon, cosLon] = [Math.sin(m * lon * DEGREE), Math.cos(m * lon * DEGREE)];
    const [power, lowerPower] = [cos ** m, m * cos ** Math.max(0, m - 1)];
    // Schmidt's function is cos^m times the polynomial p in sin. Keeping them apart avoids dividing by cos at a pole.
    let [p, slope, lastP, lastSlope] = [diagonal, 0, 0, 0];
    for (let n = m; n <= model.n_max; n++) {
      const i = (n * (n + 1)) / 2 + m;
      const scale = (RADIUS / radius) ** (n + 2);
      const wave = scale * (g[i] * cosLon + h[i] * sinLon);
      north -= wave * (power * cos * slope - lowerPower * sin * p);
      east += scale * (g[i] * sinLon - h[i] * cosLon) * lowerPower * p;
      down -= wave * (n + 1) * power * p;
      const [back, norm] = [Math.sqrt(n * n - m * m), Math.sqrt((n + 1) ** 2 - m * m)];
      [p, slope, lastP, lastSlope] = [
        ((2 * n + 1) * sin * p - back * lastP) / norm,
        ((2 * n + 1) * (p + sin * slope) - back * lastSlope) / norm,
        p,
        slope,
      ];
    }
  }
  const tilt = Math.atan2(sin, cos) - lat * DEGREE;
  return [north * Math.cos(tilt) - down * Math.sin(tilt), east, north * Math.sin(tilt) + down * Math.cos(tilt)];
}

function warningsAt(zone: MagneticField['zone'], height: number): string[] {
  return [
    zone === 'blackout' &&
      `A position is in the blackout zone of ${NAME}, near a magnetic pole. The declination is unreliable, and so is a compass.`,
    zone === 'caution' &&
      `A position is in the caution zone of ${NAME}, near a magnetic pole. A compass may be inaccurate.`,
    (height < LOWEST || height > HIGHEST) &&
      `${NAME} is specified from 1 km below the ellipsoid to 850 km above it, and a height is outside that range.`,
  ].filter((warning) => warning !== false);
}

/** The field at degrees on WGS 84. At a pole, north is along the meridian `lon`. Refuses a date outside the model's years. */
export function magneticField(lon: number, lat: number, options: MagneticOptions = {}): MagneticField {
  const { height = 0, epoch = today() } = options;
  checkPosition({ lon, lat });
  if (!(Number.isFinite(epoch) && epoch >= FIRST_YEAR && epoch <= LAST_YEAR)) {
    const message = `${NAME} covers the years ${FIRST_YEAR}.0 to ${LAST_YEAR}.0, so it gives no magnetic field for ${shown(Number.isFinite(epoch) ? Number(epoch.toFixed(3)) : epoch)}.`;
    throw new GeodesyError('out-of-range', message);
  }
  // The series diverges in the core, where the field has its sources.
  if (!(Number.isFinite(height) && height > -RADIUS / 3))
    throw new GeodesyError(
      'out-of-range',
      `A height is a number of metres near or above the ground, not ${shown(height)}.`,
    );

  const rates = synthesis(lon, lat, height, model.secular_var_coeff_g, model.secular_var_coeff_h);
  const [north, east, down] = synthesis(lon, lat, height, model.main_field_coeff_g, model.main_field_coeff_h).map(
    (value, i) => value + (epoch - FIRST_YEAR) * rates[i],
  );
  const [northRate, eastRate, downRate] = rates;
  const [level, intensity] = [Math.hypot(north, east), Math.hypot(north, east, down)];
  const levelRate = (north * northRate + east * eastRate) / level;
  const zone = level < BLACKOUT ? 'blackout' : level < CAUTION ? 'caution' : undefined;
  return {
    declination: Math.atan2(east, north) / DEGREE,
    inclination: Math.atan2(down, level) / DEGREE,
    intensity,
    horizontalIntensity: level,
    ...{ north, east, down, model: NAME, epoch },
    annualChange: {
      declination: (north * eastRate - east * northRate) / level ** 2 / DEGREE,
      inclination: (level * downRate - down * levelRate) / intensity ** 2 / DEGREE,
      intensity: (level * levelRate + down * downRate) / intensity,
      horizontalIntensity: levelRate,
      ...{ north: northRate, east: eastRate, down: downRate },
    },
    uncertainty: { declination: Math.min(180, Math.hypot(0.26, 5417 / level)), ...UNCERTAINTY },
    ...(zone && { zone }),
    warnings: warningsAt(zone, height),
  };
}
