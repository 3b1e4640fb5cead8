/** Where the pixels of an image lie, from its tags or from the files beside it. */
import { warningOf } from '../../../core/assumptions';
import type { Directory } from '../../../core/grids/geotiff/directory';
import type { Assumption } from '../../../core/types';

/** As GDAL orders it: x = t[0] + t[1] column + t[2] row, and y from t[3], where (0, 0) is the first pixel's outer corner. */
export type GeoTransform = readonly number[];

const [PIXEL_SCALE, TIE_POINTS, TRANSFORMATION] = [33550, 33922, 34264];

const isUsable = (t: GeoTransform): boolean =>
  t.length === 6 && t.every(Number.isFinite) && t[1] * t[5] !== t[2] * t[4];
const checked = (t: GeoTransform): GeoTransform | undefined => (isUsable(t) ? t : undefined);

/** From a transform that gives the centres of pixels. */
function fromCentres([x, xColumn, xRow, y, yColumn, yRow]: GeoTransform): GeoTransform {
  return [x - (xColumn + xRow) / 2, xColumn, xRow, y - (yColumn + yRow) / 2, yColumn, yRow];
}

/** The affine transform that fits some tie points best. Each is a column, a row, 0, x, y and z. */
function fitted(ties: Float64Array): GeoTransform {
  const count = Math.floor(ties.length / 6);
  const sum = (term: (at: number) => number): number =>
    Array.from({ length: count }, (_, i) => term(6 * i)).reduce((total, value) => total + value, 0);
  const means = [0, 1, 2, 3, 4].map((k) => sum((at) => ties[at + k]) / count);
  const moment = (j: number, k: number): number => sum((at) => (ties[at + j] - means[j]) * (ties[at + k] - means[k]));
  const [cc, cr, rr] = [moment(0, 0), moment(0, 1), moment(1, 1)];
  return [3, 4].flatMap((k) => {
    const perColumn = (moment(0, k) * rr - moment(1, k) * cr) / (cc * rr - cr * cr);
    const perRow = (moment(1, k) * cc - moment(0, k) * cr) / (cc * rr - cr * cr);
    return [means[k] - perColumn * means[0] - perRow * means[1], perColumn, perRow];
  });
}

export function transformInTags(image: Directory, isPoint: boolean, notes: Assumption[]): GeoTransform | undefined {
  const [scale, ties, m] = [PIXEL_SCALE, TIE_POINTS, TRANSFORMATION].map((tag) => image.numbers(tag));
  let transform: GeoTransform | undefined;
  if (scale[0] && scale[1] && ties.length >= 6) {
    const [dx, dy] = [scale[0], Math.abs(scale[1])];
    if (scale[1] < 0) notes.push(warningOf('The height of a pixel is negative. North is taken to be up, as in GDAL.'));
    transform = checked([ties[3] - ties[0] * dx, dx, 0, ties[4] + ties[1] * dy, 0, -dy]);
  } else if (m.length === 16) transform = checked([m[3], m[0], m[1], m[7], m[4], m[5]]);
  else if (ties.length >= 18 && (transform = checked(fitted(ties))))
    notes.push(
      warningOf(
        `The image is placed by ${Math.floor(ties.length / 6)} control points, so its footprint is approximate.`,
      ),
    );
  return transform && isPoint ? fromCentres(transform) : transform;
}

/** Its six lines may have decimal commas. */
export function transformInWorldFile(text: string): GeoTransform | undefined {
  const [xColumn, yColumn, xRow, yRow, x, y] = text.split(/\s+/).map((line) => Number(line.replace(',', '.')));
  return checked(fromCentres([x, xColumn, xRow, y, yColumn, yRow]));
}

export function transformInList(text: string): GeoTransform | undefined {
  return checked(text.split(',').map(Number));
}
