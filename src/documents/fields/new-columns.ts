/** The columns that can be added to a table: their names, and their values for a converted coordinate. */
import { commonCrs, utmCrsAt, WGS84_CRS } from '../../core/crs/common';
import { sameDatum } from '../../core/crs/compare/datums';
import { onEarth } from '../../core/crs/compare/same';
import { frameOf } from '../../core/crs/frames';
import { heightUnitOf } from '../../core/crs/heights';
import type { Crs } from '../../core/crs/model';
import { distortion } from '../../core/crs/projected';
import { symbolOf } from '../../core/crs/unit-symbol';
import { GeodesyError } from '../../core/errors';
import { magneticField, today } from '../../core/measure/magnetic';
import { isAngleStyle } from '../../core/notation/angle';
import { type OperationContext, plainContext } from '../../core/operations/context';
import { ellipsoidalHeight } from '../../core/operations/ellipsoidal-height';
import type { Assumption } from '../../core/types';
import type { FormatOptions } from '../../core/notation/types';
import type { Coordinate } from '../model/coordinate';
import { commonBase, heightUnitNotes, isDepth, locate, surfaceOf, unitOfHeight } from '../model/position';
import { onCommonBase } from '../model/target';
import type { ColumnRequest, Factor, Target } from '../model/types';
import type { Result } from '../contents/format';
import type { PlainEdit } from '../contents/plain-rows';
import { frameHeader } from './frame-columns';
import { AXIS_HEADERS, heightName } from './new-headers';
import type { RowEditor } from './row';

export interface NewColumns extends Pick<PlainEdit, 'appends'> {
  readonly target: Target;
  /** Words joined by `_`. */
  readonly names: readonly string[];
  write(result: Result, coordinate: Coordinate, row: RowEditor): void;
}

/** What is known of the table that columns are added to. */
export interface SourceTable {
  readonly crs: Crs;
  readonly hasHeights: boolean;
  readonly context?: OperationContext;
  /** Takes what the new values rest on. */
  readonly note: (assumptions: readonly Assumption[]) => void;
}

/** Each factor's header, and its decimals: a thousandth of a part per million, or of a second of arc. */
const FACTORS: Record<Factor, { name: string; decimals: number }> = {
  h: { name: 'scale_h', decimals: 9 },
  k: { name: 'scale_k', decimals: 9 },
  area: { name: 'scale_area', decimals: 9 },
  omega: { name: 'omega', decimals: 7 },
  convergence: { name: 'convergence', decimals: 7 },
};

function appendNumber(row: RowEditor, value: number, decimals: number): void {
  if (Number.isNaN(value)) row.append('');
  else row.appendNumber(value, decimals);
}

/** A coordinate's height above the ellipsoid in metres, or NaN. One that does not say what it is, is an elevation. */
function heightOf(result: Result, coordinate: Coordinate, { context, note }: SourceTable): number {
  const { from, crs, x, y } = result;
  if (from.kind === 'geocentric') return result.z * unitOfHeight(crs).size;
  const { z, heightKind } = coordinate;
  if (Number.isNaN(z)) return NaN;
  const metres = z * unitOfHeight(from, heightKind).size * (isDepth(from, heightKind) ? -1 : 1);
  note(heightUnitNotes(from, heightKind));
  if (surfaceOf({ crs: from, heightKind }) === 'ellipsoid' || !onEarth(from)) return metres;
  const { lon, lat } =
    crs === from.base ? { lon: x * crs.unit.size, lat: y * crs.unit.size } : locate({ crs, x, y, context }, from.base);
  const { height, assumptions } = ellipsoidalHeight(from, lon, lat, metres, context ?? plainContext());
  note(assumptions);
  return height;
}

function factorColumns(request: Extract<ColumnRequest, { kind: 'factors' }>, source: SourceTable): NewColumns {
  const { crs = source.crs.kind === 'projected' ? source.crs : 'UTM', factors = ['h', 'k', 'convergence'] } = request;
  if (crs !== 'UTM' && crs.kind !== 'projected')
    throw new GeodesyError('invalid-argument', `${crs.name} is not projected, so it has no scale factors.`);
  const base = crs === 'UTM' ? WGS84_CRS : crs.base;
  const withHeights = source.hasHeights && factors.includes('k');
  return {
    target: { kind: 'crs', crs: base },
    names: [
      ...factors.map((factor) => FACTORS[factor].name),
      ...(withHeights ? ['elevation_factor', 'combined_factor'] : []),
    ],
    write(result, coordinate, row) {
      const [lon, lat] = [result.x * base.unit.size, result.y * base.unit.size];
      const height = withHeights ? heightOf(result, coordinate, source) : NaN;
      const at = distortion(
        crs === 'UTM' ? utmCrsAt({ lon, lat }) : crs,
        lon,
        lat,
        Number.isNaN(height) ? {} : { height },
      );
      for (const factor of factors) appendNumber(row, at[factor], FACTORS[factor].decimals);
      for (const factor of withHeights ? [at.elevationFactor, at.combinedFactor] : [])
        appendNumber(row, factor ?? NaN, FACTORS.k.decimals);
    },
  };
}

