/** Calls, keys and labels that fix the order of the numbers after them. */
import { lazy } from '../../core/lazy';
import type { AxisOrder } from '../../core/notation/types';
import { before, type Passage } from './passage';

export interface Convention {
  /** Who fixes the order, for the hover. */
  readonly name: string;
  /** Absent where the numbers are a position in an order that nothing tells. */
  readonly order?: AxisOrder;
  /** Set where the numbers are always degrees on WGS 84. Otherwise the text's system applies. */
  readonly isWgs84?: boolean;
  /** Set where the name is a common one, so that the numbers must look like a place, and the order is a guess. */
  readonly isDoubtful?: boolean;
}

/** The text that leads up to the numbers or their bracket, and what it implies there. */
interface Lead {
  readonly pattern: RegExp;
  conventionAt(passage: Passage, offset: number): Convention | undefined;
}

const LEAFLET: Convention = { name: 'Leaflet', order: 'latLon', isWgs84: true };
const FOLIUM: Convention = { name: 'folium', order: 'latLon', isWgs84: true };
const MAPBOX: Convention = { name: 'Mapbox', order: 'lonLat', isWgs84: true };
const SHAPELY: Convention = { name: 'Shapely', order: 'lonLat' };
const GEOPY: Convention = { name: 'geopy', order: 'latLon', isWgs84: true };
const GEOJSON: Convention = { name: 'GeoJSON', order: 'lonLat' };

type Signs = readonly (readonly [RegExp, Convention])[];

