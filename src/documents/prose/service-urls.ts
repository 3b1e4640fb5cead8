/** Finds the positions in the addresses of routing, geocoding and map services. */
import { withStatedOrder } from '../../core/notation/angles/pair';
import { pairsInUrl } from '../../core/notation/links/services';
import type { AxisOrder } from '../../core/notation/types';
import type { TextRange } from '../../core/types';
import type { PositionMatch, MatchedPosition } from '../structure/match';
import { readPair, systemOfCall, type TextSystem } from '../structure/system';
import { before } from './excerpt';

/** From the `://` of an address to its end. Mapbox's markers have brackets: `pin-s(13.4,52.5)`. */
const URL = /:\/\/(?<=\b([a-z]{4,12}):\/\/)[^\s"'<>`]{8,1600}/gi;

/** Whether an offset is in an address that began before it. */
export const endsInUrl = (text: string, offset: number): boolean =>
  /:\/\/[^\s"'<>`]*$/.test(before(text, offset, 1600));

export function findServiceUrls(text: string, given: TextSystem): PositionMatch[] {
  if (!text.includes('://')) return [];
  return [...text.matchAll(URL)].flatMap(({ 0: rest, 1: scheme, index }) => {
    const url = scheme + rest;
    const inText = ({ start, end }: TextRange): TextRange => ({
      start: index - scheme.length + start,
      end: index - scheme.length + end,
    });
    return pairsInUrl(url).map(({ service, lon, lat, crs, doubtful }) => {
      function read(): MatchedPosition {
        const [x, y] = [lon, lat].map(({ start, end }) => url.slice(start, end));
        const system = systemOfCall(given, undefined, crs);
        const readAs = (order: AxisOrder): MatchedPosition => readPair(x, y, system, { order, hint: 'degrees' });
        const stated = { name: service, order: lon.start < lat.start ? 'lonLat' : 'latLon', doubtful } as const;
        const position = withStatedOrder(readAs('lonLat'), stated, () => readAs('latLon'));
        return { ...position, syntax: { fixedBy: `An address of ${service}` } };
      }
      const range = inText({ start: Math.min(lon.start, lat.start), end: Math.max(lon.end, lat.end) });
      return { ...range, fields: { x: inText(lon), y: inText(lat) }, read };
    });
  });
}
