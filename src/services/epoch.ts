import { decimalYear } from '../core/decimal-year';
import { GeodesyError } from '../core/errors';
import { quoted } from '../core/spelling';

const [EARLIEST, LATEST] = [1900, 2200];
/** Such as 2026-11-25. */
const DATE = /^\d{4}-\d\d-\d\d$/;

function epochIn(text: string): number {
  if (!DATE.test(text)) return /^\d{4}(?:\.\d+)?$/.test(text) ? Number(text) : NaN;
  const day = new Date(text);
  // A day that its month lacks rolls over into the next.
  return day.toJSON()?.startsWith(text) ? decimalYear(day.getTime()) : NaN;
}

/** Reads a coordinate epoch, written as a decimal year or as a date. */
export function parseEpoch(text: string): number {
  const epoch = epochIn(text.trim());
  if (epoch >= EARLIEST && epoch <= LATEST) return epoch;
  throw new GeodesyError(
    'invalid-argument',
    `${quoted(text)} is not an epoch. Give a year from ${EARLIEST} to ${LATEST}, as in 2026.9, or a date, as in 2026-11-25.`,
  );
}
