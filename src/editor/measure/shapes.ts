import type { TextEditor } from 'vscode';
import { GeodesyError } from '../../core/errors';
import { geometriesNear, shapeOf, underCursor, whollySelected, type Shape } from '../../documents/measure/subject';
import { offsetsOf } from '../edits';
import { scanOf } from '../scans';
import { selectedPositions } from '../selection';
import { runWithProgress } from '../tasks';

/**
 * The selected geometries, or else the selected positions as one line. With a bare cursor: the geometry that it is in,
 * or else what its line holds. Undefined if the user cancels.
 */
export async function shapesAt(editor: TextEditor): Promise<Shape[] | undefined> {
  const { document, selection, selections } = editor;
  const scan = await scanOf(document);
  const isCursor = selections.length === 1 && selection.isEmpty;
  const ranges = (isCursor ? [document.lineAt(selection.active).range] : selections).map((each) =>
    offsetsOf(document, each),
  );
  const span = ranges.reduce((p, q) => ({ start: Math.min(p.start, q.start), end: Math.max(p.end, q.end) }));
  const near = await runWithProgress('Finding geometries', geometriesNear(scan, span));
  if (!near) return undefined;

  const geometriesOrPath = async (): Promise<Shape[]> => {
    if (isCursor && near.length > 0) {
      return underCursor(near, document.offsetAt(selection.active)).map((geometry) => shapeOf(scan, geometry));
    }
    const positions = isCursor ? scan.positionsIn(span) : await selectedPositions(editor);
    const whole = whollySelected(near, ranges, positions.length);
    return whole.length > 0 ? whole.map((geometry) => shapeOf(scan, geometry)) : [{ kind: 'line', parts: [positions] }];
  };
  const shapes = await geometriesOrPath();
  if (shapes.flatMap(({ parts }) => parts.flat()).length >= 2) return shapes;
  throw new GeodesyError('invalid-argument', 'Select two or more positions, or put the cursor in a line or a polygon.');
}
