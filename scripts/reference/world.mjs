// Writes test/fixtures/world.json: PROJ's coordinates for the world, azimuthal and oblique projections.
import { writeFileSync } from 'node:fs';
import { loadProj } from './proj.mjs';

const GLOBE = [
  [2, 1],
  [-75, -50],
  [123.4, 40],
  [-170, 66.6],
  [60, 87],
  [90, -15],
  [-40, 45],
  [179.9, -80],
];
const around = (lon, lat, reach) =>
  [
    [0, 0],
    [0.9, 0.1],
    [-0.4, 0.8],
    [-0.6, -0.7],
    [0.2, -0.9],
  ].map(([east, north]) => [lon + east * reach, lat + north * reach]);

const WORLDWIDE = [
  ...'tcea mill cc poly aeqd ortho gnom hammer aitoff wintri sinu moll eck4 eck6 mbtfpq mbtfpp mbtfps'.split(' '),
  ...'boggs crast goode robin eqearth natearth igh igh_o imoll imoll_o lagrng august vandg'.split(' '),
  'tcea +lat_0=-20 +lon_0=-70 +k_0=0.98',
  'ocea +alpha=60 +lonc=-100 +lat_0=40',
  'ocea +lon_1=-75 +lat_1=30 +lon_2=-50 +lat_2=60 +k_0=0.98',
  'ocea +lon_1=-90 +lat_1=30 +lon_2=-50 +lat_2=60',
  'bonne +lat_1=45',
  'bonne +lat_1=-90 +lon_0=20',
  'poly +lat_0=30 +lon_0=-96',
  ...[90, 40, -90].flatMap((lat) => ['aeqd', 'ortho', 'gnom'].map((id) => `${id} +lat_0=${lat} +lon_0=-100`)),
  'ortho +lat_0=37.6 +lon_0=-122.4 +alpha=27.8 +k_0=0.9999968',
  'nsper +h=30000000 +lat_0=40 +lon_0=-10',
  'geos +h=35785831',
  'geos +h=35786023 +lon_0=-60 +sweep=x',
  'hammer +W=0.25 +M=0.9',
  'wintri +lat_1=40 +lon_0=150',
  'igh_o +lon_0=-160',
  'lagrng +W=1.4 +lat_1=30',
  'ob_tran +o_proj=moll +o_lat_p=45 +o_lon_p=-90 +lon_0=-90 +x_0=1000',
  'ob_tran +o_proj=sinu +o_lat_p=120 +o_lon_p=10',
  'ob_tran +o_proj=merc +o_lat_p=0 +o_lon_p=90 +k_0=0.9',
  'ob_tran +o_proj=igh +o_alpha=30 +o_lon_c=10 +o_lat_c=50',
  'ob_tran +o_proj=hammer +o_lon_1=-70 +o_lat_1=40 +o_lon_2=20 +o_lat_2=10',
];
const REQUESTS = [
  ...WORLDWIDE.map((definition) => [`+proj=${definition} +ellps=WGS84`, GLOBE]),
  ...['aeqd +lat_0=40', 'gnom +lat_0=40', 'ortho +lat_0=40 +alpha=20 +k_0=2'].map((d) => [
    `+proj=${d} +R=6400000`,
    GLOBE,
  ]),
  ['+proj=aeqd +guam +lat_0=13.5 +lon_0=144.75 +ellps=clrk66', around(144.75, 13.5, 1)],
  ['+proj=gs50 +ellps=clrk66', [...around(-120, 45, 40), [-66, 18], [173, 53]]],
  ['+proj=gs50 +R=6370997', around(-120, 45, 40)],
  ['+proj=nzmg +ellps=intl', [...around(173, -41, 7), [-176.5, -44]]],
  ['+proj=ob_tran +o_proj=longlat +o_lat_p=39.25 +o_lon_p=0 +lon_0=18 +R=6371229', GLOBE],
];

const proj = await loadProj();
const cases = REQUESTS.map(([definition, positions]) => {
  // PROJ adds +R_A to these two when it reads them as coordinate systems, as we do, and not as bare operations.
  const { forward, destroy } = proj.operation(/mill|vandg/.test(definition) ? `${definition} +R_A` : definition);
  const inDegrees = definition.includes('longlat');
  const rounded = (value) => Number(inDegrees ? ((value * 180) / Math.PI).toFixed(10) : value.toFixed(5));
  const points = positions.map((position) => [
    ...position,
    ...(forward(position.map((angle) => (angle * Math.PI) / 180))?.map(rounded) ?? []),
  ]);
  destroy();
  return [definition, points];
});
writeFileSync(new URL('../../test/fixtures/world.json', import.meta.url), `${JSON.stringify(cases)}\n`);
