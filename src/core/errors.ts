import type { TextRange } from './types';

/** Why a request was refused. Codes are part of the library's interface. */
export type ErrorCode =
  | 'invalid-argument'
  | 'syntax'
  | 'limit-exceeded'
  | 'out-of-range'
  | 'ambiguous'
  | 'unknown-ellipsoid'
  | 'unknown-projection'
  | 'unknown-parameter'
  | 'unknown-notation'
  | 'unknown-crs'
  | 'invalid-parameter'
  | 'unsupported'
  | 'outside-domain'
  | 'singular'
  | 'missing-grid'
  | 'invalid-grid'
  | 'different-bodies';

export interface ErrorDetails {
  /** Where the fault is, in the text that was being read. */
  readonly range?: TextRange;
  /** Texts that could stand in `range`, likeliest first. */
  readonly suggestions?: readonly string[];
  /** The projection parameter at fault, by its PROJ name, or the option that would settle the matter, such as `crs`. */
  readonly parameter?: string;
  /** The file names of the grids that were not found. */
  readonly missingGrids?: readonly string[];
}

/** A refusal. Its message is one or two full sentences that name the bad value and what is allowed. */
export class GeodesyError extends Error {
  override readonly name = 'GeodesyError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }
}

/** Returns a refusal as a value, for callers that go on after one. Any other error is a bug and propagates. */
export function attempt<T>(action: () => T): T | GeodesyError {
  try {
    return action();
  } catch (error) {
    return asRefusal(error);
  }
}

/** For the `catch` of a promise, to the same effect as `attempt`. */
export function asRefusal(error: unknown): GeodesyError {
  if (error instanceof GeodesyError) return error;
  throw error;
}

/** Undefined in the place of a refusal, for callers that have no use for its reason. */
export function usable<T>(value: T | GeodesyError): T | undefined {
  return value instanceof GeodesyError ? undefined : value;
}

export const unlessRefused = <T>(action: () => T): T | undefined => usable(attempt(action));

export const succeeds = (action: () => unknown): boolean => !(attempt(action) instanceof GeodesyError);

/** A refusal whose message starts with what it is about, such as `Line 4`. Any other error stays as it is. */
export function prefixed<T>(subject: string, error: T, details?: ErrorDetails): T | GeodesyError {
  return error instanceof GeodesyError ? new GeodesyError(error.code, `${subject}: ${error.message}`, details) : error;
}
