// Writes the preview's national borders from Natural Earth's 1:50m countries.
//   node scripts/borders.mjs
// Each line is a string of whole steps east and north: its start from 0°, 0°, then each point from the one before.
import { readFileSync, writeFileSync } from 'node:fs';
import { mesh } from 'topojson-client';
import { fromRoot } from './project.mjs';

const STEPS_PER_DEGREE = 200;

const atlas = JSON.parse(readFileSync(fromRoot('node_modules/world-atlas/countries-50m.json'), 'utf8'));
const lines = mesh(atlas, atlas.objects.countries, (one, other) => one !== other).coordinates.map((points) => {
  const steps = points.flat().map((degrees) => Math.round(degrees * STEPS_PER_DEGREE));
  return steps.map((value, i) => value - (steps[i - 2] ?? 0)).join(' ');
});
const text = JSON.stringify({ stepsPerDegree: STEPS_PER_DEGREE, lines }, null, 2);
writeFileSync(fromRoot('src/preview/layers/borders.json'), `${text}\n`);
