/** The names of latitude and longitude. Every search for one is built from these lists. */
import type { AngleAxis } from './checked-position';
import { alternatives, anyOf, splitWords } from './words';

const ENGLISH = { lat: 'latt?itude lat', lon: 'longt?itude long lon lng' };
const OTHER_LANGUAGES = {
  lat: `latitudine latitud breitengrad breite breedtegraad breedte bredde?grad szer(?:oko[sś][cć])? [sš][ií][rř]ka
    leveys(?:aste|piiri)? sz[eé]less[eé]gi? enlem lintang широт[аы] 纬度 緯度 위도 φ`,
  lon: `longitudine longitud längengrad länge laenge lengtegraad lengdegrad l[aä]ngdgrad længdegrad d[lł]ugo[sś][cć]
    dł(?:ug)? d[eé]lka d[lĺ][zž]ka pituus(?:aste|piiri)? hossz[uú]s[aá]gi? boylam bujur долгот[аы] 经度 経度 經度 경도 λ`,
};

/** Sources of patterns for the English names in lower case, which are those of code and of addresses. */
export const LAT = alternatives(ENGLISH.lat);
export const LON = alternatives(ENGLISH.lon);
/** Sources of patterns for the longitude's name, and for either name, in any language. */
export const LONGITUDE_WORD = alternatives(`${OTHER_LANGUAGES.lon} ${ENGLISH.lon}`);
export const AXIS_WORD = alternatives([OTHER_LANGUAGES, ENGLISH].map(({ lat, lon }) => `${lat} ${lon}`).join(' '));

const LATITUDE = anyOf(`${ENGLISH.lat} ${OTHER_LANGUAGES.lat}`);
const LONGITUDE = anyOf(`${ENGLISH.lon} ${OTHER_LANGUAGES.lon}`);
const LATITUDE_FIRST = new RegExp(`${LAT}.*${LON}`);
const LONGITUDE_FIRST = new RegExp(`${LON}.*${LAT}`);

/** A name in one word, such as `startlat` or `gpslongitude`. `long` is too often the end of another word. */
const PREFIXED = new RegExp(
  `^(gps|geo|start|end|center|centre|home|rec|dec|site|station|stn|intpt|(?:min|max|my|src|dst|dest|from|to|m)(?!long$)|[a-z]+(?=.{4,5}tude))(${LAT}|${LON})$`,
);

/** The axis that one word in lower case names. */
export function axisOfWord(word: string): AngleAxis | undefined {
  return LATITUDE.test(word) ? 'lat' : LONGITUDE.test(word) ? 'lon' : undefined;
}

/** `start` and `lat` for `startlat`. Any other word stays whole. */
export function splitPrefix(word: string): string[] {
  return (axisOfWord(word) ? undefined : PREFIXED.exec(word)?.slice(1)) ?? [word];
}

/** The order that a name for both values gives them: `latLng`, `WKT_LNG_LAT`, `Latitude / Longitude`. */
export function orderInName(name: string): 'latLon' | 'lonLat' | undefined {
  const text = name.toLowerCase();
  return LATITUDE_FIRST.test(text) ? 'latLon' : LONGITUDE_FIRST.test(text) ? 'lonLat' : undefined;
}

/** Words that make a value something other than a position's angle in degrees. */
const NOT_A_PLACE = anyOf(`
  d delta diff span step spacing res resolution size count num n bins? idx index col column field offset err error sigma
  std accuracy precision tolerance scale factor range padding buffer rad radians ts ms us ns e e\\d
`);

/** The axis of a label of plain degrees: `lat`, `stop_lon`, `decimalLatitude`, `geo:long`, `Latitude (deg)`. */
export function axisOfLabel(label: string): AngleAxis | undefined {
  const words = splitWords(label).flatMap(splitPrefix);
  const axes = words.flatMap((word) => axisOfWord(word) ?? []);
  return axes.length === 1 && !words.some((word) => NOT_A_PLACE.test(word)) ? axes[0] : undefined;
}
