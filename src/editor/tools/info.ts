/** The tool `geodesy_info`. */
import type { LanguageModelToolResult } from 'vscode';
import { refusalOf } from '../../services/answers/question';
import { checkFields, refuseMissing, optionalText } from '../../services/answers/tools';
import { describeFile } from '../../services/datasets/summary';
import { asRefusal, GeodesyError } from '../../services/errors';
import { openWithCompanions } from '../../services/files/companions';
import { uriField } from '../files/file-names';
import { scanOptionsOf } from '../scan-options';
import { isInWorkspace } from '../uris';
import { fileAt } from '../workspace-file';
import { toolResult } from './result';

async function answer(input: unknown): Promise<object> {
  checkFields(input, ['path', 'layer']);
  const given = uriField(input, 'path') ?? refuseMissing('path', '"data/roads.gpkg"');
  // An agent calls it unasked, so it reads nothing that the user has not opened.
  if (!isInWorkspace(given))
    throw new GeodesyError('invalid-argument', 'Supply the "path" of a file in the workspace.');
  const job = { fileName: given.path, layer: optionalText(input, 'layer'), scan: await scanOptionsOf(given) };
  return describeFile(openWithCompanions(await fileAt(given)), job);
}

export async function invoke(input: unknown): Promise<LanguageModelToolResult> {
  const result = await answer(input).catch(asRefusal);
  return toolResult(result instanceof GeodesyError ? refusalOf(result, 'a .prj') : result);
}
