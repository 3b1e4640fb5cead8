/** The objects of a GeoJSON text (RFC 7946), with the places of the members that matter. */
import type { TextRange } from '../../../core/types';
import { parseJson } from '../../io/json';
import { FORMAT_FLAG, type SourceCrs } from '../../model/coordinate';
import type { Extent } from './extent';

/** The range of a member's value, and where its key starts. */
export interface JsonMember extends TextRange {
  readonly keyStart: number;
}

export const MEMBERS = ['type', 'coordinates', 'bbox', 'crs', 'srid', 'properties', 'id'] as const;

/** What is known of an object that spans several windows of a stream, from all of them. */
export interface Spanning {
  type?: string;
  /** The text of its `crs` member. */
  crs?: string;
  hasBbox?: boolean;
  /** That of its converted positions, and whether a dry run has completed it. */
  extent?: Extent;
  isMeasured?: boolean;
}

/** A JSON object that may be GeoJSON, or have some inside. */
export class GeoObject {
  end = 0;
  children: GeoObject[] = [];
  type: JsonMember | undefined = undefined;
  coordinates: JsonMember | undefined = undefined;
  bbox: JsonMember | undefined = undefined;
  crs: JsonMember | undefined = undefined;
  /** An `srid` or an `epsg`, as the record around a geometry may have. */
  srid: JsonMember | undefined = undefined;
  properties: JsonMember | undefined = undefined;
  id: JsonMember | undefined = undefined;
  spanning: Spanning | undefined = undefined;
  /** How many arrays of its coordinates were open where the window began. */
  openArrays = 0;
  /** Its GeoJSON type, and the system that it or an object around it declares. The scanner sets these. */
  kind: GeoJsonKind | undefined = undefined;
  source: SourceCrs | undefined = undefined;

  constructor(
    /** Negative if it began in an earlier window. */
    public start: number,
    /** The key that it stands under, directly or in an array. */
    readonly key: string,
  ) {}

  /** Whether it is a feature by its type, or failing that by its members and its place. */
  get isFeature(): boolean {
    if (this.kind) return this.kind.content === 'geometry';
    const { properties, key, children } = this;
    return properties !== undefined && (children.length > 0 ? children.every(isGeometry) : key === 'features');
  }
}

const isGeometry = ({ key }: GeoObject): boolean => key === 'geometry';

export interface GeoJsonKind {
  /** The member that holds its content. Other members are foreign, even if they look like GeoJSON. */
  readonly content: 'features' | 'geometry' | 'geometries' | 'coordinates';
  readonly shape?: 'line' | 'polygon';
  readonly isMulti?: boolean;
}

/** By type, in lower case. */
export const KINDS = new Map<string, GeoJsonKind>([
  ['featurecollection', { content: 'features' }],
  ['feature', { content: 'geometry' }],
  ['geometrycollection', { content: 'geometries' }],
  ['point', { content: 'coordinates' }],
  ['multipoint', { content: 'coordinates', isMulti: true }],
  ['linestring', { content: 'coordinates', shape: 'line' }],
  ['multilinestring', { content: 'coordinates', shape: 'line', isMulti: true }],
  ['polygon', { content: 'coordinates', shape: 'polygon' }],
  ['multipolygon', { content: 'coordinates', shape: 'polygon', isMulti: true }],
]);

/** How many arrays are open at a position of a geometry, with the position's own. */
export const nestingOf = ({ shape, isMulti }: GeoJsonKind): number =>
  (shape === 'polygon' ? 3 : shape ? 2 : 1) + (isMulti ? 1 : 0);

/** Flag of a coordinate: it, or one before it in its geometry, is in more or fewer arrays than that. */
export const MISNESTED = 2 * FORMAT_FLAG;

/** A key or a type in lower case, with its escapes read: `coordinates` for `"Coordinat\u0065s"`. */
export function wordAt(text: string, start: number, end: number): string {
  const word = text.slice(start + 1, end - 1);
  return (word.includes('\\') ? String(parseJson(text.slice(start, end))) : word).toLowerCase();
}

const USUAL_TYPES = ['Feature', 'Point', 'LineString', 'Polygon', 'MultiPolygon'].map((type) => [
  type,
  type.toLowerCase(),
]);

/** As `wordAt` for a `type` member, without making a string for the usual ones. */
export function typeAt(text: string, { start, end }: TextRange): string {
  for (const names of USUAL_TYPES)
    if (names[0].length === end - start - 2 && text.startsWith(names[0], start + 1)) return names[1];
  return wordAt(text, start, end);
}
