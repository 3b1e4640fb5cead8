/** QGroundControl's plan: JSON with a mission, its survey areas and landing patterns, a fence and rally points. */
import type { TextRange } from '../../../core/types';
import { addFault, DEEPEST, JSON_TOO_DEEP } from '../../contents/findings';
import { AUXILIARY } from '../../model/coordinate';
import { Tokens } from '../json/tokens';
import { addItem, addPosition, type Altitude, type Mission, missionDriver } from './mission';

/** A JSON value, with the key that it stands under. */
interface Node {
  readonly key: string;
  readonly start: number;
  end: number;
  readonly children: Node[];
}

/** The keys of single positions, with what their third value is measured from. */
const POINTS = new Map<string, Altitude | undefined>([
  ['plannedHomePosition', 'sea level'],
  ['breachReturn', 'home'],
  ['center', undefined],
]);
const LANDING_POINT = /^(?:land|loiter|landingApproach)Coordinate$/;

function parse(mission: Mission): Node {
  const { text } = mission;
  const open: Node[] = [{ key: '', start: 0, end: text.length, children: [] }];
  const tokens = new Tokens(text);
  for (let token = tokens.next(), key = ''; token !== 'end' && open.length < DEEPEST; token = tokens.next()) {
    const parent = open[open.length - 1];
    if (token === ':') {
      const name = parent.children.pop();
      key = name ? text.slice(name.start + 1, name.end - 1) : '';
    } else if (token === '}' || token === ']') {
      if (open.length > 1) open.pop()!.end = tokens.end;
    } else if (token !== ',') {
      const node = { key, start: tokens.start, end: tokens.end, children: [] };
      parent.children.push(node);
      if (token === '{' || token === '[') open.push(node);
      key = '';
    }
  }
  const { start, end } = open[open.length - 1];
  const cause = open.length === DEEPEST ? JSON_TOO_DEEP : 'The plan is damaged: this bracket is never closed.';
  if (open.length > 1) addFault(mission, start, end, cause);
  return open[0];
}

function addFeature({ features }: Mission, { start, end }: TextRange, name: string): void {
  features.push({ start, end, name, attributes: [['role', name]] });
}

function addShape(mission: Mission, { key, start, end, children }: Node, name: string): void {
  const first = mission.coordinates.count;
  for (const vertex of children) addPosition(mission, vertex.children, undefined, { record: start });
  if (mission.coordinates.count === first) return;
  const kind = key === 'polygon' ? key : 'line';
  mission.shapes.push({ kind, start, end, breaks: [first, mission.coordinates.count] });
  addFeature(mission, { start, end }, name);
}

function visit(mission: Mission, parent: Node, section: string): void {
  const sibling = (key: string): string | undefined => {
    const node = parent.children.find((child) => child.key === key);
    return node && mission.text.slice(node.start, node.end).replaceAll('"', '');
  };
  for (const node of parent.children) {
    const { key, children } = node;
    // Early plans have four parameters, and the position apart from them.
    if (key === 'coordinate' || (key === 'params' && children.length === 7)) {
      const [sequence, command, frame] = ['doJumpId', 'command', 'frame'].map((name) => Number(sibling(name)));
      addItem(mission, { sequence, command, frame }, children.slice(-3));
    } else if (key === 'polygon' || key === 'polyline') {
      const fence = sibling('inclusion') === 'false' ? 'exclusion fence' : section;
      addShape(mission, node, sibling('complexItemType') ?? fence);
    } else if (key === 'VisualTransectPoints') {
      for (const point of children) addPosition(mission, point.children, undefined, { flags: AUXILIARY });
    } else if (key === 'points' && section === 'rallyPoints') {
      for (const point of children)
        if (addPosition(mission, point.children, 'home')) addFeature(mission, point, 'rally');
    } else if ((POINTS.has(key) || LANDING_POINT.test(key)) && mission.text[node.start] === '[') {
      const landing = sibling('altitudesAreRelative') === 'false' ? 'sea level' : 'home';
      if (addPosition(mission, children, POINTS.has(key) ? POINTS.get(key) : landing)) addFeature(mission, node, key);
    } else visit(mission, node, section || key);
  }
}

export const plan = missionDriver('A QGroundControl plan', (mission) => visit(mission, parse(mission), ''));
