import { lazy } from '../lazy';

/** Text with look-alikes and escapes replaced by the plain marks that patterns are written in. */
interface PlainText {
  readonly text: string;
  /** Where an offset of `text` lies in the original. */
  readonly originalOffset: (offset: number) => number;
}

/** Each plain mark, and the characters that stand for it. */
const LOOK_ALIKES = Object.entries({
  '°': 'º˚⁰ᵒ∘◦○゜ﾟ॰\u030a\uf0b0\ufffd度',
  "'": '′’‘´ʹʼʻʽˈ‛＇‵ˊ׳\u0374分',
  '"': '″”“ʺˮ„‟〃＂‶˝״¨秒',
  '-': '−–—‐‑‒﹣－˗',
  ' ': '\t\u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000',
  ',': '，、',
  '': '\r\u200b\u200e\u200f\u202a\u202c\u2060\ufeff',
});

const ENTITIES: Readonly<Record<string, string>> = {
  deg: '°',
  ordm: '°',
  prime: "'",
  apos: "'",
  rsquo: "'",
  acute: "'",
  Prime: '"',
  quot: '"',
  rdquo: '"',
  minus: '-',
  ndash: '-',
  nbsp: ' ',
  thinsp: ' ',
  amp: '&',
};

/** Hemispheres as Chinese, Japanese and Russian write them. */
const HEMISPHERES = new Map([
  ['北緯', 'N'],
  ['北纬', 'N'],
  ['с.ш.', 'N'],
  ['南緯', 'S'],
  ['南纬', 'S'],
  ['ю.ш.', 'S'],
  ['東経', 'E'],
  ['東經', 'E'],
  ['东经', 'E'],
  ['в.д.', 'E'],
  ['西経', 'W'],
  ['西經', 'W'],
  ['西经', 'W'],
  ['з.д.', 'W'],
]);

const ESCAPED_SPACE: Readonly<Record<string, string>> = { '\\n': '\n', '\\r': '', '\\t': ' ', '%20': '+' };

const oddity = lazy(
  () =>
    new RegExp(
      [
        String.raw`\\{1,7}["']|\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}|\\[nrt]`,
        String.raw`&(?:${Object.keys(ENTITIES).join('|')}|#\d{2,5}|#[xX][\da-fA-F]{2,4});`,
        '%(?:2[027BCbc]|3[ABab]|7[Cc]|[Cc]2%[Bb][0Aa]|[Ee]2%80%[Bb][23])',
        // UTF-8 read as Windows-1252, LaTeX, and a backtick for minutes.
        String.raw`Â[°º]|â€[²³]|\$?\^\{?\\circ\}?\$?|<sup>[o0]</sup>|(?<=\d)\x60\x60?(?= ?[\dNSEW])`,
        String.raw`[北南][緯纬]|[東东西][経經经]|[сю]\. ?ш\.|[вз]\. ?д\.`,
        // These are marks only after a number.
        '(?<=[\\d０-９])[度分秒]',
        `[${LOOK_ALIKES.map(([, others]) => others)
          .join('')
          .replace(/[度分秒]/g, '')}！-～]`,
      ].join('|'),
      'g',
    ),
);

/** Charts and almanacs put the mark over the decimal point: 47'.5 is 47.5'. */
const MARK_BEFORE_FRACTION = /([°'"])(?<=\d.)([.·]\d{1,9})(?![\d°'"])/g;

function plainCharacter(character: string): string {
  const plain = LOOK_ALIKES.find(([, others]) => others.includes(character))?.[0];
  return plain ?? (character >= '！' && character <= '～' ? character.normalize('NFKC') : character);
}

function plainForm(odd: string): string {
  if (odd.length === 1) return odd === '`' ? "'" : plainCharacter(odd);
  const known = ESCAPED_SPACE[odd] ?? HEMISPHERES.get(odd.replace(' ', ''));
  if (known !== undefined) return known;
  if (odd[0] === '%') return plainCharacter(decodeURIComponent(odd));
  const hex = /^(?:\\[ux]|&#[xX])(\w+)/.exec(odd);
  if (hex) return plainCharacter(String.fromCharCode(parseInt(hex[1], 16)));
  if (odd.startsWith('&#')) return plainCharacter(String.fromCharCode(parseInt(odd.slice(2))));
  if (odd[0] === '&') return ENTITIES[odd.slice(1, -1)];
  if (odd[0] === '\\') return odd.slice(-1);
  if (odd === '``') return '"';
  if (odd[0] === 'â') return odd.endsWith('²') ? "'" : '"';
  return '°';
}

export function plainText(original: string): PlainText {
  // From `starts[i]` on, the plain text is `shifts[i]` shorter than the original.
  const starts = [0];
  const shifts = [0];
  let shift = 0;
  const text = original
    .replace(oddity(), (odd: string, at: number) => {
      const plain = plainForm(odd);
      if (plain.length !== odd.length) {
        // A dropped character goes with what follows it, so that a range never ends after a carriage return.
        starts.push(at - shift + 1);
        shifts.push((shift += odd.length - plain.length));
      }
      return plain;
    })
    .replace(MARK_BEFORE_FRACTION, (_, mark: string, fraction: string) => `.${fraction.slice(1)}${mark}`);

  const originalOffset = (offset: number): number => {
    let low = 0;
    for (let high = starts.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return offset + shifts[low];
  };
  return { text, originalOffset };
}
