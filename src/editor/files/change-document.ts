/** The last steps of each command that changes a whole document. */
import type { TextRange } from '../../core/types';
import type { Change } from '../../documents/model/types';
import { changeText, targetsOf } from '../../services/convert/document';
import { describeChange, type CommandOutcome } from '../../services/convert/outcome';
import { firstPosition } from '../../services/positions';
import { askWhatIsMissing } from '../convert/questions';
import { scanAgain } from '../scans';
import { formatSettings } from '../settings';
import { cutAction } from './edges';
import { reportOutcome } from './outcome';
import type { ResolvedDocument } from './resolve';
import { rewrite } from './rewrite';

interface DocumentChange {
  readonly change: Change;
  /** Default: all of the document. */
  readonly ranges?: readonly TextRange[];
  /** Such as "Reprojecting". */
  readonly title: string;
  /** Starts the report of a conversion. Default: "Converted". */
  readonly verb?: string;
}

/** Asks what the change depends on, makes it, and reports the outcome. Undefined if it was not made. */
export async function changeDocument(
  resolved: ResolvedDocument,
  request: DocumentChange,
): Promise<CommandOutcome | undefined> {
  const [{ document, mayAsk }, { change, ranges, title, verb }] = [resolved, request];
  const answers = mayAsk
    ? await askWhatIsMissing(firstPosition(resolved.scan, ranges), targetsOf(change), resolved.scan.options)
    : {};
  const scan = answers && (await scanAgain(document, resolved.scan, answers));
  if (!scan) return undefined;
  const done = await rewrite({ ...resolved, scan }, title, (current) =>
    changeText(current, change, formatSettings(document.uri), ranges),
  );
  if (!done) return undefined;

  const { outcome, newCrs, isEdited, undo } = done;
  const redoWith = (next: Change) => async () => {
    const before = await undo();
    return before && changeDocument(before, { ...request, change: next });
  };
  // Edges are straight in the old system, so a cut has to start from the old text.
  const actions = cutAction(outcome, change, redoWith);
  const did = (positions: string): string =>
    isEdited
      ? describeChange(change, positions, newCrs, verb)
      : `Nothing was changed: the result for ${positions} is the same text`;
  reportOutcome(document.uri, did, outcome, { actions, redo: redoWith(change) });
  return outcome;
}