const WEB_MAPS: Signs = [
  [/leaflet|\bL\.[a-zA-Z]+\(|<MapContainer/gi, LEAFLET],
  [/folium/g, FOLIUM],
  [/mapbox(?:-?gl|:\/\/)|maplibre|maptiler|setLngLat/gi, MAPBOX],
  [/\bol\.[a-zA-Z]|['"]ol\/|\besri\/|new MapView/g, { name: 'this map library', order: 'lonLat' }],
];
const GEOMETRY_LIBRARIES: Signs = [
  [/shapely|geopandas|\bgpd\.|gis\.geos/g, SHAPELY],
  [/geopy[\w.]* import[^\n]*Point/g, GEOPY],
];

/** The library that is named last before an offset, or else the only one that the text's beginning names. */
function libraryAt(signs: Signs, passage: Passage, offset: number): Convention | undefined {
  const lead = before(passage.text, offset, 500);
  const lastAt = ([pattern]: Signs[number]): number => [...lead.matchAll(pattern)].at(-1)?.index ?? -1;
  const near = signs.filter((sign) => lastAt(sign) >= 0).sort((p, q) => lastAt(q) - lastAt(p));
  if (near.length) return near[0][1];
  const imported = signs.filter(([pattern]) => passage.head().search(pattern) >= 0).map(([, convention]) => convention);
  return imported.every(({ order }) => order === imported[0].order) ? imported.at(0) : undefined;
}

const isNear = (pattern: RegExp, { text }: Passage, offset: number): boolean =>
  pattern.test(text.slice(Math.max(0, offset - 120), offset + 160));

const LAT = 'lat(?:itude)?';
const LON = '(?:lng|lon(?:g|gitude)?)';
const ASSIGNED = String.raw`["']? ?(?::=|[:=])\s{0,40}\{?`;
const call = (names: string): string => String.raw`(?:${names}) ?(?=\()`;

/** A name that spells the order out, as in `LatLng(`, `lon_lat = ` or `Lat/Long: `. */
const spelledOut = (first: string, second: string): RegExp =>
  new RegExp(
    String.raw`(?<![a-z](?:to|2)_?)${first}(?:[-_/&]|, ?| (?:[/&] |and )?)?${second}(?:s|Bounds|Literal|_?to_?\w{1,12}|\.\w{1,12})?(?: ?(?=\()|[)\]]?${ASSIGNED}| )`,
    'gi',
  );

function lead(source: string | RegExp, convention: Convention | Lead['conventionAt']): Lead {
  const pattern = typeof source === 'string' ? new RegExp(source, 'g') : source;
  return { pattern, conventionAt: typeof convention === 'function' ? convention : () => convention };
}

/** Of leads that end at the same place, the first counts. */
export const leads = lazy((): readonly Lead[] => [
  lead(
    call(
      String.raw`\b(?:L|leaflet)\.(?:[mM]arker|[cC]ircle(?:Marker)?|[pP]oly(?:line|gon)|[rR]ectangle|popup|tooltip|latLng)|\.setView`,
    ),
    LEAFLET,
  ),
  lead(
    String.raw`\bfolium\.(?:\w+\.)?(?:Map|\w*Marker|Circle|Poly[lL]ine|Polygon|Rectangle|HeatMap)(?:\(\s{0,40}locations? ?= ?|(?=\())`,
    FOLIUM,
  ),
  lead(
    call(
      String.raw`\bturf\.(?:points?|(?:multi)?(?:[pP]oint|[lL]ineString|[pP]olygon)s?|\w*[dD]istance|\w*[bB]earing|\w*[dD]estination|circle|midpoint|greatCircle)`,
    ),
    { name: 'Turf', order: 'lonLat', isWgs84: true },
  ),
  lead(/\bST_(?:MakePointM?|Point[ZM]{0,2}|GeogPoint) ?(?=\()|\bst_point\(c(?=\()/gi, {
    name: 'this function',
    order: 'lonLat',
  }),
  lead(
    call(
      String.raw`\bCart(?:esian3|ographic)\.fromDegrees|\bee\.Geometry\.(?:Multi)?(?:Point|LineString|Polygon)|\bgeojson\.(?:Multi)?(?:Point|LineString|Polygon)`,
    ),
    { name: 'this function', order: 'lonLat', isWgs84: true },
  ),
  lead(
    call(
      String.raw`\bGeo(?:Point|Coordinate|Position)|\bCLLocationCoordinate2DMake|\bMaps\.Location|geography::Point|\bgeo_?[tT]o_?[hH]3|[gG]eo[hH]ash\.encode|\bll_to_earth|\bgeopy\.(?:point\.)?Point|\b(?:geodesic|great_circle)(?=\(\()`,
    ),
    { name: 'this function', order: 'latLon', isWgs84: true },
  ),
  lead(spelledOut(LAT, LON), { name: 'its name', order: 'latLon' }),
  lead(spelledOut(LON, LAT), { name: 'its name', order: 'lonLat' }),
  lead(call(String.raw`\bshapely\.(?:geometry\.)?(?:Multi)?(?:Point|LineString|LinearRing|Polygon)`), SHAPELY),
  lead(
    call(String.raw`(?<!new )\b(?:Multi)?(?:Point|LineString|LinearRing|Polygon)`),
    (passage, offset) => libraryAt(GEOMETRY_LIBRARIES, passage, offset) ?? { ...SHAPELY, isDoubtful: true },
  ),
  lead(String.raw`\bcoordinates${ASSIGNED}(?=\[)`, (passage, offset) =>
    isNear(/["'](?:Multi)?(?:Point|LineString|Polygon)["']/, passage, offset)
      ? GEOJSON
      : { ...GEOJSON, isDoubtful: true },
  ),
  lead(
    String.raw`${call(String.raw`\.(?:flyTo|panTo|setCenter|fitBounds|flyToBounds|setMaxBounds)`)}|\b(?:center|location|position|maxBounds)${ASSIGNED}(?=[[(])`,
    (passage, offset) =>
      libraryAt(WEB_MAPS, passage, offset) ??
      (isNear(/\bzoom(?:_start)?["']? ?[:=]/, passage, offset) ? { name: 'a map', isDoubtful: true } : undefined),
  ),
  lead(/\b(?:gps|coord(?:inate)?s|geolocation|ICBM|geo\.position)(?:" content=|["']? ?[:=] ?)["']?/gi, {
    name: 'its label',
    isDoubtful: true,
  }),
]);
