// Operations between datums. See catalogue/tables.ts for the fields.
import { areaOf } from './areas.mjs';
import { byKey, grouped, keyOf, measure, parametersOf, query, row } from './database.mjs';
import { datumOf, meridianOf } from './datums.mjs';
import { GEODETIC } from './systems.mjs';

const AUTHORITIES = ['EPSG', 'PROJ', 'ESRI'];
const STEPS = grouped('select * from concatenated_operation_step order by step_number', 'operation');
const CONVERSIONS = byKey('conversion');
const ALTERNATIVES = new Map(query('select * from grid_alternatives').map((grid) => [grid.original_grid_name, grid]));
const SUPERSESSIONS = grouped(
  'select * from supersession where same_source_target_crs and superseded_table_name = replacement_table_name',
  'superseded',
);

const METHODS = {
  helmert_transformation: helmert,
  grid_transformation: grid,
  other_transformation: other,
  concatenated_operation: chain,
};

const ALL = new Map(
  Object.keys(METHODS)
    .flatMap((name) => query(`select *, '${name}' as table_name from ${name} order by auth_name, code`))
    .filter((operation) => AUTHORITIES.includes(operation.auth_name))
    .map((operation) => [keyOf(operation), operation]),
);

const systemsOf = (operation) => ['source_crs', 'target_crs'].map((end) => GEODETIC.get(keyOf(operation, end)));
const datumsOf = (operation) => systemsOf(operation).map(datumOf);

function methodOf(operation) {
  const [source, target] = datumsOf(operation);
  if (source === undefined || target === undefined || source === target) return undefined;
  return METHODS[operation.table_name](operation);
}

export function operationRows() {
  const current = [...ALL.values()].filter((operation) => !operation.deprecated && methodOf(operation));
  const steps = new Set(current.flatMap((operation) => stepsOf(operation)));
  return [...new Set([...current, ...steps])].map((operation) => {
    const isFlat = systemsOf(operation).every(({ type }) => type === 'geographic 2D');
    const flags = (isFlat ? '' : 'x') + (operation.deprecated ? 'd' : isSuperseded(operation) ? 's' : '');
    const area = areaOf(operation.table_name, operation);
    return row(
      ...datumsOf(operation),
      keyOf(operation),
      operation.name,
      accuracyOf(operation),
      area,
      flags,
      ...methodOf(operation),
    );
  });
}

/** EPSG writes 999 for an accuracy that it does not know. */
const accuracyOf = ({ accuracy }) => (accuracy === 999 ? undefined : accuracy);

function isSuperseded(operation) {
  // PROJ never takes the second, older value of the Paris meridian unasked.
  if (operation.name === 'NTF (Paris) to NTF (2)') return true;
  return (SUPERSESSIONS.get(keyOf(operation)) ?? []).some((entry) => {
    const replacement = ALL.get(keyOf(entry, 'replacement'));
    return (
      replacement && !replacement.deprecated && (!replacement.grid_name || ALTERNATIVES.has(replacement.grid_name))
    );
  });
}

/** Rates are left out: with no epoch given, PROJ takes a time-dependent operation at its reference epoch. */
function helmert(operation) {
  // PROJ does not compute those that hold at one epoch only.
  if (operation.method_name.startsWith('Time-specific')) return undefined;
  const values = (columns, unit, scale) =>
    columns.map((name) => measure(operation[name], keyOf(operation, unit), scale));
  const sign = /Coordinate Frame|\(CF /.test(operation.method_name) ? -1 : 1;
  const numbers = [
    ...values(['tx', 'ty', 'tz'], 'translation_uom'),
    ...values(['rx', 'ry', 'rz'], 'rotation_uom', 3600 * sign),
    ...values(['scale_difference'], 'scale_difference_uom', 1e6),
    ...values(['px', 'py', 'pz'], 'pivot_uom'),
  ];
  return [operation.method_name.includes('full matrix') ? 'matrix' : 'helmert', ...numbers.map((value) => value || '')];
}

/** A grid of latitude and longitude offsets may come as NTv2, under EPSG's name for it or under one of PROJ's. */
function grid({ grid_name: name, method_name: method }) {
  const alternative = ALTERNATIVES.get(name);
  if (!/^(NTv[12]|NADCON|NADCON5 \(2D\))$/.test(method)) return ['model', name];
  if (alternative?.inverse_direction) return ['reversed-grid', alternative.old_proj_grid_name];
  const names = [name, alternative?.old_proj_grid_name, alternative?.proj_grid_name];
  return ['grid', ...new Set(names.filter(Boolean))];
}

function other(operation) {
  if (operation.grid_name) return ['model', operation.grid_name];
  if (!/^(Longitude rotation|Geographic2D (with Height )?offsets)$/i.test(operation.method_name)) return undefined;
  const values = new Map(parametersOf(operation));
  // The catalogue's operations work on longitudes from Greenwich, so only what the meridians leave over counts.
  const [source, target] = datumsOf(operation).map((datum) => meridianOf(datum).lon);
  const seconds = [values.get(8602) - source + target, values.get(8601) ?? 0].map((degrees) => degrees * 3600);
  return ['offset', ...seconds.map((value) => Number(value.toFixed(8)))];
}

/** The steps that change the datum. An unknown one is `undefined`. */
function stepsOf(operation) {
  return (STEPS.get(keyOf(operation)) ?? [])
    .filter((step) => !CONVERSIONS.has(keyOf(step, 'step')))
    .map((step) => ALL.get(keyOf(step, 'step')));
}

function chain(operation) {
  const steps = stepsOf(operation);
  let [datum, target] = datumsOf(operation);
  for (const step of steps) {
    if (!step || !methodOf(step) || !datumsOf(step).includes(datum)) return undefined;
    datum = datumsOf(step).find((end) => end !== datum);
  }
  return datum === target ? ['chain', ...steps.map((step) => keyOf(step))] : undefined;
}
