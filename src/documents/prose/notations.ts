/** Finds notations that are evident by their own shape, and those that follow their label. */
import { lazy } from '../../core/lazy';
import { searchPattern, stickyPattern } from '../../core/notation/matching';
import { NOTATIONS } from '../../core/notation/registry';
import type { Spelling } from '../../core/notation/types';
import type { TextRange } from '../../core/types';
import { inOrder } from '../model/edits';
import { matchFrom, type PositionMatch } from '../structure/match';
import { placed, type TextSystem } from '../structure/system';

const evidentSpellings = lazy(() =>
  [...new Set(NOTATIONS.flatMap(({ spellings }) => spellings))].filter(({ cue }) => cue),
);

const labelledNotations = lazy(() =>
  NOTATIONS.filter(({ label }) => label).map(({ label, spellings }) => ({
    spellings,
    pattern: new RegExp(
      String.raw`(?:${label})(?:["'\]*]{0,2} ?(?:[:=>(/]|:=|=>|==)\*{0,2} {0,8}| is | {1,2})[[(]?["'\x60]?`,
      'gi',
    ),
  })),
);

/** Any label, and then what may lead to a code. One search for this spares one for each notation. */
const anyLabel = lazy(() => {
  const labels = NOTATIONS.flatMap(({ label }) => label ?? []).join('|');
  return new RegExp(String.raw`(?:${labels})["'\]*:=>(/ ]`, 'i');
});

function matchOf(spelling: Spelling, match: RegExpExecArray, system: TextSystem): PositionMatch {
  const extent = spelling.extent?.(match) ?? match[0];
  const start = match.index + match[0].indexOf(extent);
  // What was cut off the end must not be read either.
  const whole =
    start === match.index && extent !== match[0] ? (matchFrom(stickyPattern(spelling), extent, 0) ?? match) : match;
  return { start, end: start + extent.length, read: () => placed(spelling.read(whole, system), system) };
}

function nextEvident(spelling: Spelling, text: string, from: number): RegExpExecArray | null {
  const pattern = searchPattern(spelling);
  let match = matchFrom(pattern, text, from);
  while (match && !spelling.isEvident?.(match)) match = matchFrom(pattern, text, match.index + 1);
  return match;
}

/** Of matches that overlap, the one that starts first counts, and then the longest. */
export function findEvident(text: string, system: TextSystem): PositionMatch[] {
  const candidates: PositionMatch[] = [];
  const next = (spelling: Spelling, from: number): [Spelling, RegExpExecArray][] => {
    const match = nextEvident(spelling, text, from);
    return match ? [[spelling, match]] : [];
  };
  let pending = evidentSpellings().flatMap((spelling) => (spelling.cue!.test(text) ? next(spelling, 0) : []));
  while (pending.length) {
    const [spelling, match] = pending.sort(([, p], [, q]) => p.index - q.index || q[0].length - p[0].length)[0];
    const candidate = matchOf(spelling, match, system);
    candidates.push(candidate);
    pending = pending.flatMap((entry) => (entry[1].index < candidate.end ? next(entry[0], candidate.end) : [entry]));
  }
  return candidates;
}

/**
 * Whether some offset from `start` to `end` is in no evident match, wherever that match is taken to begin. After such a gap,
 * a run of angles falls into the same pairs however it began.
 */
export function hasGapIn(text: string, start: number, end: number): boolean {
  const lead = text.slice(0, 2 * end);
  const spans: TextRange[] = [];
  for (const spelling of evidentSpellings().filter(({ cue }) => cue!.test(lead))) {
    const next = (from: number): RegExpExecArray | null => nextEvident(spelling, lead, from);
    for (let match = next(0); match && match.index < end; match = next(match.index + 1))
      spans.push({ start: match.index, end: match.index + match[0].length });
  }
  let gap = start;
  for (const span of inOrder(spans)) if (span.start < gap) gap = Math.max(gap, span.end);
  return gap <= end;
}

/** A label is a word of its own, or the last of a name such as `home_geohash` or `homeGeohash`. */
function startsWord(text: string, offset: number): boolean {
  return !/[A-Za-z][a-z]|[A-Z][A-Z]/.test(text.slice(Math.max(0, offset - 1), offset + 1)) || offset === 0;
}

/** After a label, a run of letters may still be a word or a variable, as in `geohash: bytes`. */
function isCode(label: string, match: RegExpExecArray): boolean {
  const [code] = match;
  if (/^[([]|^\.\w|^ ?=/.test(match.input.slice(match.index + code.length, match.index + code.length + 2)))
    return false;
  if (/["'`]$/.test(label)) return /["'`]/.test(match.input.charAt(match.index + code.length)) && code.length > 1;
  if (/\d/.test(code))
    return /[^\d]/.test(code) && code.length > 2 && !/^\d+(?:px|fr|e?m|rem|th|st|nd|rd|x\d*)$/.test(code);
  return code.length > 4 && code.split(/e/i).length <= 1 + code.length / 8 && /[:=>/]\W*$/.test(label);
}

export function findLabelled(text: string, system: TextSystem): PositionMatch[] {
  const candidates: PositionMatch[] = [];
  for (const { pattern, spellings } of anyLabel().test(text) ? labelledNotations() : []) {
    for (let label = matchFrom(pattern, text, 0); label; label = pattern.exec(text)) {
      if (!startsWord(text, label.index)) continue;
      for (const spelling of spellings) {
        const match = matchFrom(stickyPattern(spelling), text, pattern.lastIndex);
        const isTooShort = match && /^[a-z ]{2,4}$|^[a-z]{2} ?\d{1,3}$/i.test(match[0]) && spelling.cue;
        if (match && !isTooShort && (spelling.isAllDigits ? match[0].length > 1 : isCode(label[0], match)))
          candidates.push(matchOf(spelling, match, system));
      }
    }
  }
  return candidates;
}
