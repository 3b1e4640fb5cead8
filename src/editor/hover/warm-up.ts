/**
 * Most of a first hover is V8 compiling its code, and a pointer that rests on any file asks for one. So a hover on a sample
 * is worked out beforehand, in steps that leave the extension host free between them, and that wait for other work.
 */
import { Position, Uri, type TextDocument } from 'vscode';
import { activeProjection } from '../../services/active-projection';
import { describePosition, hoveredPosition } from '../../services/inspect/hover';
import { scanText } from '../../services/scan';
import { HAS_NODE } from '../has-node';
import { operationContext } from '../operation-context';
import { formatSettings, listSetting } from '../settings';
import { runTask, whenIdle } from '../tasks';

const SAMPLE = { text: '51.47783, -0.00139', language: 'plaintext' };

/** As much of a document as a hover reads. A real one would show among the user's editors. */
function sampleDocument(): TextDocument {
  const document: Partial<TextDocument> = {
    uri: Uri.from({ scheme: 'untitled', path: 'geodesy-sample' }),
    languageId: SAMPLE.language,
    isUntitled: true,
    version: 1,
    getText: () => SAMPLE.text,
    offsetAt: ({ character }) => character,
    positionAt: (offset) => new Position(0, offset),
  };
  return document as TextDocument;
}

export async function warmUp(): Promise<void> {
  const sections = listSetting('hover.sections');
  if (!sections.length) return;
  await whenIdle();
  // Grids that a setting names may raise a warning, and the web host reads its grids whole. Those wait until they are needed.
  const mayReadGrids = HAS_NODE && listSetting('grids').length === 0;
  if (mayReadGrids) await operationContext();
  const scan = (await runTask(scanText(SAMPLE, '', { defaultCrs: 'EPSG:4326' })))!;
  await whenIdle();
  const position = hoveredPosition(scan, 0).position!;
  for (const notations of [[], listSetting('hover.notations')]) {
    await whenIdle();
    describePosition(scan, position, activeProjection(undefined), { sections, notations, format: formatSettings() });
  }
  const { provideHover } = await import('./hover');
  // V8 compiles a regular expression when it is used a second time, so the whole way is gone more than once.
  for (let round = 0; mayReadGrids && round < 2; round++) {
    await whenIdle();
    await provideHover(sampleDocument(), new Position(0, 0));
  }
}
