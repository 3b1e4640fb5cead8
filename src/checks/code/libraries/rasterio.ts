/** rasterio, which takes x first in every system. */
import { pairOf, pairsIn } from '../axes';
import { argument, systemIn, type LibraryModel } from '../model';
import { combine, gathered, readFile, transformValues } from '../operations';
import { type ValuePair, systemValue, textIn, unknown } from '../values';

const RASTER = { library: 'rasterio', form: 'table' } as const;

export const RASTERIO: LibraryModel = {
  call(call, context) {
    const [{ name, path, receiver }, { facts }] = [call, context];
    const take = (pairs: ValuePair[]) => (
      facts.positions.push({ site: call, taker: `${name} in rasterio`, order: 'lonLat', pairs }),
      unknown(call)
    );
    if (receiver?.kind === 'geometry' && receiver.library === 'rasterio') {
      if (name === 'index') return take(pairOf(argument(call, 0, 'x'), argument(call, 1, 'y')));
      return name === 'sample' ? take(pairsIn(argument(call, 0, 'xy'))) : undefined;
    }
    if (!path.startsWith('rasterio.')) return undefined;
    if (name === 'open') {
      const mode = argument(call, 1, 'mode');
      return readFile(facts, call, RASTER, !mode || textIn(mode) === 'r' ? argument(call, 0, 'fp') : undefined);
    }
    if (name === 'rowcol') return take(pairOf(argument(call, 1, 'xs'), argument(call, 2, 'ys')));
    if (name === 'mask')
      combine(
        facts,
        call,
        argument(call, 0, 'dataset'),
        gathered(argument(call, 1, 'shapes'), argument(call, 1, 'shapes') ?? call, {
          library: 'Shapely',
          form: 'shape',
        }),
      );
    if (!/^(?:transform(?:_bounds|_geom)?|calculate_default_transform)$/.test(name)) return undefined;
    const [from, to] = [argument(call, 0, 'src_crs'), argument(call, 1, 'dst_crs')].map((value) =>
      systemIn(value, context),
    );
    context.returnsCopy(call);
    if (name !== 'transform') return unknown(call);
    const [xs, ys] = [argument(call, 2, 'xs'), argument(call, 3, 'ys')];
    const [pair] = pairOf(xs, ys);
    const transformer = {
      ...unknown(call),
      kind: 'transformer',
      library: 'rasterio',
      from,
      to,
      isAlwaysXy: true,
    } as const;
    return transformValues(facts, call, transformer, pair?.x, pair?.y);
  },

  member(receiver, site) {
    const isSystem = receiver.kind === 'geometry' && receiver.library === 'rasterio' && site.name === 'crs';
    return isSystem ? systemValue(site, receiver.crs) : undefined;
  },
};
