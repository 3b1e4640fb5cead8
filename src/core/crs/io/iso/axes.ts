/** Checks the axes that a text lists, and supplies those that it leaves out. */
import { capitalised } from '../../../spelling';
import { EAST_NORTH, GEOCENTRIC_AXES, LON_LAT } from '../../common';
import type { Method } from '../../methods/table';
import type { Axis } from '../../model';
import { axisTowards } from '../axes';
import { refuse } from '../faults';
import type { StatedCrs } from './statement';

const isEastWest = ({ direction }: Axis) => direction === 'east' || direction === 'west';
const isNorthSouth = ({ direction }: Axis) => direction === 'north' || direction === 'south';

export function axesOf({ kind, axes }: Pick<StatedCrs, 'kind' | 'axes'>, method?: Method): readonly Axis[] {
  if (kind === 'geocentric') return GEOCENTRIC_AXES;
  const turned = method?.directions?.map((direction) => axisTowards(direction, 'projected'));
  const isVague = axes.every(({ direction }) => /^(other|unknown|unspecified)$/.test(direction));
  if (isVague || (turned && method?.overrulesAxes && axes[0].direction === 'east')) {
    return turned ?? (kind === 'projected' ? EAST_NORTH : LON_LAT);
  }
  const [first, second] = axes;
  const isPolar = kind === 'projected' && isNorthSouth(first) && first.direction === second?.direction;
  const isSquare = second && [first, second].some(isEastWest) && [first, second].some(isNorthSouth);
  if (!isPolar && !isSquare) {
    refuse('unsupported', 'One axis must point east or west, and the other north or south.', second ?? first);
  }
  if (axes.length > 3 || (axes.length === 3 && axes[2].direction !== 'up')) {
    refuse(
      'unsupported',
      'A third axis must be a height that points up, and there can be no fourth.',
      axes[axes.length - 1],
    );
  }
  return axes.slice(0, 2).map((axis) => named(axis, kind, isPolar));
}

/** WKT 2 may give an axis nothing but its abbreviation. */
function named(
  { name, abbreviation, direction, meridian }: Axis,
  kind: 'geographic' | 'projected',
  isPolar: boolean,
): Axis {
  const towards = isPolar ? (abbreviation === 'N' ? 'north' : 'east') : direction;
  const fullName = name ? capitalised(name) : axisTowards(towards, kind).name;
  return {
    name: fullName,
    ...(abbreviation && { abbreviation }),
    direction,
    ...(meridian !== undefined && { meridian }),
  };
}
