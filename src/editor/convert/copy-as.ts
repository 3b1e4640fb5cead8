import { env, type ExtensionContext, type TextDocument } from 'vscode';
import { attempt, GeodesyError } from '../../core/errors';
import type { Assumption } from '../../core/types';
import { assumptionsOf, writePosition } from '../../documents/position';
import { positionsOf } from '../../documents/selected';
import { activeEditor } from '../arguments';
import { formatSettings } from '../settings';
import { tellOutcome } from './outcome';
import { requestOf, type Request } from './request';

/** Puts the results on the clipboard, one a line. */
export async function copyResults(document: TextDocument, request: Request): Promise<void> {
  const { target, reading } = request;
  const format = formatSettings();
  const lines: string[] = [];
  const problems = [...reading.selected.problems];
  const assumptions: Assumption[] = [];
  for (const position of positionsOf(reading.selected)) {
    const text = attempt(() => writePosition(position, target, format));
    if (text instanceof GeodesyError) {
      problems.push({ start: position.start, end: position.end, kind: 'unconvertible', message: text.message });
      continue;
    }
    lines.push(text);
    assumptions.push(
      ...position.assumptions,
      ...(target.kind === 'crs' ? assumptionsOf(position.source, target.crs) : []),
    );
  }
  if (lines.length) await env.clipboard.writeText(lines.join('\n'));
  tellOutcome(document, { ...request, copy: true }, { converted: lines.length, problems, assumptions });
}

/** `geodesy.copyAs`, with `{ to, from? }`: as `geodesy.convert`, but the document stays as it is. */
export async function run(context: ExtensionContext, argument?: unknown): Promise<void> {
  const editor = activeEditor();
  const request = await requestOf(context, editor, 'Copy', argument);
  if (request) await copyResults(editor.document, request);
}
