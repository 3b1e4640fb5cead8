import { insertion } from '../../documents/model/edits';
import type { Rule } from '../rule';

export const DISCARDED_RESULT: Rule = {
  id: 'discarded-result',
  severity: 'warning',
  description: 'A transformation whose result is thrown away.',
  code({ facts }, report) {
    for (const { site, variable, isOwn, assign } of facts.discarded) {
      const effect = variable ? `${variable} stays as it was` : 'nothing changes';
      const message = `${site.name} returns a copy, which is not used here, so ${effect}.`;
      // JavaScript's variable may be a constant.
      const isSafe = /crs|^st_/.test(site.name);
      const edits = [insertion(site.start, `${variable} ${assign} `)];
      report({
        ...site.word,
        message,
        fixes: isOwn ? [{ title: `Assign the result to ${variable}`, edits, isSafe }] : [],
      });
    }
  },
};
