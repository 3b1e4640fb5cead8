import { LanguageModelTextPart, LanguageModelToolResult } from 'vscode';

export function toolResult(answer: unknown): LanguageModelToolResult {
  return new LanguageModelToolResult([new LanguageModelTextPart(JSON.stringify(answer))]);
}
