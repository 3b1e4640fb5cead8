/** Reads the rows of one top-level column of one row group, in order. */
import type { SchemaTree } from 'hyparquet';
import { assembleColumn } from 'hyparquet/src/assemble.js';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { getMaxDefinitionLevel, isFlatColumn } from 'hyparquet/src/schema.js';
import { type ChunkPages, damaged, type ColumnPage } from './pages';

export interface ColumnCursor {
  skip(count: number): void;
  take(count: number): unknown[];
}

/** A column of values, with the path to it from the root of the schema. */
export interface Leaf {
  readonly path: SchemaTree[];
  readonly pages: ChunkPages;
}

const SKIPPED_AT_ONCE = 4096;

const tooShort = (): Error => damaged('a column has fewer values than its row group has rows');

class FlatCursor implements ColumnCursor {
  private page: ColumnPage = { values: [] };
  private at = 0;

  constructor(private readonly pages: ChunkPages) {}

  /** Whole pages are passed over without being decoded. */
  skip(count: number): void {
    for (this.at += count; this.at > this.page.values.length;) {
      this.at -= this.page.values.length;
      const size = this.pages.peek();
      if (size === undefined) throw tooShort();
      if (size > this.at) this.page = this.pages.read();
      else {
        this.pages.skip();
        [this.page, this.at] = [{ values: [] }, this.at - size];
      }
    }
  }

  take(count: number): unknown[] {
    const taken = new Array<unknown>(count);
    for (let i = 0; i < count;) {
      const { values, valueAt } = this.page;
      for (; i < count && this.at < values.length; i++) {
        const value = values[this.at++];
        taken[i] = valueAt && value !== null ? valueAt(value as number) : value;
      }
      if (i === count) break;
      if (this.pages.peek() === undefined) throw tooShort();
      [this.page, this.at] = [this.pages.read(), 0];
    }
    return taken;
  }
}

/** A leaf of lists or structures. Its levels say where rows start, and a row may go on in the next page. */
class LevelCursor {
  private page: ColumnPage = { values: [] };
  private level = 0;
  private value = 0;
  private readonly defined: number;

  constructor(private readonly leaf: Leaf) {
    this.defined = getMaxDefinitionLevel(leaf.path);
  }

  take(count: number): { skipped: 0; data: unknown[][]; definitionLevels: Uint32Array; repetitionLevels: Uint32Array } {
    const [values, definitions, repetitions]: [unknown[], number[], number[]] = [[], [], []];
    const { pages } = this.leaf;
    let rows = 0;
    for (;;) {
      const { definitionLevels, repetitionLevels } = this.page;
      if (this.level >= (definitionLevels?.length || this.page.values.length)) {
        if (pages.peek() === undefined) break;
        [this.page, this.level, this.value] = [pages.read(), 0, 0];
        continue;
      }
      const repetition = repetitionLevels?.length ? repetitionLevels[this.level] : 0;
      if (repetition === 0 && rows++ === count) break;
      const definition = definitionLevels?.length ? definitionLevels[this.level] : 0;
      if (definition === this.defined) values.push(this.page.values[this.value++]);
      definitions.push(definition);
      repetitions.push(repetition);
      this.level++;
    }
    if (rows < count) throw tooShort();
    const [definitionLevels, repetitionLevels] = [new Uint32Array(definitions), new Uint32Array(repetitions)];
    return { skipped: 0, data: [values], definitionLevels, repetitionLevels };
  }
}

export function columnCursor(column: SchemaTree, leaves: readonly Leaf[]): ColumnCursor {
  if (leaves.length === 1 && isFlatColumn(leaves[0].path)) return new FlatCursor(leaves[0].pages);
  const cursors = leaves.map((leaf) => [leaf.path.at(-1)!.path.join('.'), new LevelCursor(leaf)] as const);
  return {
    skip(count) {
      for (let left = count; left > 0; left -= SKIPPED_AT_ONCE)
        for (const [, cursor] of cursors) cursor.take(Math.min(left, SKIPPED_AT_ONCE));
    },
    take(count) {
      const levels = new Map(cursors.map(([name, cursor]) => [name, cursor.take(count)]));
      return assembleColumn(column, levels, DEFAULT_PARSERS, 0, count) as unknown[];
    },
  };
}
