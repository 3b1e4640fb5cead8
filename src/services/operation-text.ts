/** The operation that a point gets, written for other programs. */
import { isSwapped } from '../core/crs/axes';
import { formatCrs } from '../core/crs/io/write';
import { type Crs, withFields } from '../core/crs/model';
import { GeodesyError } from '../core/errors';
import type { GridStore } from '../core/grids/store';
import type { Transformer } from '../core/operations/transformer';
import { quoted } from '../core/spelling';
import { forProj4js } from './proj4js-text';

export interface OperationText {
  readonly text: string;
  /** What that program needs, or does differently. */
  readonly note?: string;
}

export interface OperationRequest {
  readonly transformer: Transformer;
  /** x and y, and perhaps z and t, in the transformer's source system. */
  readonly point: readonly number[];
  readonly grids: GridStore;
}

export interface OperationForm {
  readonly id: string;
  readonly label: string;
  write(request: OperationRequest): OperationText;
}

const HEADER = '+proj=pipeline';
const SWAP = '+step +proj=axisswap +order=2,1';

export const OPERATION_FORMS: readonly OperationForm[] = [
  { id: 'pipeline', label: 'PROJ pipeline', write: withPipeline((pipeline) => pipeline) },
  {
    id: 'cct',
    label: 'cct',
    write: withPipeline((pipeline, { point, transformer }) => {
      const values = [0, 1, 2, 3].map((i) => (Number.isFinite(point[i]) ? point[i] : i === 2 ? 0 : 'inf'));
      // cct joins its arguments again, so a name in quotes may be split at its spaces.
      const words = pipeline.split(' ').map(inShell).join(' ');
      return `${echo(values)} | cct -d ${decimalsOf(transformer.to)} ${words}`;
    }),
  },
  { id: 'cs2cs', label: 'cs2cs', write: forCs2cs },
  { id: 'ogr2ogr', label: 'ogr2ogr', write: withPipeline(forOgr2ogr) },
  {
    id: 'pyproj',
    label: 'pyproj',
    write: withPipeline((pipeline, { point }) => {
      return `pyproj.Transformer.from_pipeline(${JSON.stringify(pipeline)}).transform(${valuesOf(point).join(', ')})`;
    }),
  },
  { id: 'postgis', label: 'PostGIS', write: withPipeline(forPostgis, 'It needs PostGIS 3.4 or later.') },
  {
    id: 'proj4js',
    label: 'proj4js',
    write: ({ transformer, point, grids }) => forProj4js(transformer, valuesOf(point), grids),
  },
];

function withPipeline(
  write: (pipeline: string, request: OperationRequest) => string,
  note?: string,
): OperationForm['write'] {
  return (request) => {
    const pipeline = request.transformer.pipelineAt(request.point);
    const files = [...new Set(pipeline.match(/(?<=\+(?:grids|file|model)=)(?:"[^"]*"|\S+)/g))];
    const notes = [note, files.length > 0 && `PROJ must have ${files.join(' and ')}.`].filter(Boolean);
    return { text: write(pipeline, request), note: notes.join(' ') || undefined };
  };
}

function forCs2cs({ transformer: { from, to }, point }: OperationRequest): OperationText {
  const [x, y, ...rest] = valuesOf(point);
  const values = [...(isSwapped(from) ? [y, x] : [x, y]), ...rest];
  const epoch = from.epoch ?? to.epoch;
  if (epoch !== undefined && values.length < 4) values.splice(2, 1, values[2] ?? 0, epoch);
  const [source, target] = [from, to].map((crs) => inShell(oneLineDefinition(crs)));
  return {
    text: `${echo(values)} | cs2cs -d ${decimalsOf(to)} ${source} ${target}`,
    note: "cs2cs takes the axes in each system's own order, and chooses among the operations whose grids it has.",
  };
}

/** For a program that takes no fourth value: the pipeline itself sets the point's epoch, if it has one. */
function withEpoch(pipeline: string, point: readonly number[]): string {
  const steps = pipeline.startsWith(`${HEADER} `) ? pipeline.slice(HEADER.length + 1) : `+step ${pipeline}`;
  return Number.isFinite(point[3]) ? `+step +proj=set +v_4=${point[3]} ${steps}` : steps;
}

function forOgr2ogr(pipeline: string, { point, transformer: { from, to } }: OperationRequest): string {
  // GDAL gives a pipeline the axes in each system's own order.
  const whole = [HEADER, isSwapped(from) && SWAP, withEpoch(pipeline, point), isSwapped(to) && SWAP].filter(Boolean);
  const [source, target] = [from, to].map((crs) => inShell(oneLineDefinition(crs)));
  return `ogr2ogr -s_srs ${source} -t_srs ${target} -ct ${inShell(whole.join(' '))} output.gpkg input.gpkg`;
}

function forPostgis(pipeline: string, { point, transformer: { to } }: OperationRequest): string {
  let steps = withEpoch(pipeline, point);
  // PostGIS gives every point the year 0, where other programs take a shift without an epoch at its reference epoch.
  if (!steps.includes('+v_4=')) {
    steps = steps.replace(/\+step (?:(?!\+step).)*\+t_epoch=(\S+)/g, '+step +proj=set +v_4=$1 $&');
  }
  const values = valuesOf(point).slice(0, 3);
  const geometry = `ST_MakePoint(${values.join(', ')}${to.kind === 'geocentric' && values.length < 3 ? ', 0' : ''})`;
  const srid = /^(?:EPSG|ESRI):(\d+)$/.exec(to.code ?? '')?.[1];
  const text = `${HEADER} ${steps}`.replaceAll("'", "''");
  return `SELECT ST_TransformPipeline(${geometry}, '${text}'${srid ? `, ${srid}` : ''});`;
}

/** Without the values that a point lacks at its end. A missing height before an epoch is 0. */
function valuesOf(point: readonly number[]): number[] {
  return point.slice(0, point.findLastIndex(Number.isFinite) + 1).map((value) => (Number.isFinite(value) ? value : 0));
}

function decimalsOf(crs: Crs): number {
  return crs.kind === 'geographic' ? 9 : 4;
}

function undated(crs: Crs): Crs {
  return crs.epoch === undefined ? crs : withFields(crs, { epoch: undefined });
}

/** Its code, or else WKT on one line, which loses nothing but the apostrophes in its names. */
function oneLineDefinition(crs: Crs): string {
  const parts = crs.compound && [crs.compound.horizontal.code, crs.compound.vertical.code];
  const joined = parts?.every((code) => code?.startsWith('EPSG:')) ? parts.join('+').replace('+EPSG:', '+') : undefined;
  return crs.code ?? joined ?? formatCrs(undated(crs), 'wkt2').replace(/\n\s*/g, '').replace(APOSTROPHES, '');
}

/** In quotes, since PowerShell's `echo` would put each value on a line of its own. */
const echo = (values: readonly (number | string)[]): string => `echo "${values.join(' ')}"`;

/** Each ends a text in single quotes in PowerShell, which escapes them otherwise than a POSIX shell does. */
const APOSTROPHES = /['‘’‚‛]/g;

/** One argument, for a POSIX shell and for PowerShell, to which a bare comma makes a list. */
function inShell(text: string): string {
  if (/^[\w+][\w+=:./@-]*$/.test(text)) return text;
  if (/^[\w+=:,./@ -]+$/.test(text)) return `"${text}"`;
  if (text.search(APOSTROPHES) < 0) return `'${text}'`;
  throw new GeodesyError('unsupported', `${quoted(text)} has an apostrophe, which no quoting protects in every shell.`);
}
