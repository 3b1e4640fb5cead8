/** The `crs` member of the 2008 GeoJSON specification (section 3), and the forms that older writers used. */
import { GeodesyError } from '../../../core/errors';
import { quoted } from '../../../core/notation/reading';
import type { TextRange } from '../../../core/types';
import { type System, systemOf, type Systems } from '../systems';

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function nameIn(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const { type, properties } = value as { type?: unknown; properties?: Record<string, unknown> | null };
  const { name, urn, href, code } = properties ?? {};
  if (typeof code === 'number' || typeof code === 'string')
    return `${typeof type === 'string' ? type : 'EPSG'}:${code}`;
  const linked = typeof href === 'string' ? /\/ref\/(epsg|esri)\/(\d+)/i.exec(href) : null;
  return linked ? `${linked[1]}:${linked[2]}` : (name ?? urn ?? href);
}

/** The name that a member's value gives, if any. */
export function crsNameAt(text: string, { start, end }: TextRange): string | undefined {
  const name = nameIn(parseJson(text.slice(start, end)));
  return typeof name === 'string' ? name : undefined;
}

/** The system that a member declares. Null declares none. */
export function declaredAt(text: string, member: TextRange, systems: Systems): System | undefined {
  const value = text.slice(member.start, member.end);
  if (value === 'null') return undefined;
  const name = crsNameAt(text, member);
  if (name !== undefined) return systems.declared(name);
  return (
    systems.chosen ?? systemOf(new GeodesyError('unknown-crs', `The crs member ${quoted(value)} names no system.`))
  );
}
