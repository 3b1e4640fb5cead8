/** The structure of a JSON text or a sequence of them (RFC 8142), window by window, whatever the order of members. */
import { GeodesyError } from '../../../core/errors';
import { skipSpacesBack } from '../../model/numbers';
import type { Problem, Task } from '../../model/types';
import { DEEPEST, JSON_TOO_DEEP, SLICE } from '../../contents/findings';
import type { Window } from '../../contents/format';
import { endOfJsonValue } from '../json/values';
import { OpenValue } from './frames';
import { type GeoObject, MEMBERS, type Spanning, wordAt } from './objects';
import { type Token, Tokens } from '../json/tokens';

interface ObjectTree {
  readonly roots: GeoObject[];
  readonly faults: Problem[];
  /** How far the window was read. */
  readonly end: number;
}

/** A place where a window may end, with what is open there. */
interface Cut {
  readonly at: number;
  readonly frame: OpenValue | undefined;
  /** That of the frame there. */
  readonly nesting: number;
}

const cutAt = (at: number, frame?: OpenValue, nesting = -1): Cut => ({ at, frame, nesting });

/** Members that are edited, or beside which one is added, are never cut from their commas. */
const isKeptWhole = (key: string): boolean => key === 'crs' || key === 'type' || key === 'bbox';

export class ObjectReader {
  /** Set where nothing is known of what lies ahead, so that a window must hold whole top-level values. */
  needsWholeRoots = false;
  /** Set where every feature is known to fit in a window, so that none is cut wherever the windows fall. */
  keepsFeaturesWhole = false;
  /** Whether any window has ended inside a value other than an array of objects. */
  private hasSplit = false;
  /** Where the last window ended, in it and in the stream, and whether that was inside a geometry or another value. */
  private cut = cutAt(0);
  private offset = 0;
  private isSplit = false;
  private isSequence = false;

  private text = '';
  private more = false;
  private maySplit = false;
  private wholeFeatures = false;
  private tokens = new Tokens('');
  private roots: GeoObject[] = [];
  private faults: Problem[] = [];
  private frame: OpenValue | undefined = undefined;
  /** The outermost place between two objects, and the last place of any kind. */
  private between: Cut | undefined = undefined;
  private anywhere: Cut | undefined = undefined;
  /** The top-level value being read: its start, or -1, how many roots precede it, and whether it has one line so far. */
  private root = { start: -1, before: 0, isOneLine: false };
  private previous: Token = 'end';
  private previousStart = 0;
  private previousEnd = 0;
  private unmatchedEnd = -1;

  /**
   * `spanning` is by the offset of each object in the stream, and reading adds to it. A reader that
   * `isLookingAhead` only fills it, and passes over the objects that lie within one window.
   */
  constructor(
    private readonly spanning: Map<number, Spanning>,
    private readonly isLookingAhead = false,
  ) {}

  /** Whether the last window ended inside a top-level value. */
  get isInsideValue(): boolean {
    return this.cut.frame !== undefined;
  }

  /** Whether all that it has read is one collection, and the windows ended between its features. */
  get isOneCollection(): boolean {
    const [only, ...others] = this.spanning.values();
    return only?.type === 'featurecollection' && others.length === 0 && !this.isSequence && !this.hasSplit;
  }

  /** The collection between whose features the last window ended, if it is a top-level value. */
  get openCollection(): GeoObject | undefined {
    const { frame } = this.cut;
    return frame?.level === 2 && frame.closer === ']' && frame.under === 'features' ? frame.holder : undefined;
  }

  *read({ text, more = false, isFull = false, wholeFeatures = false }: Window): Task<ObjectTree> {
    this.wholeFeatures = wholeFeatures || this.keepsFeaturesWhole;
    [this.text, this.more, this.tokens, this.roots, this.faults] = [text, more, new Tokens(text), [], []];
    this.maySplit = more && !this.needsWholeRoots && !this.keepsFeaturesWhole && (isFull || this.isSplit);
    this.between = this.anywhere = undefined;
    [this.root, this.previous, this.previousStart, this.unmatchedEnd] = [
      { start: -1, before: 0, isOneLine: false },
      'end',
      0,
      -1,
    ];
    this.reopen();
    while (this.readUpTo(Math.min(text.length, this.tokens.end + SLICE))) yield this.tokens.end / text.length;

    if (!more && this.frame) this.abandon(text.length, this.isSequence);
    const cut = more
      ? (this.between ?? this.anywhere ?? (this.frame ? undefined : cutAt(this.previousStart)))
      : cutAt(text.length);
    this.isSplit = cut !== undefined && cut === this.anywhere;
    this.hasSplit ||= this.isSplit;
    if (!cut) return { roots: [], faults: [], end: 0 };
    const roots = this.roots.filter(({ start }) => start < cut.at);
    this.suspend(cut);
    this.remember(roots);
    return { roots, faults: this.faults.filter(({ start }) => start < cut.at || !more), end: cut.at };
  }

