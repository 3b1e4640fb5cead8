/** What passes between the dataset viewer and its editor in the extension host, beside the messages of its map. */
import type { LayerEntry, LayerFacts, TableColumn, TableQuery, TableRow } from '../../services/datasets/view/types';

export type Action = 'convert' | 'guess' | 'select-system' | 'forget-system' | 'select-columns';

export interface FileState {
  readonly format?: string;
  readonly layers: readonly LayerEntry[];
  /** The name of the layer that is shown. */
  readonly current?: string;
  /** Why the file cannot be read. */
  readonly fault?: string;
}

export interface TableState {
  /** Names this order of these rows. */
  readonly id: number;
  readonly columns: readonly TableColumn[];
  /** The rows that the filter keeps, and all the rows if that is known. */
  readonly count: number;
  readonly total?: number;
  /** Set while the rows are counted, filtered or sorted: the part that is done. */
  readonly progress?: number;
  readonly fault?: string;
}

export interface RowSelection {
  readonly row: number;
  /** Its place in the table, unless the filter leaves it out. */
  readonly place?: number;
  /** Where it was selected. The other of the two brings it into view. */
  readonly origin: 'map' | 'table';
}

export type ToViewer =
  | ({ readonly kind: 'file' } & FileState)
  | { readonly kind: 'facts'; readonly facts?: LayerFacts }
  | { readonly kind: 'table'; readonly table?: TableState }
  | { readonly kind: 'selection'; readonly selection?: RowSelection }
  | {
      readonly kind: 'rows';
      readonly id: number;
      readonly first: number;
      readonly rows: readonly TableRow[];
      readonly fault?: string;
    };

export type FromViewer =
  /** `isNew` is set by a page that has just loaded, and has nothing. */
  | { readonly kind: 'view'; readonly layer?: string; readonly query: TableQuery; readonly isNew: boolean }
  | { readonly kind: 'rows'; readonly id: number; readonly first: number; readonly count: number }
  | { readonly kind: 'select'; readonly row?: number }
  | { readonly kind: 'copy'; readonly row: number; readonly column: number }
  | { readonly kind: 'act'; readonly action: Action };

/** The map's own messages have other types. */
export interface ViewerMessage<Body> {
  readonly type: 'dataset';
  readonly body: Body;
}
