/** Gives a stream of text to the conversion a window at a time. Bytes that are not edited come out as they went in. */
import { GeodesyError, prefixed } from '../../core/errors';
import type { Assumption } from '../../core/types';
import type { Rereadable, Window } from '../contents/format';
import type { TextFormat } from '../drivers/descriptor';
import { PLAIN_TEXT } from '../drivers/formats';
import { textFormatsOf } from '../drivers/registry';
import { type Scan, scanDocument, scanOfContents } from '../drivers/scan';
import { strayByteReader } from '../io/encoding/stray-bytes';
import type { ByteSource } from '../io/source';
import { complete } from '../model/task';
import type { ScanOptions, Summary, Task } from '../model/types';
import { convertBatches } from './conversion';
import type { Exporter } from './export/exporter';
import { Input } from './input';
import type { BatchReader, ConversionJob, ConversionListener } from './job';
import { jobForText, SharingReader, type Threads } from './pieces';
import { withNotes } from './summary';
import { WindowReader, type Write } from './window-reader';

export type { Write };

export interface TextReading {
  /** Tells the format. Without one, the content does. */
  readonly fileName?: string;
  readonly encoding?: string;
  /** The name of the one layer, sheet or object of a binary file to read. By default, all that have coordinates. */
  readonly layer?: string;
  readonly scan?: ScanOptions;
  /** Other threads, which may take pieces of a large table or sequence. */
  readonly threads?: Threads;
}

export interface TextSummary extends Summary {
  readonly format: TextFormat;
  /** Whether the input had nothing but spaces. */
  readonly blank: boolean;
}

/** A text that is all in its first window has the format that it would have in the editor. */
function* formatOf({ text, more }: Window, fileName: string, options: ScanOptions): Task<TextFormat> {
  if (!more && text.trim() === '') return PLAIN_TEXT;
  const formats = textFormatsOf(fileName, text, options);
  const scanned = more || formats.length === 1 ? undefined : (yield* scanDocument(text, fileName, options)).format;
  for (const format of formats.slice(0, -1))
    if (scanned ? format === scanned : (yield* format.driver.load()).accepts?.(text, options) !== false) return format;
  return formats[formats.length - 1];
}

/** The first window of a text, and what it tells. */
interface TextStart {
  readonly first: Window;
  readonly format: TextFormat;
  readonly options: ScanOptions;
  readonly open: () => Input;
}

async function scanWindows({ first, format, options, open }: TextStart, visit: (scan: Scan) => boolean): Promise<Scan> {
  const driver = await complete(format.driver.load());
  const scanner = driver.scanner(options);
  if (first.more) await scanner.readAhead?.(first, { isCostly: false, read: (step) => open().readThrough(step) });
  return open().use(async (input) => {
    for (const reader = new WindowReader(format, driver, scanner, input); ; await complete(reader.commit())) {
      const found = scanOfContents((await complete(reader.next()))!, format, driver, options);
      if (!visit(found) || input.isLast) return found;
    }
  });
}

/**
 * Gives `visit` the scan of each window of a text, for as long as it returns true, and resolves to the last of them.
 * No feature is split between windows.
 */
export async function scanTextWindows(
  source: ByteSource,
  { fileName = '', encoding, scan }: TextReading,
  visit: (scan: Scan) => boolean,
): Promise<Scan> {
  const options = { ...scan, fileName };
  const open = (): Input => Object.assign(new Input(source, encoding), { wholeFeatures: true });
  const first = await open().use((input) => input.window());
  return scanWindows({ first, format: await complete(formatOf(first, fileName, options)), options, open }, visit);
}

/** The scan of the start of a text, which tells its format and whether its columns or system must be asked for. */
export async function scanTextHead(source: ByteSource, { fileName = '', encoding, scan }: TextReading): Promise<Scan> {
  const options = { ...scan, fileName };
  const open = (): Input => new Input(source, encoding);
  const first = await open().use((input) => input.window());
  const format = first.more ? await complete(formatOf(first, fileName, options)) : undefined;
  if (!format || (await complete(format.driver.load())).index)
    return complete(scanDocument(first.text, fileName, scan));
  const isEmpty = ({ contents }: Scan): boolean => !contents.columnsUnclear && contents.coordinates.count === 0;
  return scanWindows({ first, format, options, open }, isEmpty);
}

function* convertWindows(reader: BatchReader, job: ConversionJob, listener?: ConversionListener): Task<Summary> {
  try {
    return yield* convertBatches(reader, job, listener);
  } catch (error) {
    if (!(error instanceof GeodesyError) || !error.details.range) throw error;
    throw prefixed(`Line ${reader.lineAt(error.details.range.start)}`, error);
  }
}

/**
 * Converts a text in bounded memory. `exporterFor` is told its format, and gives the exporter that takes its features in
 * the place of `write`, if there is to be one.
 */
export function convertText(
  source: ByteSource,
  write: Write,
  request: TextReading & ConversionJob & ConversionListener,
  exporterFor?: (format: TextFormat) => Promise<Pick<Exporter, 'wrap'> | undefined>,
): Promise<TextSummary> {
  const { change, encoding, threads, fileName = '' } = request;
  const job = jobForText(request);
  const encodingNotes: Assumption[] = [];
  return new Input(source, encoding, (note) => encodingNotes.push(note)).use(async (firstInput) => {
    const first = await firstInput.window();
    const format = await complete(formatOf(first, fileName, job.scan));
    const [driver, exporter] = [await complete(format.driver.load()), await exporterFor?.(format)];
    const wholeFeatures = exporter !== undefined || (change.kind === 'convert' && change.edges !== undefined);
    // A pipe can be read again only after it has been read to its end, so the first reading goes on from here.
    const unused = [firstInput];
    const readStrays = exporter && strayByteReader((note) => encodingNotes.push(note));
    const open = (): Input => {
      const input = Object.assign(unused.pop() ?? new Input(source, encoding), { wholeFeatures });
      if (readStrays) input.readStraysWith(readStrays);
      return input;
    };
    const dryRunForBounds: Rereadable['dryRunForBounds'] = (other) =>
      open().use((input) => complete(convertWindows(new WindowReader(format, driver, other, input), job)));
    const scanner = driver.scanner(job.scan);
    if (first.more)
      await scanner.readAhead?.(first, {
        isCostly: source.release !== undefined,
        read: (step) => open().readThrough(step),
        // An export edits no boxes in place, and so has none to measure.
        dryRunForBounds: exporter ? undefined : dryRunForBounds,
      });
    if (unused.length > 0) source.release?.();
    const summary = await open().use((input) => {
      const reader = new WindowReader(format, driver, scanner, input, exporter ? undefined : write);
      if (exporter || !threads) return complete(convertWindows(exporter?.wrap(reader) ?? reader, job, request));
      const canSplit = (): boolean => scanner.canSplit?.() ?? false;
      const ready = (done: number) => threads.ready({ text: first.text, format: format.id }, done);
      return complete(convertWindows(new SharingReader(reader, input, write, request, canSplit, ready), job, request));
    });
    const blank = !first.more && first.text.trim() === '';
    return { ...withNotes(summary, encodingNotes), format, blank };
  });
}
