/** Weighs what the words around a bare pair of numbers say of it. */
import { AXIS_WORD } from '../../core/notation/axis-names';
import { spaceWords } from '../../core/notation/words';
import type { TextRange } from '../../core/types';
import { before } from './excerpt';

export interface WordEvidence {
  readonly evidence: 'strong' | 'weak';
  /** The word that calls the numbers something else. */
  readonly otherQuantity?: string;
}

const OF_A_PLACE = new RegExp(
  String.raw`coord|koord|geo|gps|gnss|wgs|posi[tcz]i|locat|ubica|standort|waypoint|marker|cent(?:er|re)|(?<![a-z])(?:${AXIS_WORD}|loc|pos|map|place|site|station|summit|camp|city|town|home|origin|destination|address|route)s?(?![a-z])|\b(?:at|near|to|from|bei|à):? \(?$`,
  'i',
);
const OF_A_QUANTITY =
  /(?<![a-z])(?:price|cost|amount|rate|bid|ask|coeff?(?:icient)?|weight|bias|ratio|factor|slope|intercept|mean|median|std|variance|loss|score|accuracy|threshold|gain|voltage|version|timing|elapsed|alpha|beta|param(?:eter)?|constant)s?(?![a-z])/i;
/** A line of a list or a table: nothing before the pair but a bullet, a time or a name, as in `| Zürich | `. */
const LIST_LEAD =
  /^[\s|*>#-]*(?:[\d.:TZ -]{1,30}[ ,;|]+)?(?:\p{Lu}[\p{L}\d .'-]{0,40}(?:[:,;|][\s-]*| - | \()|(?:\p{Lu}[\p{L}\d.'-]{0,20} +){1,4})?$/u;

export function evidenceFor(text: string, { start, end }: TextRange): WordEvidence {
  const lead = spaceWords(before(text, start, 160));
  const line = lead.slice(lead.lastIndexOf('\n') + 1).slice(-80);
  // In a list that opens on an earlier line, its name is there.
  const named = /^[\s[(]*$/.test(line) && /[[(,]\s*$/.test(lead) ? lead : line;
  const tail = text.slice(end, end + 60).split('\n', 1)[0];
  if (!/[a-z]/i.test(named + tail)) return { evidence: 'strong' };
  if (OF_A_PLACE.test(named)) return { evidence: 'strong' };
  const otherQuantity = OF_A_QUANTITY.exec(named)?.[0];
  if (otherQuantity) return { evidence: 'weak', otherQuantity };
  const isListed = LIST_LEAD.test(line) && !/values/i.test(line);
  return { evidence: isListed || OF_A_PLACE.test(tail) ? 'strong' : 'weak' };
}
