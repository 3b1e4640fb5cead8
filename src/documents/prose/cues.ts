/** A quick test that lets the search pass over ordinary text, whose few numbers are counts and years. */
import { remembered } from '../../core/lazy';
import { isHemisphereWord } from '../../core/notation/hemispheres';
import { notationLabelled } from '../../core/notation/registry';
import { kindOfName } from '../records/names';
import { matchFrom } from '../structure/match';

/** Only a geohash, a GEOREF and a Plus Code can be without digits. */
const CUE = /[\d０-９]|geo|\+(?<=[c-x]{8}\+)/gi;
const GAP = String.raw`[.,;)"]{0,2}\s{1,20}[("]?`;
const WORD = '([A-Za-z][a-z]{0,20}|[A-Z]{5,20})';
/** A short number between two words, with the two words before those: `left at 7 and`, `under version 2.1 of`. */
const IN_SENTENCE = new RegExp(
  String.raw`(?<=[\s("](\w{1,20}|\d\.\d)${GAP}(\w{1,20})${GAP}${WORD}${GAP})(?:\d{1,4}|\d\.\d)${GAP}${WORD}(?=[\s.,;)"])`,
  'y',
);
/**
 * A small number of a program, after the name that it goes with: `items[0]`, `count === 12`, `i = 0;`, `exit(1)`,
 * `slice(start, -1)` and the end of `base64`.
 */
const IN_CODE = new RegExp(
  [
    String.raw`(?<=([A-Za-z_$]{1,40})[\])]{0,2}\[)\d\d?\]`,
    String.raw`(?<=([A-Za-z_$]{1,40})[\])]{0,2} ?(?:[!=]==?|[<>]=?|[-+*%&]=?) ?-?)\d{1,4}(?= ?[;)\]?&|]|\r?\n)`,
    String.raw`(?<=([A-Za-z_$]{1,40})(?: ?[=:] ?| |\(|\)?, ?)-?)[012](?=[;)]|, ?[a-z_$]{3})`,
    String.raw`(?<=([a-z_]{3,40})\$?)\d\d?(?![\d°]|[.,]\d)`,
  ].join('|'),
  'y',
);
/** More than either pattern takes on either side. */
const SENTENCE = 140;
/** A letter that may be an axis, a band or a hemisphere; a unit of angle; and the first word of a label such as `OS ref`. */
const OF_A_NOTATION = /^(?:[b-z]|(?:deg|min|sec|north|south|east|west).*|os|open|plus|qth|qra|ww|hex|quad|iso|map)$/i;

const mayName = remembered(
  (word) => isHemisphereWord(word) || kindOfName(word) !== undefined || notationLabelled(word) !== undefined,
);

/** Whether a word may make a number near it a part of a position. */
const mayQualify = remembered((word) => !/^\d+$/.test(word) && (OF_A_NOTATION.test(word) || mayName(word)));

/** The offset of the first thing from `start` up to `end` that may be a part of a position, or else `end`. */
export function firstCue(text: string, start: number, end: number): number {
  const from = Math.max(0, start - SENTENCE);
  const part = text.slice(from, end + SENTENCE);
  for (let at = start - from; ;) {
    const index = matchFrom(CUE, part, at)?.index ?? Infinity;
    if (from + index >= end) return end;
    const operand = matchFrom(IN_CODE, part, index);
    if (operand && !mayName(operand[1] ?? operand[2] ?? operand[3] ?? operand[4])) {
      at = index + operand[0].length;
      continue;
    }
    const words = matchFrom(IN_SENTENCE, part, index);
    if (!words || mayQualify(words[1]) || mayQualify(words[2]) || mayQualify(words[3]) || mayQualify(words[4]))
      return from + index;
    at = index + words[0].length - words[4].length;
  }
}
