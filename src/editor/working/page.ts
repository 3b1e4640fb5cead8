/** The worksheet as a page without scripts. Its equations are MathML, which the browser sets in its own fonts. */
import temml from 'temml';
import type { WorkedLine } from '../../services/working/sheet';
import { captionOf, type Worksheet } from '../../services/working/worksheet';

export const COPY_COMMAND = 'geodesy.internal.copyWorking';

const STYLE = `
  body { padding: 0 24px 24px; line-height: 1.5; }
  h1 { font-size: 1.5em; }
  h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid var(--vscode-panel-border); }
  math { font-size: 1.2em; font-family: 'Cambria Math', 'STIX Two Math', 'Latin Modern Math', 'Noto Sans Math', math; }
  p, figcaption { color: var(--vscode-descriptionForeground); }
  figure { margin: 1em 0; }
  figure > div { display: grid; grid-template-columns: max-content max-content; gap: 0.6em 0.3em; align-items: baseline;
    justify-items: start; padding: 0.5em 0 0.5em 1em; overflow: auto hidden; }
  figure.given { display: flex; flex-wrap: wrap; gap: 0 1em; align-items: baseline; margin: 0.3em 0; }
  figure.given figcaption { min-width: 16em; }
`;

const escaped = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const typeset = (latex: string): string =>
  temml.renderToString(`\\displaystyle ${latex}`, { throwOnError: true, wrap: 'none' });
const paragraphs = (notes: readonly string[]): string => notes.map((note) => `<p>${escaped(note)}</p>`).join('');

function figureOf(line: WorkedLine): string {
  const { symbol, sides } = line;
  const caption = `<figcaption>${escaped(captionOf(line))}</figcaption>`;
  if (sides.length === 1) return `<figure class="given">${caption}${typeset(`${symbol} = ${sides[0]}`)}</figure>`;
  const rows = sides.map((side, i) => (i === 0 ? typeset(symbol) : '<span></span>') + typeset(`{} = ${side}`));
  return `<figure>${caption}<div>${rows.join('')}</div></figure>`;
}

export function worksheetHtml({ title, notes, sections }: Worksheet): string {
  const body = sections.map(
    (section) =>
      `<h2>${escaped(section.title)}</h2>${paragraphs(section.notes)}${section.lines.map(figureOf).join('')}`,
  );
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
    <title>Working</title>
    <style>${STYLE}</style>
  </head>
  <body>
    <h1>${escaped(title)}</h1>
    <p><a href="command:${COPY_COMMAND}">Copy as Markdown</a></p>
    ${paragraphs(notes)}${body.join('\n')}
  </body>
</html>`;
}
