import { describe, expect, test } from 'vitest';
import { findPositions } from '../../../../src/documents/drivers/find-positions';
import { convert, expectLeft, placesIn } from './support';

const [XY, YX] = ['8.5417, 47.3769', '47.3769, 8.5417'];
const ZURICH = [8.5417, 47.3769];
const BERN = [7.4474, 46.948];
const VIEW = "import View from 'ol/View';\n";

describe('pages', () => {
  const BOUND = [
    ['a.vue', `<template><l-map :center="[${YX}]" /></template>`],
    ['a.vue', `<template><Map v-if="a > b"\n  v-bind:center="{ lat: 47.3769, lng: 8.5417 }" /></template>`],
    ['a.vue', `<script setup>\nconst home = ref([${YX}]);\n</script>\n<template><l-map :center="home" /></template>`],
    ['a.svelte', `<MapLibre on:load={() => { go(); }} center={[${XY}]} />`],
    ['a.svelte', `<script>let center = { lat: 47.3769, lng: 8.5417 };</script>\n<MapLibre {center} />`],
    ['a.html', `<button onclick="map.flyTo({center:[${XY}]})">Go</button>`],
    ['a.html', `<agm-map [center]="[${YX}]"></agm-map>`],
    ['a.html', '<gmp-map center="47.3769,8.5417"></gmp-map>'],
  ];
  test.each(BOUND)('a value for a component or a handler stays: %s %j', (name, text) => {
    for (const to of ['EPSG:3857', 'mgrs']) expectLeft(name, text, to, /takes? only/);
  });

  test.each([
    `<p onclick="go()" title="At ${YX}">x</p>`,
    `<my-card :size="2">At ${YX}</my-card>`,
    `<script>const home = [${YX}];</script><a :b="other.home">x</a>`,
  ])('other values are converted: %j', (text) => {
    // cs2cs -f %.0f OGC:CRS84 EPSG:3857 gives 950858 6003812.
    expect(convert('a.vue', text, 'EPSG:3857').text).toMatch(/95085[78][.\d]*, 600381[12]/);
  });

  const MAPLIBRE = "import { MapLibre, Marker } from 'svelte-maplibre';";
  test.each([
    ['a.svelte', `<script>${MAPLIBRE} const c = [${XY}];</script>\n<MapLibre center={c} />`],
    ['a.svelte', `<script>${MAPLIBRE} let center = $state([${XY}]);</script>\n<MapLibre {center} />`],
    ['a.svelte', `<script>const all = [{ at: [${XY}] }];</script>{#each all as p (p.id)}<Pin lngLat={p.at} />{/each}`],
    ['a.vue', `<script setup>const c = ref([${XY}]);</script><template><my-pin v-bind:lng-lat="c" /></template>`],
    ['a.vue', `<my-pin :lng-lat="c" /><script>export default { data() { return { c: [${XY}] }; } };</script>`],
    ['a.vue', `<my-pin :lng-lat="c" /><script>export default { data: () => ({ c: [${XY}] }) };</script>`],
    ['a.vue', `<my-pin v-for="(p, i) in all" :lng-lat="p" /><script setup>const all = [[${XY}]];</script>`],
    ['a.vue', `<script setup>const coordinates = [${YX}];</script><template><LMap :center="coordinates" /></template>`],
    ['a.html', `<script>const home = [${XY}];</script><button onclick="map.flyTo({ center: home })">Go</button>`],
    ['a.vue', `<ol-view :center="c" /><script setup>const c = ref([${XY}]);</script>`],
    ['a.vue', `<mgl-map :center="c" /><script setup>const c = ref([${XY}]);</script>`],
    ['a.vue', `<template><mgl-map :zoom="3" :center="[${XY}]" /></template>`],
    ['a.vue', `<template><MglMap\n  @load="go"\n  v-bind:center="[${XY}]" /></template>`],
  ])('a value is read as the template uses it: %s %j', (name, text) => {
    expect(placesIn(name, text)).toEqual([ZURICH]);
  });
});

test.each([
  ['a.js', `${VIEW}import { useGeographic } from 'ol/proj';\nuseGeographic();\nnew View({ center: [${XY}] });`],
  ['a.js', `ol.proj.useGeographic();\nnew ol.geom.Point([${XY}]);`],
  ['a.js', `${VIEW}new View({ projection: 'EPSG:4326', center: [${XY}] });`],
  ['a.js', `${VIEW}new View({ center: [950857.7, 6003812.2] });`],
  ['a.js', 'const c = { lat: 47.3769, lng: 8.5417 };\nmap.setView(c, 3);'],
  ['a.js', 'this.map.panTo({ lat: 47.3769, lng: 8.5417 });'],
  ['a.js', 'map.flyTo({ center: { lat: 47.3769, lng: 8.5417 } });'],
  ['a.js', `const r = [[${XY}], [7.4474, 46.948]];\nL.polyline(r.map(([lng, lat]) => [lat, lng]));`],
  ['a.js', `const r = [[${YX}], [46.948, 7.4474]];\nL.polyline(r.map((p) => p));`],
  ['a.js', `map.addSource('a', { type: 'geojson', data: { type: 'Point', coordinates: [${XY}] } });`],
  ['a.py', `source = {"type": "geojson", "data": {"type": "Point", "coordinates": [${XY}]}}`],
  ['a.js', "map.addSource('a', { type: 'raster', url: 'a', bounds: [5.9559, 45.818, 10.4921, 47.8084] });"],
  ['a.json', '{"version":8,"sources":{"a":{"type":"vector","bounds":[5.9559,45.818,10.4921,47.8084]}},"layers":[]}'],
  ['a.json', `{"version":8,"sources":{"a":{"type":"geojson","data":{"type":"Point","coordinates":[${XY}]}}}}`],
  ['a.json', `{"data":{"type":"Feature","geometry":{"type":"Point","coordinates":[${XY}]}},"type":"geojson"}`],
  ['a.json', `{"version":8,"sources":{},"layers":[{"filter":["within",{"type":"Point","coordinates":[${XY}]}]}]}`],
  ['a.json', `{"version":8,"sources":{"a":{"type":"image","coordinates":[[${XY}],[7.4474,46.948]]}},"layers":[]}`],
])('what a map takes stays in its system: %s %j', (name, text) => {
  expectLeft(name, text, 'EPSG:32632', /takes only|cannot be changed with them/);
});

