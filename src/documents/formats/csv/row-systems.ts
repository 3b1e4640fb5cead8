/** A column that names each row's system: by code, by datum, or by UTM zone. */
import { utmCrs } from '../../../core/crs/common';
import { attempt, GeodesyError } from '../../../core/errors';
import { parsePosition } from '../../../core/notation/parse';
import { quoted } from '../../../core/notation/reading';
import { type Hint, type System, systemOf, type Systems } from '../systems';
import { wordsOf } from './headers';
import { mostly, type Row, valuesOf } from './sample';

export interface SystemColumn {
  readonly column: number;
  readonly kind: 'code' | 'datum' | 'zone';
}

const ZONE = /^(\d{1,2}) ?([C-HJ-NP-X])$/i;
const DATUMS = new Map(
  Object.entries({
    ...{ wgs84: 4326, nad83: 4269, nad27: 4267, etrs89: 4258, ed50: 4230, osgb36: 4277 },
    ...{ gda94: 4283, gda2020: 7844, agd66: 4202, agd84: 4203, nzgd2000: 4167, sad69: 4618 },
  }),
);

/** The code of the geographic system on a datum that a header or a cell names, as in `lat_nad27`. */
export function datumCodeIn(text: string): string | undefined {
  const name = wordsOf(text)
    .join('')
    .replace(/19(?=\d\d)/, '');
  const found = [...DATUMS].find(([datum]) => name.includes(datum));
  return found && `EPSG:${found[1]}`;
}

function nameIn(cell: string): string {
  return /^\d+$/.test(cell)
    ? `EPSG:${cell}`
    : (/^[\w ]+$/.test(cell) && !/utm|zone/i.test(cell) && datumCodeIn(cell)) || cell;
}

/** The column that names the system of values with a hint, if there is one. */
export function systemColumnOf(
  headers: readonly string[],
  body: readonly Row[],
  hint: Hint,
  systems: Systems,
): SystemColumn | undefined {
  for (const [column, header] of headers.entries()) {
    const name = wordsOf(header).join('');
    if (/^(?:utm|grid)?zone$/.test(name)) {
      if (hint !== 'degrees' && mostly(valuesOf(body, column), (cell) => ZONE.test(cell)))
        return { column, kind: 'zone' };
    } else if (/^(?:epsg(?:code)?|srid|crs|srs|wkid|(?:geodetic|horizontal|map)?datum)$/.test(name)) {
      const kind = name.endsWith('datum') ? 'datum' : 'code';
      const fits = (cell: string): boolean => {
        const { crs } = systems.declared(nameIn(cell));
        if (crs instanceof GeodesyError) return kind === 'code';
        return hint === 'either' ? kind === 'code' : (crs.kind === 'geographic') === (hint === 'degrees');
      };
      // In German a `Datum` is a date.
      const cells = valuesOf(body, column).slice(0, 10);
      if (cells.some((cell) => (kind === 'code' || /^[a-z]/i.test(cell)) && fits(cell))) return { column, kind };
    }
  }
  return undefined;
}

/** The system that a row's cell names. `values` gives its easting and northing, which settle a zone's `S`. */
export function rowSystem({ kind }: SystemColumn, cell: string, values: () => string, systems: Systems): System {
  if (kind !== 'zone' || systems.chosen) return systems.declared(nameIn(cell));
  const [, zone, letter] = ZONE.exec(cell.toUpperCase()) ?? [];
  const system = attempt(() => {
    if (!zone) throw new GeodesyError('syntax', `${quoted(cell)} is not a UTM zone such as 33T.`);
    const position =
      letter === 'S' ? parsePosition(`${cell} ${values()}`) : { lat: letter < 'N' ? -1 : 1, assumptions: [] };
    const message = 'The zones are read as those of WGS 84.';
    return systemOf(utmCrs(Number(zone), position.lat < 0), { kind: 'source-crs', message }, ...position.assumptions);
  });
  return system instanceof GeodesyError ? systemOf(system) : system;
}
