/** The last steps of Convert File: writes the new file, remembers how to read it, and reports the outcome. */
import { commands, workspace, type Uri } from 'vscode';
import type { StreamJob } from '../../documents/convert/stream';
import type { BatchScan } from '../../documents/drivers/scan';
import type { Change } from '../../documents/model/types';
import { describeWritten } from '../../services/convert/file';
import { heightReferenceAfter } from '../../services/convert/height-reference';
import type { CommandOutcome } from '../../services/convert/outcome';
import { definitionOf } from '../../services/definition';
import { columnsAfter } from '../../services/files/choices-after';
import { isBinaryFile } from '../../services/files/formats';
import type { WrittenFile } from '../../services/files/watched-write';
import { refuseAlias } from '../../services/files/write-file';
import { choicesOf, fileMemory } from '../file-choices';
import { showWarning } from '../messages';
import { operationContext } from '../operation-context';
import { sidecarBeside } from '../scan-options';
import { fileAt } from '../workspace-file';
import { convertWithProgress } from './convert-stream';
import { cutAction } from './edges';
import { checkSaved } from './file-names';
import { reportOutcome } from './outcome';

interface OutputRequest {
  readonly source: Uri;
  readonly output: Uri;
  readonly job: StreamJob & { readonly change: Extract<Change, { kind: 'convert' }> };
  /** The scan of the start of the source. */
  readonly head: BatchScan;
}

/** Changes when either file does. */
async function stampOf({ source, output }: OutputRequest): Promise<string> {
  const stats = [source, output].map((uri) =>
    workspace.fs.stat(uri).then(
      ({ mtime, size }) => [mtime, size],
      () => [],
    ),
  );
  return (await Promise.all(stats)).join();
}

async function remember(
  { source, output, job, head }: OutputRequest,
  { outcome, unrecordedCrs, newCrs, isCrsLost }: WrittenFile,
): Promise<void> {
  await fileMemory().forget(output.toString());
  if (outcome.isExport)
    return unrecordedCrs && fileMemory().update(output.toString(), { crs: definitionOf(unrecordedCrs) });
  const outdated = isCrsLost ? await sidecarBeside(output) : undefined;
  await fileMemory().update(output.toString(), {
    crs: unrecordedCrs && definitionOf(unrecordedCrs),
    columns: columnsAfter(job.scan?.columns, head),
    heightReference: newCrs && heightReferenceAfter(head, newCrs),
    axisOrder: choicesOf(source).axisOrder,
    prjOverride: outdated === undefined ? undefined : { insteadOf: outdated },
  });
}

/** Uses the grids that are in use now. Undefined if the user cancels. */
export async function writeOutput(request: OutputRequest): Promise<CommandOutcome | undefined> {
  const { source, output, job } = request;
  const [file, destination] = await Promise.all([fileAt(checkSaved(source)), fileAt(checkSaved(output))]);
  await refuseAlias(file, destination);
  const result = await convertWithProgress(source, output, {
    ...job,
    scan: { ...job.scan, context: await operationContext() },
  });
  if (!result) return undefined;
  const { outcome } = result;
  const isWritten = outcome.converted > 0 || outcome.copiedRows !== undefined;
  if (isWritten) await remember(request, result);

  const [{ change }, stamp] = [job, await stampOf(request)];
  const redoWith = (next: typeof change) => async () =>
    (await stampOf(request)) === stamp
      ? writeOutput({ ...request, job: { ...job, change: next } })
      : showWarning(`${file.label} or ${destination.label} has changed since, so it was not converted again.`);
  const actions = {
    Open: () => commands.executeCommand(isBinaryFile(output.path) ? 'geodesy.preview' : 'vscode.open', output),
    ...cutAction(outcome, change, redoWith),
  };
  const did = (positions: string): string =>
    outcome.converted > 0
      ? describeWritten(destination.label, change.target, positions, result)
      : `Wrote ${destination.label}`;
  reportOutcome(source, did, outcome, { actions: isWritten ? actions : {}, redo: redoWith(change) });
  return outcome;
}
