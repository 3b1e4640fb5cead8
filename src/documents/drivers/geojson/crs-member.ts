/**
 * The `crs` member of the 2008 GeoJSON specification (section 3), and the forms that older writers used. RFC 7946 has
 * none, and is always WGS 84 with ellipsoidal heights.
 */
import { WGS84_3D, WGS84_CRS } from '../../../core/crs/common';
import { sameCrs } from '../../../core/crs/compare/same';
import type { Crs } from '../../../core/crs/model';
import { GeodesyError } from '../../../core/errors';
import { quoted } from '../../../core/spelling';
import { parseJson } from '../../io/json';
import type { SourceCrs } from '../../model/coordinate';
import { skipSpaces, skipSpacesBack } from '../../model/numbers';
import { systemToDeclare } from '../../model/target';
import type { Edit, Target, Task } from '../../model/types';
import { isUnknownCrs } from '../../model/unknown-crs';
import { type CrsResolver, sourceCrs } from '../../source-crs/resolver';
import { crsName, crsNameOfSrid, urnOf } from '../../source-crs/srid';
import type { Contents, ConvertedBatch } from '../../contents/format';
import type { GeoObject, JsonMember } from './objects';
import { latitudeIn } from './surroundings';

function nameIn(value: unknown): unknown {
  if (/^\d{4,6}$/.test(String(value))) return crsNameOfSrid(Number(value));
  if (typeof value !== 'object' || value === null) return value;
  const { type, properties } = value as { type?: unknown; properties?: Record<string, unknown> | null };
  const { name, urn, href, code } = properties ?? {};
  if (typeof code === 'number' || typeof code === 'string')
    return `${typeof type === 'string' ? type : 'EPSG'}:${code}`;
  // As in http://spatialreference.org/ref/epsg/2263/proj4/
  const linked = typeof href === 'string' ? /\/ref\/(epsg|esri)\/(\d+)/i.exec(href) : null;
  return linked ? `${linked[1]}:${linked[2]}` : (name ?? urn ?? href);
}

/** The name that a member's value gives, if any. */
function crsNameIn(value: string): string | undefined {
  const name = nameIn(parseJson(value));
  return typeof name === 'string' ? name : undefined;
}

/** The system that a member's value declares. Null declares none. */
export function declaredBy(value: string, resolver: CrsResolver): SourceCrs | undefined {
  if (value === 'null') return undefined;
  const name = crsNameIn(value);
  if (name !== undefined) return resolver.declared(name);
  return (
    resolver.chosen ?? sourceCrs(new GeodesyError('unknown-crs', `The crs member ${quoted(value)} names no system.`))
  );
}

const firstCoordinates = ({ coordinates, children }: GeoObject): JsonMember | undefined =>
  coordinates ?? (children.length > 0 ? firstCoordinates(children[0]) : undefined);

