/**
 * Notices a south or west that stands beside an angle and was not read with it, so that the angle is not taken as
 * positive. It cannot be read in its stead: O is east in German and west in Spanish, and "sur" is French for "on".
 */

const WORDS = ['south', 'sud', 'süd', 'sul', 'zuid', 'syd', 'west', 'oeste', 'ouest', 'ovest', 'vest', 'väst'];
const IN_EACH_CASE = WORDS.flatMap((word) => [word, word[0].toUpperCase() + word.slice(1), word.toUpperCase()]);
const SOUTH_OR_WEST = String.raw`(?:${IN_EACH_CASE.join('|')}|Sur|SUR|sur(?! [a-z])|ZB|WL|[SWOV])`;

/** A match leaves out its last mark where a letter touches that. */
const AFTER = new RegExp(String.raw`^[°'"]{0,2} {0,4}\(?(?:${SOUTH_OR_WEST}|Z(?! ?\d))(?![\wÀ-ɏ:=]|['-][A-Za-z]| ?=)`);
/** One that follows a number belongs to that number. */
const BEFORE = new RegExp(String.raw`(?<![\wÀ-ɏ.-]|[\d°]['"]{0,2} ?)(?:${SOUTH_OR_WEST}|Z) ?$`);

/** Whether a sign or a letter of its own settles an angle's side. */
const hasSide = (angle: string): boolean => /^[-NSEWnsew]|(?:[NSEW]|[ \d°'"][new]|[ °'"]s|th|st)$/.test(angle);

/** `after` is the text that follows the angle. */
export function hasStrayHemisphereAfter(angle: string, after: string): boolean {
  return !hasSide(angle) && AFTER.test(/[°'"]$/.test(angle) ? after.replace(/^,/, '') : after);
}

/** `before` is the text that leads up to the angle. */
export function hasStrayHemisphereBefore(angle: string, before: string): boolean {
  return !hasSide(angle) && BEFORE.test(before);
}
