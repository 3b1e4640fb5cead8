/** Checks a program, a page, or the cells of a notebook. */
import { analyseCode, type AnalysedCode } from '../../checks/code/analyse';
import type { Finding } from '../../checks/rule';
import { CODE_RULES } from '../../checks/rules/for-code';
import { rulesThatAreOn, runRules } from '../../checks/runner';
import type { TextRange } from '../../core/types';
import { withoutMagics } from '../../documents/code/fragments';
import { shifted } from '../../documents/model/ranges';
import type { ParseCache, Task } from '../../documents/model/types';
import { sourceOf } from '../../documents/prose/structures';
import type { SourceText } from '../definitions/locate';
import { headerReader, type FileFinder } from './headers';
import type { CheckedText, CheckOptions } from './options';

/** Longer than any line of tildes that a cell has. */
const FENCE = '~'.repeat(250);

/** Undefined for a text without code that names a library of ours. */
export function analyse({ text, options }: CheckedText, findFiles?: FileFinder): Task<AnalysedCode | undefined> {
  return analyseCode(sourceOf(text, options), findFiles && headerReader(findFiles));
}

export function* checkCode(document: CheckedText, { severities, findFiles }: CheckOptions): Task<Finding[]> {
  const code = rulesThatAreOn(CODE_RULES, severities).length > 0 ? yield* analyse(document, findFiles) : undefined;
  return code ? yield* runRules(CODE_RULES, 'code', code, severities) : [];
}

/** The findings of each cell, in its own offsets. The cells are followed once for all, as the chunks of one Quarto document. */
export function* checkCells(
  cells: readonly SourceText[],
  options: CheckOptions,
  parseCache?: ParseCache,
): Task<Finding[][]> {
  let text = '';
  const places = cells.map((cell): TextRange => {
    const start = (text += `${FENCE}${cell.language}\n`).length;
    text += `${withoutMagics(cell.text)}\n${FENCE}\n`;
    return { start, end: start + cell.text.length };
  });
  const findings = yield* checkCode({ text, options: { language: 'quarto', parseCache } }, options);
  return places.map(({ start, end }) => {
    const isInCell = (range: TextRange): boolean => range.start >= start && range.end <= end;
    const moved = <T extends TextRange>(one: T): T => shifted(one, -start);
    return findings.filter(isInCell).map((finding) => ({
      ...moved(finding),
      fixes: finding.fixes
        .filter(({ edits }) => edits.every(isInCell))
        .map((fix) => ({ ...fix, edits: fix.edits.map(moved) })),
    }));
  });
}
