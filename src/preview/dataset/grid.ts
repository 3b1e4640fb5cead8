/** The attribute table. Only the rows in sight are in the page, so it scrolls through any number of them. */
import { html, nothing, type TemplateResult } from 'lit';
import type { TableColumn, TableRow } from '../../services/datasets/view/types';
import { icon } from '../ui/controls';
import { HEADER_ROW, type Viewer } from './state';

/** In pixels, as in the style sheet. */
const ROW_HEIGHT = 22;
/** Browsers refuse a much taller element. Beyond it, a pixel of the scroll bar stands for more of the table. */
const TALLEST = 8_000_000;
/** In characters. */
const WIDTHS = { least: 6, most: 40 };
/** In characters: the room beside a column's name, which is in bold, for the arrow of its order. */
const SORT_ARROW = 4;
const MOST_COLUMNS = 500;

export const holdsNumbers = ({ type }: TableColumn): boolean => type === 'integer' || type === 'real';

export class AttributeGrid {
  private scroller?: HTMLElement;
  private readonly resizes = new ResizeObserver(() => this.measure());
  /** Where the scroll bar was last put, or seen. */
  private offset = 0;
  /** The part of a row that the wheel has turned. */
  private turned = 0;
  private widths: { readonly key: string; readonly columns: number[] } | undefined;
  private shownCell?: Viewer['cell'];

  constructor(private readonly viewer: Viewer) {}

  template(): TemplateResult {
    const { viewer } = this;
    const { top, cell, table, height } = viewer;
    const columns = table!.columns.slice(0, MOST_COLUMNS);
    const places = Array.from({ length: Math.min(height + 1, table!.count - top) }, (_, i) => top + i);
    const widths = this.widthsOf(
      columns,
      places.flatMap((place) => viewer.rowAt(place) ?? []),
    );
    const numbers = Math.max(3, String(table!.total ?? table!.count).length);
    const tracks = [numbers, ...widths].map((width) => `calc(${width}ch + 17px)`).join(' ');
    return html`<div
      class="attribute-grid"
      role="grid"
      tabindex="0"
      aria-label="Attributes"
      aria-readonly="true"
      aria-rowcount=${table!.count + 1}
      aria-busy=${table!.progress !== undefined}
      aria-activedescendant="cell-${cell.place}-${cell.column}"
      @scroll=${() => this.scrolled()}
      @wheel=${{ handleEvent: (event: WheelEvent) => this.wheel(event), passive: false }}
      @keydown=${(event: KeyboardEvent) => this.press(event)}
    >
      <div class="track" role="presentation" .style=${`height: calc(100% + ${this.range}px)`}>
        <div class="sheet" role="rowgroup" .style=${`--tracks: ${tracks}`}>
          <div class="row head" role="row" aria-rowindex="1">
            <div class="number" role="columnheader" aria-label="Row number"></div>
            ${columns.map((column, i) => this.header(column, i))}
          </div>
          ${places.map((place) => this.row(place, columns))}
        </div>
      </div>
    </div>`;
  }

  /** After each rendering: puts the scroll bar where the rows are, and the keyboard's cell in sight. */
  settle(): void {
    const { viewer } = this;
    const scroller = document.querySelector<HTMLElement>('.attribute-grid') ?? undefined;
    if (scroller !== this.scroller) {
      this.resizes.disconnect();
      if ((this.scroller = scroller)) this.resizes.observe(scroller);
      // A new element starts at the top, which is no scroll of the user's.
      this.offset = 0;
    }
    if (!scroller) return;
    if (this.topAt(scroller.scrollTop) !== viewer.top && scroller.scrollTop === this.offset)
      scroller.scrollTop = (viewer.top / viewer.lastTop) * this.range;
    else if (scroller.scrollTop !== this.offset) this.scrolled();
    this.offset = scroller.scrollTop;
    if (this.shownCell === viewer.cell) return;
    this.shownCell = viewer.cell;
    const [header, gutter] = [`#cell-${HEADER_ROW}-${viewer.cell.column}`, '.number'].map((one) =>
      scroller.querySelector<HTMLElement>(one),
    );
    if (!header || !gutter) return;
    const least = header.offsetLeft + header.offsetWidth - scroller.clientWidth;
    scroller.scrollLeft = Math.min(header.offsetLeft - gutter.offsetWidth, Math.max(scroller.scrollLeft, least));
  }

  private get range(): number {
    return Math.min(TALLEST, this.viewer.lastTop * ROW_HEIGHT);
  }

  private topAt(offset: number): number {
    return Math.round((offset / (this.range || 1)) * this.viewer.lastTop);
  }

  private measure(): void {
    this.viewer.height = Math.max(1, Math.floor((this.scroller?.clientHeight ?? 0) / ROW_HEIGHT) - 1);
    this.viewer.set({});
  }

  private scrolled(): void {
    const { scrollTop = 0 } = this.scroller ?? {};
    if (scrollTop === this.offset) return;
    this.viewer.set({ top: this.topAt((this.offset = scrollTop)) });
  }

