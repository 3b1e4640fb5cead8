/** What a call says of the well-known text that it is given: its system, and whether latitude comes first. */
import { rememberedFor } from '../../core/lazy';
import { WGS84 } from '../../core/notation/links/convention';
import type { TextRange } from '../../core/types';
import { checkStaysInDegrees } from '../contents/write';
import type { WktCall } from '../geometry/wkt/reader';
import type { TextSource } from '../structure/structure';
import { databaseOf } from './database';
import type { Program } from './program';
import { ancestorsOf, keyOf } from './syntax/tree';
import { checkCrsArgument, checkGeography, checkSridInString } from './write';

/** Words near a geometry without which its call says no more than the SRID right after it. */
const SAYS_MORE = /axis-order|setsrid|\bcrs|spher|geog|transform/i;
/** Of a longer text, only the first lines are searched for signs of its database. */
const LONGEST_SEARCHED = 1 << 18;

const isForMySql = rememberedFor(({ text, head, languages }: TextSource) => {
  const isWhole = text.length <= LONGEST_SEARCHED && text.startsWith(head);
  return databaseOf(languages.join(' '), isWhole ? text : head) === 'MySQL';
});

/** `programAt` parses the code, which is left undone where it cannot matter. */
export function wktCallOf(
  source: TextSource,
  geometry: TextRange,
  isParsedWhole: boolean,
  programAt: () => Program,
): WktCall | undefined {
  const { text } = source;
  const lead = text.slice(Math.max(0, geometry.start - 100), geometry.start);
  if (!/["']\s*(?:SRID=\d+;\s*)?$/i.test(lead)) return undefined;
  const isMySql = /(?<!Geog(?:raphy)?)FromText\s*\(/i.test(lead) && isForMySql(source);
  if (!isParsedWhole && !isMySql && !SAYS_MORE.test(lead + text.slice(geometry.end, geometry.end + 100)))
    return undefined;
  const program = programAt();
  const node = program.nodeAt({ start: geometry.start, end: geometry.start + 1 });
  const string = [node, ...ancestorsOf(node)].find(({ kind }) => kind === 'string');
  if (!string) return undefined;
  const [site, crs] = [program.sites.get(string), program.crsOf(string)];
  const [argument] = site?.given.axisOrder ?? [];
  const option = argument && /axis-order\s*=\s*([\w-]+)/i.exec(keyOf(program.scope.valueOf(argument)) ?? '')?.[1];
  const followsCrs = site !== undefined && !crs?.followsAxes && (isMySql || site.usage.followsCrs);
  const isLatFirst = option ? option.toLowerCase() !== 'long-lat' : followsCrs || site?.usage.order === 'latLon';
  const name = option ? 'its axis-order option' : followsCrs ? 'MySQL 8' : site?.usage.library.name;
  return {
    srid: crs?.srid,
    definition: crs?.definition,
    latitudeFirstIn: isLatFirst ? name : undefined,
    check(result) {
      checkGeography(text, string, result);
      checkSridInString(text, string, result);
      checkCrsArgument(text, crs, result);
      if (site?.usage.crs === WGS84) checkStaysInDegrees(site.usage.library.name, result);
    },
  };
}
