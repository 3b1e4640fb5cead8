import type { Designer } from '../designs';
import type { Goal } from '../types';

/** A branch of Snyder's list of suggested projections (chapter 6), for one region. */
export interface Branch {
  /** It begins with his number. A branch without one fills a gap in his list. */
  readonly title: string;
  /** Whether the region's shape leads here. The other branches are tried too, for comparison. */
  readonly recommended: boolean;
  readonly designs: Partial<Record<Goal, readonly Designer[]>>;
}
