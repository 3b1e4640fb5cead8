// How the bundles differ from the source: where the catalogue comes from, and what a browser leaves out.
import { readFileSync } from 'node:fs';
import { fromRoot } from '../project.mjs';

const CATALOGUE_LOADER = /core[\\/]crs[\\/]catalogue[\\/]load\.ts$/;

export function catalogueText() {
  return JSON.stringify(JSON.parse(readFileSync(fromRoot('src/core/crs/catalogue/data.json'), 'utf8')));
}

function catalogueLoader(body) {
  return {
    name: 'catalogue',
    setup(build) {
      build.onResolve({ filter: /^\.\.\/catalogue\.json$/ }, ({ path }) => ({ path, external: true }));
      build.onLoad({ filter: CATALOGUE_LOADER }, () => ({ contents: `export function loadCatalogue() { ${body} }` }));
    },
  };
}

/** Node reads the catalogue from dist/ when it is first needed. */
export const catalogueFromFile = () => catalogueLoader(`return require('../catalogue.json');`);

/** A web extension is one file, so it holds the catalogue as text and parses that when it is first needed. */
export const catalogueFromText = () => catalogueLoader(`return JSON.parse(${JSON.stringify(catalogueText())});`);

export const noCatalogue = () => catalogueLoader(`throw new Error('The preview has no catalogue.');`);

/** Files named *.node.ts are imported on demand, and only where Node runs. */
export const withoutNodeFiles = {
  name: 'without-node-files',
  setup(build) {
    build.onLoad({ filter: /\.node\.ts$/ }, () => ({ contents: `throw new Error('This needs a Node.js host.');` }));
  },
};
