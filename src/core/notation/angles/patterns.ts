/** Pieces of the patterns for angles. They match plain text, ignoring case. */

const WHOLE = String.raw`\d{1,3}`;
export const FIELD = String.raw`\d{1,3}(?:[.,]\d{1,20})?`;

export const DEGREE_MARK = String.raw`(?: {0,2}(?:°|deg(?:rees?|s)?(?![a-z]{2})[.,]?)|[do*^](?![a-z]{2}))`;
export const MINUTE_MARK = String.raw`(?: {0,2}(?:'(?:'(?= ?\d))?|min(?:utes?|s)?(?![a-z]{2})[.,]?)|m(?![a-z]{2}))`;
export const SECOND_MARK = String.raw`(?: {0,2}(?:""?|'{2}(?:'')?|sec(?:onds?|s)?(?![a-z]{2})\.?)|s(?![a-z]{2}))`;
export const HEMISPHERE = '(?:north|south|east|west|[nsew])(?![a-z])';

const AFTER_DEGREES = `${DEGREE_MARK}(?: {0,3}|[-:])`;
const SECONDS = `${FIELD}${SECOND_MARK}?`;

/** An angle with at least one unit mark: 47°30'15", 47°30.25, 47 30' or 47.5°. */
export const MARKED =
  `(?:${WHOLE}(?:${AFTER_DEGREES}(?:${WHOLE}(?:${MINUTE_MARK}(?: {0,3}|[-:])|[ :])${SECONDS}|${FIELD}${MINUTE_MARK}?)` +
  `| (?:${WHOLE}${MINUTE_MARK} {0,3}${SECONDS}|${FIELD}'))|${FIELD}${DEGREE_MARK})`;

/** An angle without marks or spaces: 47:30:15, 47-30.25, 47.30.15 or 47.5. */
export const JOINED = String.raw`(?:${WHOLE}(?:[-:_](?:${WHOLE}[-:_])?|\.\d\d\.(?=\d\d)))?${FIELD}`;

/** An angle of so many fields with only spaces between them. */
export const spaced = (fields: number): string => `(?:${WHOLE} {1,2}){${fields - 1}}${FIELD}`;
