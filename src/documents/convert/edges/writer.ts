/** Stands before a format's writer. It divides and cuts edges where that is asked for, and warns of those that wrap. */
import { warningOf } from '../../../core/assumptions';
import { WGS84_CRS } from '../../../core/crs/common';
import type { Crs } from '../../../core/crs/model';
import { GeodesyError } from '../../../core/errors';
import { wrapLongitude } from '../../../core/math/angles';
import type { Assumption } from '../../../core/types';
import type { Batch, Shape, Writer } from '../../contents/format';
import { Coordinate, SPLIT } from '../../model/coordinate';
import { EditList } from '../../model/edit-list';
import { systemAfter } from '../../model/target';
import type { EdgeOptions, Target } from '../../model/types';
import type { Converter } from '../converter';
import type { Notes } from '../notes';
import { reshape } from './reshape';
import { longStepIn, type TracedVertex, Tracer } from './tracer';

const UNCUT: Assumption[] = [
  {
    kind: 'reading',
    message: 'An edge crosses the antimeridian and is not cut there, so a map may draw it around the world.',
    warning: true,
    remedy: 'cut',
  },
];
const UNCUTTABLE = [
  warningOf(
    'An edge crosses the antimeridian, so a map may draw it around the world. This format cannot take a cut: export it as GeoJSON with --cut.',
  ),
];
const SHORT_WAY = [
  warningOf('An edge spans more than 180° of longitude, and is read as going the other way, across the antimeridian.'),
];
const CURVED = [warningOf('The arcs of curved geometries are neither divided nor cut.')];

/** The measures after a vertex's other values: ` 12.5` in well-known text, `, 12.5` in JSON. */
const MEASURES = { spaced: /(?:\s+[-+.\w]+)*/y, listed: /(?:\s*,\s*[-+.\w]+)*/y };

const canCut = (crs: Crs): boolean => crs.kind === 'geographic' && crs.unit.size === 1 && !crs.lonWrap;

/** Whether a conversion left an edge across the antimeridian that it could have cut. */
export function wrapsTheWorld(assumptions: readonly Assumption[], target: Target): boolean {
  return canCut(systemAfter(target, WGS84_CRS)) && assumptions.some(({ remedy }) => remedy === 'cut');
}

export function checkCut(crs: Crs): void {
  if (!canCut(crs))
    throw new GeodesyError(
      'invalid-argument',
      `Cutting at the antimeridian needs longitudes from −180° to 180°, which ${crs.name} does not have. Cut in EPSG:4326 first.`,
    );
}

export class EdgeWriter implements Pick<Writer, 'write'> {
  /** The vertex before, as plain fields, since most conversions only look at it. */
  private readonly last = { index: -2, record: NaN, x: NaN, y: NaN, z: NaN, toX: NaN, toY: NaN };
  private crs: Crs | undefined;
  private longStep = NaN;
  /** The first shape that does not end before the coordinate in hand. */
  private next = 0;
  /** That shape so far: its vertices, where the values of each end, their decimals, and its usual edits. */
  private nodes: TracedVertex[] = [];
  private ends: number[] = [];
  private decimals: [number, number] = [0, 0];
  private readonly held = new EditList();

  /** `sampler` converts the points within edges. */
  constructor(
    private readonly contents: Batch,
    private readonly writer: Writer,
    private readonly options: EdgeOptions | undefined,
    private readonly sampler: () => Converter,
    private readonly notes: Notes,
  ) {}

  write(coordinate: Coordinate, results: readonly Converter[], edits: EditList): void {
    const { options, writer } = this;
    const result = results[0];
    if (!options?.cut) this.watch(coordinate, result);
    const shape = options && this.shapeAt(coordinate.index);
    if (!shape || shape.isCurved) {
      if (shape) this.notes.add(CURVED, coordinate.start);
      else if (options?.cut) result.x = wrapLongitude(result.x);
      return writer.write(coordinate, results, edits);
    }
    if (coordinate.index === shape.breaks[0]) {
      [this.nodes, this.ends, this.decimals] = [[], [], [0, 0]];
      this.held.rollBack();
    }
    writer.write(coordinate, results, this.held);
    this.hold(coordinate, result, shape);
    if (coordinate.index + 1 === shape.breaks[shape.breaks.length - 1]) this.finish(shape, coordinate, result, edits);
  }

