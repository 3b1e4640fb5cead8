/** A file's features: tinted polygons with fine outlines, heavier lines over them, and rimmed points on top. */
import { capitalised, shortened } from '../../core/spelling';
import type { PartKind } from '../../services/preview/shapes';
import type { FeatureClasses, Features } from '../../services/preview/types';
import { radiusFor, screenDots, type ScreenDots } from '../features/dots';
import { hitAt, type Hit } from '../features/hit';
import { PartIndex, type Dots } from '../features/part-index';
import { classColours, colourOf, FILL_OPACITY, keyOf, type FeatureKey, type Look } from '../features/symbols';
import { MOST_BOLD_SPECKS, sketchOf, suits, visibleParts, type Sketch, type VisibleParts } from '../features/visible';
import { toMap, type Chart } from '../geometry/chart';
import { lengthAlong, type Line } from '../geometry/lines';
import type { Drawn } from '../geometry/project';
import type { Renderer } from '../geometry/renderer';
import type { Point, Viewport } from '../geometry/viewport';
import { group, path, type Mark, type PathMark } from '../scene/marks';
import type { Palette } from '../scene/palette';
import type { LayerId } from './ids';

/** Up to this many, the vertices of lines and polygons are marked. */
const MOST_MARKED_VERTICES = 120;
/** With more vertices than this on the screen, lines are drawn finer. */
const CROWDED = 20_000;
/** The cost of filling a path grows faster than its length, so a path has about this many vertices. */
const VERTICES_PER_PATH = 1000;
/** With more polygons than this, their outlines are finer, so that the small ones do not run together. */
const MOSAIC = 100;
const FINE_MOSAIC = 1000;
/** In pixels. Vertices that are closer than this on average are not marked, since their marks would hide the line. */
const VERTEX_SPACING = 8;
const MOST_DRAFT_CIRCLES = 300;
const LONGEST_FIELD = 40;
const KINDS: readonly PartKind[] = ['polygon', 'line', 'point'];

export interface DrawnFeatures {
  readonly mark: Mark;
  /** The pixels of the points. */
  readonly points: Line;
  /** The shapes that are drawn as dots, where they are few. */
  readonly boldSpecks?: Dots;
  /** The rings of the polygons on the screen. */
  readonly polygons: readonly { readonly feature: number; readonly rings: readonly Line[] }[];
  /** The pieces of the lines on the screen. */
  readonly lines: readonly { readonly feature: number; readonly edges: readonly Line[] }[];
}

type DrawnPart = Drawn & { readonly feature: number; readonly closed: boolean; readonly isFilled: boolean };

/** A file's features, with what can be kept from one frame to the next. */
export class DocumentLayer {
  /** Set where they are coloured by a property. */
  classes?: FeatureClasses;
  readonly index: PartIndex;
  private projected?: { chart: Chart; metres: Float64Array };
  private counted?: { chart: Chart; off: number };
  private sketch?: Sketch;

  constructor(readonly features: Features) {
    this.index = new PartIndex(features);
  }

  /** How many positions could not be projected on the last map that was drawn in full. */
  get countOff(): number {
    return this.counted?.off ?? 0;
  }

  /** Whether the vertices of its lines and polygons are few enough to be shown and clicked one by one. */
  get marksVertices(): boolean {
    return this.features.positions.length / 2 - this.index.points.features.length <= MOST_MARKED_VERTICES;
  }

  hit(chart: Chart, viewport: Viewport, pixel: Point): Hit | undefined {
    return hitAt(this.index, this.pointsOn(chart), chart, viewport, pixel);
  }

  isDrawn(hidden: readonly LayerId[]): boolean {
    return this.features.positions.length > 0 && !hidden.includes('document');
  }

