/** Links to web maps. Each service has its own places for a marker and for the centre of the view. */
import { GeodesyError } from '../../errors';
import { lazy } from '../../lazy';
import type { Notation, Spelling } from '../types';
import { DECIMAL, readDecimals, writeDecimals } from './decimals';

/** A character of a URL. Quotes count as marks of minutes and seconds, and brackets where they pair up. */
const URL_CHARACTER = String.raw`(?:[^\s"'<>()[\]{}\x60\\]|(?<=\d)["'](?=[\dNSEW])|(?<=[a-z])'(?=[a-z])|\([^\s()]{0,60}\))`;
const HOST = String.raw`(?:[a-z\d-]{1,30}\.){0,3}(?:google\.[a-z]{2,3}(?:\.[a-z]{2})?|openstreetmap\.[a-z]{2,3}|osm\.org|opentopomap\.org|bing\.com|apple\.com|waze\.com|here\.com|yandex\.[a-z]{2,3}|mapy\.c[a-z]{1,2}|geojson\.io)`;

/** Where links hold a position, markers before views. */
const places = lazy(() => {
  const [lat, lon] = [`(?<lat>${DECIMAL})`, `(?<lon>${DECIMAL})`];
  const pair = String.raw`${lat}\+?,\+?${lon}(?![\d.]*[a-z])`;
  const other = '(?:&[^&]*)*?&';
  return [
    `^[^?]*yandex\\..*[?&](?:pt|whatshere%5Bpoint%5D)=${lon},${lat}`,
    `^[^?]*yandex\\..*[?&]ll=${lon},${lat}`,
    `^[^?]*mapy\\..*[?&]x=${lon}${other}y=${lat}`,
    `!3d${lat}!4d${lon}`,
    `[?&]mlat=${lat}${other}mlon=${lon}`,
    `[?&]mlon=${lon}${other}mlat=${lat}`,
    String.raw`[?&](?:q|query|coordinate|destination|daddr|where1|to)=(?:loc:|ll\.|[^&@]*@)?${pair}`,
    String.raw`[?&]sp=point\.${lat}_${lon}`,
    `/(?:place|search|l)/${pair}`,
    `/@${pair}`,
    `[?&](?:ll|sll|center|viewpoint|cbll|map)=${pair}`,
    `[?&]cp=${lat}(?:~|%7E)${lon}`,
    `[?&]lat=${lat}${other}lon=${lon}`,
    `[?&]lon=${lon}${other}lat=${lat}`,
    String.raw`[#&]map=[\d.]+/${lat}/${lon}`,
  ].map((source) => new RegExp(source, 'i'));
});

function placeIn(link: string): Record<string, string> | undefined {
  for (const pattern of places()) {
    const match = pattern.exec(link);
    if (match) return match.groups;
  }
  return undefined;
}

const LINK: Spelling = {
  pattern: `(?:https?://)?(?<host>${HOST})[/?#]${URL_CHARACTER}{0,600}(?<![.,;:!?*])`,
  cue: /google\.|map\.|osm\.org|bing\.com|apple\.com|waze\.|here\.com|yandex\.|mapy\.|geojson\.io/i,
  read({ 0: link, groups }) {
    const place = placeIn(link);
    if (!place)
      throw new GeodesyError(
        'syntax',
        'The link holds no coordinates. Open it, and copy the address of the map that it leads to.',
      );
    const host = groups!.host.toLowerCase().replace('openstreetmap', 'osm');
    return readDecimals(MAP_LINKS.find(({ id }) => host.includes(`${id}.`))?.id ?? 'dd', place.lat, place.lon);
  },
  isEvident: ([link]) => placeIn(link) !== undefined,
};

function mapLink(id: string, name: string, address: (lat: string, lon: string) => string): Notation {
  return {
    id,
    name: `${name} link`,
    spellings: [LINK],
    write: (position, options) => address(...writeDecimals(position, options)),
  };
}

export const MAP_LINKS: readonly Notation[] = [
  mapLink(
    'osm',
    'OpenStreetMap',
    (lat, lon) => `https://www.openstreetmap.org/?mlat=${lat}&mlon=${lon}#map=15/${lat}/${lon}`,
  ),
  mapLink('google', 'Google Maps', (lat, lon) => `https://www.google.com/maps/search/?api=1&query=${lat},${lon}`),
  mapLink(
    'bing',
    'Bing Maps',
    (lat, lon) => `https://www.bing.com/maps?cp=${lat}~${lon}&lvl=15&sp=point.${lat}_${lon}`,
  ),
  mapLink('apple', 'Apple Maps', (lat, lon) => `https://maps.apple.com/?ll=${lat},${lon}&q=${lat},${lon}`),
];
