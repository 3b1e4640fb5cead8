import { findRow, nameOf, type SystemRow } from '../../core/crs/catalogue/rows';
import { GeodesyError } from '../../core/errors';
import { codeEdits } from '../code/fixes';
import type { Rule } from '../rule';

/** The catalogue lists Web Mercator's unofficial code without a replacement. */
const GOOGLE = 'EPSG:900913';

/** A replacement may have been replaced in its turn. One that was withdrawn without a successor is left out. */
function currentRowsOf(codes: readonly string[]): SystemRow[] {
  const [all, rows] = [new Set(codes), [] as SystemRow[]];
  for (const code of all) {
    const row = findRow(...(code.split(':') as [string, string]));
    if (row?.replacedBy) row.replacedBy.forEach((next) => all.add(next));
    else if (row) rows.push(row);
  }
  return rows;
}

export const DEPRECATED_CRS: Rule = {
  id: 'deprecated-crs',
  severity: 'warning',
  description: 'The code of a system that its authority has withdrawn.',
  code({ facts }, report) {
    for (const use of facts.codes) {
      const { start, end, crs, authority, code } = use;
      if (crs instanceof GeodesyError || !crs.replacedBy) continue;
      const written = `${authority}:${code}`;
      // A page that defines the code itself uses it only as a name.
      const isOwn = use.language === 'javascript' && new RegExp(`defs\\W+${written}\\b`).test(facts.text);
      const rows = currentRowsOf(written === GOOGLE ? ['EPSG:3857'] : crs.replacedBy);
      const names = rows.map((row) => `${row.code}, ${nameOf(row)}`);
      const advice = rows.length > 0 ? `It is replaced by ${names.join(', or ')}.` : 'It has no replacement.';
      const fixes = rows.flatMap((row, i) => {
        const edits = codeEdits(use, row.code);
        // A database compares SRIDs as numbers, and a browser's library knows only the codes that it was given.
        const isSafe = rows.length === 1 && (use.language === 'python' || use.language === 'r');
        return edits ? { title: `Use ${names[i]}`, edits, isSafe } : [];
      });
      report({ start, end, message: `${written}, ${crs.name}, is deprecated. ${advice}`, isUncertain: isOwn, fixes });
    }
  },
};