  /** The legend's entries: its classes, or else its kinds of geometry. */
  keys(palette: Palette, look: Look = {}): FeatureKey[] {
    const { classes, features, index } = this;
    const kinds = KINDS.filter((kind) => index.kinds.has(kind));
    if (classes && kinds.length > 0) {
      const colours = classColours(classes, palette);
      const keys = classes.classes.map(({ label }, i) =>
        keyOf(kinds[0], label, colours[i], look, FILL_OPACITY.classed),
      );
      return [{ symbol: 'polygon', label: `${shortened(classes.field, LONGEST_FIELD)}:` }, ...keys];
    }
    const isByKind = look.tint === undefined && kinds.length > 1;
    return (isByKind ? kinds : kinds.slice(0, 1)).map((kind) => {
      const label = isByKind ? `${capitalised(kind)}s` : features.fileName;
      return keyOf(kind, label, colourOf(kind, index.kinds, look, palette), look, FILL_OPACITY.plain);
    });
  }

  layer(renderer: Renderer, palette: Palette, look: Look = {}): DrawnFeatures {
    const { chart, viewport, draft } = renderer;
    const { classes, index } = this;
    const { background, foreground, highContrast } = palette;
    const visible = this.visibleOn(renderer);
    const drawn = visible.paths.map(({ part: { feature, closed }, path: geoPath }): DrawnPart => {
      return { ...renderer.draw(geoPath, 0.6), feature, closed, isFilled: geoPath.closed };
    });
    const isCrowded = drawn.reduce((sum, { edges }) => sum + lengthOf(edges), 0) > CROWDED;
    const colours = classes && classColours(classes, palette);
    const plain = (kind: PartKind): string => colourOf(kind, index.kinds, look, palette);
    const runs = (kind: PartKind, parts: readonly DrawnPart[], key: keyof Drawn) =>
      runsOf(parts, key, classes?.classOf).map(({ lines, of }) => ({ lines, colour: colours?.[of] ?? plain(kind) }));
    const dots = (kind: PartKind, { centres, classes: of }: ScreenDots, radius: number, stroke?: string): Mark => {
      return {
        kind: 'dots',
        centres,
        radius,
        fill: plain(kind),
        stroke,
        ...(of && colours && { classes: of, colours }),
      };
    };
    const onScreen = (each: Dots): ScreenDots => {
      const metres = each === index.points ? this.pointsOn(chart) : toMap(chart, each.positions.slice());
      return screenDots(viewport, metres, each.features, classes?.classOf);
    };

    const polygons = drawn.filter(({ closed }) => closed);
    const filled = look.hollow ? [] : polygons.filter(({ isFilled }) => isFilled);
    const lines = runs(
      'line',
      drawn.filter(({ closed }) => !closed),
      'edges',
    );
    const opacity = FILL_OPACITY[classes ? 'classed' : 'plain'];
    // Between solid fills an outline only parts neighbours. Without them it has to carry the colour.
    const parting = classes && filled.length > 0 ? partingOf(palette) : {};
    const [edgeWidth, lineWidth] =
      isCrowded || draft
        ? [look.hollow || draft ? 0.8 : 0.5, 1]
        : [look.hollow ? 1.5 : outlineWidthFor(polygons.length, highContrast), 2.2];
    const fewSpecks = visible.specks.features.length <= MOST_BOLD_SPECKS;
    const speckRadius = speckRadiusFor(visible.specks.features.length, drawn.length, draft);
    const speckKind = index.kinds.has('polygon') ? 'polygon' : 'line';
    const [specks, points] = [onScreen(visible.specks), onScreen(visible.points)];
    const radius = draft && visible.points.features.length > MOST_DRAFT_CIRCLES ? 1.5 : radiusFor(points);
    const mark = group('document', [
      ...runs('polygon', filled, 'lines').map((run) =>
        path(run.lines, { fill: run.colour, opacity, overlapping: true }),
      ),
      ...runs('polygon', polygons, 'edges').map((run) =>
        path(run.lines, { stroke: run.colour, width: edgeWidth, ...parting }),
      ),
      ...(visible.islets ? [dots(speckKind, onScreen(visible.islets), 0.6)] : []),
      dots(speckKind, specks, speckRadius),
      ...(lineWidth > 1 ? lines : []).map((run) =>
        path(run.lines, { stroke: background, width: lineWidth + 2, opacity: 0.7 }),
      ),
      ...lines.map((run) => path(run.lines, { stroke: run.colour, width: lineWidth })),
      ...(this.marksVertices ? this.vertexMarks(renderer, drawn, plain, palette) : []),
      dots('point', points, radius, radius >= 3 ? (classes ? foreground : background) : undefined),
    ]);
    if (!draft) this.countOn(chart);
    return {
      mark,
      points: points.centres,
      boldSpecks: fewSpecks ? visible.specks : undefined,
      polygons: polygons.map(({ feature, lines: rings }) => ({ feature, rings })),
      lines: drawn.filter(({ closed }) => !closed),
    };
  }

