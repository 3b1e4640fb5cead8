/** The checks that one system goes through, as pairs of a check's name and its outcome. */
import { createRequire } from 'node:module';
import { checkIdentity, checkReading, checkWriting, FORMS, systemOf } from './checks';

/** PROJ's own texts for a code. */
export function outcomesOfReading(proj, { code }) {
  const listed = systemOf(code);
  if (!listed) return [];
  return FORMS.flatMap((form) => outcomesOfText(proj, listed, form, proj.exportAs(code, form)));
}

export function outcomesOfWriting(proj, { code }) {
  const listed = systemOf(code);
  return listed ? FORMS.map((form) => [`write ${form}`, checkWriting(proj, listed, form)]) : [];
}

/** The geographic and projected systems of ArcGIS, as it writes them. */
export function esriEntries() {
  const load = createRequire(import.meta.url);
  return ['geogcs', 'projcs']
    .flatMap((kind) => Object.values(load(`@esri/proj-codes/pe_list_${kind}.json`))[0])
    .map(({ wkid, authority, wkt, wkt2 }) => ({ code: `${authority.toUpperCase()}:${wkid}`, wkt, wkt2 }));
}

export function outcomesOfEsri(proj, { code, wkt, wkt2 }) {
  const listed = systemOf(code);
  if (!listed) return [['read ArcGIS WKT 1', systemOf(wkt) ? 'read; not in the catalogue' : 'refused, as its code is']];
  return [...outcomesOfText(proj, listed, 'ArcGIS WKT 1', wkt), ...outcomesOfText(proj, listed, 'ArcGIS WKT 2', wkt2)];
}

function outcomesOfText(proj, listed, form, text) {
  if (!text) return [];
  return [
    [`read ${form}`, checkReading(proj, listed, text)],
    [`identify ${form}`, form !== 'proj' && checkIdentity(proj, listed, text)],
  ].filter(([, outcome]) => outcome);
}
