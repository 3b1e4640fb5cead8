/** A pyramid of tiles, of which only the extent and the levels are read. */
import { quoted } from '../../../core/spelling';
import type { Layer } from '../../model/layer';
import { coverageLayer, footprintOfBox } from '../coverage-layer';
import { type Database, quoteName } from '../sqlite/database';
import { validBox } from '../value-batch';
import { type LayerMetadata, numberIn, type SqlRow } from './contents';

/** The box round the tiles of one level, or else round the whole grid. Rows count from the top. */
function extentOfTiles(
  database: Database,
  contents: LayerMetadata,
  matrix: SqlRow | undefined,
): LayerMetadata['extent'] {
  const set = contents.rowsIn('gpkg_tile_matrix_set').at(0);
  const grid = set && validBox([set.min_x, set.min_y, set.max_x, set.max_y]);
  const level = numberIn(matrix?.zoom_level);
  if (!grid || !Number.isInteger(level)) return grid;
  const ends = 'min(tile_column) AS w, max(tile_row) + 1 AS s, max(tile_column) + 1 AS e, min(tile_row) AS n';
  const [{ w, s, e, n }] = database.all(`SELECT ${ends} FROM ${quoteName(contents.name)} WHERE zoom_level = ${level}`);
  const part = (index: SqlRow[string], count: SqlRow[string]): number =>
    (numberIn(index) ?? NaN) / (numberIn(count) ?? NaN);
  const x = (column: SqlRow[string]): number => grid[0] + (grid[2] - grid[0]) * part(column, matrix!.matrix_width);
  const y = (row: SqlRow[string]): number => grid[3] - (grid[3] - grid[1]) * part(row, matrix!.matrix_height);
  return validBox([x(w), y(s), x(e), y(n)]) ?? grid;
}

export function tileLayer(database: Database, contents: LayerMetadata): Layer {
  const { name, dataType } = contents;
  const [lowest, highest] = ['min', 'max'].map((end) =>
    numberIn(database.all(`SELECT ${end}(zoom_level) AS level FROM ${quoteName(name)}`).at(0)?.level),
  );
  const finest = contents.rowsIn('gpkg_tile_matrix').find(({ zoom_level }) => zoom_level === highest);
  const extent = contents.extent ?? extentOfTiles(database, contents, finest);
  const [x, y] = [numberIn(finest?.pixel_x_size), numberIn(finest?.pixel_y_size)];
  const levels = highest === undefined ? 'none' : lowest === highest ? String(highest) : `${lowest} to ${highest}`;
  return coverageLayer(name, `Layer ${quoted(name)}`, contents.system(), {
    kind: 'tiles',
    size:
      x && y && extent ? [Math.round((extent[2] - extent[0]) / x), Math.round((extent[3] - extent[1]) / y)] : undefined,
    resolution: x && y ? [x, y] : undefined,
    footprint: extent && footprintOfBox(extent),
    details: [
      ['Content', dataType],
      ['Zoom levels', levels],
    ],
  });
}
