/** The files that stay on the map beside its subject. Each is read in its own system, and again when it changes. */
import { Disposable, type TextDocument, Uri, workspace } from 'vscode';
import type { Scan } from '../../documents/drivers/scan';
import { GeodesyError } from '../../services/errors';
import { isBinaryFile, isTopoJson } from '../../services/files/formats';
import { noFeatures, readFeatures, type DocumentFeatures } from '../../services/preview/features';
import { readFileFeatures } from '../../services/preview/file-features';
import { scanOptionsOf } from '../scan-options';
import { onDidChangeScans, scanOf } from '../scans';
import { type Cancellation, LatestRun, runTask } from '../tasks';
import { nameOf, openDocumentAt, watchFolderOf } from '../uris';
import { fileAt } from '../workspace-file';

/** How long a pause in the changes to a file has it read again. */
const DELAY_MS = 300;

let revisions = 0;

class Pin implements Disposable {
  features?: DocumentFeatures;
  private scan?: Scan;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly job = new LatestRun();
  private readonly subscriptions: Disposable;

  constructor(
    private readonly uri: Uri,
    private readonly onChange: () => void,
  ) {
    const changed = (other: Uri): unknown => other.toString() === uri.toString() && this.schedule(DELAY_MS);
    this.subscriptions = Disposable.from(
      ...(uri.scheme === 'untitled' ? [] : [watchFolderOf(uri, changed)]),
      workspace.onDidChangeTextDocument(({ document }) => changed(document.uri)),
      onDidChangeScans(() => this.schedule(DELAY_MS)),
    );
    this.schedule(0);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.job.cancel();
    this.subscriptions.dispose();
  }

  private schedule(delay: number): void {
    clearTimeout(this.timer);
    const job = this.job.start();
    this.timer = setTimeout(() => void this.update(job), delay);
  }

  private async update(job: Cancellation): Promise<void> {
    const { uri } = this;

    const identity = { document: uri.toString(), fileName: nameOf(uri), revision: ++revisions };
    let [features, scan]: [DocumentFeatures?, Scan?] = [];
    try {
      const document = isBinaryFile(uri.path) ? undefined : await this.openText();
      if (!document || isTopoJson(document.getText(), uri.path)) {
        const options = { fileName: uri.path, scan: await scanOptionsOf(uri) };
        const file = document?.getText() ?? (await fileAt(uri));
        features = await readFileFeatures(file, options, identity, (task) => runTask(task, job));
      } else {
        scan = await scanOf(document);
        if (scan !== this.scan) features = await runTask(readFeatures([scan], identity), job);
      }
    } catch (error) {
      if (!(error instanceof GeodesyError)) throw error;
      features = noFeatures(identity, error.message);
    }
    if (!features || job.isCancellationRequested) return;
    const isEmpty = features.positions.length === 0 && !features.note;
    this.features = isEmpty ? { ...features, note: 'No coordinates were found in it.' } : features;
    this.scan = scan;
    this.onChange();
  }

  private async openText(): Promise<TextDocument> {
    const { uri } = this;
    const open = openDocumentAt(uri);
    const refuse = (): never => {
      throw new GeodesyError('invalid-argument', 'It is gone, or cannot be opened as text.');
    };
    // Opening an untitled document that is gone would make a new one.
    if (uri.scheme === 'untitled') return open ?? refuse();
    if (!open?.isDirty)
      await workspace.fs.stat(uri).then(undefined, () => uri.scheme === 'vscode-notebook-cell' || refuse());
    return open ?? (await workspace.openTextDocument(uri).then(undefined, refuse));
  }
}

export class Pins implements Disposable {
  private readonly pins = new Map<string, Pin>();

  constructor(private readonly onChange: () => void) {}

  /** Of those that have been read. */
  get features(): DocumentFeatures[] {
    return [...this.pins.values()].flatMap(({ features }) => features ?? []);
  }

  /** Takes the URIs of all the files that are to be pinned. */
  set(documents: readonly string[]): void {
    for (const [document, pin] of this.pins) {
      if (documents.includes(document)) continue;
      pin.dispose();
      this.pins.delete(document);
    }
    for (const document of documents)
      if (!this.pins.has(document)) this.pins.set(document, new Pin(Uri.parse(document), this.onChange));
  }

  dispose(): void {
    this.set([]);
  }
}
