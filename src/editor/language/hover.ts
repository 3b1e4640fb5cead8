/** The hover on a code, a PROJ string or WKT in any file, as Markdown. */
import { Hover, MarkdownString, type Position, type TextDocument } from 'vscode';
import {
  describeDefinitionAt,
  type CrsCard,
  type DefinitionCard,
  type PipelineCard,
} from '../../services/definitions/hover';
import type { TextSpan } from '../../services/definitions/word-help';
import { rangeOf } from '../edits';
import { commandLink, escapeMarkdown, trustedMarkdown, warningLine } from '../markdown';
import { sourceTextOf } from '../source-text';

const LINKED_COMMANDS = ['geodesy.preview', 'geodesy.selectCrs'];
const MOST_STEPS = 12;

export function provideHover(document: TextDocument, at: Position): Hover | undefined {
  const found = describeDefinitionAt(sourceTextOf(document), document.offsetAt(at));
  if (!found) return undefined;
  const { range, help, card } = found;
  const contents = [
    help && new MarkdownString(help.lines.map((line) => line.map(writeSpan).join('')).join('  \n')),
    card && writeCard(card),
  ];
  return new Hover(
    contents.filter((content) => !!content),
    rangeOf(document, range),
  );
}

function writeSpan(span: TextSpan): string {
  if (typeof span === 'string') return escapeMarkdown(span);
  return 'code' in span ? `\`${span.code}\`` : `**${escapeMarkdown(span.bold)}**`;
}

function writeCard(card: DefinitionCard): MarkdownString {
  if (card.kind === 'crs') return trustedMarkdown(writeCrs(card), LINKED_COMMANDS);
  return trustedMarkdown(card.kind === 'pipeline' ? writePipeline(card) : warningLine(card.message), []);
}

function writeCrs({ name, code, definition, canPreview, canActivate, warnings, facts }: CrsCard): string {
  const args = [{ crs: definition.length > 200 ? definition.replace(/\s*\n\s*/g, ' ') : definition }];
  const title = [
    `**${escapeMarkdown(name)}**`,
    code && escapeMarkdown(code),
    canPreview && commandLink('$(globe) Preview', 'geodesy.preview', args, 'Show it on the map'),
    canActivate && commandLink('$(check) Make active', 'geodesy.selectCrs', args, 'Make it the active projection'),
  ];
  const lines = [
    ...warnings.map(warningLine),
    ...facts.map(([label, text]) => `**${label}:** ${escapeMarkdown(text)}`),
  ];
  return [title.filter(Boolean).join(' · '), lines.join('  \n')].join('\n\n');
}

function writePipeline({ direction, warnings, steps }: PipelineCard): string {
  return [
    `**PROJ pipeline**${direction ? ` ${direction}` : ''}`,
    ...warnings.map(warningLine),
    steps
      .slice(0, MOST_STEPS)
      .map((name, i) => `${i + 1}. ${escapeMarkdown(name)}`)
      .join('\n'),
    ...(steps.length > MOST_STEPS ? [`and ${steps.length - MOST_STEPS} more`] : []),
  ].join('\n\n');
}
