/** The letters of the 100 km squares of MGRS, from NGA.STND.0037, in the scheme that goes with WGS 84. */
import { GeodesyError } from '../../errors';
import { SQUARE } from './square';
import { bandLimits, describeBand, fromGrid, type GridPoint } from './zones';

const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';
/** Rows repeat every 2000 km. */
const ROWS = 20;
const SQUARES_PER_DEGREE = 1.11;
const SOUTHERN_EQUATOR = 100;

/** The letters of a zone's columns and rows, and the numbers of the first of each, in squares from the origin. */
interface Lettering {
  readonly columns: string;
  readonly firstColumn: number;
  readonly rows: string;
  readonly firstRow: number;
}

const POLAR: Readonly<Record<string, Lettering>> = {
  A: { columns: 'JKLPQRSTUXYZ', firstColumn: 8, rows: LETTERS, firstRow: 8 },
  B: { columns: 'ABCFGHJKLPQR', firstColumn: 20, rows: LETTERS, firstRow: 8 },
  Y: { columns: 'RSTUXYZ', firstColumn: 13, rows: LETTERS.slice(0, 14), firstRow: 13 },
  Z: { columns: 'ABCFGHJ', firstColumn: 20, rows: LETTERS.slice(0, 14), firstRow: 13 },
};

function letteringOf(zone: number, band: string): Lettering {
  if (zone === 0) return POLAR[band];
  const first = ((zone - 1) % 3) * 8;
  // Even zones start their rows at F.
  return {
    columns: LETTERS.slice(first, first + 8),
    firstColumn: 1,
    rows: LETTERS.slice(0, ROWS),
    firstRow: zone % 2 ? 0 : -5,
  };
}

/** The two letters of the square that a point is in. */
export function squareLetters({ zone, easting, northing }: GridPoint, band: string): string {
  const { columns, firstColumn, rows, firstRow } = letteringOf(zone, band);
  return (
    columns[Math.floor(easting / SQUARE) - firstColumn] + rows[(Math.floor(northing / SQUARE) - firstRow) % rows.length]
  );
}

function checkReachesBand(corner: GridPoint, band: string, letters: string): void {
  const [south, north] = bandLimits(band);
  // The central meridian runs between squares, so a square's extreme latitudes are at its corners.
  const lats = [0, 1, 2, 3].map(
    (i) =>
      fromGrid({ ...corner, easting: corner.easting + (i % 2) * SQUARE, northing: corner.northing + (i >> 1) * SQUARE })
        .lat,
  );
  if (Math.max(...lats) > south + 1e-9 && Math.min(...lats) < north - 1e-9) return;
  throw new GeodesyError('out-of-range', `Square ${letters} of zone ${corner.zone} is not in ${describeBand(band)}.`);
}

/** The south-west corner of a square. The band tells which of the rows with its letter is meant. */
export function squareCorner(zone: number, band: string, letters: string): GridPoint {
  const { columns, firstColumn, rows, firstRow } = letteringOf(zone, band);
  const [column, row] = [columns.indexOf(letters[0]), rows.indexOf(letters[1])];
  if (column < 0 || row < 0) {
    const allowed = `Its columns are ${columns} and its rows ${rows[0]} to ${rows.at(-1)}, without I and O.`;
    throw new GeodesyError('out-of-range', `Grid zone ${zone || ''}${band} has no square ${letters}. ${allowed}`);
  }
  const easting = (firstColumn + column) * SQUARE;
  if (zone === 0) return { zone, south: band < 'N', easting, northing: (firstRow + row) * SQUARE };

  const [from, to] = bandLimits(band);
  const middle = ((from + to) / 2) * SQUARES_PER_DEGREE + (from < 0 ? SOUTHERN_EQUATOR : 0);
  const cycles = Math.round((middle - firstRow - row) / ROWS);
  const corner = { zone, south: from < 0, easting, northing: (firstRow + row + cycles * ROWS) * SQUARE };
  checkReachesBand(corner, band, letters);
  return corner;
}
