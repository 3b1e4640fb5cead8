/** The legend's keys: one for each kind of line that a map has, read from the map itself so that none is left out. */
import type { FeatureKey } from '../features/symbols';
import { ringAsLine } from '../geometry/lines';
import { group, path, rectangle, textWidth, type GroupMark, type Mark, type PathMark } from '../scene/marks';
import type { Palette } from '../scene/palette';

export interface LegendKey extends Omit<FeatureKey, 'symbol'>, Pick<PathMark, 'width' | 'dash'> {
  readonly symbol: FeatureKey['symbol'] | 'ellipse';
}

/** What the lines of each layer are, by its name in the scene. */
const LINES: Readonly<Record<string, string>> = {
  region: 'Region for advice',
  tissot: 'Tissot ellipse',
  'standard-lines': 'True scale',
  'area-of-use': 'Area of use',
  distortion: 'Equal distortion',
  coast: 'Coast',
  borders: 'Border',
  graticule: 'Graticule',
  equator: 'Equator',
  outline: 'Edge of the map',
};

export const SYMBOL_SIZE = { width: 18, height: 12 };
const ROW_HEIGHT = 18;
const GAP = { label: 5, key: 14 };

const groupsIn = (marks: readonly Mark[]): GroupMark[] =>
  marks.flatMap((mark) => (mark.kind === 'group' ? [mark, ...groupsIn(mark.marks)] : []));

export function lineKeysOf(marks: readonly Mark[]): LegendKey[] {
  const layers = groupsIn(marks);
  return Object.entries(LINES).flatMap(([name, label]) => {
    const paths = layers.find((layer) => layer.name === name)?.marks.filter((mark) => mark.kind === 'path') ?? [];
    const drawn = paths.find(({ stroke, lines, opacity }) => stroke && lines.length > 0 && opacity !== 0);
    if (!drawn) return [];
    const { stroke, width = 1, dash, opacity } = drawn;
    // So short a piece of a hairline would not be seen.
    return { symbol: name === 'tissot' ? 'ellipse' : 'line', label, stroke, width: Math.max(1, width), dash, opacity };
  });
}

/** A key's symbol, within `SYMBOL_SIZE`. */
export function symbolMarks({ symbol, fill, stroke, opacity, width, dash }: Omit<LegendKey, 'label'>): PathMark[] {
  const [x, y] = [SYMBOL_SIZE.width / 2, SYMBOL_SIZE.height / 2];
  if (symbol === 'line') return [path([[0, y, 2 * x, y]], { stroke, width: width ?? 2.2, dash, opacity })];
  const oval = (across: number, down: number): number[] =>
    Array.from({ length: 24 }, (_, i) => (i * Math.PI) / 12).flatMap((turn) => [
      x + across * Math.cos(turn),
      y + down * Math.sin(turn),
    ]);
  const ring =
    symbol === 'polygon'
      ? rectangle(1.5, 1.5, 2 * x - 3, 2 * y - 3)
      : symbol === 'point'
        ? oval(3.5, 3.5)
        : oval(7, 4.5);
  return [
    ...(fill ? [path([ring], { fill, opacity })] : []),
    ...(stroke ? [path([ringAsLine(ring)], { stroke, width: 1 })] : []),
  ];
}

/** The keys of an exported page, in as many rows of `room` pixels as they need. */
export function keyRows(keys: readonly LegendKey[], room: number, palette: Palette): { mark: Mark; height: number } {
  let [x, y] = [0, 0];
  const marks = keys.map((key): Mark => {
    const start = key.fill || key.stroke ? SYMBOL_SIZE.width + GAP.label : 0;
    const width = start + textWidth(key.label);
    if (x > 0 && x + width > room) [x, y] = [0, y + ROW_HEIGHT];
    const label = {
      kind: 'text',
      text: key.label,
      x: start,
      y: SYMBOL_SIZE.height / 2,
      fill: palette.label,
      anchor: 'start',
    } as const;
    const offset = { x, y };
    x += width + GAP.key;
    return { ...group('key', [...symbolMarks(key), label]), offset };
  });
  return { mark: group('key-rows', marks), height: keys.length > 0 ? y + ROW_HEIGHT : 0 };
}