test.each([
  'r.map(([lng, lat]) => show(lng, lat));',
  'r.forEach(([lng, lat]) => show(lng, lat));',
  'r.map(([a, b]) => ({ lat: b, lng: a }));',
  'L.polyline(r.map(([a, b]) => [b, a]));',
  'L.polyline(r.map(([a, b]) => L.latLng(b, a)));',
  'L.polyline(r.map(function (p) { return [p[1], p[0]]; }));',
  'L.polyline(r.map((p) => [p[1], p[0]]));',
  'L.polyline(r.map((p) => p.slice().reverse()));',
  'L.polyline(r.map((p) => [...p].reverse()));',
])('rows are read as the function that is applied to them does: %s', (use) => {
  expect(placesIn('a.js', `const r = [[${XY}], [7.4474, 46.9480]];\n${use}`)).toEqual([ZURICH, BERN]);
});

test.each([
  `L.marker([${YX}]);`,
  `const latlng = [${YX}];\nL.marker(latlng);`,
  `L.latLng(${YX});`,
  'L.marker({ lat: 47.3769, lng: 8.5417 });',
  'const all = [{ lat: 47.3769, lng: 8.5417 }];\nall.forEach((p) => L.circle(p));',
  `L.polyline([[${YX}], [46.9480, 7.4474]]);`,
])('the pixels of a flat map are no places: %j', (use) => {
  expect(placesIn('a.js', `L.map('m', { crs: L.CRS.Simple });\n${use}`)).toEqual([]);
  expect(placesIn('a.js', `L.map('m'); // not L.CRS.Simple\n${use}`)[0]).toEqual(ZURICH);
});

describe('beside a flat map', () => {
  const FLAT = "const plan = L.map('p', { crs: L.CRS.Simple });\nL.marker([12.3456, 40.1234]).addTo(plan);\n";
  test.each([
    `L.map('m').setView([${YX}], 9);`,
    `const map = L.map('m', { zoom: 3 });\nconst pin = L.marker([${YX}]);\nmap.addLayer(pin);`,
    "const map = L.map('m', { crs: L.CRS.EPSG3857 });\nL.marker({ lat: 47.3769, lng: 8.5417 }).addTo(map);",
    `const icon = L.icon({});\nL.marker([1.2345, 2.3456], { icon }).addTo(plan);\nL.marker([${YX}], { icon }).addTo(L.map('m'));`,
    `import { MapContainer, Marker } from 'react-leaflet';\nconst a = <MapContainer zoom={3}><Marker position={[${YX}]} /></MapContainer>;`,
  ])('a geographic map has places: %j', (text) => {
    expect(placesIn('a.jsx', FLAT + text)).toEqual([ZURICH]);
  });

  test.each([`L.marker([${YX}]);`, `L.marker([${YX}]).addTo(L.map('m', options));`])(
    'a value whose map is not known may be pixels: %j',
    (text) => expect(placesIn('a.js', `${FLAT}L.map('other');\n${text}`)).toEqual([]),
  );

  test('a template gives pixels to its flat map', () => {
    const script = "import { CRS } from 'leaflet';\nconst crs = CRS.Simple;\nconst p = { lat: 47.3769, lng: 8.5417 };";
    expect(placesIn('a.vue', `<script setup>${script}</script><l-map :crs="crs" :center="p" />`)).toEqual([]);
  });
});

// cs2cs -f %.2f OGC:CRS84 EPSG:3857 gives 950857.69 6003812.20, and EPSG:32632 gives 465403.28 5247150.84.
test.each([
  `${VIEW}new View({ center: [950857.69, 6003812.20], zoom: 3 });`,
  `${VIEW}new View({ projection: 'EPSG:32632', center: [465403.28, 5247150.84] });`,
  `${VIEW}import { fromLonLat } from 'ol/proj';\nnew View({ projection: 'EPSG:32632', center: fromLonLat([${XY}]) });`,
  'ol.proj.toLonLat([950857.69, 6003812.20]);',
  "ol.proj.toLonLat([465403.28, 5247150.84], 'EPSG:32632');",
])('OpenLayers takes the metres of its projection: %j', (text) => {
  expect(placesIn('a.js', text)).toEqual([ZURICH]);
});

test('metres in a projection that the code does not show are not placed', () => {
  for (const other of ['projection', '...options'])
    expect(placesIn('a.js', `${VIEW}new View({ ${other}, center: [465403.28, 5247150.84] });`)).toEqual([]);
});

test("the third number of a heat map's point is no height", () => {
  const [{ lon, lat, height }] = findPositions(`L.heatLayer([[${YX}, 0.5]]);`, 'a.js');
  expect([lon, lat, height]).toEqual([...ZURICH, undefined]);
});

test('the views of mapgl are longitude first', () => {
  expect(placesIn('a.R', `library(mapgl)\nm |> fly_to(center = c(${XY}))`)).toEqual([ZURICH]);
});
