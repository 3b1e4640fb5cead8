/** The words and letters for north, south, east and west, in the languages that coordinates are written in. */
import { GeodesyError } from '../errors';
import { lazy } from '../lazy';
import { capitalised, quoted } from '../spelling';
import { AXIS_NAMES, type AngleAxis } from './checked-position';
import { matchWords } from './words';

export type Hemisphere = 'N' | 'S' | 'E' | 'W';

const HEMISPHERES = ['N', 'S', 'E', 'W'] as const;

/** Each row is north, south, east and west in one language and one grammatical form. */
const ROWS = [
  'n s e w',
  'north south east west',
  'northern southern eastern western',
  'norte sur este oeste', // Spanish
  'norte sul leste oeste', // Portuguese
  'nord sud est ouest', // French
  'nord sud est ovest', // Italian
  'nord sud est oest', // Catalan
  'nord sud est vest', // Romanian
  'nord süd ost west', // German
  'nord sued ost west',
  'norden süden osten westen',
  'nördlich südlich östlich westlich',
  'nördliche südliche östliche westliche',
  'nördlicher südlicher östlicher westlicher',
  'n.br. s.br. ö.l. w.l.',
  'noord zuid oost west', // Dutch
  'noorderbreedte zuiderbreedte oosterlengte westerlengte',
  'nb zb ol wl',
  'nord syd öst väst', // Swedish
  'norr söder öster väster',
  'nordlig sydlig ostlig västlig',
  'nord sør øst vest', // Norwegian and Danish
  'nordlig sørlig østlig vestlig',
  'n s ö w',
  'n s ø w',
  'pohjoinen etelä itä länsi', // Finnish
  'pohjoista eteläistä itäistä läntistä',
  'północ południe wschód zachód', // Polish
  'północna południowa wschodnia zachodnia',
  'północnej południowej wschodniej zachodniej',
  'sever jih východ západ', // Czech
  'severní jižní východní západní',
  's.š. j.š. v.d. z.d.',
  'észak dél kelet nyugat', // Hungarian
  'északi déli keleti nyugati',
  'kuzey güney doğu batı', // Turkish
  'utara selatan timur barat', // Indonesian and Malay
  'lu ls bt bb',
  'βόρεια νότια ανατολικά δυτικά', // Greek
  'север юг восток запад', // Russian
  'северная южная восточная западная',
  'северной южной восточной западной',
  'с.ш. ю.ш. в.д. з.д.',
  'с ю в з',
  'пн.ш. пд.ш. сх.д. зх.д.', // Ukrainian
  'شمال جنوب شرق غرب', // Arabic
  '北 南 东 西', // Chinese and Japanese
  '北 南 東 西',
  '北纬 南纬 东经 西经',
  '北緯 南緯 東經 西經',
  '北緯 南緯 東経 西経',
  '북위 남위 동경 서경', // Korean
];

/** Letters that are east in some languages and west in others, with words that show which language a text is in. */
const UNCLEAR_LETTERS: Readonly<Record<string, Readonly<Record<'E' | 'W', RegExp>>>> = {
  o: {
    E: /breite|l(?:ä|ae)nge|breedte|lengte|süd|\b(?:ost|oost|noord|zuid|koordinaten)\b/i,
    W: /\b(?:latitud|longitud|l\w+itudine|norte|sul|oeste|ouest|ovest|coordenadas|coordonnées)\b/i,
  },
  v: { E: /délka|východ/i, W: /lengdegrad|längd|længde|\b(?:longitud|v[eä]st|syd|sør)\b/i },
};

/** Zuid is south in Dutch and západ is west in the Slavic languages, so Z is negative on either axis. */
const NEGATIVE_LETTER = 'z';

const table = lazy(() => {
  const entries = new Map<string, { readonly hemisphere: Hemisphere; readonly row: readonly string[] }>();
  for (const row of ROWS.map((words) => words.split(' '))) {
    row.forEach((word, i) => entries.has(word) || entries.set(word, { hemisphere: HEMISPHERES[i], row }));
  }
  return entries;
});

const keyOf = (word: string): string => word.trim().toLowerCase().replace('. ', '.');

export const axisOfHemisphere = (hemisphere: Hemisphere): AngleAxis => ('NS'.includes(hemisphere) ? 'lat' : 'lon');
export const signOfHemisphere = (hemisphere: Hemisphere): 1 | -1 => ('NE'.includes(hemisphere) ? 1 : -1);

