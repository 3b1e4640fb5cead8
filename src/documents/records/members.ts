/** Reads one name with its value: `"lat": 47.4`, `lat="47.4"`, `GPS Latitude Ref : South`, `west longitude 96.03`. */
import { lazy } from '../../core/lazy';
import { isHemisphereWord } from '../../core/notation/hemispheres';
import { MEASURE, PLACE, VERTICAL } from '../fields/lexicon';
import { roleOf } from '../fields/role';
import { matchFrom, valueAt, type Value } from '../structure/match';
import { kindOfName } from './names';
import { isAxis, type Group, type Member, type Name, type ValuePlace } from './tree';
import {
  bareValueAt,
  endOfString,
  geometryAt,
  isSideOf,
  queryValueAt,
  sideAfter,
  unusableValueAt,
  valueIn,
} from './values';

/** The usual ways from a name to its value. */
const COLON_OR_EQUALS = /(?:: ?|=| = )(?=[-\d"])/y;

const connector = lazy(() => {
  const type = String.raw`(?: ?: [a-z][\w.<>]{0,20}\??| float\d\d| double| as \w{1,10})(?= {0,20}=)`;
  const assignment = String.raw`[\]*]{0,2}(?:${type})?[ \t]{0,40}(?::=|=>|<-|={1,3}|[:|：＝])\*{0,2}(?:[ \r]{0,4}\n(?= *-?\d))?`;
  // `</th><td>`, a property list's `</key><real>`, and `:</b> `.
  const nextElement = String.raw`:?(?:</\w{1,8}>\s{0,40}){1,2}<\w{1,8}(?: [^<>]{0,80})?>|: ?</\w{1,8}>`;
  const exiv2 = String.raw` +(?:Rational|Ascii|Byte) +\d+ `;
  const wrapper = String.raw`(?<=[:=] ?)(?:(?:Decimal|float|Number|Some|BigDecimal)\(|@|\{(?=[-\d])|b(?=['"]))`;
  const loose = String.raw`(?<loose>\(|(?<=[[(]["'][^"']+["']),|(?: is| of)?[ \t\u00a0])`;
  return new RegExp(
    String.raw`\.?(?:${nextElement}|${exiv2}|${assignment}|${loose})[ \t\u00a0]{0,40}(?:${wrapper})?`,
    'iy',
  );
});

const QUOTE = /\\*["']/y;
/** Two or three numbers in brackets, or as the items of a YAML list. */
const LIST =
  /(\[\s*)(-?[\d.]+(?:\s*,\s*-?[\d.]+){1,2})\s*\]|(\r?\n *- )(-?[\d.]+(?:\r?\n *- -?[\d.]+){1,2})(?![\d.]|\s*- -?\d)/y;
/** Two numbers with four decimals, as the items of a YAML list, or before a height with fewer. */
const PLACE_IN_LIST =
  /^(?=.*[1-9]\d\.)-?\d+\.\d{4,}(?:\s+- -?\d+\.\d{4,}$|[\s,-]+\d+\.\d{4,}[\s,-]+\d+(?:\.\d{1,3})?$)/s;
/** The further words of a label, and its unit: ` Ref`, ` (degrees south)`. */
const MORE_WORDS = /(?:(?: \p{L}{1,16}){1,3}(?:\.? ?[([][^()[\]\n]{1,24}[)\]])?)(?=[ \t]*[:=|]| {2})/uy;
const UNIT = /\.? ?[([](?:°|\p{L})[\p{L}\w °/]{0,20}[)\]](?=[\s:=|*<])/uy;
const NEXT_WORD = / (\p{L}{1,16})(?=[ :=(])/uy;
const WORDS_BEFORE =
  /(?<=(?:(^[\s*#>|-]*|\] )|[^\p{L}\w'-])((?:\p{L}[\p{L}\w]{0,20} ){0,3})(\p{L}[\p{L}\w]{0,20})\.? )/muy;
/** `a.lat`, `p["lat"]` and `exif:GPSLatitude` */
const OWNER = /(?<=([\w[\]]{1,40})(?:\.|\[["']))/y;
/** What shows a name to be that of a variable or an argument, which other code uses. */
const DECLARED = /(?<=\b(?:const|let|var|val|float|double|final|set|export|env|arg) |[.$]|--| -e )/iy;
/** `LAT=47.4` as all of its line, as a shell or a container sets a variable. */
const ASSIGNMENT_LINE = /(?<=^[\t -]*)\w+=[^\s,&]+[ \t]*(?:#.*)?$/my;
/** In `lat, lon = 47.4, 8.5` the second name does not name the first value. */
const NAME_BEFORE = /(?<=(?<![\p{L}\w])([\p{L}_]{1,30}\d?)\.?["']?(?: \(\S{1,8}\))? ?(?:[,/&]|and)? ?["']?)/uy;

/** A name without quotes, with the words around it that belong to it. */
function withWords(text: string, name: Name, from: number): { name: Name; qualifier?: string } {
  const axis = isAxis(name);
  let { start, end } = name;
  // The letter of an option, as in `-e LAT=47.4`, is no part of the name after it.
  if (' .(['.includes(text[end]) && !(end - start === 1 && text[start - 1] === '-')) {
    const more = matchFrom(MORE_WORDS, text, end)?.[0];
    const word = axis ? matchFrom(NEXT_WORD, text, end)?.[1] : undefined;
    const isNextName = (one: string): boolean => axis && isAxis({ kind: kindOfName(one) ?? 'other' });
    if (more && !more.split(' ').some(isNextName)) end += more.length;
    // "Lat S 34.9" and "latitude south 34.9" have the hemisphere in the value.
    else if (
      word &&
      isSideOf(word, name.kind) &&
      !/^(?:north|south|[ew][ae]st|.) \d/i.test(text.slice(end + 1, end + 9))
    )
      end += word.length + 1;
    end += matchFrom(UNIT, text, end)?.[0].length ?? 0;
  }
  const before = text[start - 1] === ' ' ? matchFrom(WORDS_BEFORE, text, start) : null;
  const [, lineStart, others = '', word = ''] = before ?? [];
  const wordStart = text.lastIndexOf(word, start - 1);
  let qualifier = text[start - 1] === '.' ? matchFrom(OWNER, text, start)?.[1] : undefined;
  if (word && wordStart >= from) {
    const changesMeaning = [MEASURE, VERTICAL, /^rel(?:ative)?$/].some((words) => words.test(word.toLowerCase()));
    const isLabel =
      lineStart !== undefined && !PLACE.test(word.toLowerCase()) && /^ *[:|]/.test(text.slice(end, end + 40));
    if (axis ? isSideOf(word, name.kind) : changesMeaning || isLabel || /^gps$/i.test(word))
      start = wordStart - (isLabel && !axis ? others.length : 0);
    else qualifier = word;
  }
  const whole = text.slice(start, end);
  return {
    name: whole === name.text ? name : { ...name, start, end, text: whole, kind: kindOfName(whole) ?? 'other' },
    qualifier,
  };
}

/** With only a space or a bracket between them, a name and a value are often something else, as in "long 5". */
function isPlausible(text: string, name: Name, value: Value, link: string): boolean {
  if (link === '(') return isAxis(name) && (value.text.includes('.') || /^(?:set|with)/.test(name.text));
  if (/^(?:ns|ew|hemisphere)$/i.test(name.text)) return isHemisphereWord(value.text);
  if (name.text.length < 3 || (name.kind === 'other' && !/^(?:zone|epoch)$/.test(roleOf(name.text).kind))) return false;
  if (!/\d/.test(value.text)) return /^\p{Lu}/u.test(value.text) && name.text.includes('_');
  const isShortWord = /^\p{L}{1,7}$/u.test(name.text) && !text.startsWith('--', name.start - 2);
  if (isAxis(name)) return !(isShortWord && /^[-+]?\d+$/.test(value.text));
  return name.kind !== 'position' && (name.kind !== 'height' || /^[-+]?\d/.test(value.text));
}

function placeOf(text: string, name: Name, link: string, group: Group): ValuePlace {
  if (link === '=' && /[?&]$|&amp;$/.test(text.slice(Math.max(0, name.start - 5), name.start))) return 'query';
  if (link.includes('>') && link.includes('<')) return 'element';
  const isInBraces = group.kind === 'bracket' && group.mark !== '[' && link.includes(':');
  return name.quote || isInBraces || /[=(,]|<-/.test(link) ? 'literal' : 'plain';
}

/** Whether a YAML list is the `coordinates` of a GeoJSON point, by the `type` on the line before or after it. */
function isGeoJsonPoint(text: string, name: Name, list: Value): boolean {
  const [lead, tail] = [text.slice(Math.max(0, name.start - 120), name.start), text.slice(list.end, list.end + 120)];
  return (
    name.text === 'coordinates' &&
    (/^[ -]*type: ["']?Point["']?\s*\n *$(?![^])/m.test(lead) || /^\s*\n *type: ["']?Point\b/.test(tail))
  );
}

/** The members that start with a name, which are two where a hemisphere follows the value. `from` is the end of the last. */
export function membersAt(text: string, written: Name, group: Group, from: number): Member[] | undefined {
  const afterName = written.end + written.quote.length;
  const usual = matchFrom(COLON_OR_EQUALS, text, afterName);
  const followsNumber = /\d/.test(text.charAt(written.start - 2)) && text[written.start - 1] === ' ';
  const isAlone = written.quote || (usual && (followsNumber || !' .'.includes(text[written.start - 1] ?? '\n')));
  const { name, qualifier } = isAlone
    ? { name: written, qualifier: text[afterName] === ']' ? matchFrom(OWNER, text, written.start)?.[1] : undefined }
    : withWords(text, written, from);
  const nameEnd = name.end + name.quote.length;
  const link = usual ?? matchFrom(connector(), text, nameEnd);
  // The `e` of `e:GPSLatitude=` is a namespace.
  if (
    !link ||
    (link[0] === ':' &&
      !name.quote &&
      matchFrom(/[a-z][\w-]* ?[=:>]/iy, text, nameEnd + 1) &&
      !/^epsg:/i.test(text.slice(nameEnd + 1, nameEnd + 6)))
  )
    return undefined;
  const offset = nameEnd + link[0].length;
  const { kind } = name;
  const quote = matchFrom(QUOTE, text, offset)?.[0] ?? '';
  const list = kind === 'position' && !quote ? matchFrom(LIST, text, offset) : null;
  const geometry = geometryAt(text, offset + quote.length);
  const close = geometry?.end ?? (quote ? endOfString(text, offset + quote.length, quote) : 0);
  if (close < 0 || (close - offset > 2000 && !geometry)) return undefined;
  const loose = link.groups?.loose;
  const place = list ? 'list' : placeOf(text, name, link[0], group);
  const value =
    geometry ??
    (list
      ? valueAt(offset + (list[1] ?? list[3]).length, list[2] ?? list[4])
      : quote
        ? valueIn(text, offset + quote.length, close)
        : place === 'query'
          ? queryValueAt(text, offset)
          : (bareValueAt(text, offset, name, loose !== undefined || link[0] === '=') ??
            (group.kind === 'block' && link[0][0] === ':' ? unusableValueAt(text, offset, name) : undefined)));
  if (!value || (loose && loose !== ',' && !isPlausible(text, name, value, loose))) return undefined;
  const start = name.start - name.quote.length;
  const previous =
    isAxis(name) && start - from > 2 && !followsNumber && !(name.quote && usual)
      ? matchFrom(NAME_BEFORE, text, start)?.[1]
      : undefined;
  if (previous && previous.length > 2 && isAxis({ kind: kindOfName(previous) ?? 'other' })) return undefined;

  // A string before its value is a parameter's name, as in `declare_parameter('lat', 47.4)`.
  const isFixed =
    loose === '(' ||
    loose === ',' ||
    /:=|<-|^\]/.test(link[0]) ||
    (!name.quote && matchFrom(DECLARED, text, name.start));
  const isGeoJson = Boolean(list?.[3]) && isGeoJsonPoint(text, name, value);
  const member: Member = {
    start,
    end: quote ? close + quote.length : value.end,
    // The interpreter takes the order of a list from its name.
    name: isGeoJson ? 'lonlat' : name.text,
    value: list ? value.text.replace(/\s*,\s*|\s+- /g, ', ') : value.text,
    range: { start: value.start, end: value.end },
    nameRange: isFixed || place === 'query' ? undefined : { start: name.start, end: name.end },
    kind: isAxis(name) && value.text !== '' && !/\d/.test(value.text) ? 'side' : kind,
    place,
    isList: place === 'list',
    isGeometry: geometry !== undefined,
    looksLikePosition: isGeoJson || (place === 'list' && PLACE_IN_LIST.test(value.text)),
    mayBeVariable:
      !name.quote &&
      link[0].includes('=') &&
      group.kind !== 'element' &&
      (group.mark === '(' ||
        (group.mark !== '[' && (link[0].includes(' =') || matchFrom(ASSIGNMENT_LINE, text, start) !== null))),
    quote,
    nameQuote: name.quote,
    outerQuote: outerQuoteOf(group),
    qualifier,
  };
  if (list) return withHeightApart(text, member);
  const side = isAxis(member) && !quote ? sideAfter(text, value, kind) : undefined;
  if (!side) return [member];
  const { word, end } = side;
  const aside = {
    name: `${name.text} hemisphere`,
    value: word.text,
    range: word,
    kind: 'side',
    place: 'aside',
  } as const;
  return [
    { ...member, end },
    { ...aside, start: value.end, end, qualifier },
  ];
}

/** The third number of a list is a height, which has a place of its own, unless the three are geocentric. */
function withHeightApart(text: string, list: Member): Member[] {
  const [first, second, third] = list.value.split(', ') as [string, string, string?];
  if (!third || Math.abs(Number(third)) > 1e5) return [list];
  const { start, end } = list.range;
  const pair = { start, end: text.lastIndexOf(second, end - third.length - second.length) + second.length };
  const range = { start: end - third.length, end };
  const height = {
    ...range,
    range,
    name: `${list.name} height`,
    value: third,
    kind: 'height',
    place: 'literal',
  } as const;
  return [{ ...list, value: `${first}, ${second}`, range: pair }, height];
}

function outerQuoteOf(group: Group | undefined): string | undefined {
  while (group && group.kind !== 'string') group = group.parent;
  return group?.mark;
}
