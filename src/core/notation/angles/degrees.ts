import { formatAngle, type AngleStyle } from '../angle';
import type { Notation } from '../types';
import { ANGLE_SPELLINGS } from './spellings';

function anglePair(id: AngleStyle, name: string, usualSeparator: string): Notation {
  return {
    id,
    name,
    anyDatum: true,
    spellings: ANGLE_SPELLINGS,
    write(position, { precision, resolution = position.resolution, order, separator = usualSeparator }) {
      const digits = { precision, resolution };
      const lat = formatAngle(position.lat, 'lat', id, digits);
      const lon = formatAngle(position.lon, 'lon', id, digits);
      return order === 'lonLat' ? lon + separator + lat : lat + separator + lon;
    },
  };
}

export const dd = anglePair('dd', 'Decimal degrees', ', ');
export const ddm = anglePair('ddm', 'Degrees and minutes', ' ');
export const dms = anglePair('dms', 'Degrees, minutes, seconds', ' ');