  /** On a scroll bar that is squeezed, the wheel would skip rows. */
  private wheel(event: WheelEvent): void {
    if (this.range < TALLEST || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) return;
    event.preventDefault();
    this.turned += event.deltaY / (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? ROW_HEIGHT : 1);
    const rows = Math.trunc(this.turned);
    this.turned -= rows;
    this.viewer.set({ top: this.viewer.top + rows });
  }

  private press(event: KeyboardEvent): void {
    const { viewer } = this;
    const { place, column } = viewer.cell;
    const [isCommand, last] = [
      event.ctrlKey || event.metaKey,
      Math.min(MOST_COLUMNS, viewer.table!.columns.length) - 1,
    ];
    const sort = (): unknown => last >= 0 && viewer.sortBy(viewer.table!.columns[column].name);
    const actions: Record<string, (() => unknown) | undefined> = isCommand
      ? { Home: () => viewer.moveTo(0, column), End: () => viewer.moveTo(Infinity, column), c: () => viewer.copyCell() }
      : {
          ArrowUp: () => viewer.moveTo(place - 1, column),
          ArrowDown: () => viewer.moveTo(place === HEADER_ROW ? viewer.top : place + 1, column),
          ArrowLeft: () => viewer.moveTo(place, column - 1),
          ArrowRight: () => viewer.moveTo(place, Math.min(last, column + 1)),
          PageUp: () => viewer.moveTo(Math.max(0, place - viewer.height), column),
          PageDown: () => viewer.moveTo(Math.max(viewer.top, place) + viewer.height, column),
          Home: () => viewer.moveTo(place, 0),
          End: () => viewer.moveTo(place, last),
          Enter: () => (place === HEADER_ROW ? sort() : viewer.zoomToSelection()),
          s: sort,
          Escape: () => viewer.deselect(),
        };
    const action = event.altKey || event.shiftKey ? undefined : actions[event.key];
    if (!action) return;
    // VS Code would take the key too.
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  /** Columns grow to fit the rows that come into sight, and never shrink under the reader's eye. */
  private widthsOf(columns: readonly TableColumn[], rows: readonly TableRow[]): number[] {
    const key = JSON.stringify([this.viewer.file?.current, columns]);
    if (this.widths?.key !== key) this.widths = { key, columns: columns.map(({ name }) => name.length + SORT_ARROW) };
    const widths = this.widths.columns;
    columns.forEach((_, i) => {
      const longest = Math.max(widths[i], WIDTHS.least, ...rows.map(({ cells }) => cells[i]?.length ?? 0));
      widths[i] = Math.min(WIDTHS.most, longest);
    });
    return widths;
  }

  private classOf(place: number, column: number, isNumber: boolean): string {
    const { cell } = this.viewer;
    return `${isNumber ? 'numeric' : ''} ${cell.place === place && cell.column === column ? 'active' : ''}`;
  }

  private header(column: TableColumn, index: number): TemplateResult {
    const { viewer } = this;
    const { sort } = viewer.saved.query;
    const order = sort?.column !== column.name ? undefined : sort.isDescending ? 'descending' : 'ascending';
    return html`<div
      id="cell-${HEADER_ROW}-${index}"
      class=${this.classOf(HEADER_ROW, index, holdsNumbers(column))}
      role="columnheader"
      aria-sort=${order ?? nothing}
      title="${column.name} (${column.type})"
      @click=${() => (viewer.moveTo(HEADER_ROW, index), viewer.sortBy(column.name))}
    >
      <span>${column.name}</span>${order && icon(order === 'ascending' ? 'arrow-up' : 'arrow-down')}
    </div>`;
  }

  private row(place: number, columns: readonly TableColumn[]): TemplateResult {
    const { viewer } = this;
    const row = viewer.rowAt(place);
    const cell = (column: TableColumn, i: number): TemplateResult => {
      const text = row ? row.cells[i] : '';
      return html`<div
        id="cell-${place}-${i}"
        class="${this.classOf(place, i, holdsNumbers(column))} ${text === null ? 'null' : ''}"
        role="gridcell"
        title=${text && text.length > WIDTHS.most / 2 ? text : nothing}
        @click=${() => viewer.moveTo(place, i)}
      >
        <span>${text ?? 'null'}</span>
      </div>`;
    };
    return html`<div
      class="row ${row?.isDeleted ? 'deleted' : ''}"
      role="row"
      aria-rowindex=${place + 2}
      aria-selected=${row !== undefined && row.row === viewer.selection?.row}
      title=${row?.isDeleted ? 'This record is marked as deleted.' : nothing}
      @dblclick=${() => viewer.zoomToSelection()}
    >
      <div class="number" role="rowheader" @click=${() => viewer.moveTo(place, viewer.cell.column)}>${row?.number}</div>
      ${columns.map(cell)}
    </div>`;
  }
}

/** For the line above the table. */
export const hiddenColumnsOf = (columns: readonly TableColumn[]): number => Math.max(0, columns.length - MOST_COLUMNS);
