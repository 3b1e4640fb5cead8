/** What the shortcuts need of the loop. They ask its converter for the digits and the notes of each kind of point. */
import type { Crs } from '../../../core/crs/model';
import { succeeds } from '../../../core/errors';
import type { Coordinate } from '../../model/coordinate';
import type { Converter } from '../converter';
import type { Notes } from '../notes';
import { ConversionPlan } from '../plan';

/** What a shortcut shares with the loop. */
export interface LoopState {
  readonly converter: Converter;
  readonly notes: Notes;
  /** The conversion's own counts, which a shortcut adds to. */
  readonly totals: { converted: number; readonly zChanged: boolean };
  readonly epoch?: number;
  readonly precision?: number;
}

/** The plan for the points that are like `model`. Undefined where there is none, or their heights must be rescaled. */
export function ordinaryPlan(converter: Converter, model: Coordinate, from: Crs): ConversionPlan | undefined {
  const plan = converter.planFor(model, from);
  return plan instanceof ConversionPlan && plan.heights.rescale === undefined ? plan : undefined;
}

/** Whether the loop would convert a point. If so, the converter holds its result. */
export function loopAccepts(converter: Converter, point: Coordinate, from: Crs): boolean {
  return succeeds(() => converter.convertOne(point, from)) && !converter.heightFault;
}
