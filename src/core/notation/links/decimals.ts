/** Latitude and longitude as the signed decimals that links hold. */
import { formatAngle, parseAngle } from '../angle';
import { positionOf } from '../angles/pair';
import type { FormatOptions, ParsedPosition, WrittenPosition } from '../types';

export const DECIMAL = String.raw`[-+]?\d{1,3}(?:\.\d{1,20})?`;

export function readDecimals(notation: string, lat: string, lon: string, height?: number): ParsedPosition {
  return { ...positionOf(parseAngle(lon), parseAngle(lat), { height }), notation };
}

export function writeDecimals(position: WrittenPosition, options: FormatOptions): [lat: string, lon: string] {
  const digits = { precision: options.precision, resolution: options.resolution ?? position.resolution };
  return [formatAngle(position.lat, 'lat', 'dd', digits), formatAngle(position.lon, 'lon', 'dd', digits)];
}
