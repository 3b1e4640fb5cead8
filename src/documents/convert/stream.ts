/** Scans or converts a file or a pipe, whatever its format. */
import { GeodesyError } from '../../core/errors';
import type { ExportOutput } from '../contents/feature-writer';
import type { Format } from '../contents/format';
import type { SavedDataset } from '../drivers/dataset';
import type { OpenDataset } from '../drivers/open-dataset';
import { binaryFormatNamed, companionEndings, formatsStarting, SIGNATURE_LENGTH } from '../drivers/registry';
import type { BatchScan } from '../drivers/scan';
import { refuseMisnamedInput, refuseUnsupportedInput } from '../drivers/unsupported';
import { baseNameOf, stemOf } from '../io/file-name';
import { type ByteSource, memorySpool, peek, type Spool } from '../io/source';
import { complete } from '../model/task';
import type { Change, Summary } from '../model/types';
import type { DatasetJob } from './datasets';
import { Exporter } from './export/exporter';
import { checkOutputName, EXPORT_ENDINGS, exportFormatOf, misnamedOutput } from './output-format';
import { hasResult, withNotes } from './summary';
import { convertText, scanTextHead, type TextReading, type Write } from './text-stream';

export interface StreamJob extends DatasetJob {
  /** The name of the file that is written, without its folder. Absent for a stream. */
  readonly outputName?: string;
  /** The id of a format to write the features in. By default, the output's name tells if that is wanted. */
  readonly outputFormat?: string;
  /** Set where the output takes the place of the input. */
  readonly isInPlace?: boolean;
  /** Takes the files that must lie beside the output, for a format that has such. */
  writeCompanions?(companions: NonNullable<SavedDataset['companions']>): Promise<void>;
}

export interface StreamSummary extends Summary {
  readonly format: Format;
  /** Whether the input had nothing but spaces. */
  readonly blank: boolean;
  /** Set where the output always says which system it is in. */
  readonly recordsCrs?: boolean;
  /** Set where the output is in another format than the input. */
  readonly exportedAs?: Format;
}

function refuseHeadersOnly({ layers, format }: OpenDataset): void {
  if (layers.length === 0 || layers.some((layer) => 'text' in layer || !layer.coverage)) return;
  const message = `Only the header of a raster or a point cloud is read, so this ${format.name} file can be described, and not converted.`;
  throw new GeodesyError('unsupported', message);
}

/** Tells a binary file from a text by its first bytes, and calls the function for its kind. */
export async function withFile<T>(
  file: ByteSource,
  job: TextReading & { readonly change?: Change },
  useText: (source: ByteSource) => Promise<T>,
  useDataset: (dataset: OpenDataset, tools: typeof import('./datasets')) => Promise<T>,
): Promise<T> {
  const { start, source, close } = await peek(file, SIGNATURE_LENGTH);
  let dataset: OpenDataset | undefined;
  try {
    const target = job.change?.kind === 'convert' ? job.change.target : undefined;
    refuseUnsupportedInput(start, job.fileName ?? '', target?.kind === 'crs' ? target.crs.code : undefined);
    const formats = formatsStarting(start, job.fileName).filter((format) => format.kind === 'binary');
    if (formats.length === 0) {
      refuseMisnamedInput(start, job.fileName ?? '');
      if (job.layer === undefined) return await useText(source);
      throw new GeodesyError('invalid-argument', 'A text file has no layers to choose from.');
    }
    source.release?.();
    dataset = await (await import('../drivers/open-dataset')).openDataset(source, formats, job);
    if (job.change) refuseHeadersOnly(dataset);
    return await useDataset(dataset, await import('./datasets'));
  } finally {
    await Promise.all([close(), dataset?.close()]);
  }
}

/** The scan of the start of a file, which tells its format and whether its columns or system must be asked for. */
export function scanHead(file: ByteSource, job: TextReading): Promise<BatchScan> {
  return withFile<BatchScan>(
    file,
    job,
    (source) => scanTextHead(source, job),
    (dataset, { scanDatasetHead }) => scanDatasetHead(dataset, job),
  );
}

