// LaTeX sets all text in one font and one direction, so each run of another script is marked with its own.
import { RIGHT_TO_LEFT } from '../../corpus/direction';
import { escapeLatex } from '../escape-markup';

interface Script {
  /** Of the LaTeX command that selects its font. */
  name: string;
  /** The first of these that is installed is used. */
  fonts: string[];
  /** What fontspec calls it, where letters join or move. */
  shaping?: string;
  run: string;
}

function script(unicodeName: string, options: Partial<Pick<Script, 'fonts' | 'shaping'>> = {}): Script {
  const spaced = unicodeName.replaceAll('_', ' ');
  const part = `[\\p{scx=${unicodeName}}\\p{M}\\u200c\\u200d]`;
  // Signs that several scripts share start a run only outside the Latin blocks.
  const word = `(?=\\p{scx=${unicodeName}})[^\\0-\\u036f\\u2000-\\u206f]${part}*`;
  return {
    name: unicodeName.replaceAll('_', ''),
    fonts: [`Noto Serif ${spaced}`, `Noto Sans ${spaced}`],
    run: `${word}(?: ${word})*`,
    ...options,
  };
}

const SHAPED =
  'Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Tibetan Myanmar Khmer Thai Lao Hebrew Syriac Thaana Adlam Javanese Balinese Mongolian';
const UNSHAPED = 'Ethiopic Armenian Georgian Tifinagh Vai Cherokee Canadian_Aboriginal Ol_Chiki Meetei_Mayek Yi Coptic';

const SCRIPTS: Script[] = [
  script('Arabic', { fonts: ['Scheherazade New', 'Noto Naskh Arabic', 'Amiri', 'Arial'], shaping: 'Arabic' }),
  script('Nko', { fonts: ['Noto Sans NKo', 'Ebrima'], shaping: "N'Ko" }),
  ...SHAPED.split(' ').map((name) => script(name, { shaping: name })),
  ...UNSHAPED.split(' ').map((name) => script(name)),
  ...['Han', 'Hiragana', 'Katakana', 'Hangul'].map((name) =>
    script(name, { fonts: ['Noto Serif CJK SC', 'Noto Sans CJK SC'] }),
  ),
];

const RUN = new RegExp(SCRIPTS.map(({ run }) => `(${run})`).join('|'), 'gu');
const ISOLATED = /\u2068([^\u2069]*)\u2069/u;
const LEFT_TO_RIGHT_RUN = /([\p{L}\p{N}](?:.*[\p{L}\p{M}\p{N}])?)/su;
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u00AD\u200B\u2060\uFEFF]/gu;

/** Escapes the text of one document, and remembers the scripts that it meets. */
export class ScriptMarker {
  private readonly used = new Set<Script>();

  /** `direction` is that of the text around it. */
  mark(text: string, direction: 'ltr' | 'rtl' = 'ltr'): string {
    return text
      .split(ISOLATED)
      .map((part, at) => (at % 2 === 1 ? this.isolate(part) : this.runs(part, direction)))
      .join('');
  }

  /** A word that keeps its own direction, hyphens and all. */
  isolate(text: string): string {
    return RIGHT_TO_LEFT.test(text) ? `\\rtl{${this.runs(text, 'rtl')}}` : this.runs(text, 'ltr');
  }

  /** The commands for the scripts met so far. */
  fontCommands(): string[] {
    return [...this.used].map(({ name, fonts, shaping }) => {
      const define = (font: string): string =>
        `\\newfontfamily\\font${name}{${font}}${shaping ? `[Script=${shaping}]` : ''}`;
      const none = `\\let\\font${name}\\relax\\PackageWarning{sketch}{No font for ${name}: install ${fonts[0]}}`;
      return firstInstalled(fonts, define, none);
    });
  }

  private runs(raw: string, direction: 'ltr' | 'rtl'): string {
    const text = raw.normalize('NFC').replace(/\s+/g, ' ').replace(UNPRINTABLE, '');
    let [marked, done] = ['', 0];
    for (const match of text.matchAll(RUN)) {
      const found = SCRIPTS[match.findIndex((group, at) => at > 0 && group !== undefined) - 1];
      this.used.add(found);
      const own = RIGHT_TO_LEFT.test(match[0]) ? 'rtl' : 'ltr';
      const set = `{\\upshape\\font${found.name} ${escapeLatex(match[0])}}`;
      marked += plain(text.slice(done, match.index), direction) + (own === direction ? set : `\\${own}{${set}}`);
      done = match.index + match[0].length;
    }
    return marked + plain(text.slice(done), direction);
  }
}

/** Without TeX's ligatures, by which `--` and `!\`` would become other signs. */
function literal(text: string): string {
  return escapeLatex(text).replace(/([-!?'`,])(?=[-'`,])/g, '$1\\kern0pt ');
}

/** TeX turns the order of right-to-left text round, but not its brackets. */
function mirrored(text: string): string {
  const pairs = '()[]{}<>«»‹›';
  return [...text].map((sign) => (pairs.includes(sign) ? pairs[pairs.indexOf(sign) ^ 1] : sign)).join('');
}

function plain(text: string, direction: 'ltr' | 'rtl'): string {
  if (direction === 'ltr') return literal(text);
  return text
    .split(LEFT_TO_RIGHT_RUN)
    .map((part, at) => (at % 2 === 1 ? `\\ltr{${literal(part)}}` : literal(mirrored(part))))
    .join('');
}

export function firstInstalled(fonts: readonly string[], use: (font: string) => string, otherwise: string): string {
  return fonts.reduceRight((rest, font) => `\\IfFontExistsTF{${font}}{${use(font)}}{%\n${rest}}`, otherwise);
}
