/**
 * GML's `srsName`. Its form settles the order of the values: `EPSG:4326` and `…/epsg.xml#4326` have x first, and a URN
 * or an OGC address follows the system's definition. GDAL, GeoServer and PostGIS agree on this.
 */
import { decodeEntities } from '../../../core/xml-entities';
import { isSwapped } from '../../../core/crs/axes';
import { horizontalOf } from '../../../core/crs/heights';
import type { Crs } from '../../../core/crs/model';
import { toCrs } from '../../../core/crs/parse';
import { attempt, GeodesyError, unlessRefused } from '../../../core/errors';
import type { SourceCrs } from '../../model/coordinate';
import type { CrsResolver } from '../../source-crs/resolver';
import { crsName, urnOf } from '../../source-crs/srid';

export interface SrsName extends SourceCrs {
  readonly name: string;
  readonly isYFirst: boolean;
}

/** `EPSG:4326`, `4326`, `http://www.opengis.net/gml/srs/epsg.xml#4326` */
const X_FIRST = /^(?:[a-z]+:)?[\d+]+$|epsg\.xml#/i;
/** Germany's cadastre: `urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH` */
const ADV = /^urn:adv:crs:ETRS89_UTM(3[123])(?:\*DE_DHHN(92|2016)_NH)?$/;

/** The code for a national agency's own name, and any other name as it is. */
function definitionOf(name: string): string {
  const adv = ADV.exec(name);
  if (adv) return `EPSG:258${adv[1]}${adv[2] ? (adv[2] === '92' ? '+5783' : '+7837') : ''}`;
  return name === 'osgb:BNG' ? 'EPSG:27700' : decodeEntities(name);
}

export function readSrsName(name: string, resolver: CrsResolver): SrsName {
  const definition = definitionOf(name);
  const source = resolver.declared(definition);
  const { crs } = source;
  if (crs instanceof GeodesyError) return { ...source, name, isYFirst: false };
  if (!X_FIRST.test(name)) {
    // The user may name the datum of a file that is in CRS84, and its longitudes still come first.
    const own = unlessRefused(() => toCrs(definition));
    return { ...source, name, isYFirst: isSwapped(own?.kind === crs.kind ? own : crs) };
  }
  if (!isSwapped(crs)) return { ...source, name, isYFirst: false };
  const first = crs.kind === 'geographic' ? 'longitude' : 'easting';
  const message = `Under the short srsName ${name}, values are read ${first} first, though some writers mean the other order.`;
  return { crs, assumptions: [...source.assumptions, { kind: 'axis-order', message }], name, isYFirst: false };
}

/** The name of a system in the form of an old name. It is empty for a system without a code, which has x first. */
export function srsNameFor(
  crs: Crs,
  old: SrsName | undefined,
): Pick<SrsName, 'name' | 'isYFirst'> & { isExact: boolean } {
  if (old && old.crs === crs && attempt(() => toCrs(definitionOf(old.name))) === crs) return { ...old, isExact: true };
  const [whole, horizontal] = [crs, horizontalOf(crs)].map((part) => /^\w+:[\w+]+(?=@|$)/.exec(crsName(part))?.[0]);
  const code = whole ?? horizontal;
  const isExact = whole !== undefined && crs.epoch === undefined;
  if (!code) return { name: '', isYFirst: false, isExact };
  const [authority, number] = code.split(':');
  const form = old?.name ?? 'urn:';
  const isPlain = authority === 'EPSG' && !number.includes('+');
  let name = code === 'OGC:CRS84' ? 'urn:ogc:def:crs:OGC:1.3:CRS84' : urnOf(code);
  if (X_FIRST.test(form)) name = isPlain && form.includes('#') ? form.replace(/\d+$/, number) : code;
  else if (isPlain && form.startsWith('http')) name = `http://www.opengis.net/def/crs/EPSG/0/${number}`;
  return { name, isYFirst: !X_FIRST.test(name) && isSwapped(toCrs(code)), isExact };
}
