import type { LanguageModelToolResult } from 'vscode';
import { answerTool, type ToolName } from '../../services/answers/tools';
import { operationContext } from '../operation-context';
import { toolResult } from './result';

export async function invoke(name: ToolName, input: unknown): Promise<LanguageModelToolResult> {
  return toolResult(answerTool(name, input, await operationContext()));
}
