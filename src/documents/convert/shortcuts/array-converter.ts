/** The shortcut for a layer: converts all the vertices of a batch at once. It declines a batch that needs more. */
import type { Crs } from '../../../core/crs/model';
import type { Assumption } from '../../../core/types';
import type { Result } from '../../contents/format';
import type { Coordinate } from '../../model/coordinate';
import { firstVertexOf } from '../../model/geometry-builder';
import { GEOMETRY_KINDS, type Geometries, IS_DELETED } from '../../model/layer';
import { longStepIn } from '../edges/tracer';
import type { ConversionPlan } from '../plan';
import { loopAccepts, type LoopState, ordinaryPlan } from './loop-state';

/** The loop pauses within a batch, so it takes any that would hold up the editor. */
const MOST_VERTICES = 1 << 18;
const POLYGON = GEOMETRY_KINDS.indexOf('polygon');

export interface ConvertedArrays extends Pick<Geometries, 'xy' | 'z'> {
  /** That of one vertex, which has the system, the digits and the surface of them all. */
  readonly result: Result;
}

/** Whether every vertex is a number within the range of its system, and has a height if and only if the first has. */
function areOrdinary({ xy, z, flags }: Geometries, { kind, unit }: Crs): boolean {
  const hasZ = !Number.isNaN(z[0]);
  const [size, xLimit, yLimit] = kind === 'geographic' ? [unit.size, 180, 90] : [1, 1e37, 1e37];
  for (let i = 0; i < z.length; i++) {
    if (!(Math.abs(xy[2 * i] * size) <= xLimit && Math.abs(xy[2 * i + 1] * size) <= yLimit)) return false;
    if (Number.isNaN(z[i]) === hasZ) return false;
  }
  for (let i = 0; i < flags.length; i++) if (flags[i] & IS_DELETED) return false;
  return hasZ || kind !== 'geocentric';
}

/** Whether each polygon's rings are closed, and no edge is so long that it may go round the back of the map. */
function haveOrdinaryEdges({ partOffsets, ringOffsets, kinds }: Geometries, xy: Float64Array, crs: Crs): boolean {
  const longStep = longStepIn(crs);
  for (let part = 0; part < kinds.length; part++) {
    for (let ring = partOffsets[part]; ring < partOffsets[part + 1]; ring++) {
      const first = 2 * ringOffsets[ring];
      const last = 2 * ringOffsets[ring + 1] - 2;
      if (kinds[part] === POLYGON && (xy[first] !== xy[last] || xy[first + 1] !== xy[last + 1])) return false;
      for (let at = first; at < last; at += 2) if (Math.abs(xy[at + 2] - xy[at]) > longStep) return false;
    }
  }
  return true;
}

export class ArrayConverter {
  /** `model` is a vertex of the layer as the loop read it, in the system `from`. */
  constructor(
    private readonly model: Coordinate,
    private readonly from: Crs,
    private readonly loop: LoopState,
  ) {}

  /** Undefined, with nothing changed or noted, where the batch needs the loop. The notes' offsets are its features. */
  convert(geometries: Geometries): ConvertedArrays | undefined {
    const [{ model, from }, { converter, totals }] = [this, this.loop];
    const count = geometries.z.length;
    if (count === 0 || count > MOST_VERTICES || !areOrdinary(geometries, from)) return undefined;
    model.z = geometries.z[0];
    const plan = ordinaryPlan(converter, model, from);
    if (!plan) return undefined;
    const outcomes = new Uint32Array(count).fill(1);
    const { xy, z } = this.transform(geometries, plan, outcomes);
    const explanations = new Map<number, readonly Assumption[]>();
    for (let i = 0; i < count; i++) {
      if ((i > 0 && outcomes[i] === outcomes[i - 1]) || explanations.has(outcomes[i])) continue;
      Object.assign(model, { x: geometries.xy[2 * i], y: geometries.xy[2 * i + 1], z: geometries.z[i] });
      if (!loopAccepts(converter, model, from)) return undefined;
      explanations.set(outcomes[i], converter.assumptions);
    }
    if (!haveOrdinaryEdges(geometries, xy, plan.crs)) return undefined;
    this.note(geometries, outcomes, explanations);
    totals.converted += count;
    return { xy, z, result: converter };
  }

  private transform(geometries: Geometries, plan: ConversionPlan, outcomes: Uint32Array): Pick<Geometries, 'xy' | 'z'> {
    const { scale, converts } = plan.heights;
    const xy = geometries.xy.slice();
    if (this.loop.epoch === undefined && Number.isNaN(scale)) {
      plan.transformer?.array(xy, { outcomes });
      return { xy: plan.keepsXy ? geometries.xy : xy, z: geometries.z };
    }
    const [z, points, epoch] = [geometries.z.slice(), new Float64Array(4 * outcomes.length), this.loop.epoch ?? NaN];
    for (let i = 0; i < z.length; i++) {
      points[4 * i] = xy[2 * i];
      points[4 * i + 1] = xy[2 * i + 1];
      points[4 * i + 2] = scale === 0 ? 0 : z[i] * scale;
      points[4 * i + 3] = epoch;
    }
    plan.transformer?.array(points, { dimensions: 4, outcomes });
    for (let i = 0; i < z.length; i++) {
      xy[2 * i] = points[4 * i];
      xy[2 * i + 1] = points[4 * i + 1];
      if (converts) z[i] = points[4 * i + 2];
    }
    return { xy: plan.keepsXy ? geometries.xy : xy, z };
  }

  private note(all: Geometries, outcomes: Uint32Array, explanations: ReadonlyMap<number, readonly Assumption[]>): void {
    const [{ notes }, { assumptions }] = [this.loop, this.model.source!];
    // A warning counts the features that it is about.
    const hasWarning = [assumptions, ...explanations.values()].flat().some(({ warning }) => warning);
    for (let feature = 0, i = 0, known = 0; feature < all.flags.length; feature++) {
      const last = firstVertexOf(all, feature + 1);
      if (i < last) notes.nextRecord();
      if (hasWarning) known = 0;
      for (; i < last; i++) {
        if (outcomes[i] === known) continue;
        notes.add(assumptions, feature);
        notes.add(explanations.get((known = outcomes[i]))!, feature);
      }
    }
  }
}
