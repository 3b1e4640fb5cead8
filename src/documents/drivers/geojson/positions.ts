/** The positions of GeoJSON objects. They are longitude or easting first, whatever their system. */
import { quoted } from '../../../core/spelling';
import { Coordinate, SPLIT } from '../../model/coordinate';
import type { Task } from '../../model/types';
import type { CrsResolver } from '../../source-crs/resolver';
import { addFault, SLICE } from '../../contents/findings';
import type { Findings } from '../../contents/format';
import { ENDS_EDGE } from './bbox';
import { declaredBy, suitsGeometry } from './crs-member';
import { type GeoObject, KINDS, MISNESTED, nestingOf, typeAt } from './objects';
import { GeometrySyntax } from './shape-syntax';
import { Tokens } from '../json/tokens';

/** Reads the `coordinates` of one geometry after another, a stretch at a time. */
class PositionReader {
  private readonly tokens: Tokens;
  private readonly coordinate = new Coordinate();
  private geometry!: GeoObject;
  /** How many arrays are open, and how many values the innermost has so far. */
  private depth = 0;
  private values = 0;
  /** How many are open at a position, if the geometry is nested as its type asks. */
  private nesting = 0;
  private arrayStart = 0;
  private shapeStart = 0;
  private breaks: number[] = [];

  constructor(private readonly found: Findings) {
    this.tokens = new Tokens(found.text);
  }

  begin(geometry: GeoObject): void {
    const { coordinate } = this;
    this.nesting = nestingOf(geometry.kind!);
    const isInLine = geometry.kind!.shape && geometry.openArrays === this.nesting - 1;
    this.geometry = geometry;
    this.tokens.end = Math.max(0, geometry.coordinates!.start);
    this.depth = geometry.openArrays;
    this.values = 0;
    coordinate.record = geometry.start;
    coordinate.source = geometry.source;
    coordinate.flags = (geometry.spanning ? SPLIT : 0) | (isInLine ? ENDS_EDGE : 0);
  }

  /** Returns whether the geometry goes on after `pause`. */
  readUpTo(pause: number): boolean {
    const { tokens, coordinate, found } = this;
    const last = this.geometry.coordinates!.end;
    while (tokens.end < last) {
      if (tokens.end > pause) return true;
      const token = tokens.next();
      const { start, end } = tokens;
      if (token === ',' || start >= last) continue;
      if (token === '[') this.open(start);
      else if (token === ']') this.close(end);
      else if (token === '{' || (this.depth === 0 && found.text.slice(start, end) !== 'null')) {
        addFault(found, start, end, 'Coordinates must be arrays of numbers.');
        return false;
      } else {
        // Some writers put the numbers in quotes.
        const inset = token === 'string' ? 1 : 0;
        const values = this.values++;
        if (values === 0) coordinate.place(start + inset, end - inset, start + inset, end - inset);
        else if (values === 1) coordinate.place(coordinate.xStart, coordinate.xEnd, start + inset, end - inset);
        else if (values === 2) {
          coordinate.zStart = start + inset;
          coordinate.zEnd = coordinate.end = end - inset;
        }
      }
    }
    return false;
  }

  private open(start: number): void {
    const { shape, isMulti } = this.geometry.kind!;
    if (++this.depth === (isMulti ? 2 : 1) && shape) {
      this.shapeStart = start;
      this.breaks = [this.found.coordinates.count];
    }
    this.values = 0;
    this.arrayStart = start;
  }

  private close(end: number): void {
    const { found, geometry, coordinate, values, breaks } = this;
    const { shape, isMulti } = geometry.kind!;
    const { coordinates } = found;
    if (values > 1 && this.depth !== this.nesting) coordinate.flags |= MISNESTED;
    if (values === 1) addFault(found, this.arrayStart, end, 'A position needs at least two numbers.');
    else if (values > 1) coordinates.add(coordinate);
    else if (shape && coordinates.count > breaks[breaks.length - 1]) breaks.push(coordinates.count);
    coordinate.flags = values > 0 && shape ? coordinate.flags | ENDS_EDGE : coordinate.flags & ~ENDS_EDGE;
    this.values = 0;
    if (this.depth-- !== (isMulti ? 2 : 1) || !shape) return;
    const range = isMulti ? { start: this.shapeStart, end } : geometry;
    const syntax = new GeometrySyntax(geometry);
    if (breaks.length > 1) found.shapes.push({ kind: shape, start: range.start, end: range.end, breaks, syntax });
    this.breaks = [];
  }
}

/**
 * Settles an object's type and system, and adds the geometries in it to a list. Returns whether it is GeoJSON, or has
 * some inside. Its children are left to be those that do.
 */
function settle(found: Findings, object: GeoObject, resolver: CrsResolver, geometries: GeoObject[]): boolean {
  const { text } = found;
  if (object.srid && !object.crs && !object.spanning && suitsGeometry(text, object, resolver)) object.crs = object.srid;
  const { type, crs, coordinates, spanning, key, children } = object;
  const name = spanning?.type ?? (type && typeAt(text, type));
  const declaration = spanning?.crs ?? (crs && text.slice(crs.start, crs.end));
  // TopoJSON's points look like GeoJSON's, but count steps on a grid.
  if (name === 'topology') return false;
  const kind = (object.kind = KINDS.get(name ?? ''));
  if (declaration) object.source = declaredBy(declaration, resolver) ?? object.source;
  let kept = 0;
  for (const child of children) {
    child.source = object.source;
    if ((!kind || child.key === kind.content) && settle(found, child, resolver, geometries)) children[kept++] = child;
  }
  if (kept < children.length) children.length = kept;
  if (kind?.content === 'coordinates' && coordinates) geometries.push(object);
  if (kind) return kind.content !== 'coordinates' || coordinates !== undefined || spanning !== undefined;
  if (coordinates && coordinates.start >= 0 && (key === 'geometry' || key === 'geometries')) {
    const fault = name === undefined ? 'The geometry has no type' : `${quoted(name)} is not a type of GeoJSON geometry`;
    addFault(
      found,
      Math.max(0, coordinates.keyStart),
      coordinates.start + 1,
      `${fault}, so its coordinates are not read.`,
    );
  }
  return kept > 0 || declaration !== undefined || object.isFeature;
}

/** Adds the positions of a window's objects to `found`. Returns those of the objects that matter. */
export function* readObjects(found: Findings, objects: readonly GeoObject[], resolver: CrsResolver): Task<GeoObject[]> {
  const [reader, geometries]: [PositionReader, GeoObject[]] = [new PositionReader(found), []];
  const roots = objects.filter((object) => settle(found, object, resolver, geometries));
  let pause = SLICE;
  for (const geometry of geometries) {
    reader.begin(geometry);
    while (reader.readUpTo(pause)) {
      yield pause / found.text.length;
      pause += SLICE;
    }
  }
  return roots;
}
