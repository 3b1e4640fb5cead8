/** Edits of text that several positions depend on: a table's header, or the `crs` of a parent object. */
import { GeodesyError } from '../../core/errors';
import { quoted } from '../../core/spelling';
import type { TextRange } from '../../core/types';
import { touches } from '../model/ranges';
import type { Edit } from '../model/types';
import type { PositionEdit, SharedText } from '../structure/match';

export class SharedEdits {
  private readonly byStart = new Map<number, Edit>();
  private readonly allowed = new Map<SharedText, boolean>();

  /** `from` is the first position of this window. `ranges` is set where only some positions are converted. */
  constructor(
    private readonly text: string,
    private readonly from: number,
    private readonly ranges?: readonly TextRange[],
  ) {}

  /** Keeps the shared edits of a position, and returns its own. Refuses one that would make other positions wrong. */
  separate(edits: readonly PositionEdit[]): readonly Edit[] {
    for (const { start, end, text, shared } of edits) {
      if (!shared) continue;
      if (!this.mayChange(shared)) {
        const what = start < 0 ? 'Text further up' : quoted(this.text.slice(start, end));
        const message = `${what} describes other positions too, and would have to change. Convert them all together.`;
        throw new GeodesyError('unsupported', message);
      }
      // In a stream, the window with the first of the positions has made the edit.
      if (shared.firstPosition() >= this.from) this.byStart.set(start, { start, end, text });
    }
    return edits.filter(({ shared }) => !shared);
  }

  /** Each edit once. */
  all(): Edit[] {
    return [...this.byStart.values()];
  }

  private mayChange(shared: SharedText): boolean {
    const { ranges, allowed } = this;
    const isChosen = (position: TextRange): boolean => ranges!.some((range) => touches(range, position));
    if (ranges && !allowed.has(shared)) allowed.set(shared, shared.isOnlyIn(isChosen));
    return allowed.get(shared) ?? true;
  }
}