export function hemisphereLetter(axis: AngleAxis, negative: boolean): Hemisphere {
  return HEMISPHERES[(axis === 'lat' ? 0 : 2) + Number(negative)];
}

/** The hemisphere that a word or letter names in every language that has it: `Oeste` and `w`, but not `O`. */
export function hemisphereOf(word: string): Hemisphere | undefined {
  return table().get(keyOf(word))?.hemisphere;
}

/** Whether a word or letter names a hemisphere, even one that depends on the language, as `O` does. */
export function isHemisphereWord(word: string): boolean {
  const key = keyOf(word);
  return table().has(key) || Object.hasOwn(UNCLEAR_LETTERS, key) || key === NEGATIVE_LETTER;
}

/** East or west for `O` or `V`, where the words of `context` are in a language that settles it. */
export function settleLetter(letter: string, context: string): Hemisphere | undefined {
  const key = keyOf(letter);
  if (!Object.hasOwn(UNCLEAR_LETTERS, key)) return undefined;
  const sides = (['E', 'W'] as const).filter((side) => UNCLEAR_LETTERS[key][side].test(context));
  return sides.length === 1 ? sides[0] : undefined;
}

/**
 * The sign that a word or letter gives an angle on `axis`, or undefined if it names no hemisphere. Refuses one of the
 * other axis, and `O` or `V` unless `context`, such as a header or the words nearby, shows the language.
 */
export function hemisphereSign(word: string, axis: AngleAxis, context = ''): 1 | -1 | undefined {
  if (!isHemisphereWord(word)) return undefined;
  if (keyOf(word) === NEGATIVE_LETTER) return -1;
  const hemisphere = hemisphereOf(word) ?? settleLetter(word, context);
  if (!hemisphere) {
    throw new GeodesyError('ambiguous', `${quoted(word)} is east in some languages and west in others. Write E or W.`);
  }
  if (axisOfHemisphere(hemisphere) === axis) return signOfHemisphere(hemisphere);
  throw new GeodesyError('syntax', `${quoted(word)} is not a hemisphere of a ${AXIS_NAMES[axis]}.`);
}

/**
 * The sign that a header or a unit gives its values: -1 for `Longitud Oeste`, `Lat (°S)` and `degrees_west`. A letter
 * counts only as a capital that stands alone. Undefined where it names no side of `axis`, or both, as `Lat (N/S)` does.
 */
export function hemisphereInLabel(label: string, axis: AngleAxis, context = label): 1 | -1 | undefined {
  // "Longitude (west is negative)" describes signed values.
  if (/neg|minus|[(, ]- ?=? ?[SW]|[SW] ?= ?-/i.test(label)) return undefined;
  // The S of `LatS` may be for seconds, but not that of `degS`.
  const standsAlone = ({ 0: word, index, input }: RegExpExecArray): boolean =>
    word.length > 1 || input.length === 1 || /deg(?:rees)?$/i.test(input.slice(0, index));
  const words = (label.match(/\p{L}{1,2}\. ?\p{L}{1,2}\.|[北南東东西]|\p{L}+/gu) ?? []).flatMap((run) =>
    run.includes('.')
      ? run
      : matchWords(run)
          .filter(standsAlone)
          .map(([word]) => word),
  );
  const signs = words.flatMap((word) => {
    const isShort = /^[a-zа-я]{1,2}$/.test(word);
    const known = hemisphereOf(word);
    if (isShort || (known ? axisOfHemisphere(known) !== axis : axis === 'lat' && word !== 'Z')) return [];
    return hemisphereSign(word, axis, context) ?? [];
  });
  return signs.every((sign) => sign === signs[0]) ? signs.at(0) : undefined;
}

/** The word for a hemisphere in the language and the case of `model`: `Este` for E after `Oeste`. */
export function hemisphereWordLike(model: string, hemisphere: Hemisphere): string {
  const word = (table().get(keyOf(model))?.row ?? HEMISPHERES)[HEMISPHERES.indexOf(hemisphere)];
  if (model === model.toUpperCase()) return word.toUpperCase();
  return model === model.toLowerCase() ? word.toLowerCase() : capitalised(word);
}
