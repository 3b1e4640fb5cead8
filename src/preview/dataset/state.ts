/** The state of the viewer round its map: the file, the layer, the table's rows and the selection. */
import type { LayerFacts, TableQuery, TableRow } from '../../services/datasets/view/types';
import type { Action, FileState, FromViewer, RowSelection, TableState, ToViewer } from './messages';

/** What survives a reload, and the tab's being hidden. */
export interface SavedViewer {
  readonly layer?: string;
  readonly query: TableQuery;
  /** The place of the first row in sight. */
  readonly top: number;
  /** The part of the height that the table has. */
  readonly split: number;
}

const PAGE = 50;
const MOST_PAGES = 60;
/** The place of the header, for the keyboard. */
export const HEADER_ROW = -1;
const NEW_LAYER = { query: { filter: '' }, top: 0 };

export class Viewer {
  saved: SavedViewer;
  file?: FileState;
  facts?: LayerFacts;
  table?: TableState;
  selection?: RowSelection;
  /** The cell that the keyboard is on. */
  cell = { place: HEADER_ROW, column: 0 };
  /** How many rows fit. */
  height = 1;
  /** Why some rows could not be read. */
  rowsFault?: string;
  private readonly pages = new Map<number, readonly TableRow[]>();
  /** One page is asked for at a time, so that a long drag of the scroll bar leaves no queue. */
  private awaited?: number;
  /** Set while the row under the keyboard is to be selected as soon as it has come. */
  private selectsCell = false;
  /** Set until the map has been told of the selected row. A double click may ask for a zoom before that. */
  private locating?: { zoom: boolean };

  /** `onLocate` brings the selected row's feature into view. */
  constructor(
    saved: SavedViewer | undefined,
    private readonly send: (message: FromViewer) => void,
    private readonly changed: () => void,
    private readonly onLocate: (zoom: boolean) => void,
  ) {
    this.saved = { split: 0.33, ...NEW_LAYER, ...saved };
    this.sendView(true);
  }

  /** The first row in sight, which is never so late that rows are missing at the foot. */
  get top(): number {
    return Math.max(0, Math.min(this.saved.top, this.lastTop));
  }

  get lastTop(): number {
    return Math.max(0, (this.table?.count ?? 0) - this.height);
  }

  receive(message: ToViewer): void {
    switch (message.kind) {
      case 'file':
        this.file = message;
        break;
      case 'facts':
        this.facts = message.facts;
        break;
      case 'table':
        if (message.table?.id !== this.table?.id) this.forgetRows();
        this.table = message.table;
        break;
      case 'selection':
        this.takeSelection(message.selection);
        break;
      case 'rows':
        if (message.id !== this.table?.id) return;
        this.pages.set(message.first / PAGE, message.rows);
        if (this.pages.size > MOST_PAGES) this.pages.delete(this.pages.keys().next().value!);
        [this.awaited, this.rowsFault] = [undefined, message.fault ?? this.rowsFault];
        if (this.selectsCell) this.selectCell();
    }
    this.changed();
  }

  /** Undefined until it has been read. */
  rowAt(place: number): TableRow | undefined {
    return this.pages.get(Math.floor(place / PAGE))?.[place % PAGE];
  }

  /** Asks for the rows in sight, and then for those that come next. */
  requestRows(): void {
    const { table, top, height } = this;
    if (!table || this.awaited !== undefined) return;
    const places = [...Array.from({ length: Math.ceil(height / PAGE) + 2 }, (_, i) => top + i * PAGE), top - PAGE / 2];
    const pages = places.filter((place) => place >= 0).map((place) => Math.floor(place / PAGE));
    this.awaited = pages.find((page) => page * PAGE < table.count && !this.pages.has(page));
    if (this.awaited !== undefined) this.send({ kind: 'rows', id: table.id, first: this.awaited * PAGE, count: PAGE });
  }

  set(changes: Partial<Pick<SavedViewer, 'top' | 'split'>>): void {
    this.saved = { ...this.saved, ...changes };
    this.changed();
  }

  showLayer(layer: string): void {
    if (layer === this.file?.current) return;
    this.file &&= { ...this.file, current: layer };
    this.saved = { ...this.saved, ...NEW_LAYER, layer };
    this.cell = { place: HEADER_ROW, column: 0 };
    this.sendView();
  }

  filter(filter: string): void {
    if (filter !== this.saved.query.filter) this.ask({ ...this.saved.query, filter });
  }

  /** Ascending, then descending, then as the rows are stored. */
  sortBy(column: string): void {
    const { filter, sort } = this.saved.query;
    const isNew = sort?.column !== column;
    this.ask({ filter, sort: isNew || !sort.isDescending ? { column, isDescending: !isNew } : undefined });
  }

  /** Puts the keyboard on a cell, brings it into sight and selects its row. */
  moveTo(place: number, column: number): void {
    const { count = 0, columns = [] } = this.table ?? {};
    const within = (value: number, least: number, length: number): number =>
      Math.max(least, Math.min(value, length - 1));
    this.cell = { place: within(place, HEADER_ROW, count), column: within(column, 0, columns.length) };
    if (this.cell.place !== HEADER_ROW) this.scrollTo(this.cell.place);
    this.selectCell();
    this.changed();
  }

  deselect(): void {
    this.selection = this.locating = undefined;
    this.send({ kind: 'select' });
    this.changed();
  }

  zoomToSelection(): void {
    if (this.locating) this.locating.zoom = true;
    else this.onLocate(true);
  }

  copyCell(): void {
    const row = this.rowAt(this.cell.place);
    if (row) this.send({ kind: 'copy', row: row.row, column: this.cell.column });
  }

  act(action: Action): void {
    this.send({ kind: 'act', action });
  }

  private selectCell(): void {
    const { place } = this.cell;
    const row = this.rowAt(place)?.row;
    this.selectsCell = place !== HEADER_ROW && row === undefined;
    if (row === undefined || row === this.selection?.row) return;
    this.selection = { row, place, origin: 'table' };
    this.locating = { zoom: false };
    this.send({ kind: 'select', row });
  }

  private takeSelection(selection: RowSelection | undefined): void {
    const [before, place] = [this.selection, selection?.place];
    // The keyboard may have gone on to another row since.
    if (selection?.origin === 'table' && before && before.row !== selection.row) return;
    this.selection = selection;
    if (selection?.origin === 'table') this.onLocate(this.locating?.zoom ?? false);
    this.locating = undefined;
    if (place === undefined || selection?.origin !== 'map' || selection.row === before?.row) return;
    this.cell = { ...this.cell, place };
    this.scrollTo(place);
  }

  private scrollTo(place: number): void {
    this.saved = { ...this.saved, top: Math.min(place, Math.max(this.top, place - this.height + 1)) };
  }

  private ask(query: TableQuery): void {
    this.saved = { ...this.saved, query, top: 0 };
    this.cell = { ...this.cell, place: HEADER_ROW };
    this.sendView();
  }

  private sendView(isNew = false): void {
    const { layer, query } = this.saved;
    this.send({ kind: 'view', layer, query, isNew });
    this.changed();
  }

  private forgetRows(): void {
    this.pages.clear();
    this.awaited = this.rowsFault = undefined;
    this.selectsCell = false;
  }
}
