/** One layer while it is shown: reads its facts, its table and its map, and keeps the selection that those two share. */
import type { Uri } from 'vscode';
import type { OpenDataset } from '../../documents/drivers/open-dataset';
import type { ScanOptions } from '../../documents/model/types';
import type { RowSelection, ToViewer } from '../../preview/dataset/messages';
import { type Drawing, positionOfRow, readDrawing } from '../../services/datasets/view/drawing';
import { factsOf, type OpenedLayer, readOpening } from '../../services/datasets/view/facts';
import { textAt } from '../../services/datasets/view/table';
import type { TableQuery } from '../../services/datasets/view/types';
import type { DatasetMember } from '../../services/datasets/view/viewed-layer';
import { copyText, showError } from '../messages';
import { nameOf } from '../uris';
import { Jobs, type Runner } from './jobs';
import type { LayerSubject } from './subject';
import { TablePager } from './table';

export interface ShownLayer {
  readonly uri: Uri;
  readonly dataset: OpenDataset;
  readonly member: DatasetMember;
  /** Its name, where the file has other layers. */
  readonly layer?: string;
}

let revisions = 0;

export class LayerView {
  opening?: OpenedLayer;
  table?: TablePager;
  private readonly jobs = new Jobs();
  private selection?: RowSelection;

  constructor(
    readonly shown: ShownLayer,
    readonly options: ScanOptions,
    private query: TableQuery,
    private readonly subject: LayerSubject,
    private readonly post: (message: ToViewer) => void,
  ) {
    this.jobs.start(
      'read',
      (run) => this.read(run),
      (message) => this.fail(message),
    );
  }

  /** Resolves once it has stopped reading. */
  close(): Promise<void> {
    return this.jobs.cancel();
  }

  ask(query: TableQuery): void {
    this.table?.ask(query);
    this.query = query;
  }

  select(row: number | undefined, origin: RowSelection['origin']): void {
    const { opening, subject, options, shown } = this;
    if (!opening?.viewed.rows) return;
    const feature = row === undefined ? undefined : subject.featureOf(row);
    const finish = (): void => this.sendSelection(row === undefined ? undefined : { row, origin });
    this.jobs.start(
      'select',
      async (run) => {
        const isElsewhere = row !== undefined && feature === undefined;
        const job = { format: shown.dataset.format, options };
        subject.mark(feature, isElsewhere ? await run(positionOfRow(opening.viewed, row, job)) : undefined);
        finish();
      },
      () => (subject.mark(), finish()),
    );
  }

  copy(row: number, column: number): void {
    const rows = this.opening?.viewed.rows;
    if (!rows) return;
    const copy = async (): Promise<void> => {
      await copyText(await textAt(rows, row, column), 'Copied the value.');
    };
    this.jobs.start('copy', copy, (message) => void showError(message));
  }

  private sendSelection(selection: RowSelection | undefined): void {
    this.selection = selection && { ...selection, place: this.table?.placeOf(selection.row) };
    this.post({ kind: 'selection', selection: this.selection });
  }

  private fail(message: string): void {
    this.subject.show(undefined);
    this.post({
      kind: 'facts',
      facts: { facts: [], notices: [{ message, severity: 'error' }], hasMap: false, canConvert: false },
    });
  }

  private async read(run: Runner): Promise<void> {
    const { options, subject } = this;
    const { uri, dataset, member, layer } = this.shown;
    const opening = (this.opening = await run(readOpening(dataset, member, options)));
    const { rows } = opening.viewed;
    this.post({ kind: 'facts', facts: factsOf(opening, options) });
    if (rows) this.table = new TablePager(rows, this.jobs, this.post, () => this.sendSelection(this.selection));
    this.table?.ask(this.query);

    // The map zooms to the data of a document that is new to it, as a layer is that is read in another system.
    const fragment = JSON.stringify([member.name, options.crs, options.columns]);
    const name = layer ?? nameOf(uri);
    const fileName = rows ? name : `Outline of ${name}`;
    const identity = { document: uri.with({ fragment }).toString(), fileName, revision: ++revisions };
    const show = (drawing: Drawing): void => {
      subject.show(drawing.features, options.context);
      this.post({ kind: 'facts', facts: factsOf(opening, options, drawing) });
    };
    show(await run(readDrawing(opening.viewed, { format: dataset.format, options, identity }, show)));
  }
}
