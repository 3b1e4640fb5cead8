/** Which system a conversion leaves a position in. */
import { WGS84_CRS } from '../../core/crs/common';
import { sameCrs } from '../../core/crs/compare/same';
import { frameOf } from '../../core/crs/frames';
import { compoundCrs, heightUnitOf, horizontalOf } from '../../core/crs/heights';
import type { Crs, GeographicCrs } from '../../core/crs/model';
import { toCrs } from '../../core/crs/parse';
import { plainBase } from '../../core/crs/plain-base';
import { GeodesyError } from '../../core/errors';
import { lazy } from '../../core/lazy';
import { findNotation } from '../../core/notation/registry';
import { commonBase } from './position';
import type { Target } from './types';
import { unknownCrs } from './unknown-crs';

/** WGS 84 with heights above the EGM96 geoid, which is what sea level means in KML and to a GPS receiver. */
export const seaLevelCrs = lazy(() => toCrs('EPSG:4326+5773'));

const angleSystems = new WeakMap<Crs, Crs>();

/** Whether a target is plain angles, such as DMS, which may be on any datum. */
export function isPlainAngles(target: Target): target is Extract<Target, { kind: 'notation' }> {
  return target.kind === 'notation' && findNotation(target.notation)?.anyDatum === true;
}

/** The same target, but with plain angles on WGS 84, or on the body's own base, whatever the datum of the source. */
export function onCommonBase(target: Target, from: Crs): Target {
  return isPlainAngles(target) && !target.base ? { ...target, base: commonBase(from) } : target;
}

/** Degrees on a system's datum, with its heights. Degrees east of Paris would be misread, so those go to WGS 84. */
function anglesOn(crs: Crs): Crs {
  if (crs.kind === 'geographic' && crs.unit.size === 1) return crs;
  let angles = angleSystems.get(crs);
  if (angles) return angles;
  const { base } = horizontalOf(crs);
  const isUsual = base.unit.size === 1 && base.datum.primeMeridian.lon === 0 && !sameCrs(base, WGS84_CRS);
  const horizontal: GeographicCrs = isUsual ? base : commonBase(crs);
  angles = crs.compound ? compoundCrs(horizontal, crs.compound.vertical) : horizontal;
  angleSystems.set(crs, angles);
  return angles;
}

/** Plain angles and auxiliary latitudes keep the datum of the source. Every other notation is defined on WGS 84. */
export function systemAfter(target: Target, from: Crs): Crs {
  if (target.kind === 'crs') return target.pipeline ? unknownCrs(target.pipeline.output, from.kind) : target.crs;
  if (target.kind === 'notation') return isPlainAngles(target) ? (target.base ?? anglesOn(from)) : commonBase(from);
  const base = (target.inverse ? undefined : target.base) ?? from.base;
  return base.unit.size === 1 ? base : plainBase(base);
}

/** As `systemAfter`, for the label of numbers whose system may be missing or unusable. Those count as WGS 84. */
export function systemToDeclare(target: Target, from: Crs | GeodesyError | undefined): Crs {
  return systemAfter(target, !from || from instanceof GeodesyError ? WGS84_CRS : from);
}

/** Whether a target is a system that says what heights are measured from. */
export function targetHasHeights(target: Target): boolean {
  return target.kind === 'crs' && !target.pipeline && heightUnitOf(target.crs) !== undefined;
}

/** As in "Converted to …". */
export function nameOfTarget(target: Target): string {
  if (target.kind === 'crs') return target.crs.name;
  if (target.kind === 'latitude') return `${target.inverse ? 'geodetic' : target.latitude} latitude`;
  return findNotation(target.notation)?.name ?? target.notation;
}

/** Whether a target is plain numbers in one system, which any format of numbers can hold. */
export function isNumeric(target: Target): boolean {
  return target.kind === 'crs' || (target.kind === 'notation' && target.notation === 'dd');
}

/** What a message calls a position in a system of three axes, at the start of a sentence. */
export function nameOfTriple(crs: Crs): string {
  return frameOf(crs) ? 'A position in a local frame' : 'A geocentric position';
}

/** The refusal of one text, or three numbers, for a place that has two named values. */
export function doesNotFitPair({ crs, target }: { readonly crs: Crs; readonly target: Target }): GeodesyError {
  const name = crs.kind === 'geocentric' ? nameOfTriple(crs) : nameOfTarget(target);
  const advice = 'Copy it instead, or convert to a pair of angles or to a coordinate system.';
  return new GeodesyError('unsupported', `${name} does not fit the two named values here. ${advice}`);
}
