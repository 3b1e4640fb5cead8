/** What some code does with coordinates, in terms that are the same for every language. The rules judge these. */
import type { AnyCrs, Crs } from '../../core/crs/model';
import type { GeodesyError } from '../../core/errors';
import type { AxisOrder } from '../../core/notation/types';
import type { TextRange } from '../../core/types';
import type { Language } from '../../documents/code/conventions/types';
import type { Database } from '../../documents/code/database';
import type { GeometryValue, Georeference, ValuePair, Scalar, System, TransformerValue, Value } from './values';

/** A call or a property. Its range is the whole expression's. */
export interface CallSite extends TextRange {
  readonly name: string;
  /** Where the name stands. */
  readonly word: TextRange;
}

export interface MeasuringCall {
  readonly site: CallSite;
  readonly quantity: 'area' | 'length' | 'distance' | 'buffer';
  /** The operand whose system is known, and all the operands. */
  readonly geometry: GeometryValue;
  readonly operands: readonly Value[];
  /** The radius or the greatest distance that the call is given. */
  readonly distance?: Scalar;
  /** Set where the library measures a geographic system on the ellipsoid, or where it may. */
  readonly onEllipsoid?: 'yes' | 'perhaps';
  /** The database, for SQL. */
  readonly database?: Database;
  /** Found later: the result only ranks or divides another, the code corrects it, or it is meant to be in degrees. */
  use?: 'relative' | 'corrected' | 'degrees';
}

/** Values that are taken as positions. */
export interface Positions {
  readonly site: TextRange;
  /** What takes them, for a message: `Leaflet's marker`. */
  readonly taker: string;
  readonly order: AxisOrder;
  readonly pairs: readonly ValuePair[];
  /** Set where they must be degrees. */
  readonly isDegrees?: boolean;
  readonly isUncertain?: boolean;
}

/** Two values that go into a transformer, or two names for what comes out of it. Without them, it is given a geometry. */
interface TransformerUse {
  readonly site: TextRange;
  readonly transformer: TransformerValue;
  readonly side: 'from' | 'to';
  readonly values?: readonly [Scalar, Scalar];
}

/** A code of a system. Its range is that of its digits. */
export interface CodeUse extends TextRange {
  readonly authority: string;
  readonly code: string;
  /** Where the authority is written, if it is. */
  readonly prefix?: TextRange;
  readonly language?: Language;
  readonly crs: AnyCrs | GeodesyError;
}

/** A geometry gets a system: as a label for its numbers, or by a transformation. */
export interface SystemChange {
  readonly site: CallSite;
  readonly geometry: GeometryValue;
  readonly to: System & { readonly crs: Crs };
}

/** A statement that only computes a transformed copy. */
interface Discarded {
  readonly site: CallSite;
  /** What holds the original, and whether an assignment to it there would last. */
  readonly variable?: string;
  readonly isOwn: boolean;
  /** The language's operator of assignment. */
  readonly assign: string;
}

export class Facts {
  readonly measurements: MeasuringCall[] = [];
  readonly positions: Positions[] = [];
  readonly transformerUses: TransformerUse[] = [];
  readonly codes: CodeUse[] = [];
  readonly labels: SystemChange[] = [];
  readonly transformations: (Georeference & Omit<SystemChange, 'geometry'>)[] = [];
  /** Operations on two geometries. */
  readonly combinations: { readonly site: CallSite; readonly left: GeometryValue; readonly right: GeometryValue }[] =
    [];
  readonly discarded: Discarded[] = [];
  /** Each mention of a variable whose system is known. */
  readonly variables: { readonly geometry: GeometryValue; readonly isAssignment: boolean }[] = [];
  /** Code that is meant to fail, and tests, whose data is often made up. */
  readonly failing: TextRange[] = [];
  readonly tests: TextRange[] = [];
  /** The literal paths that the code reads. */
  readonly paths = new Map<string, { readonly path: string; readonly layer?: string }>();

  /** `cells` are the parts of the text that show their last value. `headers` describes the files, by the keys of `paths`. */
  constructor(
    readonly text: string,
    readonly cells: readonly TextRange[],
    readonly headers: ReadonlyMap<string, Georeference> = new Map(),
  ) {}

  textOf({ start, end }: TextRange): string {
    return this.text.slice(start, end);
  }
}
