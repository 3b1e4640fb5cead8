/** Reads some columns of a Parquet file from any row on. Reading on from the last row costs nothing more. */
import type { FileMetaData, SchemaTree } from 'hyparquet';
import type { SeekableSource } from '../../io/source';
import { type ColumnCursor, columnCursor, type Leaf } from './column';
import { decompressorOf } from './compression';
import { ChunkPages, damaged, decoding } from './pages';
import { leafType } from './values';

/** A batch takes about this many bytes of the file, once they are unpacked. */
const BATCH_BYTES = 1 << 21;
/** The first batch of a table tells what its columns hold. */
const FEWEST_ROWS = 16;

function pathsToLeaves(path: SchemaTree[]): SchemaTree[][] {
  const { children } = path[path.length - 1];
  return children.length === 0 ? [path] : children.flatMap((child) => pathsToLeaves([...path, child]));
}

export class RowGroupReader {
  /** The row group that the cursors are in, and the row of the file that they are at. */
  private group = -1;
  private position = 0;
  private cursors: ColumnCursor[] = [];

  /** The values of `raw`, one of the columns, stay as they are stored. */
  constructor(
    private readonly source: SeekableSource,
    private readonly metadata: FileMetaData,
    private readonly root: SchemaTree,
    private readonly columns: readonly SchemaTree[],
    private readonly raw?: SchemaTree,
  ) {}

  /** The values of each column in up to `most` rows of one group. */
  async read(first: number, most: number): Promise<{ count: number; values: unknown[][] }> {
    const groups = this.metadata.row_groups;
    let [group, start] = [0, 0];
    while (group < groups.length && start + Number(groups[group].num_rows) <= first)
      start += Number(groups[group++].num_rows);
    if (group === groups.length) return { count: 0, values: this.columns.map(() => []) };
    if (group !== this.group || first < this.position) {
      const cursors = await Promise.all(this.columns.map((column) => this.cursorOn(group, column)));
      [this.cursors, this.position] = [cursors, start];
    }
    const [rows, bytes] = [Number(groups[group].num_rows), Number(groups[group].total_byte_size)];
    const count = Math.min(
      most,
      start + rows - first,
      Math.max(FEWEST_ROWS, Math.ceil((rows * BATCH_BYTES) / bytes) || 0),
    );
    // After a failure, the cursors are at different rows.
    this.group = -1;
    const values = this.cursors.map((cursor, i) =>
      decoding(`the column ${JSON.stringify(this.columns[i].element.name)}`, () => {
        cursor.skip(first - this.position);
        return cursor.take(count);
      }),
    );
    [this.group, this.position] = [group, first + count];
    return { count, values };
  }

  private async cursorOn(group: number, column: SchemaTree): Promise<ColumnCursor> {
    const leaves: Leaf[] = [];
    for (const path of pathsToLeaves([this.root, column])) {
      const { element, path: names } = path[path.length - 1];
      const chunk = this.metadata.row_groups[group].columns.find(
        ({ meta_data }) => meta_data?.path_in_schema.join('\0') === names.join('\0'),
      );
      if (!chunk?.meta_data || chunk.file_path || chunk.meta_data.type !== element.type)
        throw damaged(`a row group lacks the column ${JSON.stringify(names.join('.'))}`);
      const read = column === this.raw ? undefined : leafType(element).read;
      const decompress = await decompressorOf(chunk.meta_data.codec);
      leaves.push({ path, pages: new ChunkPages(this.source, chunk.meta_data, path, decompress, read) });
    }
    return columnCursor(column, leaves);
  }
}
