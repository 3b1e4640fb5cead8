/** What GPX, KML and mission files share: they are always in WGS 84 degrees, with heights above sea level. */
import { WGS84_CRS } from '../../core/crs/common';
import { sameCrs } from '../../core/crs/compare/same';
import { heightUnitOf } from '../../core/crs/heights';
import { GeodesyError } from '../../core/errors';
import type { FormatOptions } from '../../core/notation/types';
import type { Writer } from '../contents/format';
import { numberWriter, numericTargetOf } from '../contents/write';
import type { SourceCrs } from '../model/coordinate';
import { onCommonBase, seaLevelCrs } from '../model/target';
import type { Change, Target } from '../model/types';

export function wgs84TargetIn(change: Change, name: string, { crs: from }: SourceCrs): Target | undefined {
  const target = numericTargetOf(change, name, '');
  if (target?.kind !== 'crs') return target && onCommonBase(target, WGS84_CRS);
  const { crs, pipeline } = target;
  if (pipeline?.output === 'degrees' || pipeline?.output === 'unknown') return target;
  if (sameCrs(crs, WGS84_CRS))
    return from instanceof GeodesyError || !heightUnitOf(from) ? target : { kind: 'crs', crs: seaLevelCrs() };
  if (crs.compound && sameCrs(crs, seaLevelCrs())) return target;
  const heights = heightUnitOf(crs) ? ' with heights above sea level' : '';
  throw new GeodesyError(
    'unsupported',
    `${name} is always in WGS 84 degrees${heights}, so it cannot hold ${crs.name}${heights && !crs.compound ? ' with ellipsoidal ones' : ''}.`,
  );
}

/** Such a format states its system by being what it is, so there is no label to update. */
export function wgs84Writer(
  text: string,
  name: string,
  source: SourceCrs,
  change: Change,
  digits: FormatOptions,
): Writer {
  return {
    ...numberWriter(text, wgs84TargetIn(change, name, source), digits),
    *updateMetadata() {
      yield 1;
      return true;
    },
  };
}
