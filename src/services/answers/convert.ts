/** Converts positions that are given one by one. */
import { warningsIn } from '../../core/assumptions';
import { isInRadii } from '../../core/crs/unit-symbol';
import { attempt, GeodesyError } from '../../core/errors';
import { convertPosition } from '../../documents/convert/position';
import type { FoundPosition, Target } from '../../documents/model/types';
import { activeProjection } from '../active-projection';
import { textAlone } from '../convert/preview';
import { readTarget } from '../convert/request';
import { titleOf } from '../definition';
import { accuracyOf, type PositionOptions, readPosition, refusalOf } from './question';

export interface ConvertQuestion extends PositionOptions {
  readonly positions: readonly string[];
  /** A system, a notation, an auxiliary latitude or a pipeline. */
  readonly to: string;
}

function converted(position: FoundPosition, target: Target): object {
  const { x, y, z, zChanged, crs: to, assumptions } = convertPosition(position, target);
  const values = to.kind === 'geographic' ? { lon: x, lat: y } : { x, y };
  return {
    text: textAlone(position, target, {}),
    ...(target.kind === 'crs' && {
      ...values,
      z: Number.isNaN(z) ? undefined : zChanged ? z : position.source.z,
      unit: to.unit.name,
      ...(isInRadii(to) && { inRadii: true }),
    }),
    from: titleOf(position.source.crs),
    crs: titleOf(to),
    accuracy: accuracyOf(position, to, assumptions),
    warnings: warningsIn(assumptions),
    assumptions,
    alternatives: position.alternatives,
  };
}

/** A position that fails has an `error` in place of a result, and the others are still converted. */
export function answerConvert({ positions, to, ...options }: ConvertQuestion): object {
  const target = readTarget(to, options);
  if (options.from !== undefined) activeProjection(options.from);
  const results = positions.map((input) => {
    const result = attempt(() => converted(readPosition(input, options), target));
    return { input, ...(result instanceof GeodesyError ? refusalOf(result, '"from"') : result) };
  });
  const failed = results.filter((result) => 'error' in result).length;
  return { converted: results.length - failed, failed, results };
}
