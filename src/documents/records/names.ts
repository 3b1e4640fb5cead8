/** Which names are worth scanning a value for. What they mean is left to the interpreter of fields. */
import type { FrameAxes } from '../../core/crs/frames';
import { remembered } from '../../core/lazy';
import { AXIS_WORD, LAT } from '../../core/notation/axis-names';
import { WKB_START } from '../../core/notation/geometry/wkb';
import { frameValueNamed } from '../fields/frame-columns';
import { describesPosition } from '../fields/record-shape';
import { has, namesPosition, qualifiesSystem, roleOf } from '../fields/role';
import { TAG } from '../geometry/wkt/geometry';
import { matchFrom } from '../structure/match';

/** `x` and `y` are the two axes. `side` is the hemisphere of one, and `system` is a datum or a coordinate system. */
export type NameKind = 'x' | 'y' | 'side' | 'height' | 'system' | 'position' | 'other';

function findKind(name: string): NameKind | null {
  const role = roleOf(name);
  const { kind, words, pairKind } = role;
  if (kind === 'x' || kind === 'y')
    return pairKind !== 'either' || has(words, /^(?:[xy]|[xy]coord\w*|coord[xy])$/) ? kind : 'other';
  if (kind === 'z') return 'height';
  if (kind === 'crs' || kind === 'datum' || /^coord(?:type|sys\w*)$/.test(words.join(''))) return 'system';
  if (kind !== 'other') return 'other';
  if (namesPosition(role)) return 'position';
  return describesPosition(name) ? 'other' : null;
}

const knownKind = remembered(findKind);

/** Undefined for a name that says nothing of a position. */
export function kindOfName(name: string): NameKind | undefined {
  return knownKind(name) ?? undefined;
}

/** In a local frame its own three names, such as `down` and `azimuth`, are those of coordinates too. */
export function kindInFrame(name: string, frame: FrameAxes | undefined): NameKind | undefined {
  const kind = kindOfName(name);
  if (!frame || kind === 'x' || kind === 'y') return kind;
  const kinds: NameKind[] = frame === 'ned' ? ['y', 'x', 'height'] : ['x', 'y', 'height'];
  return kinds[frameValueNamed(frame, roleOf(name))] ?? kind;
}

/** Parts of the names of coordinates. Every pair of names has two of them. */
const PART_OF_NAME = new RegExp(
  `${AXIS_WORD}|(?:north|east)ing|(?:hoch|nord|rechts|ost)wert|utm|ecef|[北南][纬緯]|[东東西][经經経]`,
  'gi',
);
/** The name of an axis, with the start of a number. */
export const NAMED_VALUE = new RegExp(
  String.raw`(?:${PART_OF_NAME.source}|\b[xyen])\w{0,12}[^\p{L}\d\n]{1,40}(?:[NSEW] ?)?\d`,
  'iu',
);
const WHOLE_WORD = /(?<=(\p{L}{0,16}))\p{L}{0,24}(?:_[a-z](?![a-z]))?/iuy;
/** A key that names a system or a zone, with the start of its value. */
export const SYSTEM_KEY =
  /(?:[cs]rs|epsg|srid|wkid|zone)\w{0,8}["'\\ ]{0,40}[:=>|]\W{0,40}[a-z:% ]{0,40}\d|(?:datum|projection|coord\w{0,16}?_?(?:type|sys))\w{0,8}["'\\ ]{0,40}[:=>|]/i;
/** A key for a whole position, with the start of its value. */
const POSITION_KEY = /(?:position|location|coord|point(?! ?\()|gps)\w{0,10}\W{1,40}\d+\.\d{3}/i;

/** A geometry under a key that may give its system or its order: `wkt_gcj02`, `WKT_LAT_LNG`. */
const GEOMETRY_KEY = new RegExp(
  String.raw`[:=>](?=["'\\ ]{0,4}(?:${TAG}|${WKB_START}))(?<=(?:\d\d|${LAT})\w{0,12}["'\\ ]{0,40}.)`,
  'i',
);

export const mayDescribeGeometry = (text: string): boolean =>
  SYSTEM_KEY.test(text.replace(/SRID=\d+;/g, '')) || GEOMETRY_KEY.test(text);

const namesSystem = remembered((word) => kindOfName(word) === 'system' || qualifiesSystem(roleOf(word)));

/** Whether a text has any word that may name a system, a zone or an epoch. */
export function mayNameSystem(text: string): boolean {
  const word = /[a-z\x80-\uffff][a-z_\x80-\uffff]+/gi;
  for (let match = word.exec(text); match; match = word.exec(text)) if (namesSystem(match[0])) return true;
  return false;
}

/** The parts of a text that may hold the name of a number. */
function nearDigits(text: string): string {
  const digit = /[\d０-９]/g;
  let [near, start, end] = ['', 0, 0];
  for (; digit.test(text); digit.lastIndex += 40) {
    if (digit.lastIndex - 120 > end) [near, start] = [`${near}\n${text.slice(start, end)}`, digit.lastIndex - 120];
    end = digit.lastIndex + 120;
  }
  return `${near}\n${text.slice(start, end)}`;
}

/**
 * A quick test, so that most text is never scanned. `takesXY` is set where `x` and `y` may be coordinates, and `isPart`
 * where a name's partner may lie outside the text.
 */
export function mayHoldRecords(all: string, takesXY: boolean, isPart = false): boolean {
  if (/datum/i.test(all) && SYSTEM_KEY.test(all)) return true;
  const text = nearDigits(all);
  if (POSITION_KEY.test(text) || mayDescribeGeometry(text) || (takesXY && /\d{4}|\d\.\d{3}/.test(text))) return true;
  let seen: NameKind | undefined;
  for (const { index } of text.matchAll(PART_OF_NAME)) {
    const [rest, lead] = matchFrom(WHOLE_WORD, text, index)!;
    const kind = kindOfName(lead + rest);
    // Base64 has every short word somewhere.
    const isInRun =
      /[\d+]/.test(text.charAt(index - lead.length - 1)) && /[\d+/]/.test(text.charAt(index + rest.length));
    if (!kind || isInRun) continue;
    if (isPart || kind === 'position' || (seen && seen !== kind)) return true;
    seen = kind;
  }
  return false;
}
