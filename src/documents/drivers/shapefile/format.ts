/** Shapefiles: several files of one name in a folder, or any number of such sets in a zip archive. */
import { GeodesyError, prefixed } from '../../../core/errors';
import { quoted } from '../../../core/spelling';
import { extensionOf } from '../../io/file-name';
import { appendAll, chunksOf, type SeekableSource } from '../../io/source';
import { Archive } from '../../io/zip/archive';
import type { Dataset, DatasetDriver, DatasetFile, SavedDataset } from '../dataset';
import { SHAPEFILE_PARTS, STALE_SHAPEFILE_PARTS } from '../formats';
import { openLayer, type ShapefileLayer, type ShapefileParts } from './layer';

/** The name of another part of a shapefile: `ROADS.PRJ` for `ROADS.SHP`, and otherwise in lower case. */
function partName(shp: string, extension: string): string {
  return shp.slice(0, -'shp'.length) + (shp.endsWith('SHP') ? extension.toUpperCase() : extension);
}

async function asFiles({ changes }: ShapefileLayer, old: ShapefileParts): Promise<Required<SavedDataset>> {
  const companions = new Map<string, SeekableSource | undefined>();
  for (const extension of [...SHAPEFILE_PARTS, ...STALE_SHAPEFILE_PARTS])
    companions.set(extension, changes.has(extension) ? changes.get(extension) : await old(extension));
  return { bytes: chunksOf(changes.get('shp') ?? (await old('shp'))!), companions };
}

async function openFiles(file: DatasetFile): Promise<Dataset> {
  const { name, source, companions } = file;
  if (extensionOf(name) !== 'shp' || !companions)
    throw new GeodesyError(
      'unsupported',
      'A shapefile is several files. Give the path of its .shp, or a .zip of them.',
    );
  const part: ShapefileParts = (extension) => Promise.resolve(extension === 'shp' ? source : companions.get(extension));
  const layer = await openLayer(name, part, file);
  return {
    layers: [layer],
    async save(output = '') {
      const saved = await asFiles(layer, part);
      if (extensionOf(output) === 'shp') return saved;
      if (!['zip', 'shz'].includes(extensionOf(output))) {
        const message = 'A shapefile is several files. Name an output that ends in .shp or .zip.';
        throw new GeodesyError('invalid-argument', message);
      }
      const stem = output.replace(/(?:\.shp)?\.\w+$/i, '');
      const entries = new Map([[`${stem}.shp`, saved.bytes]]);
      for (const [extension, own] of saved.companions) if (own) entries.set(`${stem}.${extension}`, chunksOf(own));
      return { bytes: new Archive().with(entries) };
    },
  };
}

/** A packed entry cannot be read from an offset, so each is unpacked to a spool when it is first needed. */
function unpackedParts(archive: Archive, shp: string, { createSpool }: DatasetFile): ShapefileParts {
  const unpacked = new Map<string, SeekableSource>();
  return async (extension) => {
    const entry = archive.find(extension === 'shp' ? shp : partName(shp, extension));
    if (entry && !unpacked.has(extension))
      unpacked.set(extension, await appendAll(createSpool(), archive.unpack(entry)));
    return unpacked.get(extension);
  };
}

async function openZipped(archive: Archive, names: readonly string[], file: DatasetFile): Promise<Dataset> {
  const parts = names.map((name) => unpackedParts(archive, name, file));
  const layers: ShapefileLayer[] = [];
  for (const [i, name] of names.entries()) {
    const refuse = (error: unknown): never => {
      throw prefixed(quoted(name), error);
    };
    layers.push(await openLayer(name, parts[i], file).catch(refuse));
  }
  return {
    layers,
    async save(output = '') {
      if (extensionOf(output) === 'shp') {
        if (layers.length === 1) return asFiles(layers[0], parts[0]);
        const message = `The archive holds ${layers.length} shapefiles. Name an output that ends in .zip.`;
        throw new GeodesyError('invalid-argument', message);
      }
      const changed = layers.flatMap(({ path, changes }) =>
        [...changes].map(([end, own]) => [end === 'shp' ? path : partName(path, end), own && chunksOf(own)] as const),
      );
      return { bytes: archive.with(new Map(changed)) };
    },
  };
}

export const shapefile: DatasetDriver = {
  async open(file) {
    if (!file.archive) return openFiles(file);
    const names = file.archive.names.filter((name) => extensionOf(name) === 'shp');
    return names.length > 0 ? openZipped(file.archive, names, file) : undefined;
  },
};
