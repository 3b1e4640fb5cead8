/** The hover's Markdown. VS Code scrolls a hover taller than 250 pixels, about twelve lines, so lines are filled. */
import type { Crs } from '../../core/crs/model';
import { pointAxes } from '../../core/crs/axes';
import { LATITUDE_KINDS } from '../../core/ellipsoid/types';
import { formatPosition } from '../../core/notation/format';
import type { Alternative, AxisOrder, FormatOptions } from '../../core/notation/types';
import type { Assumption } from '../../core/types';
import { writePosition } from '../../documents/position';
import type { Placement, Report } from '../../documents/report';
import type { FoundPosition, Target } from '../../documents/types';
import { escapeMarkdown } from '../markdown';
import { FACTORS, writeFactor, writeLatitude, type Factor } from '../readouts';
import { axisOrderLink, crsLink, sourceCrsLink } from './links';

/** What a hover is about. */
export interface Subject {
  readonly position: FoundPosition;
  readonly report: Report;
  readonly format: FormatOptions;
  readonly axisOrder: AxisOrder;
  /** Why the active projection cannot be used. */
  readonly refusal?: string;
  /** The link that copies `text`, and the one that converts to `target` where the file can hold that. */
  readonly actions: (text: string, target?: Target) => string;
}

type Section = (subject: Subject, chosen: readonly string[]) => string;

const NEW_LINE = '  \n';
const GAP = '&emsp;';
const LONGEST_NAME = 60;
/** A longer form gets a row to itself. */
const LONGEST_PAIRED_FORM = 40;
const UNIT_SYMBOLS = new Map([
  ['metre', 'm'],
  ['foot', 'ft'],
  ['US survey foot', 'ftUS'],
]);

const lines = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(NEW_LINE);
const shortName = (name: string): string =>
  escapeMarkdown(name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name);

export function refusalSection(message: string): string {
  return `$(warning) ${escapeMarkdown(message)}`;
}

const forms: Section = ({ report, actions }, chosen) => {
  if (!chosen.includes('forms') || !report.forms.length) return '';
  const cells = report.forms.map(({ notation, text }) => {
    const links = actions(text, { kind: 'notation', notation });
    return `**${notation.toUpperCase()}**&ensp;|${escapeMarkdown(text)}&ensp;|${links}${GAP}`;
  });
  const columns = report.forms.some(({ text }) => text.length > LONGEST_PAIRED_FORM) ? 1 : 2;
  const height = Math.ceil(cells.length / columns);
  const rows = cells.slice(0, height).map((cell, i) => `|${cell}|${cells[i + height] ?? ''}|`);
  return ['| | | | | | |', '|-|-|-|-|-|-|', ...rows].join('\n');
};

function writePoint(crs: Crs, values: readonly string[]): string {
  const axes = pointAxes(crs);
  const named = values.map((value, i) => `${shortName(axes[i].abbreviation ?? axes[i].name)} ${value}`);
  return `${named.join(', ')} ${UNIT_SYMBOLS.get(crs.unit.name) ?? shortName(crs.unit.name)}`;
}

function writeFactors({ distortion, classification = '' }: Placement, resolution: number): string | undefined {
  if (!distortion) return undefined;
  const shown: Factor[] = classification.startsWith('conformal') ? ['k', 'area'] : ['h', 'k', 'area', 'omega'];
  const factors = shown.map((factor) => `${FACTORS[factor].symbol} ${writeFactor(distortion, factor, resolution)}`);
  const convergence = `convergence ${writeFactor(distortion, 'convergence', resolution)}`;
  return [...factors, convergence, `*${escapeMarkdown(classification)}*`].join(GAP);
}

function placementLines(subject: Subject, placement: Placement, chosen: readonly string[]): string {
  const { position, format, report, actions } = subject;
  const { crs, values, refusal } = placement;
  const isActive = placement === report.active;
  const name = (isActive ? crsLink : sourceCrsLink)(`**${shortName(crs.name)}**`);
  const target: Target = { kind: 'crs', crs };
  const links = values && actions(writePosition(position, target, format), isActive ? target : undefined);
  return lines(
    values && chosen.includes('projected') ? `${name}${GAP}${writePoint(crs, values)}&ensp;${links}` : name,
    chosen.includes('factors') && writeFactors(placement, position.resolution),
    refusal && refusalSection(refusal),
  );
}

const systems: Section = (subject, chosen) => {
  if (!chosen.includes('projected') && !chosen.includes('factors')) return '';
  const { own, active } = subject.report;
  return lines(
    own && placementLines(subject, own, chosen),
    subject.refusal ? refusalSection(subject.refusal) : placementLines(subject, active, chosen),
  );
};

const latitudes: Section = ({ report, position }, chosen) => {
  if (!chosen.includes('latitudes')) return '';
  const { ellipsoid, values } = report.latitudes;
  const parts = LATITUDE_KINDS.map((kind) => `${kind}&nbsp;${writeLatitude(values[kind], position.resolution)}`);
  const title = `**Latitudes on ${shortName(ellipsoid.name)}**`;
  return lines([title, ...parts.slice(0, 2)].join(GAP), parts.slice(2).join(GAP));
};

function writeAlternative({ position, format, axisOrder, actions }: Subject, alternative: Alternative): string {
  const text = formatPosition({ ...alternative, resolution: position.resolution }, 'dms', format);
  const otherOrder = axisOrder === 'latLon' ? 'lonLat' : 'latLon';
  const isOtherOrder = /^l(at|ong)itude first$/.test(alternative.label);
  const links = isOtherOrder ? `${actions(text)} ${axisOrderLink(otherOrder)}` : actions(text);
  return `Or, ${escapeMarkdown(alternative.label)}: ${escapeMarkdown(text)}&ensp;${links}`;
}

/** Warnings show even when the section is turned off, since without them the other sections would mislead. */
const assumptions: Section = (subject, chosen) => {
  const { report, position } = subject;
  const write = (warning: boolean): string[] =>
    report.assumptions.filter((each: Assumption) => Boolean(each.warning) === warning).map(({ message }) => message);
  const notes = write(false).map(escapeMarkdown).join(' ');
  const others = position.alternatives.map((alternative) => writeAlternative(subject, alternative));
  const asked = chosen.includes('assumptions');
  return lines(...write(true).map(refusalSection), asked && notes && `$(info) ${notes}`, asked && others.join(GAP));
};

export const SECTIONS: readonly Section[] = [forms, systems, latitudes, assumptions];
