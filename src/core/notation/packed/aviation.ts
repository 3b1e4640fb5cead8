/** The packed form of flight plans and NOTAMs, from ICAO Doc 4444: 402646N0795856W, 4026N07958W or 40N079W. */
import { decimalsOf } from '../digits';
import { hemisphereLetter } from '../hemispheres';
import type { AngleAxis } from '../checked-position';
import type { Notation, Spelling } from '../types';
import { pack, readPacked } from './fields';

const FURTHER_FIELDS = String.raw`(?:\d\d){0,2}(?:[.,]\d{1,12})?`;
const [LAT, LON] = [String.raw`(\d\d${FURTHER_FIELDS})`, String.raw`(\d{3}${FURTHER_FIELDS})`];
const BETWEEN = '(?: ?[,/-] ?| {0,8})';

const wholeDigits = (digits: string): number => digits.search(/[.,]|$/);

/** Both halves must have the same fields. Otherwise a longitude may lack its leading zero, and would be misread. */
const areAlike = (lat: string, lon: string): boolean => wholeDigits(lon) === wholeDigits(lat) + 1;

function spelling(
  pattern: string,
  halvesOf: (match: RegExpExecArray) => [[string, string], [string, string]],
): Spelling {
  const isUnlike = (match: RegExpExecArray): boolean => !areAlike(halvesOf(match)[0][0], halvesOf(match)[1][0]);
  return {
    pattern,
    cue: /\d{3}(?<=(?:\d ?[NS][ ,/-]{0,8}|[NS] ?\d\d[^a-z]{0,30}[EW] ?)...)/,
    read: (match) => readPacked('aviation', ...halvesOf(match)),
    needsLabel: isUnlike,
    isEvident: (match) =>
      !isUnlike(match) && !/[a-z]/.test(match[0]) && (/\d{4}/.test(match[0]) || /^\d\d[NS]\d{3}[EW]$/.test(match[0])),
  };
}

export const aviation: Notation = {
  id: 'aviation',
  name: 'Aviation (packed)',
  anyDatum: true,
  spellings: [
    spelling(`${LAT} ?([NS])${BETWEEN}${LON} ?([EW])`, ([, lat, ns, lon, ew]) => [
      [lat, ns],
      [lon, ew],
    ]),
    spelling(`([NS]) ?${LAT}${BETWEEN}([EW]) ?${LON}`, ([, ns, lat, ew, lon]) => [
      [lat, ns],
      [lon, ew],
    ]),
  ],
  write(position, options) {
    const half = (axis: AngleAxis): string => {
      const [digits, negative] = pack(position[axis], axis, 3, decimalsOf(position, options, 3600));
      return digits + hemisphereLetter(axis, negative);
    };
    return half('lat') + half('lon');
  },
};
