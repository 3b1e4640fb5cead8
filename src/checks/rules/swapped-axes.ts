import { pairOf } from '../code/axes';
import type { Facts, Positions } from '../code/facts';
import { findSwap, rangeOfPair, swapFix } from '../code/swaps';
import { isNorthFirst } from '../code/systems';
import type { Rule } from '../rule';

const RESULT = 'The result';
/** Leaflet's plain system has no latitudes. */
const PLAIN_MAP = /CRS\.Simple|crs *= *["']Simple/;
const POLAR = /arcti[ck]|south.?pole|EPSG:3031/i;

/** What goes through a transformer that is x first. One that is north first is the matter of `missing-always-xy`. */
function positionsOfTransformers({ transformerUses }: Facts): Positions[] {
  return transformerUses.flatMap(({ site, transformer, side, values }) => {
    const system = transformer[side];
    if (!values || !(transformer.isAlwaysXy || isNorthFirst(system) === false)) return [];
    const taker =
      side === 'to'
        ? `${RESULT} of this ${transformer.library} transformation`
        : `This ${transformer.library} transformation`;
    return { site, taker, order: 'lonLat', pairs: pairOf(...values), isDegrees: system.crs?.kind === 'geographic' };
  });
}

export const SWAPPED_AXES: Rule = {
  id: 'swapped-axes',
  severity: 'warning',
  description: 'Names or numbers in the other order than the call takes.',
  code({ facts }, report) {
    const [isPlainMap, isPolar] = [PLAIN_MAP.test(facts.text), POLAR.test(facts.text)];
    /** Where the values stand that a call has been blamed for. What is made from its result has the same fault. */
    const blamed = new Set<number>();
    for (const { site, taker, order, pairs, isDegrees = false, isUncertain } of [
      ...facts.positions,
      ...positionsOfTransformers(facts),
    ]) {
      const swap = pairs.length > 0 ? findSwap(pairs, isDegrees) : undefined;
      if (!swap || (isPlainMap && !swap.pair.x.axis) || (isPolar && swap.isRemote)) continue;
      const isGrid = swap.pair.x.axis?.by === 'grid';
      const first = order === 'latLon' ? 'latitude' : isGrid ? 'easting' : 'longitude';
      // The report stands at the call if the values are written elsewhere, since it is the call that decides their order.
      const range = rangeOfPair(swap.pair);
      const isNear = range.end >= site.start && range.start <= site.end;
      const [start, end] = isNear || taker.startsWith(RESULT) ? [range.start, range.end] : [site.start, site.end];
      if (!isNear && blamed.has(range.start)) continue;
      if (isNear && !isUncertain && !swap.isUncertain) blamed.add(range.start);
      const message = taker.startsWith(RESULT)
        ? `${taker} has the ${first} first, but it is unpacked in the other order.`
        : `${taker} takes the ${first} first, but ${swap.reason}.`;
      report({
        start,
        end,
        message,
        isUncertain: isUncertain || swap.isUncertain,
        fixes: swapFix(facts, site, pairs, swap),
      });
    }
  },
};
