/** How much text an opening has before its first value, for the names that lead up to it, and in all. */
const [LEAD, LENGTH] = [600, 1500];

/**
 * The text around the first values of some kind in a document. Where nothing separates the pairs of a long run, the first
 * tell which value leads. It is kept for the later windows of a stream.
 */
export class Opening {
  private found?: string;
  private searched?: string;

  constructor(private readonly firstValue: RegExp) {}

  in(text: string): string {
    const at = this.found === undefined && text !== this.searched ? text.search(this.firstValue) : -1;
    this.searched = text;
    if (at >= 0) this.found = text.slice(Math.max(0, at - LEAD), at + LENGTH - LEAD);
    return this.found ?? '';
  }
}
