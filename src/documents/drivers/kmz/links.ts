/** Follows the network links that lead from one document of a KMZ to another. No link is followed out of the archive. */
import { baseNameOf, stemOf } from '../../io/file-name';
import { readAll } from '../../io/source';
import type { Archive } from '../../io/zip/archive';
import { Tags, textContent } from '../../records/xml-tags';

/** A document that only holds links is small. Larger ones, and those after so many, are not searched. */
const [LARGEST, MOST_SEARCHED] = [1 << 18, 100];
/** The elements that hold a position outside a placemark, as in a view, a region or an overlay. */
const POSITIONS = new Set(['coordinates', 'coord', 'longitude', 'west']);

interface Link {
  name?: string;
  href?: string;
}

interface KmlOverview {
  readonly links: Link[];
  hasPlacemarks: boolean;
  hasPositions: boolean;
}

function overviewOf(text: string): KmlOverview {
  const overview: KmlOverview = { links: [], hasPlacemarks: false, hasPositions: false };
  let link: Link | undefined;
  for (let tags = new Tags(text), start = 0; tags.next(); start = tags.end) {
    const { name, opens, closes } = tags;
    overview.hasPlacemarks ||= name === 'Placemark';
    overview.hasPositions ||= POSITIONS.has(name);
    if (name === 'NetworkLink') link = closes ? undefined : overview.links[overview.links.push({}) - 1];
    else if (link && !opens && (name === 'name' || name === 'href'))
      link[name] ??= textContent(text, { start, end: tags.start });
  }
  return overview;
}

function unescaped(href: string): string {
  try {
    return decodeURIComponent(href);
  } catch {
    return href;
  }
}

/** The entry that a link names. The standard counts from the linking document, and some programs from the root. */
function entryAt(archive: Archive, from: string, href = ''): string | undefined {
  for (const folder of [from.split('/').slice(0, -1), []]) {
    for (const spelling of [href, unescaped(href.replace(/[?#].*/s, ''))]) {
      const steps = [...folder];
      for (const step of spelling.split(/[/\\]/)) {
        if (step === '..') steps.pop();
        else if (step !== '.') steps.push(step);
      }
      const entry = archive.find(steps.join('/'));
      if (entry) return entry.name;
    }
  }
  return undefined;
}

/**
 * The documents in the order of their links, each by the name of its link or its stem if no other has that. One that only leads to
 * others is left out, and one that leads to others and has no placemarks comes last.
 */
export async function listDocuments(
  archive: Archive,
  paths: readonly string[],
): Promise<{ name: string; path: string }[]> {
  const [unvisited, taken] = [new Set(paths), new Set(paths.map((path) => path.toLowerCase()))];
  const [listed, last]: { name: string; path: string }[][] = [[], []];
  let searched = 0;

  async function read(path: string): Promise<KmlOverview | undefined> {
    const entry = archive.find(path)!;
    if (paths.length === 1 || entry.size > LARGEST || searched++ >= MOST_SEARCHED) return undefined;
    // Damage is reported when the document itself is read.
    const bytes = await readAll(archive.unpack(entry)).catch(() => undefined);
    return bytes && overviewOf(new TextDecoder().decode(bytes));
  }

  async function visit(path: string, title?: string): Promise<void> {
    if (!unvisited.delete(path)) return;
    const overview = await read(path);
    const links = overview?.links.map(({ name, href }) => ({ name, path: entryAt(archive, path, href) })) ?? [];
    const inner = links.filter((link) => link.path !== undefined && unvisited.has(link.path));
    const name = title && !taken.has(title.toLowerCase()) ? title : path;
    taken.add(name.toLowerCase());
    if (inner.length === 0 || overview!.hasPlacemarks) listed.push({ name, path });
    else if (overview!.hasPositions || links.some((link) => link.path === undefined)) last.push({ name, path });
    for (const link of inner) await visit(link.path!, link.name || stemOf(baseNameOf(link.path!)));
  }

  for (const path of [...paths.filter((own) => own.toLowerCase() === 'doc.kml'), ...paths]) await visit(path);
  return [...listed, ...last];
}
