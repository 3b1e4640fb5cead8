import type { Crs } from '../../core/crs/model';
import { reshape } from '../../documents/convert/edges/reshape';
import { type TracedVertex, Tracer } from '../../documents/convert/edges/tracer';
import type { Edit } from '../../documents/model/types';
import type { CheckedGeometry, GeometryMember } from '../data/geometries';
import { valuesRange } from '../data/ring-edits';
import type { CheckedData } from '../data/subject';
import type { Fix, Rule } from '../rule';

/** Of a new vertex: about 0.1 m in degrees, and a millimetre in a height. The old ones keep the digits that they have. */
const LEAST_DECIMALS = [6, 3];

const decimalsIn = (value: number): number => {
  const [digits, exponent = 0] = value.toExponential().split('e');
  return Math.max(0, digits.replace(/^-?\d\.?/, '').length - Number(exponent)) || 0;
};

/** The same cut as a conversion makes, within one system. */
function cut(
  data: CheckedData,
  { kind, vertices }: CheckedGeometry,
  { shape, runs }: GeometryMember,
  crs: Crs,
): Edit[] {
  const { xs, ys, zs } = vertices;
  const decimals: [number, number] = [LEAST_DECIMALS[0], LEAST_DECIMALS[1]];
  function nodeAt(i: number): TracedVertex {
    const { start, end } = valuesRange(data, i);
    const measures = data.text
      .slice(start, end)
      .split(/[\s,"]+/)
      .slice(Number.isNaN(zs[i]) ? 2 : 3);
    decimals[0] = Math.max(decimals[0], decimalsIn(xs[i]), decimalsIn(ys[i]));
    decimals[1] = Math.max(decimals[1], decimalsIn(zs[i] || 0));
    return { source: [xs[i], ys[i], zs[i], ...measures.map(Number)], x: xs[i], y: ys[i], z: zs[i] };
  }
  const parts = runs.map(({ first, last }) => Array.from({ length: last - first }, (_, i) => nodeAt(first + i)));
  const reshaped = reshape(new Tracer(crs, crs, (x, y, z) => ({ x, y, z })), kind, parts, { cut: true }, decimals);
  return reshaped ? shape.syntax!.replace(data.text, shape, reshaped.geometries) : [];
}

function cutFix(data: CheckedData, geometry: CheckedGeometry, member: GeometryMember): Fix {
  return {
    title: 'Cut at the antimeridian',
    titleForAll: (count) => `Cut all ${count} geometries at the antimeridian`,
    isCostly: member.runs.some(({ first, last }) => last - first > 1000),
    get edits() {
      return cut(data, geometry, member, geometry.crs!);
    },
  };
}

export const ANTIMERIDIAN_JUMP: Rule = {
  id: 'antimeridian-jump',
  severity: 'warning',
  description: 'An edge that crosses the antimeridian without a cut, and so is drawn around the world.',
  *data(data, report) {
    // A GPS track is no drawing, Google Earth takes the short way, and TopoJSON is stitched there on purpose.
    if (['gpx', 'kml', 'topojson'].includes(data.scan.format.id)) return;
    yield* data.eachGeometry((geometry) => {
      for (const member of geometry.members) {
        if (!member.jump) continue;
        const { vertex, isUncertain } = member.jump;
        const [from, to] = geometry.vertices.xs.subarray(vertex - 1);
        const span = Math.round(Math.abs(to - from));
        report({
          ...data.rangeOf(vertex),
          message: `The edge from longitude ${from}° to ${to}° is drawn the long way, over ${span}°. If it crosses the antimeridian, it needs a cut there.`,
          isUncertain,
          fixes: member.shape.syntax && data.text ? [cutFix(data, geometry, member)] : [],
        });
      }
    });
  },
};