  /** Returns whether there is more to read. */
  private readUpTo(pause: number): boolean {
    const { text, tokens } = this;
    for (;;) {
      if (this.frame && this.frame.nesting >= 0) this.skipNumbers(this.frame, pause);
      if (tokens.end >= pause) return tokens.end < text.length;
      let token = tokens.next();
      const { start } = tokens;
      const { frame, previous } = this;
      if (token === 'end') return false;
      if (token === ':') {
        if (frame?.object && previous === 'string') frame.readKey(text, this.previousStart, this.previousEnd);
      } else if (token === 'string' || token === 'word') {
        if (previous === ':') frame?.setMember(start, tokens.end);
      } else if (token === ',') {
        if (frame && this.more) this.noteComma(frame, start);
      } else if (token === 'separator') {
        if (frame) this.abandon(start, true);
        this.isSequence = true;
      } else if (frame && frame.nesting >= 0 && (token === '[' || (token === ']' && frame.nesting > 0))) {
        frame.nesting += token === '[' ? 1 : -1;
      } else if (token === '{' || token === '[') {
        if (frame?.level === DEEPEST) return this.refuseDepth(start);
        token = this.open(token, start);
      } else {
        if (frame?.closer !== token && start !== this.unmatchedEnd)
          this.fault(start, `This ${token} closes nothing that is open.`);
        if (frame?.closer !== token) this.unmatchedEnd = tokens.end;
        if (frame) this.close(frame, tokens.end);
      }
      this.previous = token;
      this.previousStart = start;
      this.previousEnd = tokens.end;
    }
  }

  private skipNumbers(frame: OpenValue, pause: number): void {
    const { text, tokens } = this;
    const from = tokens.end;
    tokens.end = frame.skipNumbers(text, from, pause);
    // A long geometry is cut after a closing bracket.
    for (let at = tokens.end, { nesting } = frame; this.maySplit && at > from; at--) {
      if (text[at - 1] === '[') nesting--;
      if (text[at - 1] !== ']') continue;
      this.anywhere = cutAt(at, frame, nesting);
      return;
    }
  }

  /** Opens an object or an array, or passes over all of it. Returns the last token that it has read. */
  private open(token: '{' | '[', start: number): Token {
    const { text, between } = this;
    if (token === '{' && this.frame && this.root.isOneLine) this.endCutLine(this.frame, start);
    const parent = this.frame;
    const closer = token === '{' ? '}' : ']';
    const isElement = between !== undefined && between.frame === parent;
    const isPassed = parent?.key === 'properties' || (this.isLookingAhead && isElement);
    const end = isPassed
      ? endOfJsonValue(
          text,
          start,
          Math.min(text.length, start + (this.isLookingAhead && isElement ? Infinity : SLICE)),
        )
      : -1;
    if (!parent) {
      this.isSequence ||= between !== undefined || this.offset > 0;
      this.root = { start, before: this.roots.length, isOneLine: true };
    }
    if (end >= 0) {
      this.tokens.end = end;
      if (parent) parent.setMember(start, end);
      else this.between = cutAt(end);
      return closer;
    }
    const { object } = (this.frame = new OpenValue(parent, closer, start));
    if (object) (parent?.holder?.children ?? this.roots).push(object);
    return token;
  }

  private close({ object, start, parent }: OpenValue, end: number): void {
    this.frame = parent;
    if (parent) parent.setMember(start, end);
    else this.between = cutAt(end);
    if (!object) return;
    object.end = end;
    const matters = object.children.length > 0 || object.type || object.coordinates || object.crs || object.spanning;
    if (!matters && !object.isFeature) (parent?.holder?.children ?? this.roots).pop();
  }

