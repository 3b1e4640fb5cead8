/** An exported page: a title, the maps side by side, and their legends. Its size and colours are not the panel's. */
import { ringAsLine } from '../geometry/lines';
import type { Size, Viewport } from '../geometry/viewport';
import { group, path, rectangle, type Mark, type Scene, type TextMark } from '../scene/marks';
import type { Palette } from '../scene/palette';
import { keyRows } from './keys';
import { legendOf } from './legend';
import { composeMaps, type MapRequest, type MapStyle } from './maps';

export interface PageLayout extends Size {
  /** None if empty. */
  readonly title: string;
  readonly legend: boolean;
  readonly transparent: boolean;
}

export interface PageMap extends Omit<MapRequest, 'viewport'> {
  readonly viewportFor: (size: Size) => Viewport;
}

const MARGIN = 16;
const TITLE = { size: 18, height: 32 };
const CAPTION_HEIGHT = 20;
const LEGEND_HEIGHT = 34;

export function composePage(shown: readonly PageMap[], style: MapStyle, layout: PageLayout): Scene {
  const { palette } = style;
  const { width, height, title } = layout;
  const isCaptioned = (name: string): boolean => name !== title || shown.length > 1;
  const captioned = shown.some(({ chart }) => isCaptioned(chart.crs.name));
  const top = MARGIN + (title ? TITLE.height : 0) + (captioned ? CAPTION_HEIGHT : 0);
  const columnWidth = (width - MARGIN) / shown.length - MARGIN;
  const scaleHeight = layout.legend && style.measure ? LEGEND_HEIGHT : 0;
  const compose = (legendHeight: number) => {
    const size = { width: columnWidth, height: height - top - MARGIN - legendHeight };
    const requests = shown.map((map) => ({ ...map, viewport: map.viewportFor(size) }));
    const { maps } = composeMaps(requests, style);
    const rows = maps.map(({ keys }) => keyRows(layout.legend ? keys : [], columnWidth, palette));
    return { size, maps, rows, needed: scaleHeight + Math.max(...rows.map((each) => each.height)) };
  };
  // The keys tell what the map has, and the map gets the room that they leave.
  const { size, maps, rows } = compose(Math.min(height / 3, compose(scaleHeight).needed));
  const columns = maps.map(({ marks, shading }, i): Mark => {
    const { chart } = shown[i];
    const frame = rectangle(0, 0, size.width, size.height);
    const keys = [
      ...(shading ? [legendOf(shading, size.width, palette).mark] : []),
      { ...group('symbols', [rows[i].mark]), offset: { x: 0, y: scaleHeight + 2 } },
    ];
    const parts = [
      captioned && text(chart.crs.name, 0, -CAPTION_HEIGHT / 2, palette),
      group('map', marks, [frame]),
      path([ringAsLine(frame)], { stroke: palette.coast, width: 0.6 }),
      layout.legend && {
        ...group('keys', keys, [rectangle(0, 0, size.width, height - top - size.height)]),
        offset: { x: 0, y: size.height + 6 },
      },
    ].filter((part) => !!part);
    return { ...group('column', parts), offset: { x: MARGIN + i * (size.width + MARGIN), y: top } };
  });
  const heading = title ? [{ ...text(title, MARGIN, MARGIN + TITLE.size / 2, palette), size: TITLE.size }] : [];
  const background = layout.transparent ? undefined : palette.background;
  return {
    width,
    height,
    title: title || shown[0].chart.crs.name,
    background,
    font: palette.font,
    marks: [...heading, ...columns],
  };
}

function text(words: string, x: number, y: number, { label }: Palette): TextMark {
  return { kind: 'text', text: words, x, y, fill: label, anchor: 'start' };
}
