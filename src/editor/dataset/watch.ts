import { Disposable, Uri } from 'vscode';
import { isPartOf } from '../../services/files/companions';
import { nameOf, watchFolderOf } from '../uris';

/** A program writes a file in many steps. It is read again after a pause of this length. */
const DELAY_MS = 300;

/** Reports that a file, or one that belongs with it, was changed, made or deleted. */
export function watchDataset(uri: Uri, onChange: () => void): Disposable {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const changed = (other: Uri): void => {
    if (!isPartOf(nameOf(other), nameOf(uri))) return;
    clearTimeout(timer);
    timer = setTimeout(onChange, DELAY_MS);
  };
  return Disposable.from(watchFolderOf(uri, changed), { dispose: () => clearTimeout(timer) });
}
