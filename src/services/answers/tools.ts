/** The tools for language models. A model writes their input and nothing checks it on the way, so all of it is checked here. */
import { attempt, GeodesyError } from '../../core/errors';
import type { OperationContext } from '../../core/operations/context';
import { quoted } from '../../core/spelling';
import { fieldOf, itemField, textField } from '../arguments';
import { parseEpoch } from '../epoch';
import { answerConvert } from './convert';
import { answerFindCrs } from './find-crs';
import { answerInspect } from './inspect';
import { answerMeasure } from './measure';
import { refusalOf, type PositionOptions } from './question';

const MOST_POSITIONS = 1000;
const LONGEST_POSITION = 500;
/** In characters. It leaves room for a definition in WKT. */
const LONGEST_TEXT = 20_000;

interface Tool {
  /** The fields that it takes. Any other is refused, since ignoring `source` for `from` would give a wrong number. */
  readonly fields: readonly string[];
  answer(input: unknown, context: OperationContext): object;
}

const POSITION_FIELDS = ['from', 'axisOrder', 'epoch'];

export function refuseMissing(name: string, example: string): never {
  throw new GeodesyError('invalid-argument', `Supply "${name}", such as ${example}.`);
}

function tooLarge(message: string): never {
  throw new GeodesyError('limit-exceeded', message);
}

/** Models often send an empty text for a field that they mean to leave out. */
export function optionalText(input: unknown, name: string, longest = LONGEST_TEXT): string | undefined {
  const value = textField(input, name);
  if (value && value.length > longest) tooLarge(`"${name}" may have at most ${longest} characters.`);
  return value?.trim() || undefined;
}

function positions(input: unknown): string[] {
  const given = fieldOf(input, 'positions');
  if (!Array.isArray(given) || given.length === 0 || !given.every((item) => typeof item === 'string')) {
    refuseMissing('positions', '["47.3769, 8.5417"]: a list with one string for each position');
  }
  if (given.length > MOST_POSITIONS) {
    tooLarge(`Supply at most ${MOST_POSITIONS} positions, not ${given.length}. For a file, run: geodesy convert.`);
  }
  if (given.some(({ length }) => length > LONGEST_POSITION)) {
    tooLarge(`Supply one position in each string, of at most ${LONGEST_POSITION} characters.`);
  }
  return given;
}

function positionOptions(input: unknown, context: OperationContext): PositionOptions {
  const epoch = optionalText(input, 'epoch', LONGEST_POSITION);
  const order = optionalText(input, 'axisOrder', LONGEST_POSITION);
  return {
    from: optionalText(input, 'from'),
    axisOrder: itemField({ axisOrder: order }, 'axisOrder', [{ id: 'latLon' }, { id: 'lonLat' }] as const)?.id,
    epoch: epoch === undefined ? undefined : parseEpoch(epoch),
    context,
  };
}

const TOOLS = {
  geodesy_convert: {
    fields: ['positions', 'to', ...POSITION_FIELDS],
    answer: (input, context) =>
      answerConvert({
        positions: positions(input),
        to: optionalText(input, 'to') ?? refuseMissing('to', '"EPSG:27700", "utm" or "dms"'),
        ...positionOptions(input, context),
      }),
  },
  geodesy_inspect: {
    fields: ['position', 'crs', ...POSITION_FIELDS],
    answer: (input, context) =>
      answerInspect({
        position: optionalText(input, 'position', LONGEST_POSITION) ?? refuseMissing('position', '"47.3769, 8.5417"'),
        crs: optionalText(input, 'crs'),
        ...positionOptions(input, context),
      }),
  },
  geodesy_measure: {
    fields: ['positions', 'crs', ...POSITION_FIELDS],
    answer: (input, context) =>
      answerMeasure({
        positions: positions(input),
        crs: optionalText(input, 'crs'),
        ...positionOptions(input, context),
      }),
  },
  geodesy_find_crs: {
    fields: ['query', 'positions', 'near'],
    answer: (input, context) =>
      answerFindCrs({
        query: optionalText(input, 'query', LONGEST_POSITION),
        positions: fieldOf(input, 'positions') === undefined ? undefined : positions(input),
        near: optionalText(input, 'near', LONGEST_POSITION),
        context,
      }),
  },
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof TOOLS;

export function checkFields(input: unknown, fields: readonly string[]): void {
  const isObject = typeof input === 'object' && input !== null && !Array.isArray(input);
  const stray = isObject ? Object.keys(input).find((key) => !fields.includes(key)) : undefined;
  if (isObject && stray === undefined) return;
  const fault = stray === undefined ? 'The input must be an object.' : `There is no field ${quoted(stray)}.`;
  throw new GeodesyError('invalid-argument', `${fault} Supply only these: ${fields.join(', ')}.`);
}

/** A refusal is an answer too: it has an `error` that says what to supply. */
export function answerTool(name: ToolName, input: unknown, context: OperationContext): object {
  const answer = attempt(() => {
    checkFields(input, TOOLS[name].fields);
    return TOOLS[name].answer(input, context);
  });
  return answer instanceof GeodesyError ? refusalOf(answer, '"from"') : answer;
}
