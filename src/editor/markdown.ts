import { MarkdownString } from 'vscode';
import { inert } from './messages';

/** Markdown that shows `text` as it is, on one line, also in a table cell: no link, image, icon or HTML. */
export function escapeMarkdown(text: string): string {
  return inert(text)
    .replace(/[\r\n\u2028\u2029]+/g, ' ')
    .replace(/[\\`*_[\]<>|~&#!]|:(?=\/\/)|(?<=www)\.|@/gi, '\\$&');
}

/** Keeps the words of some Markdown on one line. */
export const unbroken = (markdown: string): string => markdown.replaceAll(' ', '&nbsp;');

/**
 * Keeps some Markdown with icons on one line, where a no-break space would not. An editor too old for the style drops
 * it, and may then break the line before an icon.
 */
export const inOnePiece = (markdown: string): string => `<span style="display:inline-block;">${markdown}</span>`;

export const small = (markdown: string): string => `<small>${markdown}</small>`;

/** A link that runs a command. `label` is Markdown, and `tooltip` is text. */
export function commandLink(label: string, command: string, args: readonly unknown[] = [], tooltip = ''): string {
  // VS Code decodes the query twice, so a percent sign in an argument has to hide in a JSON escape.
  const json = JSON.stringify(args).replaceAll('%', '\\u0025');
  const query = encodeURIComponent(json).replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'));
  const title = tooltip && ` "${escapeMarkdown(tooltip).replaceAll('"', '\\"')}"`;
  return `[${label}](command:${command}?${query}${title})`;
}

/** Markdown with icons, whose links may run the given commands and no others. */
export function trustedMarkdown(markdown: string, enabledCommands: readonly string[]): MarkdownString {
  const result = new MarkdownString(markdown, true);
  result.isTrusted = { enabledCommands };
  // For `small` and `inOnePiece`. Every text from a document has its angle brackets escaped.
  result.supportHtml = true;
  return result;
}

export const warningLine = (message: string): string => `$(warning) ${escapeMarkdown(message)}`;
