/**
 * The one answer to which system a document's numbers are in: the user's word, then what the file declares, then a
 * .prj beside it, then the default.
 */
import { WGS84_CRS } from '../../core/crs/common';
import { sameHorizontalCrs } from '../../core/crs/compare/same';
import type { Crs } from '../../core/crs/model';
import { definitionWarnings, toCrs } from '../../core/crs/parse';
import { attempt, GeodesyError, prefixed } from '../../core/errors';
import { quoted } from '../../core/spelling';
import type { Assumption } from '../../core/types';
import type { SourceCrs } from '../model/coordinate';
import type { ScanOptions } from '../model/types';
import { crsNameOfSrid } from './srid';

/** What a format or a header says of the numbers, short of naming their system. */
export type NumberHint = 'degrees' | 'grid' | 'either';

const MOST_DECLARATIONS = 1000;
/** In metres. A false origin beyond this keeps small numbers far from the area that a grid is made for. */
const SMALL_FALSE_ORIGIN = 10_000;

export function sourceCrs(crs: Crs | GeodesyError, ...assumptions: Assumption[]): SourceCrs {
  return { crs, assumptions };
}

function noted(crs: Crs, message: string, warning?: true): SourceCrs {
  return sourceCrs(crs, { kind: 'source-crs', message, ...(warning && { warning }) });
}

function parsed(definition: string | Crs, origin: string): SourceCrs {
  const crs = attempt(() => toCrs(definition));
  if (crs instanceof GeodesyError) return sourceCrs(prefixed(origin, crs));
  return sourceCrs(crs, ...(typeof definition === 'string' ? definitionWarnings(definition) : []));
}

/** Whether most points are too large to be angles, even mistaken ones. */
export function looksProjected(points: readonly (readonly number[])[]): boolean {
  const large = points.filter(([x, y]) => Math.min(Math.abs(x), Math.abs(y)) > 180 && Math.hypot(x, y) > 1500);
  const huge = points.filter(([x, y]) => Math.hypot(x, y) > 20_000);
  return Math.max(large.length, huge.length) * 2 > points.length;
}

/** Whether a grid has its zero on the site that it is made for, so that small numbers are usual in it. */
function isSiteGrid(crs: Crs): boolean {
  if (crs.kind !== 'projected' || crs.code) return false;
  const { x_0 = 0, y_0 = 0, lat_0 = 0 } = crs.projection.parameters;
  return Math.hypot(Number(x_0), Number(y_0)) < SMALL_FALSE_ORIGIN && Number(lat_0) !== 0;
}

/** The systems of one document. */
export class CrsResolver {
  /** The system that the user named. */
  readonly chosen: SourceCrs | undefined;
  private readonly declarations = new Map<string | Crs, SourceCrs>();
  private sidecar: SourceCrs | undefined;

  constructor(private readonly options: Pick<ScanOptions, 'crs' | 'sidecar' | 'defaultCrs'>) {
    this.chosen = options.crs === undefined ? undefined : sourceCrs(toCrs(options.crs));
  }

  /** The system that the user or a .prj names for numbers that declare none. */
  stated(): SourceCrs | undefined {
    const { sidecar } = this.options;
    if (this.chosen || sidecar === undefined) return this.chosen;
    return (this.sidecar ??= parsed(sidecar, 'The .prj beside the file cannot be used'));
  }

  /** The user's setting for numbers of which nothing is said. */
  fallback(): Crs {
    return toCrs(this.options.defaultCrs ?? WGS84_CRS);
  }

  /** The system of numbers that the file declares to be in one. The user's word overrides it, with a warning. */
  declared(name: string | Crs): SourceCrs {
    let source = this.declarations.get(name);
    if (source) return source;
    source = parsed(name, `The file declares ${quoted(typeof name === 'string' ? name : name.name)}`);
    if (this.chosen) source = this.overriding(source, this.chosen.crs as Crs);
    if (this.declarations.size < MOST_DECLARATIONS) this.declarations.set(name, source);
    return source;
  }

  /** As `declared`, by a spatial database's number. Undefined for 0 and -1, which stand for an unknown system. */
  ofSrid(srid: number): SourceCrs | undefined {
    return srid > 0 ? this.declared(crsNameOfSrid(srid)) : undefined;
  }

  /**
   * The system of numbers that declare none. `projected` says that they are too large for degrees, and `fitDegrees`
   * that they are all small enough. `implied` is the system that their format prescribes.
   */
  undeclared(hint: NumberHint, projected: boolean, implied?: Crs, fitDegrees = !projected): SourceCrs {
    const stated = this.stated();
    if (stated) {
      const { crs } = stated;
      if (crs instanceof GeodesyError) return stated;
      const source =
        this.chosen ??
        sourceCrs(crs, ...stated.assumptions, {
          kind: 'source-crs',
          message: `Read by its .prj. The file names no system, and the .prj beside it says ${crs.name}.`,
          short: 'Read by its .prj.',
        });
      if (projected || crs.kind === 'geographic') return source;
      if (hint === 'degrees')
        return noted(crs.base, `The values are latitude and longitude, so they are read as ${crs.base.name}.`);
      if (this.chosen || hint === 'grid' || !fitDegrees || (!implied && isSiteGrid(crs))) return source;
      // A shapefile's .prj often lies beside an export of it in degrees.
      const degrees = implied ?? crs.base;
      const message = `The values are degrees, so they are read as ${degrees.name} and not in the .prj's ${crs.name}.`;
      return noted(degrees, message, implied ? undefined : true);
    }
    const fallback = this.fallback();
    const assumed = (crs: Crs): SourceCrs => noted(crs, `The file names no system, so it is read as ${crs.name}.`);
    if (projected || hint === 'grid') {
      if (fallback.kind !== 'geographic') return assumed(fallback);
      const message = 'The coordinates look projected, not like degrees, and nothing names their system.';
      return sourceCrs(new GeodesyError('ambiguous', message));
    }
    if (implied) return sourceCrs(implied);
    // A projected system that is only the default says nothing about angles.
    const areAngles = hint === 'degrees' || (fitDegrees && !isSiteGrid(fallback));
    const onEarth = fallback.datum.body === undefined;
    const crs = areAngles && fallback.kind !== 'geographic' ? (onEarth ? WGS84_CRS : fallback.base) : fallback;
    if (hint === 'degrees') return crs === WGS84_CRS ? sourceCrs(crs) : assumed(crs);
    return { ...assumed(crs), isAssumed: sameHorizontalCrs(crs, WGS84_CRS) };
  }

  private overriding({ crs }: SourceCrs, chosen: Crs): SourceCrs {
    // A code without the heights that the user adds, is no contradiction.
    if (crs instanceof GeodesyError || sameHorizontalCrs(crs, chosen)) return this.chosen!;
    return noted(chosen, `The file declares ${crs.name}, and is read as ${chosen.name} as asked.`, true);
  }
}