  /** Hollow, so that they are not taken for points. */
  private vertexMarks(
    { chart, viewport }: Renderer,
    drawn: readonly DrawnPart[],
    colourFor: (kind: PartKind) => string,
    { background }: Palette,
  ): Mark[] {
    const shown = new Set(drawn.map(({ feature }) => feature));
    const isSpaced = (pixels: Line): boolean => lengthAlong(pixels) >= VERTEX_SPACING * (pixels.length / 2 - 1);
    return [true, false].map((closed) => {
      const parts = this.index.parts.filter((part) => part.closed === closed && shown.has(part.feature));
      const centres = parts
        .flatMap(({ rings }) => rings.map((ring) => toMap(chart, Float64Array.from(ring))))
        .map((metres) => screenDots(viewport, metres, new Uint32Array(metres.length / 2)).centres)
        .filter(isSpaced)
        .flatMap((pixels) => [...pixels]);
      return { kind: 'dots', centres, radius: 2, fill: background, stroke: colourFor(closed ? 'polygon' : 'line') };
    });
  }

  private visibleOn({ extent, pixelsPerDegree, draft }: Renderer): VisibleParts {
    if (!draft) return visibleParts(this.index, extent, pixelsPerDegree);
    if (!this.sketch || !suits(this.sketch, extent, pixelsPerDegree))
      this.sketch = sketchOf(this.index, extent, pixelsPerDegree);
    return this.sketch;
  }

  private pointsOn(chart: Chart): Float64Array {
    if (this.projected?.chart !== chart)
      this.projected = { chart, metres: toMap(chart, this.index.points.positions.slice()) };
    return this.projected.metres;
  }

  private countOn(chart: Chart): void {
    if (this.counted?.chart === chart) return;
    const metres = this.index.parts.length > 0 ? toMap(chart, this.features.positions.slice()) : this.pointsOn(chart);
    let off = 0;
    for (let i = 0; i < metres.length; i += 2) if (Number.isNaN(metres[i])) off++;
    this.counted = { chart, off };
  }
}

/** It is dark in every theme, since the classes include pale ones. */
function partingOf({
  background,
  foreground,
  dark,
  highContrast,
}: Palette): Pick<PathMark, 'stroke' | 'width' | 'opacity'> {
  const stroke = dark ? background : foreground;
  return highContrast ? { stroke, width: 1 } : { stroke, width: dark ? 0.6 : 0.4, opacity: dark ? 0.8 : 0.6 };
}

function outlineWidthFor(polygons: number, highContrast: boolean): number {
  if (polygons > FINE_MOSAIC) return highContrast ? 0.65 : 0.35;
  return polygons > MOSAIC && !highContrast ? 0.65 : 1;
}

/** Among many shapes, a bold speck would be taken for a point. */
function speckRadiusFor(specks: number, shapes: number, draft: boolean): number {
  if (specks <= MOST_BOLD_SPECKS) return shapes > MOSAIC ? 1.2 : 2;
  if (draft) return 0.6;
  return shapes > 0 || specks > CROWDED ? 1 : 1.5;
}

const lengthOf = (lines: readonly Line[]): number => lines.reduce((sum: number, line) => sum + line.length / 2, 0);

/** The lines of whole parts, gathered into paths of one class each. */
function runsOf(parts: readonly DrawnPart[], key: keyof Drawn, classOf?: Uint8Array): { of: number; lines: Line[] }[] {
  const runs: { of: number; lines: Line[]; length: number }[] = [];
  const open: typeof runs = [];
  for (const part of parts) {
    const of = classOf?.[part.feature] ?? 0;
    if (!(open[of]?.length < VERTICES_PER_PATH)) runs.push((open[of] = { of, lines: [], length: 0 }));
    for (const line of part[key]) open[of].lines.push(line);
    open[of].length += lengthOf(part[key]);
  }
  return runs;
}