/** The headers of a system's axes, and with `hasZ` of its heights. They name the system, unless `suffix` is empty. */
export function systemHeaders(crs: Crs, hasZ: boolean, isPipeline = false, suffix?: string): string[] {
  const frame = frameOf(crs);
  if (frame) return [0, 1, 2].map((i) => frameHeader(frame.axes, i).join('_'));
  const code = crs.code?.toLowerCase().replace(/@.*|:/g, '').replace(/\W/g, '_');
  const unit = unitOfHeight(crs).size === 1 ? [] : [symbolOf(unitOfHeight(crs)).toLowerCase()];
  const { x, y } = AXIS_HEADERS[crs.kind];
  const names = [x, y, ...(hasZ ? [[...(isPipeline ? ['z'] : heightName(crs)), ...unit].join('_')] : [])];
  return names.map((name) => name + (suffix ?? `_${code ?? (isPipeline ? 'pipeline' : 'crs')}`));
}

/** The date has a column of its own, since the declination is of no use without it. */
function declinationColumns(epoch: number, { note }: SourceTable): NewColumns {
  // A date outside the model is refused once, and not for each row.
  const { model } = magneticField(0, 0, { epoch });
  note([{ kind: 'reading', message: `The declination is by ${model}, in degrees east of true north.` }]);
  return {
    target: { kind: 'crs', crs: WGS84_CRS },
    names: ['declination', 'declination_uncertainty', 'declination_year'],
    write({ x, y, from, z }, { heightKind }, row) {
      const unit =
        from.kind === 'geocentric' ? 1 : unitOfHeight(from, heightKind).size * (isDepth(from, heightKind) ? -1 : 1);
      const { declination, uncertainty, warnings } = magneticField(x, y, { height: z * unit || 0, epoch });
      if (warnings.length > 0) note(warnings.map((message) => ({ kind: 'reading', message, warning: true })));
      for (const value of [declination, uncertainty.declination, epoch]) row.appendNumber(value, 2);
    },
  };
}

/** The system is in the headers, so that the table says what it holds and reads back right. */
function systemColumns(target: Extract<Target, { kind: 'crs' }>, source: SourceTable, prefix = ''): NewColumns {
  const { crs, pipeline } = target;
  const hasZ = crs.kind === 'geocentric' || (source.hasHeights && (pipeline ?? heightUnitOf(crs)) !== undefined);
  return {
    target,
    names: systemHeaders(crs, hasZ, pipeline !== undefined, prefix ? '' : undefined).map((name) => prefix + name),
    appends: hasZ ? 'xyz' : 'xy',
    write(result, _, row) {
      appendNumber(row, result.x, result.decimals);
      appendNumber(row, result.y, result.decimals);
      if (hasZ) appendNumber(row, result.z, result.zDecimals);
    },
  };
}

/** New angles are in WGS 84 unless the request names a datum. In a table on another, their headers say so. */
function angleColumns(
  request: Extract<Target, { kind: 'notation' }>,
  { crs }: SourceTable,
  { order }: FormatOptions,
): NewColumns {
  const axes = order === 'lonLat' ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const suffix = request.base || sameDatum(crs.datum, commonBase(crs).datum) ? '' : '_wgs84';
  return {
    target: onCommonBase(request, crs),
    names: axes.map((axis) => `${axis === 'x' ? 'lon' : 'lat'}_${request.notation}${suffix}`),
    write(result, _, row) {
      for (const axis of axes) {
        if (result.form === 'numbers') appendNumber(row, result[axis], result.decimals);
        else row.append(result.value(axis));
      }
    },
  };
}

export function newColumns(request: ColumnRequest, source: SourceTable, options: FormatOptions): NewColumns {
  if (request.kind === 'factors') return factorColumns(request, source);
  if (request.kind === 'declination') return declinationColumns(request.epoch ?? today(), source);
  if (request.kind === 'crs') return systemColumns(request, source);
  if (request.kind === 'latitude') {
    const names = [`${request.inverse ? 'geodetic' : request.latitude}_latitude`];
    return { target: request, names, write: ({ y, decimals }, _, row) => appendNumber(row, y, decimals) };
  }
  if (request.notation === 'ecef') return systemColumns({ kind: 'crs', crs: commonCrs('EPSG:4978')! }, source, 'ecef_');
  const { notation } = request;
  if (isAngleStyle(notation)) return angleColumns(request, source, options);
  return {
    target: onCommonBase(request, source.crs),
    names: [notation],
    appends: 'grid',
    write: (result, _, row) => (row.appendPosition ? row.appendPosition(result) : row.append(result.text())),
  };
}
