/** The Military Grid Reference System, and the US National Grid, which is the same with spaces. */
import { padded } from '../digits';
import { isEmbedded } from '../matching';
import { squareCentre } from '../checked-position';
import type { FormatOptions, Notation, Spelling, WrittenPosition } from '../types';
import { squareCorner, squareLetters } from './mgrs-letters';
import { digitsEach, readDigits, SQUARE_DIGITS, writeDigits } from './square';
import { bandOf, fromGrid, toGrid, zoneNumber } from './zones';

/** The last metre south of the equator, where rounding must not take a southern point. */
const LAST_SOUTHERN_METRE = 9_999_999;

/** A point that was on a grid line may come back from latitude and longitude this many metres short of it. */
const ROUND_OFF = 1e-7;

const wholeMetres = (value: number): number => Math.floor(value + ROUND_OFF);

const REFERENCE: Spelling = {
  pattern: String.raw`(?:(?<zone>\d{1,2}) ?(?<band>[c-x])|(?<pole>[abyz])) {0,3}(?<letters>[a-z]{2})${SQUARE_DIGITS}`,
  cue: /\d\d(?<=(?:\d ?[c-x]|\b[abyz]) {0,3}[a-z]{2} {0,3}..)/i,
  read({ groups }) {
    const { zone, band, pole, letters, digits } = groups!;
    const corner = squareCorner(pole ? 0 : zoneNumber(zone), (band ?? pole).toUpperCase(), letters.toUpperCase());
    const { east, north, side } = readDigits(digits);
    const centre = fromGrid({ ...corner, easting: corner.easting + east, northing: corner.northing + north });
    return squareCentre('mgrs', centre, side);
  },
  // Three letters alone are a word.
  needsLabel: ({ groups }) => Boolean(groups!.pole) && !groups!.digits,
  isEvident(match) {
    const [text] = match;
    const { pole, digits } = match.groups!;
    const each = digitsEach(digits);
    if (
      each > 5 ||
      isEmbedded(match) ||
      /^\d+ ?(?:jan|feb|mar|may|jun|jul|sep|oct|nov|dec)\b ?\d{4}$|^\d+(?:jan|feb|mar|may|jun|jul|sep|nov|dec)\d{4}$/i.test(
        text,
      )
    )
      return false;
    if (/[a-z]/.test(text))
      return (
        !pole && !/[A-Z]|^[\da-f]+$/.test(text) && (each === 5 || (each > 2 && /^\d+[a-z] [a-z]{2} \d+ /.test(text)))
      );
    if (pole) return each === 5 || (each > 1 && /^\w \w\w \d+ /.test(text));
    return /^[\dA-F]+$/.test(text) ? each === 5 : each > 1;
  },
};

function partsOf(position: WrittenPosition, options: FormatOptions): string[] {
  const exact = toGrid(position);
  const point = {
    ...exact,
    easting: wholeMetres(exact.easting),
    northing: Math.min(wholeMetres(exact.northing), LAST_SOUTHERN_METRE),
  };
  const band = bandOf(position, point);
  const digits = writeDigits([point.easting, point.northing], position, options);
  return [(point.zone ? padded(point.zone, 2) : '') + band, squareLetters(point, band), ...digits];
}

export const mgrs: Notation = {
  id: 'mgrs',
  name: 'MGRS',
  label: 'mgrs|usng|utmref|grid(?:[ _-]?ref(?:erence)?)?',
  spellings: [REFERENCE],
  write: (position, options) => partsOf(position, options).join(''),
};

export const usng: Notation = {
  id: 'usng',
  name: 'US National Grid',
  spellings: [REFERENCE],
  write: (position, options) => partsOf(position, options).join(' '),
};
