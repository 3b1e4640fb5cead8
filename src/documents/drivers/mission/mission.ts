/** What the mission files of drones share: MAVLink items, in WGS 84 degrees with the latitude first. */
import { METRE, WGS84_CRS } from '../../../core/crs/common';
import type { Assumption, TextRange } from '../../../core/types';
import { emptyFindings, undeclaredSource } from '../../contents/findings';
import type { Findings, TextDriver } from '../../contents/format';
import { readNumbers } from '../../contents/read';
import { Coordinate, FORMAT_FLAG, type HeightKind } from '../../model/coordinate';
import type { Attribute, Feature } from '../../model/feature';
import { CrsResolver } from '../../source-crs/resolver';
import { wgs84Writer } from '../always-wgs84';

/** What an altitude is measured from. */
export type Altitude = 'sea level' | 'home' | 'terrain';

export interface Mission extends Findings {
  readonly features: (Feature & { readonly name: string })[];
}

/** The values of MAV_FRAME whose positions are latitudes and longitudes. The others are metres from a local origin. */
const GLOBAL_FRAMES = new Map<number, Altitude>([
  ...[0, 5].map((frame) => [frame, 'sea level'] as const),
  ...[3, 6].map((frame) => [frame, 'home'] as const),
  ...[10, 11].map((frame) => [frame, 'terrain'] as const),
]);
/** MAV_FRAME_MISSION, which some programs give to every command that is not a waypoint. */
const NO_FRAME = 2;

/** The values of MAV_CMD whose last three parameters are a position, from MAVLink's common.xml. */
const LOCATED_COMMANDS = new Set([
  ...[16, 17, 18, 19, 21, 22, 25, 31, 34, 35, 36, 80, 81, 82, 84, 85, 94, 179, 188, 189, 192, 195, 201, 252, 611],
  ...[4001, 4501, 5000, 5001, 5002, 5003, 5004, 5100, 30_001, 43_003],
  ...Array.from({ length: 10 }, (_, i) => 31_000 + i),
]);
/** The vertices and circles of a fence have no altitude. */
const isFence = (command: number): boolean => command >= 5001 && command <= 5004;

const ABOVE_SEA = FORMAT_FLAG;
const SEA_LEVEL: HeightKind = { surface: 'geoid', unit: METRE };
const GROUND: HeightKind = { surface: 'ground', unit: METRE };
const ABOVE_HOME: Assumption = {
  kind: 'height',
  message: "A relative altitude is measured from the mission's home position, and is not converted.",
};
const RELATIVE = 2 * FORMAT_FLAG;

/** Adds a latitude, a longitude and any altitude. Returns false for zeros or nulls, which mean "where the vehicle is". */
export function addPosition(
  { text, coordinates }: Findings,
  [lat, lon, z]: readonly (TextRange | undefined)[],
  altitude?: Altitude,
  { flags = 0, record = lat?.start } = {},
): boolean {
  const isUnset = ({ start, end }: TextRange): boolean => /^(?:-?0*\.?0*|null|nan)$/i.test(text.slice(start, end));
  if (!lat || !lon || (isUnset(lat) && isUnset(lon))) return false;
  const coordinate = Object.assign(new Coordinate().place(lon.start, lon.end, lat.start, lat.end), { record, flags });
  if (z && altitude) {
    [coordinate.zStart, coordinate.zEnd, coordinate.end] = [z.start, z.end, z.end];
    coordinate.flags |= altitude === 'sea level' ? ABOVE_SEA : altitude === 'home' ? RELATIVE : 0;
  }
  coordinates.add(coordinate);
  return true;
}

/** Adds the position of a mission item, if its command and its frame give it one. */
export function addItem(
  mission: Mission,
  { sequence, command, frame }: Record<'sequence' | 'command' | 'frame', number>,
  values: readonly TextRange[],
): void {
  if (!LOCATED_COMMANDS.has(command) || !(GLOBAL_FRAMES.has(frame) || frame === NO_FRAME)) return;
  const altitude = isFence(command) ? undefined : GLOBAL_FRAMES.get(frame);
  if (!addPosition(mission, values, altitude)) return;
  const number = Number.isNaN(sequence) ? null : sequence;
  const attributes: Attribute[] = Object.entries({ item: number, command, altitude_above: altitude ?? null });
  mission.features.push({ start: values[0].start, end: values[1].end, attributes, name: String(number ?? '') });
}

/** A mission has at most 65,535 items, so it is read whole. */
export function missionDriver(formatName: string, read: (mission: Mission) => void): TextDriver {
  return {
    scanner: (options) => ({
      *scan({ text, more }) {
        const mission: Mission = { ...emptyFindings(text), features: [] };
        if (!more) read(mission);
        yield 1;
        const { features } = mission;
        const source = undeclaredSource(new CrsResolver({ crs: options.crs }), WGS84_CRS)(mission);
        const relative = { ...source, assumptions: [...source.assumptions, ABOVE_HOME] };
        return {
          ...mission,
          end: more ? 0 : text.length,
          source,
          read(coordinate) {
            readNumbers(text, coordinate);
            coordinate.heightKind = coordinate.flags & ABOVE_SEA ? SEA_LEVEL : GROUND;
            if (coordinate.flags & RELATIVE) coordinate.source = relative;
          },
          features: () => features,
          nameOf: (at) => features.find(({ start, end }) => start <= at.start && at.start < end)?.name,
          writer: (change, digits) => wgs84Writer(text, formatName, source, change, digits),
        };
      },
    }),
  };
}
