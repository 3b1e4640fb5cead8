/** Runs an operation on a document: one undo step, after which the document is still read rightly. */
import { workspace, type TextDocument, type TextEditor } from 'vscode';
import type { Crs } from '../../core/crs/model';
import type { TextRange } from '../../core/types';
import { inOrder } from '../../documents/edits';
import type { Rewrite, Task } from '../../documents/types';
import { applyEdits, offsetsOf } from '../edits';
import { choicesOf, setChoices, type FileChoices } from '../file-choices';
import { scanOptionsOf } from '../scan-options';
import { runWithProgress } from '../tasks';
import { choose, isNoted, note } from './history';
import { MOST_FAILURES, tellOutcome, type Failure, type Outcome } from './outcome';
import type { DocumentReading } from './reading';
import { definitionOf, offerToUpdateSidecar } from './sidecar';

export interface Operation {
  /** Such as "Reprojecting". */
  readonly title: string;
  /** Words the result, for a count of positions. */
  readonly did: (positions: string) => string;
  readonly task: Task<Rewrite>;
  /** Set where it puts the whole document in another system. */
  readonly crs?: Crs;
}

/** The selections that are not empty. Undefined where there are none, which means the whole document. */
export function selectedRanges({ document, selections }: TextEditor): TextRange[] | undefined {
  const ranges = selections.filter(({ isEmpty }) => !isEmpty).map((selection) => offsetsOf(document, selection));
  const isAll = ranges.length === 1 && ranges[0].end - ranges[0].start === document.getText().length;
  return ranges.length === 0 || isAll ? undefined : inOrder(ranges);
}

/** By their lines in the edited document. */
function failuresOf(document: TextDocument, { problems, edits }: Rewrite): Failure[] {
  let [next, shift] = [0, 0];
  return inOrder(problems.slice(0, MOST_FAILURES)).map(({ start, message }) => {
    for (; next < edits.length && edits[next].end <= start; next++) {
      shift += edits[next].text.length - (edits[next].end - edits[next].start);
    }
    return { line: document.positionAt(start + shift).line + 1, message };
  });
}

/** What Revert would bring back, where that is not the text in hand. */
async function savedText({ uri, isDirty, isUntitled }: TextDocument): Promise<string | undefined> {
  if (!isDirty || isUntitled) return undefined;
  const bytes = await workspace.fs.readFile(uri).then(undefined, () => undefined);
  return bytes && workspace.decode(bytes, { uri });
}

/** Undefined if the user cancels, or the document has changed since it was read. */
export async function rewrite(reading: DocumentReading, operation: Operation): Promise<Outcome | undefined> {
  const { document, version, scan, answers } = reading;
  const { uri } = document;
  const result = await runWithProgress(operation.title, operation.task);
  if (!result) return undefined;
  const crs = result.converted > 0 ? (result.unstatedCrs ?? operation.crs) : undefined;
  const [saved, options] = crs ? await Promise.all([savedText(document), scanOptionsOf(uri)]) : [];
  const sidecar = options?.sidecar;
  // A choice overrides what the file declares, so none is kept where the file now speaks for itself.
  const definition = crs && (result.unstatedCrs || sidecar !== undefined) ? definitionOf(crs) : undefined;
  const before: FileChoices = { ...choicesOf(uri), ...answers };
  if (!(await applyEdits(document, version, result.edits))) return undefined;

  const { converted, problems, assumptions } = result;
  const outcome = { converted, failed: problems.length, failures: failuresOf(document, result), assumptions };
  if (crs) {
    const after = { ...before, crs: definition };
    if (saved !== undefined && !isNoted(uri, saved)) note(uri, saved, before);
    note(uri, scan.text, before);
    note(uri, document.getText(), after);
    await setChoices(uri, after);
    if (sidecar !== undefined) void offerToUpdateSidecar(uri, sidecar, crs, () => choicesOf(uri).crs === definition);
  } else if (converted > 0 && Object.keys(answers).length > 0) {
    await choose(document, answers);
  }
  void tellOutcome(uri, operation.did, outcome);
  return outcome;
}
