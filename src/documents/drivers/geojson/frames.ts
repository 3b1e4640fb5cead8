/** The objects and arrays that are open while JSON is read, and quick ways past those whose insides do not matter. */
import { GeoObject, wordAt } from './objects';

/** The keys that matter. */
const KEYS = ['type', 'coordinates', 'geometry', 'properties', 'id', 'bbox', 'crs', 'features', 'geometries'];

export class OpenValue {
  readonly level: number;
  /** Absent for an array, and within `properties`. */
  readonly object: GeoObject | undefined;
  /** The nearest object around it or of it, which takes the objects within. */
  readonly holder: GeoObject | undefined;
  readonly isIgnored: boolean;
  /** The key that it stands under, directly or in arrays. */
  readonly under: string;
  /** In an object, the key being read. In an array, the same as `under`. */
  key: string;
  keyStart = 0;
  /** For the value of `coordinates`, how many arrays are open within it. Otherwise -1. */
  nesting: number;

  constructor(
    readonly parent: OpenValue | undefined,
    readonly closer: '}' | ']',
    public start: number,
  ) {
    const under = parent ? parent.key : '';
    this.level = parent ? parent.level + 1 : 1;
    this.isIgnored = parent !== undefined && (parent.isIgnored || under === 'properties' || under === 'crs');
    this.object = closer === '}' && !this.isIgnored ? new GeoObject(start, under) : undefined;
    this.holder = this.object ?? parent?.holder;
    this.under = under;
    this.key = this.object ? '' : under;
    this.nesting = closer === ']' && under === 'coordinates' && parent?.object ? 0 : -1;
  }

  /** Takes the key of the next member from the range of its string. */
  readKey(text: string, start: number, end: number): void {
    this.keyStart = start;
    for (const key of KEYS) {
      if (key.length !== end - start - 2 || !text.startsWith(key, start + 1)) continue;
      this.key = key;
      return;
    }
    this.key = wordAt(text, start, end);
  }

  /** Takes the range of the value of the key being read. */
  setMember(start: number, end: number): void {
    const { object, key, keyStart } = this;
    if (!object) return;
    if (key === 'type') object.type = { keyStart, start, end };
    else if (key === 'coordinates') object.coordinates = { keyStart, start, end };
    else if (key === 'properties') object.properties = { keyStart, start, end };
    else if (key === 'id') object.id = { keyStart, start, end };
    else if (key === 'bbox') object.bbox = { keyStart, start, end };
    else if (key === 'crs') object.crs = { keyStart, start, end };
    else if (key === 'srid' || key === 'epsg') object.srid = { keyStart, start, end };
  }

  /** Passes over numbers and arrays within `coordinates`, up to `end` at most. Returns where it stops. */
  skipNumbers(text: string, start: number, end: number): number {
    let at = start;
    let { nesting } = this;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code >= 0x2b && code <= 0x39 && code !== 0x2f) continue;
      if (code === 0x5b) nesting++;
      else if (code === 0x5d && nesting > 0) nesting--;
      else if (code !== 0x20 && code !== 0x0a && code !== 0x0d && code !== 0x09) break;
    }
    this.nesting = nesting;
    return at;
  }
}
