/** The read-only editor of a file that is not text: keeps the file open, and shows one of its layers at a time. */
import { commands, Disposable, workspace, type ExtensionContext, type Uri, type WebviewPanel } from 'vscode';
import type { OpenDataset } from '../../documents/drivers/open-dataset';
import type { ScanOptions } from '../../documents/model/types';
import type { FromViewer, ToViewer } from '../../preview/dataset/messages';
import { entryOf } from '../../services/datasets/view/facts';
import { openToView } from '../../services/datasets/view/open';
import type { TableQuery } from '../../services/datasets/view/types';
import type { DatasetMember } from '../../services/datasets/view/viewed-layer';
import { GeodesyError, unlessRefused } from '../../services/errors';
import { onDidChangeChoices } from '../file-choices';
import { onDidChangeOperationContext } from '../operation-context';
import { PreviewPanel } from '../preview/panel';
import { showingRefusals } from '../refusals';
import { layerOptionsOf } from '../scan-options';
import { pause } from '../tasks';
import { fileAt } from '../workspace-file';
import { LayerView } from './layer-view';
import { isViewerRequest } from './requests';
import { LayerSubject } from './subject';
import { watchDataset } from './watch';

function areAlike({ context: p, ...first }: ScanOptions, { context: q, ...second }: ScanOptions): boolean {
  return p === q && JSON.stringify(first) === JSON.stringify(second);
}

class DatasetEditor {
  private readonly map: PreviewPanel<LayerSubject>;
  private dataset?: OpenDataset;
  private view?: LayerView;
  /** What the webview wants to see. Absent until it has loaded. */
  private wanted?: { readonly layer?: string; readonly query: TableQuery };
  /** Set while the file on disk is not the one that is open. */
  private isStale = true;
  private isClosed = false;
  /** Opening, closing and changing the layer take turns. */
  private queue = Promise.resolve();
  /** The last message of each kind, for a webview that comes back into sight with nothing. */
  private readonly sent = new Map<ToViewer['kind'], ToViewer>();

  constructor(
    private readonly context: ExtensionContext,
    private readonly uri: Uri,
    private readonly panel: WebviewPanel,
  ) {
    const createSubject = (onChange: () => void) => new LayerSubject(onChange, (row) => this.view?.select(row, 'map'));
    this.map = new PreviewPanel(context, panel, [], createSubject, 'dataset');
    const update = (): void => this.inTurn(() => this.update());
    const subscriptions = Disposable.from(
      panel.webview.onDidReceiveMessage((message) => isViewerRequest(message) && this.answer(message.body)),
      watchDataset(uri, () => ((this.isStale = true), update())),
      panel.onDidChangeViewState(update),
      onDidChangeChoices(update),
      onDidChangeOperationContext(update),
      workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('geodesy') && update()),
    );
    panel.onDidDispose(() => {
      this.isClosed = true;
      subscriptions.dispose();
      this.inTurn(() => this.close());
    });
  }

  private readonly post = (body: ToViewer): void => {
    if (body.kind !== 'rows') this.sent.set(body.kind, body);
    if (!this.isClosed) void this.panel.webview.postMessage({ type: 'dataset', body });
  };

  private answer(request: FromViewer): void {
    const { view } = this;
    switch (request.kind) {
      case 'view':
        this.wanted = request;
        if (request.isNew) this.sent.forEach(this.post);
        return this.inTurn(() => this.update());
      case 'rows':
        return view?.table?.sendRows(request.id, request.first, request.count);
      case 'select':
        return view?.select(request.row, 'table');
      case 'copy':
        return view?.copy(request.row, request.column);
      case 'act':
        if (view)
          void showingRefusals(async () =>
            (await import('./actions')).act(request.action, this.context, view, this.map),
          );
    }
  }

  private inTurn(step: () => Promise<void>): void {
    this.queue = this.queue.then(step).catch(({ message }: Error) => {
      this.clear();
      this.map.subject.show(undefined);
      this.post({ kind: 'file', layers: [], fault: message });
    });
  }

  private clear(): void {
    for (const kind of ['facts', 'table', 'selection'] as const) this.post({ kind });
  }

  private async close(): Promise<void> {
    const { view, dataset } = this;
    this.view = this.dataset = undefined;
    await view?.close();
    await dataset?.close();
  }

  /** Brings what is shown in line with the file, the user's choices and the webview. A hidden editor waits. */
  private async update(): Promise<void> {
    const { uri, wanted } = this;
    if (this.isClosed || !wanted || !this.panel.visible) return;
    if (this.isStale) await this.open();
    const { dataset, view } = this;
    if (!dataset) return;
    const member = dataset.layers.find(({ name }) => name === wanted.layer) ?? dataset.layers[0];
    const layer = dataset.layers.length > 1 ? member.name : undefined;
    const options = await layerOptionsOf(uri, layer);
    if (view?.shown.member === member && areAlike(view.options, options)) return view.ask(wanted.query);
    await view?.close();
    this.clear();
    this.listLayers(dataset, member, options);
    this.view = new LayerView({ uri, dataset, member, layer }, options, wanted.query, this.map.subject, this.post);
  }

  private async open(): Promise<void> {
    this.isStale = false;
    await this.close();
    const file = await fileAt(this.uri);
    if (!(await file.stat())) throw new GeodesyError('invalid-argument', 'The file is not there any more.');
    const dataset = (this.dataset = await openToView(file));
    if (!dataset) return this.reopenAsText();
    if (dataset.layers.length > 0) return;
    await this.close();
    throw new GeodesyError('syntax', 'The file has no layers.');
  }

  private async reopenAsText(): Promise<void> {
    const { viewColumn, active } = this.panel;
    await commands.executeCommand('vscode.openWith', this.uri, 'default', { viewColumn, preserveFocus: !active });
    this.panel.dispose();
  }

  /** The counts follow one by one, since each may take a pass through a table. */
  private listLayers(dataset: OpenDataset, shown: DatasetMember, options: ScanOptions): void {
    const current = shown.name;
    const layers = dataset.layers.map((member) => entryOf(member, false, member === shown ? options.crs : undefined));
    const send = (): void => this.post({ kind: 'file', format: dataset.format.name, layers: [...layers], current });
    send();
    const count = async (): Promise<void> => {
      for (const [i, member] of dataset.layers.entries()) {
        await pause();
        const { crs } = member === shown ? options : await layerOptionsOf(this.uri, member.name);
        if (this.dataset !== dataset || this.view?.options !== options) return;
        const entry = unlessRefused(() => entryOf(member, true, crs));
        if (entry) layers[i] = entry;
      }
      send();
    };
    void count();
  }
}

export function showDataset(context: ExtensionContext, uri: Uri, panel: WebviewPanel): void {
  new DatasetEditor(context, uri, panel);
}
