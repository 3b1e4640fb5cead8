import { insertion } from '../../documents/model/edits';
import { isInside } from '../../documents/model/ranges';
import type { Facts } from '../code/facts';
import { fitsOnlySwapped } from '../code/places';
import { findSwap, rangeOfPair } from '../code/swaps';
import { isNorthFirst, labelOf } from '../code/systems';
import type { Rule } from '../rule';

type Use = Facts['transformerUses'][number];

/** Whether the values have x first. Undefined where they do not tell, and `likely` where they only suggest it. */
function isXFirst({ transformer, side, values }: Use): boolean | 'likely' | undefined {
  if (!values) return true;
  const [first, second] = values;
  const isGeographic = transformer[side].crs?.kind === 'geographic';
  if (side === 'from' && fitsOnlySwapped(second.number, first.number, transformer.to.crs)) return true;
  const swap = findSwap([{ x: second, y: first }], isGeographic);
  if (swap) return swap.isUncertain ? 'likely' : true;
  if (first.axis?.is === 'y' || (first.number !== undefined && isGeographic)) return false;
  // In many north-first grids the northing is called x.
  return /^xs?$/i.test(first.name ?? '') && /^ys?$/i.test(second.name ?? '') && isGeographic ? 'likely' : undefined;
}

export const MISSING_ALWAYS_XY: Rule = {
  id: 'missing-always-xy',
  severity: 'warning',
  description: 'A system whose first axis points north, used with the longitude or the easting first.',
  code({ facts }, report) {
    const uses = facts.transformerUses.filter(
      ({ transformer, side }) => transformer.isAlwaysXy === false && isNorthFirst(transformer[side]),
    );
    const reported = new Set<number>();
    for (const use of uses) {
      const { site, transformer, side, values } = use;
      const verdict = isXFirst(use);
      if (!verdict || reported.has(site.end)) continue;
      reported.add(site.end);
      const { flagOffset, library } = transformer;
      const crs = transformer[side].crs!;
      const [north, east] = crs.kind === 'geographic' ? ['latitude', 'longitude'] : ['northing', 'easting'];
      const flag = library === 'DuckDB' ? 'always_xy := true' : 'always_xy=True';
      const fault =
        side === 'to'
          ? `its result is unpacked ${east} first`
          : values
            ? `it is given the ${east} first`
            : `${library === 'DuckDB' ? 'the file' : 'Shapely'} gives it the ${east} first`;
      const message = `${labelOf(crs)} has the ${north} first, and so has this transformation without ${flag}, but ${fault}.`;
      // The flag turns every use of the transformer round, on both of its sides.
      const others = uses.filter((other) => other.transformer.flagOffset === flagOffset);
      const sides = (['from', 'to'] as const).filter((own) => isNorthFirst(transformer[own]) !== false);
      const isSafe =
        others.every((other) => isXFirst(other) === true) &&
        sides.every((own) => others.some((other) => other.side === own));
      const fixes =
        flagOffset === undefined ? [] : [{ title: `Add ${flag}`, edits: [insertion(flagOffset, `, ${flag}`)], isSafe }];
      const range = values ? rangeOfPair({ x: values[0], y: values[1] }) : site;
      const { start, end } = side === 'to' || isInside(range, site) ? range : site;
      report({ start, end, message, isUncertain: verdict === 'likely', fixes });
    }
  },
};