/** Whether an object's `srid` is that of its geometry. Beside degrees, a projected one is that of an image or a map. */
export function suitsGeometry(text: string, object: GeoObject, resolver: CrsResolver): boolean {
  const [value, coordinates] = [text.slice(object.srid!.start, object.srid!.end), firstCoordinates(object)];
  const crs = coordinates && /^(?:\d{4,6}$|".)/.test(value) ? declaredBy(value, resolver)?.crs : undefined;
  if (!crs || crs instanceof GeodesyError) return false;
  // It would also be that of a latitude beside the geometry, which is not converted.
  const own =
    text.slice(object.start, (object.children.at(0) ?? coordinates!).start) +
    text.slice((object.children.at(-1) ?? coordinates!).end, object.end);
  if (!object.isFeature && latitudeIn(own)) return false;
  return (
    crs.kind === 'geographic' ||
    /(?<![.\d])\d{4}/.test(text.slice(coordinates!.start, coordinates!.start + 200).split(']')[0])
  );
}

function namedCrs(name: string, space: string): string {
  return `{"type":${space}"name",${space}"properties":${space}{"name":${space}${JSON.stringify(urnOf(name))}}}`;
}

/** What a member must call a system. RFC 7946's own needs none. */
function nameFor(crs: Crs): string | undefined {
  return isUnknownCrs(crs) || sameCrs(crs, WGS84_CRS) || sameCrs(crs, WGS84_3D) ? undefined : crsName(crs);
}

/** The member for a new collection, with its comma, if it needs one. */
export function crsMemberFor(crs: Crs): string {
  const name = nameFor(crs);
  return name === undefined ? '' : `"crs":${namedCrs(name, '')},`;
}

/** The space after a member's colon, as a sample of the file's style. */
function spaceIn(text: string, { start }: JsonMember): string {
  return text[start - 1] === ' ' ? ' ' : '';
}

function newMemberEdit(text: string, type: JsonMember, name: string): Edit {
  const space = spaceIn(text, type);
  const before = text.slice(skipSpacesBack(text, 0, type.keyStart), type.keyStart);
  const member = `,${/[\r\n]/.test(before) ? before : space}"crs":${space}${namedCrs(name, space)}`;
  return { start: type.end, end: type.end, text: member };
}

function removal(text: string, { keyStart, end }: JsonMember): Edit {
  const before = skipSpacesBack(text, 0, keyStart);
  if (text[before - 1] === ',') return { start: before - 1, end, text: '' };
  const after = skipSpaces(text, end);
  return { start: keyStart, end: text[after] === ',' ? skipSpaces(text, after + 1) : end, text: '' };
}

function renamingEdit(text: string, member: JsonMember, name: string): Edit {
  const value = text.slice(member.start, member.end);
  const code = /^"?\d+"?$/.test(value) ? /^EPSG:(\d+)$/.exec(name)?.[1] : undefined;
  if (code) return { start: member.start, end: member.end, text: value.replace(/\d+/, code) };
  const old = crsNameIn(value) ?? '';
  const literal = JSON.stringify(old);
  const at = old ? value.indexOf(literal) : -1;
  if (at < 0 && /^"?\d/.test(value)) return { start: member.start, end: member.end, text: JSON.stringify(name) };
  if (at < 0 || value.includes('"href"'))
    return { start: member.start, end: member.end, text: namedCrs(name, spaceIn(text, member)) };
  const start = member.start + at;
  return { start, end: start + literal.length, text: JSON.stringify(/^\w+:\d+$/.test(old) ? name : urnOf(name)) };
}

const mayHaveMember = ({ crs, children }: GeoObject): boolean => crs !== undefined || children.some(mayHaveMember);

/** Keeps `crs` members true: none for WGS 84, and otherwise a named one on each outermost object. */
export function* updateCrsMembers(
  contents: Contents,
  roots: readonly GeoObject[],
  target: Target,
  { edits, done }: ConvertedBatch,
): Task<void> {
  const { text, coordinates } = contents;
  let visited = 0;

  function nameAfter({ source = contents.source }: GeoObject): string | undefined {
    return nameFor(systemToDeclare(target, source.crs));
  }

  /** `outer` is the nearest object around them that has or gets a member. */
  function* update(objects: readonly GeoObject[], outer?: GeoObject): Task<void> {
    for (const object of objects) {
      const { crs, type, kind, start, end, children, spanning } = object;
      if (++visited % 1024 === 0) yield start / text.length;
      const states = Boolean(crs ?? spanning?.crs) || (kind && !outer);
      if (states) {
        const own = done.subarray(coordinates.firstFrom(start), coordinates.firstFrom(end));
        if (!spanning && !own.includes(1) && (own.length > 0 || !kind)) continue;
        const name = nameAfter(object);
        const isImplied =
          name === undefined && kind && crs !== object.srid && (!outer || nameAfter(outer) === undefined);
        if (crs && target.kind === 'crs' && target.pipeline) edits.replace(crs.start, crs.end, 'null');
        else if (crs) edits.add(isImplied ? removal(text, crs) : renamingEdit(text, crs, name ?? 'EPSG:4326'));
        else if (type && name !== undefined && !spanning?.crs) edits.add(newMemberEdit(text, type, name));
      }
      if (children.length > 0 && (!kind || children.some(mayHaveMember)))
        yield* update(children, states ? object : outer);
    }
  }

  yield* update(roots);
}
