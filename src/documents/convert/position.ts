/** Converts one position, by the same steps as a whole file. */
import type { FormatOptions } from '../../core/notation/types';
import type { Assumption } from '../../core/types';
import type { Result } from '../contents/format';
import { takeValues } from '../contents/read';
import { Coordinate } from '../model/coordinate';
import type { FoundPosition, Target } from '../model/types';
import { Converter, type ConverterOptions } from './converter';

/** The digits follow the position's resolution, unless the options say otherwise. Refuses one that has no result. */
export function convertPosition(
  position: FoundPosition,
  target: Target,
  options: ConverterOptions = {},
): Result & { readonly assumptions: readonly Assumption[] } {
  const coordinate = new Coordinate();
  const crs = takeValues(coordinate, position);
  const converter = new Converter(target, { ...options, context: position.source.context ?? options.context }, 1);
  converter.convertOne(coordinate, crs);
  converter.assumptions = [...coordinate.source!.assumptions, ...converter.assumptions];
  return converter;
}

/** What converting a position rests on: how it was read, and the operation to the target. */
export function assumptionsFor(position: FoundPosition, target: Target): readonly Assumption[] {
  return convertPosition(position, target).assumptions;
}

/** Writes a whole position as free text. */
export function writePosition(position: FoundPosition, target: Target, options: FormatOptions = {}): string {
  return convertPosition(position, target, options).text();
}
