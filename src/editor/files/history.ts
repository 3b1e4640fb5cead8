/**
 * A CSV cannot say what system it is in, so that is remembered as a choice for the file. Undo, Revert and a checkout
 * bring back an earlier text without a word to us. So each text that a command leaves or replaces is noted with the
 * choices that are true of it, and they apply again whenever the document has that text.
 */
import { workspace, type Disposable, type TextDocument, type Uri } from 'vscode';
import { extensionContext } from '../context';
import { choicesOf, setChoices, type FileChoices } from '../file-choices';

interface State {
  readonly length: number;
  readonly hash: number;
  readonly choices: FileChoices;
}

const MOST_STATES = 40;

const keyOf = (uri: Uri): string => `history:${uri.toString()}`;
const statesOf = (uri: Uri): readonly State[] => extensionContext().workspaceState.get<State[]>(keyOf(uri), []);

function store(uri: Uri, states: readonly State[]): Thenable<void> {
  return extensionContext().workspaceState.update(
    keyOf(uri),
    states.length > 0 ? states.slice(-MOST_STATES) : undefined,
  );
}

/** FNV-1a, over UTF-16 code units. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash;
}

function stateOf(uri: Uri, text: string): State | undefined {
  const hash = hashOf(text);
  return statesOf(uri).find((state) => state.length === text.length && state.hash === hash);
}

export const isNoted = (uri: Uri, text: string): boolean => stateOf(uri, text) !== undefined;

/** Notes what is true of a file whenever it has this text. */
export function note(uri: Uri, text: string, { crs, columns }: FileChoices): void {
  const outdated = stateOf(uri, text);
  const others = statesOf(uri).filter((state) => state !== outdated);
  void store(uri, [...others, { length: text.length, hash: hashOf(text), choices: { crs, columns } }]);
}

/** Changes a document's choices as it now stands. */
export async function choose(document: TextDocument, changes: FileChoices): Promise<void> {
  const { uri } = document;
  if (statesOf(uri).length > 0) note(uri, document.getText(), { ...choicesOf(uri), ...changes });
  await setChoices(uri, changes);
}

/** Gives a system to the noted texts that have none of their own, before the .prj that they rely on is rewritten. */
export function pinSystem(uri: Uri, crs: string): Thenable<void> {
  return store(
    uri,
    statesOf(uri).map((state) => ({ ...state, choices: { ...state.choices, crs: state.choices.crs ?? crs } })),
  );
}

/** Starts afresh, for a file that is new or gone. */
export async function resetFile(
  uri: Uri,
  { crs, columns }: FileChoices = {},
  states: readonly State[] = [],
): Promise<void> {
  await Promise.all([store(uri, states), setChoices(uri, { crs, columns })]);
}

function follow(document: TextDocument): void {
  const { uri } = document;
  const states = statesOf(uri);
  if (states.length === 0) return;
  // Typing seldom gives the length of a noted text, so it seldom costs a hash.
  const length = document.offsetAt(document.lineAt(document.lineCount - 1).range.end);
  const state = states.some((each) => each.length === length) && stateOf(uri, document.getText());
  if (!state) return;
  const { crs, columns } = state.choices;
  if (JSON.stringify({ crs, columns }) !== JSON.stringify(choicesOf(uri))) void setChoices(uri, { crs, columns });
}

function isKnown(uri: Uri): boolean {
  return statesOf(uri).length > 0 || Object.values(choicesOf(uri)).some(Boolean);
}

async function move(from: Uri, to?: Uri): Promise<void> {
  if (to && (isKnown(from) || isKnown(to))) await resetFile(to, choicesOf(from), statesOf(from));
  if (isKnown(from)) await resetFile(from);
}

/** Keeps each file's choices in step with its text and its name. */
export function watchFileHistories(): Disposable[] {
  workspace.textDocuments.forEach(follow);
  return [
    workspace.onDidOpenTextDocument(follow),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => contentChanges.length > 0 && follow(document)),
    workspace.onDidRenameFiles(({ files }) => files.forEach(({ oldUri, newUri }) => void move(oldUri, newUri))),
    workspace.onDidDeleteFiles(({ files }) => files.forEach((uri) => void move(uri))),
    // The next untitled document takes the same name. A change of language also fires this, but leaves it open.
    workspace.onDidCloseTextDocument(({ uri, isUntitled, isClosed }) => isUntitled && isClosed && move(uri)),
  ];
}
