/** What the command line's subcommands and the agents' tools share: positions come as text, and answers go as JSON. */
import { sameDatum } from '../../core/crs/compare/datums';
import type { Crs } from '../../core/crs/model';
import { toCrs } from '../../core/crs/parse';
import type { ErrorCode, GeodesyError } from '../../core/errors';
import type { AxisOrder } from '../../core/notation/types';
import type { OperationContext } from '../../core/operations/context';
import { transformer } from '../../core/operations/transformer';
import type { Assumption } from '../../core/types';
import type { FoundPosition } from '../../documents/model/types';
import { readSelection } from '../../documents/prose/read-selection';
import { isOwnZone } from '../active-projection';

/** How to read the positions of a question. */
export interface PositionOptions {
  /** The definition of the system that they are in. WGS 84 unless it is given or they name their own. */
  readonly from?: string;
  readonly axisOrder?: AxisOrder;
  readonly epoch?: number;
  readonly context?: OperationContext;
}

export interface Refusal {
  readonly error: { readonly code: ErrorCode; readonly message: string; readonly suggestions?: readonly string[] };
}

/** Numbers that cannot be degrees are read in `projection`, unless the options name their system. */
export function readPosition(text: string, { from, ...options }: PositionOptions, projection?: Crs): FoundPosition {
  const crs = from === undefined || isOwnZone(from) ? undefined : toCrs(from);
  if (projection && projection.kind !== 'geographic') {
    const position = readSelection(text, { ...options, crs, defaultCrs: projection });
    // The projection only says where the position is to be shown, even if it is a grid in which small numbers are usual.
    if (Math.max(Math.abs(position.source.x), Math.abs(position.source.y)) > 180) return position;
  }
  return readSelection(text, { ...options, crs });
}

/** `sourceOption` is what the asker calls `from`. It is named where supplying it would help. */
export function refusalOf({ code, message, details }: GeodesyError, sourceOption: string): Refusal {
  const remedy =
    code === 'out-of-range' && details.parameter === 'crs' ? ` Supply it as ${sourceOption}, such as EPSG:32632.` : '';
  return { error: { code, message: message + remedy, suggestions: details.suggestions } };
}

export interface Accuracy {
  /** As the publisher of the operation states it. 0 where there is only arithmetic, and null where it is unknown. */
  readonly metres: number | null;
  readonly basis: string;
}

/** What the change from a position's system to another adds to the error that the position has already. */
export function accuracyOf({ source }: FoundPosition, to: Crs, assumptions: readonly Assumption[]): Accuracy {
  const { crs, x, y, z, t, context } = source;
  const operation = transformer(crs, to, { context, epoch: t }).operationAt(z === undefined ? [x, y] : [x, y, z]);
  const isDoubted = assumptions.some(({ kind, warning }) => warning && ['datum', 'height', 'epoch'].includes(kind));
  if (operation) {
    const basis = operation.codes.length > 0 ? `${operation.name} (${operation.codes.join(', ')})` : operation.name;
    return { metres: operation.accuracy ?? null, basis: isDoubted ? `${basis}, but see the warnings` : basis };
  }
  if (!isDoubted && sameDatum(crs.datum, to.datum)) return { metres: 0, basis: 'Exact formulas on one datum' };
  return { metres: null, basis: 'No published operation was used: see the warnings' };
}
