/** Tells a grid that a conversion needs from one that would only make it more accurate. */
import { unlessRefused } from '../../core/errors';
import type { Assumption } from '../../core/types';
import { convertPosition } from '../../documents/convert/position';
import type { BatchScan } from '../../documents/drivers/scan';
import type { Target } from '../../documents/model/types';
import { downloadableGrids } from '../missing-grids';

export interface NeededGrids {
  /** Their names on PROJ's grid server. */
  readonly names: readonly string[];
  /** Set where only the heights depend on them. */
  readonly isForHeights: boolean;
  readonly message: string;
}

/** How many positions at the start of a file are tried before it is converted. */
const MOST_TRIED = 200;

/** The grids for want of which a height would stay as it is, or a datum shift be left out. */
export function neededGrids(assumptions: readonly Assumption[]): NeededGrids | undefined {
  const lacksHeights = assumptions.some(({ unconverted }) => unconverted === 'height');
  const lacksShift = assumptions.some(({ kind, warning }) => kind === 'datum' && warning);
  const wants = assumptions.filter(
    ({ kind, missingGrids }) => missingGrids && (kind === 'height' ? lacksHeights : kind === 'datum' && lacksShift),
  );
  const names = downloadableGrids(wants);
  if (names.length === 0) return undefined;
  const isForHeights = wants.every(({ kind }) => kind === 'height');
  const files = `the ${names.length > 1 ? 'grids' : 'grid'} ${names.join(' and ')}`;
  return {
    names,
    isForHeights,
    message: isForHeights ? `The heights cannot be converted without ${files}.` : `The datum shift needs ${files}.`,
  };
}

/** What converting the first positions of a scan would assume. */
export function assumptionsAtStart(scan: BatchScan, target: Target): Assumption[] {
  const found: Assumption[] = [];
  const { epoch, heightReference } = scan.options;
  let tried = 0;
  for (const position of scan.positions()) {
    const assumptions = unlessRefused(() => convertPosition(position, target, { epoch, heightReference }).assumptions);
    if (assumptions) found.push(...assumptions);
    if (++tried === MOST_TRIED) break;
  }
  return found;
}
