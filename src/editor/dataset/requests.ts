/** Checks each message of the viewer's own against the shape that its kind promises. */
import type { Action, ViewerMessage, FromViewer } from '../../preview/dataset/messages';
import { having, isCount, isText, oneOf, optional, type Validator, within } from '../preview/validators';

const ACTIONS: readonly Action[] = ['convert', 'guess', 'select-system', 'forget-system', 'select-columns'];
const MOST_ROWS = 500;
const isFlag = oneOf([true, false]);

const FIELDS: {
  [Kind in FromViewer['kind']]: Record<Exclude<keyof Extract<FromViewer, { kind: Kind }>, 'kind'>, Validator>;
} = {
  view: {
    layer: optional(isText),
    query: having({ filter: isText, sort: optional(having({ column: isText, isDescending: isFlag })) }),
    isNew: isFlag,
  },
  rows: { id: isCount, first: isCount, count: within(0, MOST_ROWS) },
  select: { row: optional(isCount) },
  copy: { row: isCount, column: isCount },
  act: { action: oneOf(ACTIONS) },
};

export function isViewerRequest(message: unknown): message is ViewerMessage<FromViewer> {
  if (!having({ type: oneOf(['dataset']), body: having({ kind: oneOf(Object.keys(FIELDS)) }) })(message)) return false;
  const { body } = message as ViewerMessage<FromViewer>;
  return having(FIELDS[body.kind])(body);
}
