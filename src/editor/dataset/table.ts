/** Keeps the order of a layer's rows, and gives the webview the pages that it asks for. */
import type { TableState, ToViewer } from '../../preview/dataset/messages';
import { tableColumnsOf, orderOf, pageOf, indexInOrder, type RowOrder } from '../../services/datasets/view/table';
import type { TableQuery } from '../../services/datasets/view/types';
import type { Rows } from '../../services/datasets/view/viewed-layer';
import type { Jobs } from './jobs';

/** How many rows are shown of a file that does not state their number, until they are counted. */
const FIRST_ROWS = 200;
const PROGRESS_STEP = 0.02;

let ids = 0;

export class TablePager {
  private order: RowOrder = { count: 0 };
  private id = ++ids;
  private total: number | undefined;
  private query?: string;

  /** `onOrder` is called when the rows have other places. */
  constructor(
    readonly rows: Rows,
    private readonly jobs: Jobs,
    private readonly post: (message: ToViewer) => void,
    private readonly onOrder: () => void,
  ) {
    this.total = rows.count;
  }

  placeOf(row: number): number | undefined {
    return indexInOrder(this.order, row);
  }

  /** The rows stay as they are until the answer is there. */
  ask(query: TableQuery): void {
    const { rows } = this;
    const isFirst = this.query === undefined;
    if (this.query === (this.query = JSON.stringify([query.filter, query.sort]))) return;
    const isPlain = query.filter.trim() === '' && !query.sort;
    this.jobs.start(
      'order',
      async (run) => {
        if (isFirst && isPlain && this.total === undefined)
          this.order = { count: (await run(pageOf(rows, { count: FIRST_ROWS }, 0, FIRST_ROWS))).length };
        let shown = -1;
        const order = await run(orderOf(rows, query), (progress) => {
          if (progress >= shown + PROGRESS_STEP) this.report({ progress: (shown = progress) });
        });
        if (query.filter.trim() === '') this.total = order.count;
        this.take(order);
      },
      (fault) =>
        this.take(
          this.total === undefined ? this.order : { count: this.total },
          `The rows are not ${isPlain ? 'counted' : 'filtered or sorted'}. ${fault}`,
        ),
    );
  }

  sendRows(id: number, first: number, count: number): void {
    if (id !== this.id) return;
    this.jobs.start(
      'rows',
      async (run) =>
        this.post({ kind: 'rows', id, first, rows: await run(pageOf(this.rows, this.order, first, count)) }),
      (fault) => this.post({ kind: 'rows', id, first, rows: [], fault }),
    );
  }

  private take(order: RowOrder, fault?: string): void {
    [this.order, this.id] = [order, ++ids];
    this.report({ fault });
    this.onOrder();
  }

  private report(more: Pick<TableState, 'progress' | 'fault'>): void {
    const { id, order, total } = this;
    this.post({ kind: 'table', table: { id, columns: tableColumnsOf(this.rows), count: order.count, total, ...more } });
  }
}
