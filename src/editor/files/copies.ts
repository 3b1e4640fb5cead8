/** Gives a file that was copied in the Explorer the system of its original. VS Code names only the new file. */
import { FileType, Uri, workspace } from 'vscode';
import { asRefusal, GeodesyError } from '../../services/errors';
import { prjFor } from '../../services/files/memory';
import { choicesOf, fileMemory, followSavedText, savedTextOf } from '../file-choices';
import { sidecarBeside, sidecarInForce } from '../scan-options';
import { folderOf } from '../uris';
import { carrySidecar } from './sidecar';

/** In bytes. Larger files are not compared. */
const LARGEST = 64_000_000;
/** How many new files, and how many possible originals of each, are looked at. */
const MOST_FILES = 200;

const stemOf = (name: string): string => name.replace(/\.[^./]*$/, '');
const extensionOf = ({ path }: Uri): string => path.slice(stemOf(path).length);

function sizeOf(uri: Uri): Thenable<number | undefined> {
  return workspace.fs.stat(uri).then(
    ({ type, size }) => (type & FileType.File ? size : undefined),
    () => undefined,
  );
}

/**
 * The files of the same kind that have a system to pass on: those in the same folder with a .prj, and those remembered.
 */
async function possibleOriginals(copy: Uri): Promise<Uri[]> {
  const entries = await workspace.fs.readDirectory(folderOf(copy)).then(undefined, () => []);
  const beside = entries
    .filter(([name]) => /\.prj$/i.test(name))
    .map(([name]) => Uri.joinPath(folderOf(copy), stemOf(name) + extensionOf(copy)).toString());
  return [...new Set([...beside, ...fileMemory().files()])]
    .filter((file) => file !== copy.toString())
    .map((file) => Uri.parse(file))
    .filter((uri) => uri.scheme === copy.scheme && extensionOf(uri) === extensionOf(copy))
    .slice(0, MOST_FILES);
}

async function originalOf(copy: Uri): Promise<Uri | undefined> {
  const size = await sizeOf(copy);
  if (!size || size > LARGEST) return undefined;
  const same: Uri[] = [];
  let text: string | undefined;
  for (const uri of await possibleOriginals(copy)) {
    if ((await sizeOf(uri)) !== size) continue;
    text ??= await savedTextOf(copy);
    if (text !== undefined && (await savedTextOf(uri)) === text) same.push(uri);
  }
  // Files with the same numbers may be in different systems, and then there is no telling which was copied.
  const readings = await Promise.all(
    same.map(async (uri) => {
      const choices = fileMemory().notedFor(uri.toString(), text!) ?? choicesOf(uri);
      return choices.crs ?? prjFor(choices, await sidecarInForce(uri, choicesOf(uri)));
    }),
  );
  return new Set(readings).size === 1 ? same[0] : undefined;
}

export async function followCopies(created: readonly Uri[]): Promise<void> {
  for (const copy of created.slice(0, MOST_FILES)) {
    // A .prj that cannot be read is reported when its file is.
    const original = await originalOf(copy).catch(asRefusal);
    if (!original || original instanceof GeodesyError) continue;
    await fileMemory().copy(original.toString(), copy.toString());
    await followSavedText(copy);
    if ((await sidecarBeside(copy)) === undefined) await carrySidecar(original, choicesOf(original), copy);
  }
}
