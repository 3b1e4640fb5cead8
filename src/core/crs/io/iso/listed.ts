/** The catalogue's system for the code that a text states. Texts get edited and keep their code, so readers check it. */
import { unlessRefused } from '../../../errors';
import type { AnyCrs } from '../../model';
import type { Warn } from '../faults';
import { resolveCode } from '../resolve';
import type { Named } from './statement';

export function listedAs({ id }: Named): AnyCrs | undefined {
  return id && unlessRefused(() => resolveCode(id));
}

export function warnOfCode({ id }: Named, listed: AnyCrs, warn: Warn): void {
  if (!id) return;
  warn(`This is not the definition of ${id.authority}:${id.code}, ${listed.name}. The text counts, not the code.`, id);
}

/** What a system takes from the catalogue once its code is confirmed. */
export function identityOf({ code, area, replacedBy }: AnyCrs): Pick<AnyCrs, 'code' | 'area' | 'replacedBy'> {
  return { code, ...(area && { area }), ...(replacedBy && { replacedBy }) };
}
