/** Writes features as placemarks, one to a line, with their attributes as extended data. */
import { escapeXml } from '../../../core/xml-entities';
import { type AttributeValue, type SimpleGeometry, type Vertex, textOfValue } from '../../model/feature';
import { type FeatureSyntax, type FeatureWriter, textSink } from '../../contents/feature-writer';
import type { Omitter } from '../../contents/format';
import { wgs84TargetIn } from '../always-wgs84';

/** The characters that XML 1.0 cannot hold, even by number. */
const ILLEGAL = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escaped(value: AttributeValue, omit: Omitter): string {
  return escapeXml(textOfValue(value))
    .replaceAll('\r', '&#13;')
    .replace(ILLEGAL, () => (omit('control characters'), '\ufffd'));
}

const element = (name: string, content: string): string => content && `<${name}>${content}</${name}>`;
const tuples = (part: readonly Vertex[]): string =>
  element('coordinates', part.map((vertex) => vertex.join(',')).join(' '));

function geometryOf({ kind, parts }: SimpleGeometry, mode: string): string {
  if (kind !== 'polygon') return element(kind === 'point' ? 'Point' : 'LineString', mode + tuples(parts[0]));
  const rings = parts.map((ring, i) =>
    element(i === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs', element('LinearRing', tuples(ring))),
  );
  return element('Polygon', mode + rings.join(''));
}

const placemarkSyntax: FeatureSyntax = {
  head: () => '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">\n<Document>\n',
  separator: '\n',
  tail: '\n</Document>\n</kml>\n',
  feature({ id, attributes, name, geometries, isMulti, surface }, omit) {
    const [title, description] = ['name', 'description'].map((own) =>
      attributes.find(([key]) => key.toLowerCase() === own),
    );
    const idName = attributes.some(([key]) => key === 'id') ? 'feature_id' : 'id';
    const data = [[idName, id ?? null] as const, ...attributes]
      .filter((attribute) => attribute[1] !== null && attribute !== title && attribute !== description)
      .map(([key, value]) => `<Data name="${escaped(key, omit)}"><value>${escaped(value, omit)}</value></Data>`);
    // Without a mode, a geometry is drawn on the ground, which is right for any height that is not known to be above sea level.
    const mode = surface === 'geoid' ? element('altitudeMode', 'absolute') : '';
    const geometry = geometries.map((one) => geometryOf(one, mode)).join('');
    const content = [
      element('name', escaped(title?.[1] ?? name() ?? '', omit)),
      element('description', escaped(description?.[1] ?? '', omit)),
      element('ExtendedData', data.join('')),
      isMulti || geometries.length > 1 ? element('MultiGeometry', geometry) : geometry,
    ];
    return `<Placemark>${content.join('')}</Placemark>`;
  },
};

export const kmlWriter: FeatureWriter = {
  targetIn: (change, source) => wgs84TargetIn(change, 'KML', source),
  surfaces: ['geoid', 'ground'],
  open: (output) => textSink(placemarkSyntax, output),
};
