/** `geodesy_check`, the agents' tool. It reads nothing outside the workspace, and changes nothing. */
import { type CancellationToken, type LanguageModelToolResult, type Uri, workspace } from 'vscode';
import { checkText } from '../../services/checks/check';
import { locateFindings } from '../../services/checks/located';
import { answerOf, readQuestion } from '../../services/checks/question';
import { asRefusal, GeodesyError } from '../../services/errors';
import { uriField } from '../files/file-names';
import { operationContext } from '../operation-context';
import { runTask } from '../tasks';
import { toolResult } from '../tools/result';
import { isInWorkspace } from '../uris';
import { checkableFiles, checkAt, type CheckedFile, summaryOf } from './files';
import { severitiesFor } from './subjects';

/** An agent calls the tool unasked, so it reads nothing that the user has not opened. */
function rootsOf(path: string): Uri[] {
  if (path === '.') return (workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  const uri = uriField({ path }, 'path')!;
  if (isInWorkspace(uri)) return [uri];
  throw new GeodesyError('invalid-argument', 'Supply the "path" of a file or a folder in the workspace.');
}

async function answer(input: unknown, token: CancellationToken): Promise<object> {
  const question = readQuestion(input);
  if ('text' in question) {
    const { text, fileName } = question;
    const document = { text, options: { fileName, context: await operationContext() } };
    const findings = await runTask(checkText(document, { severities: severitiesFor() }), token);
    return answerOf(locateFindings(fileName, findings ?? [], text), 1, []);
  }
  const results: CheckedFile[] = [];
  for (const uri of await checkableFiles(rootsOf(question.path), token)) {
    const checked = token.isCancellationRequested ? undefined : await checkAt(uri, token);
    if (checked) results.push(checked);
  }
  const { findings, checked, skipped } = summaryOf(results);
  return answerOf(findings, checked, skipped);
}

export async function invoke(input: unknown, token: CancellationToken): Promise<LanguageModelToolResult> {
  const result = await answer(input, token).catch(asRefusal);
  return toolResult(
    result instanceof GeodesyError ? { error: { code: result.code, message: result.message } } : result,
  );
}
