/** Finds grids that an installed PROJ already has. */
import { homedir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';
import { isFile } from './stat';

const SYSTEM_FOLDERS = [
  '/usr/share/proj',
  '/usr/local/share/proj',
  '/opt/homebrew/share/proj',
  '/opt/local/share/proj',
  '/Applications/QGIS.app/Contents/Resources/proj',
  'C:\\OSGeo4W\\share\\proj',
];

/** The path of the first of a grid's names that is in one of PROJ's data folders. */
export function findInstalledGrid(names: readonly string[], env = process.env): string | undefined {
  const under = (root: string | undefined, ...parts: string[]) => (root ? [join(root, ...parts)] : []);
  const folders = [
    ...[env.PROJ_DATA, env.PROJ_LIB, env.PROJ_USER_WRITABLE_DIRECTORY].flatMap((list) => list?.split(delimiter) ?? []),
    ...under(env.XDG_DATA_HOME ?? join(homedir(), '.local', 'share'), 'proj'),
    ...under(homedir(), 'Library', 'Application Support', 'proj'),
    ...under(env.LOCALAPPDATA, 'proj'),
    ...under(env.CONDA_PREFIX, 'share', 'proj'),
    ...under(env.CONDA_PREFIX, 'Library', 'share', 'proj'),
    ...SYSTEM_FOLDERS,
  ].filter(isAbsolute);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isFile);
}
