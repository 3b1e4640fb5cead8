/** The values of the hover, as lines of Markdown. */
import type { TextDocument } from 'vscode';
import { shortened } from '../../services/errors';
import type { HoverPoint, HoverProjection, LabelledValue, PositionHover } from '../../services/inspect/hover';
import { escapeMarkdown, inOnePiece, small, unbroken, warningLine } from '../markdown';
import { crsLink, moreLink, removeOriginLink, valueLinks } from './links';

/** A line may break after it. */
const GAP = '&ensp; ';
const LONGEST_NAME = 48;
/** For names that share their line with numbers. */
const LONGEST_INLINE_NAME = 40;
const LONGEST_ELLIPSOID_NAME = 22;

function shortName(name: string, longest = LONGEST_NAME): string {
  return escapeMarkdown(shortened(name, longest));
}

/** Each form stays in one piece with its links, and as many share a line as the editor has room for. */
export function formsLine(document: TextDocument, { forms, formsCrs }: PositionHover): string {
  const pieces = forms.map((form) =>
    inOnePiece(
      `${small(`**${form.notation.toUpperCase()}**`)}&nbsp;${unbroken(escapeMarkdown(form.text))}${valueLinks(document, form)}&nbsp;`,
    ),
  );
  if (formsCrs && pieces.length > 0) pieces.push(`*in&nbsp;${shortName(formsCrs)}*`);
  return pieces.join(' ');
}

function writePoint({ axes, unit, height }: HoverPoint): string {
  const values = axes.map(({ label, value }) => `${shortName(label)}&nbsp;${value}`).join(', ');
  return `${values}&nbsp;${shortName(unit)}${height ? `, z&nbsp;${height.value}&nbsp;${shortName(height.unit)}` : ''}`;
}

const writeValue = ({ label, value }: LabelledValue): string => unbroken(`${label} ${value}`);

function activeLines(
  document: TextDocument,
  { name, point, factors, classification, toblerClass, refusal }: HoverProjection,
): string[] {
  const heading = [crsLink(`**${shortName(name)}**`)];
  if (point) heading.push(inOnePiece(writePoint(point) + valueLinks(document, point)));
  const lines = [heading.join(GAP)];
  if (classification) {
    const more = `The projection is ${classification}. By what its x and y depend on, its class is ${toblerClass}.`;
    lines.push(
      [
        ...factors.map(writeValue),
        inOnePiece(`*${escapeMarkdown(classification)}*&nbsp;${moreLink(more, 'question')}`),
      ].join(GAP),
    );
  }
  return refusal ? [...lines, warningLine(refusal)] : lines;
}

export function projectionLines(document: TextDocument, { own, active }: PositionHover): string[] {
  return [
    ...(own ? [[`**${shortName(own.name, LONGEST_INLINE_NAME)}**`, ...own.factors.map(writeValue)].join(GAP)] : []),
    ...(active ? activeLines(document, active) : []),
  ];
}

/** The elevation factor is the same in every projection, so it is shown once, beside the height. */
export function heightLines({ heights, elevationFactor, place }: PositionHover): string[] {
  const values = heights?.values.map(({ label, value }, i) =>
    unbroken(`${value}${i === 0 ? ` ${shortName(heights.unit)}` : ''} ${label}`),
  );
  const parts = [
    ...(values ? ['**Height**', values.join(', ')] : []),
    ...(values && place ? [writeGeoid(place)] : []),
    ...(elevationFactor ? [writeValue(elevationFactor)] : []),
  ];
  return parts.length > 0 ? [parts.join(GAP)] : [];
}

function writeGeoid({ geoidHeight }: NonNullable<PositionHover['place']>): string {
  return small(writeValue({ label: 'geoid height', value: geoidHeight }));
}

/** The geoid's height stands with the position's own, if it has one. */
export function placeLines({ place, heights }: PositionHover): string[] {
  const parts = [
    place?.nearestCity && escapeMarkdown(place.nearestCity),
    place && !heights && writeGeoid(place),
  ].filter(Boolean);
  return parts.length > 0 ? [`$(location) ${parts.join(GAP)}`] : [];
}

export function magneticLines({ magnetic }: PositionHover): string[] {
  if (!magnetic) return [];
  const { text, zone, warnings } = magnetic;
  const parts = text
    ? [unbroken(`**Declination** ${text.value} ${text.uncertainty}`), unbroken(text.change), `*${unbroken(text.date)}*`]
    : ['**Declination**'];
  const doubt = text ? (zone ? `${zone} zone` : 'outside its heights') : 'none';
  const warning = inOnePiece(`$(warning)&nbsp;${unbroken(doubt)}&nbsp;${moreLink(warnings.join(' '))}`);
  return [small(parts.join('&nbsp; ')) + (warnings.length > 0 ? GAP + warning : '')];
}

export function localLines(document: TextDocument, { local }: PositionHover): string[] {
  if (!local) return [];
  const pieces = local.points.map((point) =>
    inOnePiece(
      `${small(`**${point.axes.toUpperCase()}**`)}&nbsp;${unbroken(point.shown)}${valueLinks(document, point)}`,
    ),
  );
  const origin = inOnePiece(`${small(`*${unbroken(`from ${local.origin}`)}*`)}&nbsp;${removeOriginLink(document)}`);
  const doubts = local.warnings.map(({ message }) => message).join(' ');
  const warning = doubts && inOnePiece(`$(warning)&nbsp;height&nbsp;assumed&nbsp;${moreLink(doubts)}`);
  return [[...pieces, origin, warning].filter(Boolean).join(GAP)];
}

/** In small type, since few readers need them. */
export function latitudeLines({ latitudes }: PositionHover): string[] {
  if (!latitudes) return [];
  const on = `*on&nbsp;${unbroken(shortName(latitudes.ellipsoid, LONGEST_ELLIPSOID_NAME))}*`;
  const parts = ['**Latitudes**', ...latitudes.values.map(writeValue), on];
  return [small(parts.join('&nbsp; '))];
}
