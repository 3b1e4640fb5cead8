/** Estimates of the room that Markdown takes in the hover, in the widest of the usual fonts. */

/** In pixels, at the editor's default font size. */
const FONT_SIZE = 14;
const LINE_HEIGHT = 19;
const SMALL = 5 / 6;

/** In ems. An icon is `§`. */
function widthOf(word: string): number {
  const count = (pattern: RegExp): number => word.match(pattern)?.length ?? 0;
  return 0.63 * word.length - 0.29 * count(/[\u00a0.,:'()/fijlrt-]/g) + 0.1 * count(/[A-Z]/g) + 0.6 * count(/§/g);
}

/** The number of lines that a line of Markdown wraps into, at a width in pixels. */
export function linesOf(markdown: string, width: number, isSmall: boolean): number {
  const words = markdown
    .replace(/\]\(command:[^ )]*(?: "(?:\\.|[^"\\])*")?\)|<span[^>]*>|<\/span>|&hairsp;|[[*\\]/g, '')
    .replace(/\$\([\w-]+\)/g, '§')
    .replace(/&\w+;/g, '\u00a0')
    .split(' ');
  let [lines, used, inSmall] = [0, Infinity, false];
  for (const word of words) {
    let length = 0;
    for (const part of word.split(/(<\/?small>)/)) {
      if (/^<\/?small>/.test(part)) inSmall = part === '<small>';
      else length += widthOf(part) * FONT_SIZE * (isSmall || inSmall ? SMALL : 1);
    }
    if (length > 0 && used + length > width) [lines, used] = [lines + 1, 0];
    used += length + 4;
  }
  return lines;
}

export function heightOf(markdown: string, width: number, isSmall: boolean): number {
  return linesOf(markdown, width, isSmall) * LINE_HEIGHT * (isSmall ? SMALL : 1);
}
