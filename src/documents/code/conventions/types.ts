/** What a table of conventions holds: where another library takes coordinates, and in which order. */
import { WGS84, type StatedOrder } from '../../../core/notation/links/convention';

/** `javascript` includes TypeScript and JSX, `data` is JSON, YAML and XML, and `other` is Java, C#, Go and the rest. */
export type Language = 'javascript' | 'python' | 'r' | 'sql' | 'shell' | 'data' | 'other';

/** What an argument holds. */
export type ArgumentRole =
  /** A number, or a list of numbers that runs parallel to the others. `x` is the longitude or the easting. */
  | ('x' | 'y' | 'z' | 'west' | 'south' | 'east' | 'north')
  /** One position in the row's order, or lists of positions nested to any depth. */
  | ('position' | 'points' | 'line' | 'polygon')
  /** One list in which x and y, or x, y and z, follow each other again and again. */
  | ('flatXy' | 'flatXyz')
  /** Four numbers in the order of the row's `edges`, or two corner positions in the row's order. */
  | 'box'
  /** A WKT string in the row's order, the SRID or definition of the system, and MySQL's `axis-order=` option. */
  | ('wkt' | 'crs' | 'axisOrder')
  /** The system that the call transforms to, which says nothing of its input. */
  | 'toCrs';

/** The initials of a box's edges, in the order in which they are written. */
export type Edges = 'wsen' | 'swne' | 'snwe' | 'wesn' | 'wnes';

/**
 * A call is a function or a constructor, and a method is called on one of the library's objects. The method `__call__`
 * is a call of the object itself. A key is an option, a keyword argument of any call, a JSX attribute, a variable or a key
 * in data. A command is followed by words.
 */
export type Kind = 'call' | 'method' | 'key' | 'command';

/** What a library says for all its rows, and a row may say for itself. */
interface Facts extends StatedOrder {
  /** The code of the system that the numbers are always in. Without one, they may be in any system. */
  readonly crs?: string;
  /** `wsen` unless stated. */
  readonly edges?: Edges;
  /** Set where the order is not confirmed, or depends on something that the code does not show. */
  readonly doubtful?: boolean;
  /** Set where nothing else has the name, so that it is recognised without an import or a qualifier. */
  readonly unique?: boolean;
  /** Set for the likeliest owner of a shared name. Without an import the name is read by this row, as doubtful. */
  readonly usual?: boolean;
  /** The calls, with spaces between, in whose arguments alone the row applies. There it wins over other rows. */
  readonly inside?: string;
  /** The keys, with spaces between, that must all stand beside a key. They tell a format, which needs no import. */
  readonly beside?: string;
  /** Set where the values follow the system's own axes (EPSG:4326 has latitude first) unless an option puts x first. */
  readonly followsCrs?: boolean;
  /** Set where the numbers are positions only if an argument names their system, as those of a plot are. */
  readonly needsCrs?: boolean;
  /** Set where a position's third number is a weight, and not a height. */
  readonly isWeighted?: boolean;
}

/** Degrees only, in one order or the other; and x before y in any system. */
export const LAT_LON = { order: 'latLon', crs: WGS84 } as const;
export const LON_LAT = { order: 'lonLat', crs: WGS84 } as const;
export const X_Y = { order: 'lonLat' } as const;

/** A role, after the argument's keyword if it has one. `_` is any other argument, and `*` starts the keyword-only ones. */
type Argument = ArgumentRole | `${string}=${ArgumentRole}` | '_' | '*';

/** A row as it is written: its kind, its names with spaces between, its arguments, and how it differs from its library. */
export type ConventionRow = readonly [kind: Kind, names: string, takes: readonly Argument[], facts?: Partial<Facts>];

export interface Library extends Facts {
  readonly name: string;
  readonly languages: readonly Language[];
  /** The modules that import it. Each also stands for those below it, as `ol` does for `ol/proj`. */
  readonly modules?: readonly string[];
  /** The global names that it is used under without an import. */
  readonly qualifiers?: readonly string[];
  /** Set where all its calls take one order, so that a call without a row is read in that order too, as doubtful. */
  readonly isUniform?: boolean;
  readonly rows: readonly ConventionRow[];
}

export interface Parameter {
  readonly role: ArgumentRole;
  /** Its place among the arguments, from 0, not counting a method's object. Absent if it is keyword-only. */
  readonly index?: number;
  readonly keyword?: string;
}

/** One name of one row, with its library's facts filled in. A key's one parameter is its value, and several are its items. */
export interface Convention extends Facts {
  readonly library: Library;
  readonly kind: Kind;
  /** It may have dots, as `Cartesian3.fromDegrees` has. It is then the end of the qualified name. */
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly edges: Edges;
  readonly doubtful: boolean;
}
