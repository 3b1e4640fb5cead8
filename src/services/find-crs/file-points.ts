/** The numbers at the start of a file of any format, to guess its system from. */
import { GeodesyError } from '../../core/errors';
import { withFile } from '../../documents/convert/stream';
import type { TextReading } from '../../documents/convert/text-stream';
import { type BatchScan, scanDocument } from '../../documents/drivers/scan';
import { codecFor } from '../../documents/io/encoding/detect';
import { type ByteSource, peek } from '../../documents/io/source';
import { complete } from '../../documents/model/task';
import type { Point } from './guess';
import { forAnyNumbers, MOST_READ, pointsToGuess, samplePoints } from './points';

/** In bytes. The start of a text tells as much as all of it. */
const HEAD = 4_000_000;
/** Any that is not white space. Text has few, such as the escapes of terminal colours. */
const CONTROL_CHARACTER = /[^\P{Cc}\s]/gu;

async function pointsOfText(source: ByteSource, { fileName = '', encoding, scan }: TextReading): Promise<Point[]> {
  source.release?.();
  const { start } = await peek(source, HEAD + 1);
  const head = codecFor(start, encoding).decode(start.subarray(0, HEAD), false);
  // A binary file may start with text, as a PDF does. Its digits would pass for coordinates.
  if ((head.match(CONTROL_CHARACTER)?.length ?? 0) > Math.max(2, head.length / 20))
    throw new GeodesyError('unsupported', 'The input is binary, not text.');
  // A number that is cut in two would be a wrong one.
  const text = start.length > HEAD ? head.slice(0, Math.max(head.lastIndexOf('\n'), head.lastIndexOf(']') + 1)) : head;
  return complete(pointsToGuess(await complete(scanDocument(text.replace(/^\ufeff/, ''), fileName, scan)), fileName));
}

export function pointsOfFile(file: ByteSource, job: TextReading): Promise<Point[]> {
  return withFile(
    file,
    job,
    (source) => pointsOfText(source, job),
    async (dataset, { scanDataset }) => {
      const scans: BatchScan[] = [];
      let count = 0;
      for await (const scan of scanDataset(dataset, { ...job, scan: forAnyNumbers(job.scan) })) {
        scans.push(scan);
        if ((count += scan.contents.coordinates.count) >= MOST_READ) break;
      }
      return complete(samplePoints(scans));
    },
  );
}