  private shapeAt(index: number): Shape | undefined {
    const { shapes } = this.contents;
    while (this.next < shapes.length && shapes[this.next].breaks.at(-1)! <= index) this.next++;
    const shape = shapes.at(this.next);
    return shape && shape.breaks[0] <= index ? shape : undefined;
  }

  private watch(coordinate: Coordinate, result: Converter): void {
    const { last } = this;
    const { index, record, flags, x, y, z } = coordinate;
    if (result.crs !== this.crs) this.longStep = longStepIn((this.crs = result.crs));
    if (Math.abs(result.x - last.toX) > this.longStep && index === last.index + 1 && record === last.record) {
      const isEdge = flags & SPLIT || this.shapeAt(index)?.breaks.includes(index) === false;
      const from = { source: [last.x, last.y, last.z], x: last.toX, y: last.toY, z: NaN };
      const to = { source: [x, y, z], x: result.x, y: result.y, z: NaN };
      const takesCut = flags & SPLIT || 'reshaped' in this.writer || this.shapeAt(index)?.syntax || !canCut(result.crs);
      if (isEdge && this.tracerFor(coordinate, result).jumps(from, to))
        this.notes.add(takesCut ? UNCUT : UNCUTTABLE, coordinate.start);
    }
    last.index = index;
    last.record = record;
    last.x = x;
    last.y = y;
    last.z = z;
    last.toX = result.x;
    last.toY = result.y;
  }

  private tracerFor(coordinate: Coordinate, { from, crs }: Converter): Tracer {
    const [sampler, point] = [this.sampler(), Object.assign(new Coordinate(), coordinate)];
    return new Tracer(from, crs, (x, y, z) => {
      point.x = x;
      point.y = y;
      point.z = z;
      return sampler.convertOne(point, from);
    });
  }

  private hold(coordinate: Coordinate, result: Converter, { syntax }: Shape): void {
    const { text = '' } = this.contents;
    const { x, y, z, xEnd, yStart, yEnd, zEnd } = coordinate;
    const source = [x, y, z];
    if (syntax && !this.writer.keepsSource) {
      const pattern = text.slice(xEnd, yStart).includes(',') ? MEASURES.listed : MEASURES.spaced;
      pattern.lastIndex = Number.isNaN(z) ? yEnd : zEnd;
      for (const word of pattern.exec(text)![0].match(/[^\s,]+/g) ?? []) source.push(Number(word));
      this.ends.push(pattern.lastIndex);
    }
    this.nodes.push({ source, x: result.x, y: result.y, z: result.z });
    this.decimals[0] = Math.max(this.decimals[0], result.decimals);
    if (!Number.isNaN(z)) this.decimals[1] = Math.max(this.decimals[1], result.zDecimals);
  }

  private finish(shape: Shape, coordinate: Coordinate, result: Converter, edits: EditList): void {
    const { text = '', coordinates } = this.contents;
    const { kind, breaks, syntax } = shape;
    const parts = breaks.slice(1).map((end, i) => this.nodes.slice(breaks[i] - breaks[0], end - breaks[0]));
    const tracer = this.tracerFor(coordinate, result);
    const filled = parts.filter((part) => part.length > 0);
    const reshaped = reshape(tracer, kind, filled, this.options!, this.decimals);
    if (tracer.hasGuessed) this.notes.add(SHORT_WAY, coordinate.start);
    if (reshaped) this.writer.reshaped?.(shape, reshaped.geometries);
    if (this.writer.keepsSource) return;
    if (reshaped && !syntax) {
      const message = 'Vertices can be added only to GeoJSON and well-known text. Export the file as GeoJSON or KML.';
      throw new GeodesyError('unsupported', message);
    }
    if (reshaped && !reshaped.added) return edits.add(...syntax!.replace(text, shape, reshaped.geometries));
    for (const edit of this.held.toArray()) edits.add(edit);
    // New vertices are laid out as the one before them is.
    for (const [i, vertices] of reshaped?.added ?? []) {
      const [{ xEnd, yStart }, { xStart }] = [coordinates.get(breaks[0] + i), coordinates.get(breaks[0] + i + 1)];
      const [end, separator] = [this.ends[i], text.slice(xEnd, yStart)];
      const written = vertices.map((vertex) => text.slice(end, xStart) + vertex.map(syntax!.number).join(separator));
      edits.replace(end, end, written.join(''));
    }
  }
}
