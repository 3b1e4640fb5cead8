/** A data file as the rules see it. What several of them need is worked out once, when the first asks. */
import { GeodesyError } from '../../core/errors';
import type { TextRange } from '../../core/types';
import { problemsIn } from '../../documents/contents/problems';
import { type BatchScan, diagnose, isTextScan } from '../../documents/drivers/scan';
import type { Problem, Task } from '../../documents/model/types';
import type { Report } from '../rule';
import { type CheckedGeometry, readGeometries, type Records } from './geometries';
import { readVertices, type Vertices } from './vertices';

export interface WrongSystem extends TextRange {
  readonly message: string;
  /** The system that the numbers evidently are in. */
  readonly readAs?: { readonly name: string; readonly definition: string };
}

/** How many geometries a rule goes through between pauses. */
const SLICE = 500;

function refuseEdits(): never {
  throw new GeodesyError('unsupported', 'A binary file is not edited by a check.');
}

export class CheckedData {
  /** Empty for a binary file. */
  readonly text: string;
  private found: Problem[] | undefined;
  private values: Vertices | undefined;
  private geometries: CheckedGeometry[] | undefined;

  /** No more than `most` positions are looked for that are wrong. `records` are those of a binary file. */
  constructor(
    readonly scan: BatchScan,
    readonly most: number,
    readonly wrongSystem?: WrongSystem,
    private readonly records?: Records,
  ) {
    this.text = isTextScan(scan) ? scan.text : '';
  }

  /** What the format's driver finds wrong with single positions. */
  *problems(kind: Problem['kind']): Task<Problem[]> {
    // Under a wrong system every position is out of range, which says nothing more.
    if (this.wrongSystem && kind !== 'unreadable') return [];
    return (this.found ??= yield* this.findProblems()).filter((problem) => problem.kind === kind);
  }

  *vertices(): Task<Vertices> {
    return (this.values ??= yield* readVertices(this.scan.contents));
  }

  *eachGeometry(visit: (geometry: CheckedGeometry) => void): Task<void> {
    if (this.scan.contents.shapes.length === 0) return;
    const geometries = (this.geometries ??= yield* readGeometries(this.scan, yield* this.vertices(), this.records));
    for (const [i, geometry] of geometries.entries()) {
      visit(geometry);
      if ((i + 1) % SLICE === 0) yield i / geometries.length;
    }
  }

  /** The range of a coordinate, with any brackets of its own. In a binary file it is that of its feature. */
  rangeOf(index: number): TextRange {
    const { start, end } = this.scan.contents.coordinates.get(index);
    const isBracketed = this.text[start - 1] === '[' && this.text[end] === ']';
    return isBracketed ? { start: start - 1, end: end + 1 } : { start, end };
  }

  inDocument(report: Report): Report {
    if (!this.records) return report;
    const message = `${this.records.labelAt(report.start)}: ${report.message}`;
    return { start: 0, end: 0, message, isUncertain: report.isUncertain };
  }

  private *findProblems(): Task<Problem[]> {
    const { scan, most } = this;
    if ((this.wrongSystem && scan.systemUnclear) || this.records?.isMisplaced)
      return scan.contents.faults.slice(0, most);
    const { areSound } = yield* this.vertices();
    if (isTextScan(scan)) return yield* diagnose(scan, most, areSound);
    const contents = { text: '', ...scan.contents, end: Infinity, writer: refuseEdits };
    return [...problemsIn(contents, scan.format, { start: 0, end: Infinity }, areSound)];
  }
}
