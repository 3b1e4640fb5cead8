/** The header of a point cloud in LAS 1.0 to 1.4, LAZ or COPC, by ASPRS's specification. No point is read. */
import { GeodesyError } from '../../../core/errors';
import { quoted } from '../../../core/spelling';
import { stemOf } from '../../io/file-name';
import { type SeekableSource, viewOf } from '../../io/source';
import { footprintOfBox, coverageLayer, orFromPrj } from '../coverage-layer';
import type { DatasetDriver } from '../dataset';
import { type DeclaredCrs, declaredCrs } from '../declared-crs';
import { GeoKeys, KEY_DIRECTORY, KEY_DOUBLES, KEY_TEXTS } from '../geotiff/geokeys';
import { systemOfKeys } from '../geotiff/system';
import { LARGEST_SIDECAR } from '../sidecar';
import { validBox } from '../value-batch';

/** Offsets in the header. Those from `extendedStart` on are in version 1.4 only. */
const HEADER = {
  ...{ encoding: 6, version: 24, size: 94, points: 96, records: 100, format: 104, length: 105, count: 107 },
  ...{ scale: 131, box: 179, extendedStart: 235, extendedRecords: 243, longCount: 247 },
};
const [SHORTEST_HEADER, FULL_HEADER] = [227, 375];
/** The sizes of the headers of a variable-length record and of an extended one. */
const [RECORD, EXTENDED_RECORD] = [54, 60];
const [IS_COMPRESSED, HAS_WKT, WKT_RECORD] = [0xc0, 0x10, 2112];
const MOST_RECORDS = 10_000;

const damaged = (cause: string): GeodesyError => new GeodesyError('syntax', `The LAS file is damaged: ${cause}.`);
const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

/** Each record's content, by its user and its id: `LASF_Projection 2112`. Only the first of each is kept. */
type Records = Map<string, () => Promise<Uint8Array>>;

async function listRecords(
  source: SeekableSource,
  start: number,
  count: number,
  size: number,
  records: Records,
): Promise<void> {
  if (count > MOST_RECORDS) throw damaged(`it claims ${count} variable-length records`);
  for (let [i, at] = [0, start]; i < count; i++) {
    const header = await source.read(at, size);
    const [view, first] = [viewOf(header), at + size];
    const length =
      header.length < size
        ? Infinity
        : size === RECORD
          ? view.getUint16(20, true)
          : Number(view.getBigUint64(20, true));
    if ((at = first + length) > source.size) throw damaged('it is cut short in its variable-length records');
    const key = `${textOf(header.subarray(2, 18)).split('\0')[0]} ${view.getUint16(18, true)}`;
    if (!records.has(key)) records.set(key, () => source.read(first, Math.min(length, LARGEST_SIDECAR)));
  }
}

/** A file may have both keys and WKT. A bit of its header says which counts, and the other serves if that one is not usable. */
async function systemOf(records: Records, prefersWkt: boolean): Promise<DeclaredCrs> {
  const content = async (id: number, user = 'LASF_Projection'): Promise<Uint8Array> =>
    (await records.get(`${user} ${id}`)?.()) ?? new Uint8Array();
  const [shorts, doubles] = [viewOf(await content(KEY_DIRECTORY)), viewOf(await content(KEY_DOUBLES))];
  const keys = new GeoKeys(
    Array.from({ length: shorts.byteLength / 2 }, (_, i) => shorts.getUint16(2 * i, true)),
    Array.from({ length: doubles.byteLength / 8 }, (_, i) => doubles.getFloat64(8 * i, true)),
    textOf(await content(KEY_TEXTS)),
  );
  const wkt = textOf(await content(WKT_RECORD)) || textOf(await content(WKT_RECORD, 'liblas'));
  const stated = [systemOfKeys(keys), declaredCrs({ definition: wkt.includes('[') ? wkt.split('\0')[0] : undefined })];
  if (prefersWkt) stated.reverse();
  return stated.find(({ crs }) => crs && !(crs instanceof GeodesyError)) ?? stated.find(({ crs }) => crs) ?? stated[0];
}

export const las: DatasetDriver = {
  async open({ name: fileName, source, companions }) {
    const header = await source.read(0, FULL_HEADER);
    const view = viewOf(header);
    const [major, minor] = header.subarray(HEADER.version);
    if (header.length < (minor >= 4 ? FULL_HEADER : SHORTEST_HEADER)) throw damaged('it is cut short in its header');
    if (major !== 1) throw new GeodesyError('unsupported', `LAS ${major}.${minor} is not read, only versions 1.x.`);
    const long = (at: number): number => (minor >= 4 ? Number(view.getBigUint64(at, true)) : 0);
    const count = long(HEADER.longCount) || view.getUint32(HEADER.count, true);
    const [points, isCompressed] = [view.getUint32(HEADER.points, true), (header[HEADER.format] & IS_COMPRESSED) !== 0];
    // Compressed points start with the offset of the table that follows them.
    const start = viewOf(await source.read(points, 8));
    const tableAt = start.byteLength === 8 ? Number(start.getBigInt64(0, true)) : count && Infinity;
    if ((isCompressed ? tableAt : points + count * view.getUint16(HEADER.length, true)) > source.size)
      throw damaged(`it is too short for its ${count} points`);

    const records: Records = new Map();
    await listRecords(source, view.getUint16(HEADER.size, true), view.getUint32(HEADER.records, true), RECORD, records);
    if (long(HEADER.extendedStart) > 0)
      await listRecords(
        source,
        long(HEADER.extendedStart),
        view.getUint32(HEADER.extendedRecords, true),
        EXTENDED_RECORD,
        records,
      );
    const system = await orFromPrj(
      await systemOf(records, (header[HEADER.encoding] & HAS_WKT) !== 0),
      companions?.get('prj'),
    );

    const double = (at: number, i: number): number => view.getFloat64(at + 8 * i, true);
    const [maxX, minX, maxY, minY, maxZ, minZ] = [0, 1, 2, 3, 4, 5].map((i) => double(HEADER.box, i));
    const box = count > 0 ? validBox([minX, minY, maxX, maxY]) : undefined;
    const packing = records.has('copc 1') ? ', COPC' : isCompressed ? ', LAZ' : '';
    const details = [
      ['Version', `LAS ${major}.${minor}${packing}`],
      ['Point format', String(header[HEADER.format] & ~IS_COMPRESSED)],
      ['Heights', [minZ, maxZ].map((z) => Number(z.toPrecision(12))).join(' to ')],
    ] as const;
    const [name, resolution] = [stemOf(fileName), [double(HEADER.scale, 0), double(HEADER.scale, 1)] as const];
    const coverage = { kind: 'point cloud', resolution, footprint: box && footprintOfBox(box), details } as const;
    return { layers: [coverageLayer(name, `Point cloud ${quoted(name)}`, system, coverage, count)] };
  },
};
