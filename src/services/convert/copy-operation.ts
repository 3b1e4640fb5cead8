/** The operation that converts one position, to be written for another program. */
import { warningsIn } from '../../core/assumptions';
import { findNotation } from '../../core/notation/registry';
import type { OperationContext } from '../../core/operations/context';
import { transformer } from '../../core/operations/transformer';
import type { FoundPosition, SourcePoint } from '../../documents/model/types';
import { isOwnZone, ownZoneOf } from '../active-projection';
import type { OperationForm, OperationRequest, OperationText } from '../operation-text';

/** `to` is a definition, or `UTM` for the position's own zone. Refuses a position that cannot be converted. */
export function operationRequest(position: FoundPosition, to: string, context: OperationContext): OperationRequest {
  const { crs, x, y, z, t } = sourceOf(position, context);
  const request = {
    transformer: transformer(crs, isOwnZone(to) ? ownZoneOf(position) : to, { context }),
    point: t !== undefined ? [x, y, z ?? NaN, t] : z !== undefined ? [x, y, z] : [x, y],
    grids: context.grids,
  };
  request.transformer.point(request.point);
  return request;
}

/** A British grid reference is shifted to WGS 84 as it is read, but the other program must start from the grid. */
function sourceOf({ source, notation }: FoundPosition, context: OperationContext): SourcePoint {
  const code = findNotation(notation ?? '')?.gridCrs;
  if (!code) return source;
  const toGrid = transformer(source.crs, code, { context });
  // The centre of a square is on a half metre, and the way there and back leaves it a few millimetres off.
  const [x, y] = toGrid.point([source.x, source.y]).map((metres) => Math.round(2 * metres) / 2);
  return { ...source, crs: toGrid.to, x, y };
}

/** `warnings` are those of the conversion itself. */
export function writeOperation(request: OperationRequest, form: OperationForm): OperationText & { warnings: string[] } {
  return { ...form.write(request), warnings: warningsIn(request.transformer.explain(request.point)) };
}
