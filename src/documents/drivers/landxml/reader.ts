/** The points of LandXML 1.0 to 2.0, which are always northing, easting and elevation. */
import type { TextRange } from '../../../core/types';
import { decodeEntities } from '../../../core/xml-entities';
import { addFault, checkpoint, emptyFindings, SLICE } from '../../contents/findings';
import type { Findings, Window } from '../../contents/format';
import { AUXILIARY, Coordinate } from '../../model/coordinate';
import type { Feature } from '../../model/feature';
import type { Task } from '../../model/types';
import { Tags, textContent } from '../../records/xml-tags';
import { readTuples, Y_FIRST } from '../gml/values';
import { closedBy, type OpenElement, truncation } from '../xml/well-formed';
import type { Attributes, LandXmlHeader } from './header';

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const POINTS = names(
  'CgPoint P Start End Center PI MapPoint InstrumentPoint Location TargetPoint BacksightPoint RetWallPnt Outlet AddressPoint',
);
const LIST_SIZES = new Map([
  ['PntList2D', 2],
  ['PntList3D', 3],
]);
/** Their lists hold stations or offsets, with elevations. */
const SECTIONS = names('ProfSurf CrossSectSurf');
const SEGMENTS = names('Line Curve Spiral IrregularLine');
const FEATURES = names('CgPoint PlanFeature Parcel Alignment Breakline Boundary Contour Struct');
/** Attributes whose numbers are no lengths and no directions. */
const LABELS = names(
  'name id oID code desc pntRef featureRef version epsgCode i n b m index value label latitude longitude rotationAngle',
);
const ATTRIBUTE = /([\w:]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

interface Element extends OpenElement {
  readonly start: number;
  readonly attributes?: Attributes;
  /** Its first coordinate. */
  readonly first: number;
  /** The start of the outermost feature or segment that it is in. Such a one is converted whole or not at all. */
  readonly record?: number;
}

export interface LandXmlFindings extends Findings {
  readonly end: number;
  readonly features: (Feature & { readonly name?: string })[];
  /** Where these elements stand, if they are in the window. `systemPlace` is empty where the element could be added. */
  readonly unitsPlace?: TextRange;
  readonly systemPlace?: TextRange;
}

function attributesOf(text: string, { attributesStart, end }: Tags): Attributes {
  const attributes: Record<string, string> = {};
  if (end - attributesStart < 4) return attributes;
  for (const match of text.slice(attributesStart, end).matchAll(ATTRIBUTE))
    attributes[match[1]] = decodeEntities(match.at(2) ?? match[3]).trim();
  return attributes;
}

/** Adds what a text says to a header. Returns how far it has read. */
export function* readHeader({ text, more }: Window, header: LandXmlHeader): Task<number> {
  const tags = new Tags(text);
  for (let from = 0, pause = SLICE; tags.next(); from = tags.end) {
    const { name, opens } = tags;
    if (name === 'Metric' || name === 'Imperial' || name === 'CoordinateSystem') {
      if (opens) header[name === 'CoordinateSystem' ? 'system' : 'units'] ??= attributesOf(text, tags);
    } else if (header.hasMeasures || name === 'P' || name === 'F') continue;
    else if (opens) {
      const entries = Object.entries(attributesOf(text, tags));
      header.hasMeasures = entries.some(([key, value = '']) => !LABELS.has(key) && /^[-+]?\d+\.?\d*$/.test(value));
      header.hasMeasures ||= SECTIONS.has(name);
    } else if (!POINTS.has(name) && !LIST_SIZES.has(name))
      header.hasMeasures = /^\s*[-+]?\d+\.?\d*\s+[-+]?\d/.test(text.slice(from, Math.min(tags.start, from + 200)));
    if (tags.end > pause) {
      pause = tags.end + SLICE;
      yield 0;
    }
  }
  return more ? tags.end : text.length;
}

function* readPoints(found: Findings, { tagName, parent, record, start }: Element, content: TextRange): Task<void> {
  const size = LIST_SIZES.get(tagName);
  const around = parent?.tagName ?? '';
  if (size ? SECTIONS.has(around) : !POINTS.has(tagName)) return;
  const isConstruction = tagName === 'PI' || (tagName === 'Center' && around !== 'Struct');
  const flags = Y_FIRST | (isConstruction || around === 'CoordinateSystem' ? AUXILIARY : 0);
  const [first, takeBack] = [found.coordinates.count, checkpoint(found)];
  const coordinate = Object.assign(new Coordinate(), { flags, record: record ?? start });
  const outcome = yield* readTuples(found, content, { cs: ' ', ts: '', size }, coordinate);
  if (typeof outcome === 'string') {
    takeBack();
    addFault(found, content.start, content.end, outcome);
  } else if (size && around !== 'DataPoints' && !SEGMENTS.has(around) && found.coordinates.count > first)
    found.shapes.push({ kind: 'line', ...content, breaks: [first, found.coordinates.count] });
}

/** Reads the windows of one document in order. A window ends between two features. */
export function landXmlReader(header: LandXmlHeader): (window: Window) => Task<LandXmlFindings> {
  let carried: Element = { tagName: '', start: 0, first: 0 };
  return function* ({ text, more }) {
    const found = { ...emptyFindings(text), features: [] as LandXmlFindings['features'] };
    const { coordinates, shapes, features } = found;
    const places: { unitsPlace?: TextRange; systemPlace?: TextRange } = {};
    const tags = new Tags(text);
    let [open, end, takeBack] = [carried, 0, checkpoint(found)];

    function close({ tagName, start, first, attributes, parent }: Element): void {
      const range = { start, end: tags.end };
      if (tagName === 'Metric' || tagName === 'Imperial') places.unitsPlace = range;
      else if (tagName === 'CoordinateSystem') places.systemPlace = range;
      else if (tagName === 'Units' && !header.system) places.systemPlace = { start: tags.end, end: tags.end };
      if (coordinates.count === first) return;
      const isCurved = tagName === 'Curve' || tagName === 'Spiral';
      // An end that is given by `pntRef` has no values here.
      if (SEGMENTS.has(tagName) && coordinates.count - first > (isCurved ? 2 : 1))
        shapes.push({ kind: 'line', ...range, breaks: [first, coordinates.count], isCurved });
      if (!attributes || parent?.record !== undefined) return;
      const own = ['name', 'code', 'desc'].flatMap((key) => (attributes[key] ? [[key, attributes[key]] as const] : []));
      features.push({ ...range, attributes: [['element', tagName], ...own], name: attributes.name });
    }

    for (let from = 0, pause = SLICE; tags.next(); from = tags.end) {
      const { name, start } = tags;
      if (tags.opens) {
        const isRecord = FEATURES.has(name) || SEGMENTS.has(name) || POINTS.has(name) || LIST_SIZES.has(name);
        const record = open.record ?? (isRecord ? start : undefined);
        const attributes = FEATURES.has(name) ? attributesOf(text, tags) : undefined;
        open = { tagName: name, parent: open, start, first: coordinates.count, record, attributes };
      }
      if (!tags.closes) continue;
      const { element, fault } = closedBy(open, name);
      if (fault) addFault(found, start, tags.end, fault);
      else if (element) {
        const content = { start: from, end: start };
        if (!tags.opens && element.record !== undefined && textContent(text, content) !== '')
          yield* readPoints(found, element, content);
        close(element);
      }
      open = element?.parent ?? open;
      if (more && open.record === undefined) [end, takeBack, carried] = [tags.end, checkpoint(found), open];
      if (tags.end > pause) {
        pause = tags.end + SLICE;
        yield tags.end / text.length;
      }
    }
    const fault = more ? undefined : truncation(open, tags);
    if (fault) addFault(found, tags.unfinished ?? tags.start, tags.unfinished ? text.length : tags.end, fault);
    if (more) takeBack();
    return { ...found, ...places, end: more ? end : text.length };
  };
}
