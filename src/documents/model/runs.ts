/**
 * Makes a function that counts the characters of a class that end at an offset, up to `most`. A lookbehind does that several
 * times as fast as a loop.
 */
export function runCounter(characters: string): (text: string, offset: number, most: number) => number {
  const run = new RegExp(`(?<=(${characters}*))`, 'y');
  return (text, offset, most) => {
    const lead = text.slice(Math.max(0, offset - most), offset);
    run.lastIndex = lead.length;
    return run.exec(lead)![1].length;
  };
}
