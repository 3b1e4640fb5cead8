// Frames a second while dragging the preview in a real editor, beside plain d3-geo turning the same land on a canvas
// of the same size. The browser has no GPU, and cannot go above 60.
import fs from 'node:fs/promises';
import { openEditor } from '../editor/open.mjs';
import { prepareEditor } from '../editor/prepare.mjs';
import { Preview } from '../editor/preview.mjs';
import { extensionReady, openFile } from '../editor/workbench.mjs';
import { fromRoot } from '../project.mjs';

const SECONDS = 2;
const COUNT = 100_000;

const CASES = [
  { name: 'Pan UTM', crs: 'EPSG:32631', tool: 'Pan' },
  { name: 'Pan British National Grid', crs: 'EPSG:27700', tool: 'Pan' },
  { name: 'Drag the centre of Orthographic', crs: '+proj=ortho +lat_0=40', tool: 'Drag the Centre' },
  { name: 'Drag the centre of Winkel Tripel', crs: '+proj=wintri', tool: 'Drag the Centre' },
  { name: 'Rotate Interrupted Goode Homolosine', crs: '+proj=igh', tool: 'Rotate the Graticule' },
  {
    name: 'Rotate Mollweide, shaded',
    crs: '+proj=moll',
    tool: 'Rotate the Graticule',
    shading: 'Angular distortion ω',
  },
  { name: 'Pan 100,000 points', crs: '+proj=eqearth', tool: 'Pan', file: 'points.csv' },
  { name: 'Drag the centre, 100,000 points', crs: '+proj=laea', tool: 'Drag the Centre', file: 'points.csv' },
  { name: 'Pan a line of 100,000 points', crs: '+proj=eqearth', tool: 'Pan', file: 'track.geojson' },
];

function documents() {
  const turns = Array.from({ length: COUNT }, (_, i) => i / COUNT);
  const points = turns.map((t, i) => [((i * 137.50776) % 360) - 180, (Math.asin(2 * t - 1) * 180) / Math.PI]);
  const track = turns.map((t) => [340 * t - 170, 60 * Math.sin(90 * t)]);
  const written = (pairs) => pairs.map((pair) => pair.map((value) => value.toFixed(5)).join(','));
  return {
    'empty.txt': '',
    'points.csv': `lon,lat\n${written(points).join('\n')}\n`,
    'track.geojson': `{"type":"LineString","coordinates":[\n[${written(track).join('],\n[')}]]}`,
  };
}

/** Runs in the webview. Each frame moves the pressed pointer, or turns the peer's globe. */
async function countFrames(map, { seconds, land }) {
  const { left, top, width, height } = map.getBoundingClientRect();
  const canvas = land && map.appendChild(Object.assign(document.createElement('canvas'), { width, height }));
  const context = canvas?.getContext('2d');
  const { geoOrthographic, geoPath, geoGraticule10 } = globalThis.d3 ?? {};
  const globe = land && geoOrthographic().fitSize([width, height], { type: 'Sphere' });
  const times = [await new Promise(requestAnimationFrame)];
  while (times.at(-1) - times[0] < 1000 * seconds) {
    const angle = (times.at(-1) - times[0]) / 300;
    const [dx, dy] = [70 * Math.sin(angle), 40 * (1 - Math.cos(angle))];
    if (land) {
      const draw = geoPath(globe.rotate([dx, -dy]), context);
      context.reset();
      draw(land);
      context.fill();
      draw(geoGraticule10());
      context.stroke();
    } else {
      const place = { clientX: left + width / 2 + dx, clientY: top + height / 2 + dy };
      map.dispatchEvent(new PointerEvent('pointermove', place));
    }
    times.push(await new Promise(requestAnimationFrame));
  }
  canvas?.remove();
  const gaps = times.slice(1).map((time, i) => time - times[i]);
  return { rate: (1000 * gaps.length) / (times.at(-1) - times[0]), longest: Math.max(...gaps) };
}

async function peerRate(preview) {
  const { feature } = await import('topojson-client');
  const atlas = JSON.parse(await fs.readFile(fromRoot('node_modules/world-atlas/land-110m.json'), 'utf8'));
  const frame = await (await preview.map().elementHandle()).ownerFrame();
  for (const name of ['d3-array', 'd3-geo']) {
    await frame.evaluate(await fs.readFile(fromRoot('node_modules', name, 'dist', `${name}.js`), 'utf8'));
  }
  const job = { seconds: SECONDS, land: feature(atlas, atlas.objects.land) };
  return (await preview.map().evaluate(countFrames, job)).rate;
}

async function measure(page, preview, { crs, tool, shading = 'None', file = 'empty.txt' }) {
  await page.keyboard.press('Control+1');
  await openFile(page, file);
  const chip = preview.frame.locator('.chip.document');
  await (file === 'empty.txt' ? chip.waitFor({ state: 'detached' }) : chip.filter({ hasText: file }).waitFor());
  await preview.shade(shading);
  await preview.define(crs);
  await preview.drawer();
  await preview.button('Reset the View').click();
  await preview.button(tool).click();
  await preview.map().hover();
  await page.mouse.down();
  await preview.map().evaluate(countFrames, { seconds: 0.5 });
  const result = await preview.map().evaluate(countFrames, { seconds: SECONDS });
  await page.mouse.up();
  return result;
}

await prepareEditor();
const { page, close } = await openEditor({ files: documents() });
try {
  await extensionReady(page);
  await openFile(page, 'empty.txt');
  const preview = await Preview.open(page);
  const peer = await peerRate(preview);
  const { width, height } = await preview.map().boundingBox();
  console.log(
    `A map of ${Math.round(width)} × ${Math.round(height)} pixels. Plain d3-geo: ${peer.toFixed(0)} frames a second.\n`,
  );
  console.log('| Drag | Frames a second | Ratio to d3-geo | Longest frame, ms |\n| --- | --: | --: | --: |');
  for (const each of CASES) {
    const { rate, longest } = await measure(page, preview, each);
    console.log(`| ${each.name} | ${rate.toFixed(0)} | ${(rate / peer).toFixed(2)} | ${longest.toFixed(0)} |`);
  }
} finally {
  await close();
}
