/** A PROJ pipeline as the target of a conversion. It gets the values as they are written, easting or longitude first. */
import { warningOf } from '../../core/assumptions';
import type { Crs } from '../../core/crs/model';
import { GeodesyError } from '../../core/errors';
import type { Pipeline } from '../../core/operations/pipeline/pipeline';
import type { Transformer } from '../../core/operations/transformer';
import type { Assumption } from '../../core/types';
import type { Change, ScanOptions } from '../model/types';
import { unknownCrs } from '../model/unknown-crs';

/** How `projinfo` starts a pipeline from a system that has latitude first. */
const STARTS_WITH_SWAP = /^(?:(?!step\b)[^])*step\s+\+?proj=axisswap\s+\+?order=2,1\b/;
/** And how it ends one that leads to such a system. */
const ENDS_WITH_SWAP = /step\s+\+?proj=axisswap\s+\+?order=2,1\s*$/;

/** Numbers need no system of their own to go through a pipeline. */
export function scanOptionsFor(change: Change, options: ScanOptions): ScanOptions {
  const targets = change.kind === 'convert' ? [change.target] : change.kind === 'add' ? change.columns : [];
  const pipeline = targets.length === 1 && targets[0].kind === 'crs' ? targets[0].pipeline : undefined;
  return pipeline && pipeline.input !== 'degrees' ? { ...options, defaultCrs: unknownCrs(pipeline.input) } : options;
}

function notesOn(pipeline: Pipeline, from: Crs, hasEpoch: boolean): Assumption[] {
  const notes = pipeline.warnings.map((message) => warningOf(message));
  if (STARTS_WITH_SWAP.test(pipeline.text))
    notes.push(
      warningOf('The pipeline starts by swapping its axes, but is given longitude or easting first.', 'axis-order'),
    );
  if (ENDS_WITH_SWAP.test(pipeline.text))
    notes.push(
      warningOf(
        'The pipeline ends by swapping its axes, but its first value is written as the longitude or easting. Leave out that step.',
        'axis-order',
      ),
    );
  if (from.kind === 'geographic' && (pipeline.input === 'projected' || pipeline.input === 'geocentric'))
    notes.push(warningOf(`The pipeline takes lengths, and is given the angles of ${from.name}.`, 'source-crs'));
  if (pipeline.usesEpoch && !hasEpoch)
    notes.push(warningOf('The pipeline depends on time, and no epoch is given.', 'epoch'));
  return [
    ...notes,
    {
      kind: 'source-crs',
      message: 'A pipeline names no system, so the result does not say which it is in, nor in what unit.',
    },
  ];
}

export function pipelineTransformer(pipeline: Pipeline, from: Crs): Pick<Transformer, 'array' | 'point' | 'explain'> {
  if (pipeline.input === 'degrees' && from.kind !== 'geographic')
    throw new GeodesyError('invalid-argument', `The pipeline takes degrees, and the coordinates are in ${from.name}.`);
  const { epoch } = from;
  return {
    point: (point) => pipeline.forward(point),
    explain: (point) => notesOn(pipeline, from, point.length > 3 || epoch !== undefined),
    array(values, { dimensions = 2, outcomes } = {}) {
      // A point with an epoch has another explanation than one without.
      outcomes?.forEach((_, i) => (outcomes[i] = dimensions === 4 && !Number.isNaN(values[4 * i + 3]) ? 2 : 1));
      pipeline.array(values, { dimensions, epoch });
      outcomes?.forEach(
        (_, i) => Number.isFinite(values[dimensions * i] + values[dimensions * i + 1]) || (outcomes[i] = 0),
      );
      return values;
    },
  };
}