  private noteComma(frame: OpenValue, start: number): void {
    const isBetween = this.previous === '}' && frame.closer === ']' && !frame.isIgnored && !this.needsWholeRoots;
    if (this.wholeFeatures && frame.under !== 'features' && frame.level > 1) return;
    if ((!isBetween && !this.maySplit) || frame.nesting >= 0 || isKeptWhole(frame.key)) return;
    if (isBetween && (!this.between || frame.level <= (this.between.frame?.level ?? 0)))
      this.between = cutAt(start, frame);
    if (this.maySplit) this.anywhere = cutAt(start + 1, frame);
  }

  /** In a text with one value a line, a line that is cut short must not swallow those after it. */
  private endCutLine(frame: OpenValue, start: number): void {
    const { text, root } = this;
    const before = text.charCodeAt(start - 1);
    if (before !== 0x0a && before !== 0x0d) return;
    const lineEnd = skipSpacesBack(text, 0, start);
    const expectsObject = frame.nesting < 0 && (frame.closer === ']' ? '[,' : ':').includes(this.previous);
    root.isOneLine = !/[\n\r]/.test(text.slice(root.start, lineEnd));
    if (root.isOneLine && (this.isSequence || !expectsObject)) this.abandon(lineEnd, (this.isSequence = true));
  }

  /** A record that is cut short stays as it is, and those after it are read. A lone text is read as far as it goes. */
  private abandon(end: number, isRecord: boolean): void {
    const { start } = this.root;
    if (start >= 0) this.fault(start, 'The JSON that starts here is never closed.');
    // It started in an earlier window.
    else this.fault(skipSpacesBack(this.text, 0, end), 'The JSON that ends here is never closed.');
    this.closeAll(end, isRecord);
  }

  private closeAll(end: number, isRecord: boolean): void {
    while (this.frame) this.close(this.frame, end);
    if (isRecord && this.root.start >= 0) this.roots.length = this.root.before;
  }

  private fault(start: number, message: string): void {
    this.faults.push({ kind: 'unreadable', start, end: start + 1, message });
  }

  private refuseDepth(start: number): false {
    if (this.more) throw new GeodesyError('limit-exceeded', JSON_TOO_DEEP, { range: { start, end: start + 1 } });
    this.fault(start, JSON_TOO_DEEP);
    this.closeAll(this.text.length, this.isSequence);
    return false;
  }

  /** Opens again what was open where the last window ended. */
  private reopen(): void {
    const { frame: innermost, nesting } = this.cut;
    const open: OpenValue[] = [];
    for (let frame = innermost; frame; frame = frame.parent) open.unshift(frame);
    for (const frame of open) {
      const { object, parent } = frame;
      frame.start = -1;
      if (parent?.object) parent.key = frame.under;
      if (!object) continue;
      for (const name of MEMBERS) object[name] = undefined;
      [object.start, object.children, object.openArrays] = [-1, [], 0];
      (parent?.holder?.children ?? this.roots).push(object);
    }
    this.frame = innermost;
    if (innermost) innermost.nesting = nesting;
    if (nesting >= 0) innermost!.holder!.openArrays = nesting + 1;
  }

  /** Ends the objects that are open at a cut there, and marks them as spanning. */
  private suspend(cut: Cut): void {
    if (cut.nesting >= 0) cut.frame!.holder!.coordinates = { keyStart: 0, start: cut.frame!.start, end: cut.at };
    for (let frame = cut.frame; frame; frame = frame.parent) {
      const { object, start } = frame;
      if (!object) continue;
      object.end = cut.at;
      object.children = object.children.filter((child) => child.start < cut.at);
      for (const name of MEMBERS) if ((object[name]?.start ?? 0) >= cut.at) object[name] = undefined;
      if (object.spanning) continue;
      object.spanning = this.spanning.get(this.offset + start) ?? {};
      this.spanning.set(this.offset + start, object.spanning);
    }
    this.cut = cut;
    this.offset += cut.at;
  }

  private remember(objects: readonly GeoObject[]): void {
    for (const { spanning, type, crs, bbox, children } of objects) {
      if (!spanning) continue;
      // Copies, so that the window is not kept in memory for the sake of a slice.
      if (type) spanning.type = [...wordAt(this.text, type.start, type.end)].join('');
      if (crs) spanning.crs = [...this.text.slice(crs.start, crs.end)].join('');
      if (bbox) spanning.hasBbox = true;
      this.remember(children);
    }
  }
}