type Output = Omit<ExportOutput, 'omit' | 'warn' | 'pause'>;

async function exporterFor(job: StreamJob, output: Output, own?: Format): Promise<Exporter | undefined> {
  const format = exportFormatOf(job, own);
  if (!format) {
    if (!job.keepsSystem) return undefined;
    throw new GeodesyError('invalid-argument', 'Say what to convert to, since the format stays the same.');
  }
  const layerName = stemOf(baseNameOf(job.outputName ?? job.fileName ?? '')) || 'features';
  const pause = async (): Promise<void> => job.onProgress?.(1);
  return new Exporter(format, await complete(format.writer!.load()), { ...job, layerName }, { ...output, pause });
}

async function finishExport(exporter: Exporter, summary: StreamSummary, job: StreamJob): Promise<StreamSummary> {
  const exported = await exporter.finish(summary);
  // The journal of an older file would be played into the new one.
  const stale = companionEndings(job.outputName ?? '');
  if (stale.length > 0 && hasResult(summary))
    await job.writeCompanions?.(new Map(stale.map((ending) => [ending, undefined])));
  return exported;
}

async function convertTextFile(source: ByteSource, output: Output, job: StreamJob): Promise<StreamSummary> {
  const promised = binaryFormatNamed(job.fileName ?? '');
  if (promised && promised === binaryFormatNamed(job.outputName ?? ''))
    throw new GeodesyError(
      'syntax',
      `The input is damaged, or is not in the format that its name promises: ${promised.name}.`,
    );
  if (!exportFormatOf(job)) checkOutputName(job.outputName ?? '');
  let exporter: Exporter | undefined;
  const summary = await convertText(
    source,
    output.write,
    job,
    async (own) => (exporter = await exporterFor(job, output, own)),
  );
  if (exporter) return finishExport(exporter, summary, job);
  return withNotes(summary, misnamedOutput(job.outputName ?? '', job.fileName ?? '', summary.format));
}

async function convertBinaryFile(
  dataset: OpenDataset,
  { convertDataset }: typeof import('./datasets'),
  output: Output,
  job: StreamJob,
): Promise<StreamSummary> {
  const [{ format }, exporter] = [dataset, await exporterFor(job, output)];
  if (!exporter && !dataset.save) {
    const fault = `${format.name} is not ${format.writer ? 'edited, but written to a new file' : 'written'}.`;
    throw new GeodesyError('unsupported', `${fault} Name an output that ends in ${EXPORT_ENDINGS}.`);
  }
  if (exporter && job.isInPlace) {
    const reason = 'only its features are carried into a new file. Give the result another name';
    throw new GeodesyError('unsupported', `A ${format.name} file is not converted in place, since ${reason}.`);
  }
  if (!exporter) checkOutputName(job.outputName ?? '', format);
  const summary = { ...(await convertDataset(dataset, job, exporter)), format, blank: false };
  if (exporter) return finishExport(exporter, summary, job);
  const { bytes, companions } = await dataset.save!(job.outputName);
  for await (const chunk of bytes) await output.write(chunk).then(() => job.onProgress?.(1));
  if (companions && summary.converted > 0) await job.writeCompanions?.(companions);
  return { ...summary, recordsCrs: format.recordsCrs };
}

/** To cancel, throw from `write`, from the source or from `job.onProgress`. */
export async function convertStream(file: ByteSource, write: Write, job: StreamJob): Promise<StreamSummary> {
  const spools: Spool[] = [];
  const output = { write, createSpool: () => spools[spools.push((file.createSpool ?? memorySpool)()) - 1] };
  try {
    return await withFile(
      file,
      job,
      (source) => convertTextFile(source, output, job),
      (dataset, tools) => convertBinaryFile(dataset, tools, output, job),
    );
  } finally {
    for (const spool of spools) await spool.close?.();
  }
}
