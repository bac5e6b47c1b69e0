import { MARKUP } from './corpus/markup';
import { share } from './corpus/tag-shapes';
import { lexiconKindOf } from './field/detect';
import type { Sample } from './format';

/** A structure that no format reads. */
interface Refusal {
  matches(sample: Sample): boolean;
  /** Names it, and says what to do. */
  message: string;
}

const PASTE = 'copy its text and paste that';
const ANY_MARKUP = new RegExp(String.raw`${MARKUP}(?![/\\_|]\S)`, 'g');

const starts =
  (pattern: RegExp): Refusal['matches'] =>
  ({ text }) =>
    pattern.test(text.trimStart().slice(0, 1_000));
const linesMatch =
  (pattern: RegExp, least: number): Refusal['matches'] =>
  ({ lines }) =>
    share(lines, (line) => pattern.test(line)) >= least;

/** Prose may mention an element or two, and a word of a table may be one. */
function isMarkup({ lines }: Sample): boolean {
  const sample = lines
    .filter((line) => !/^<[^\t]*>\t/.test(line))
    .join('\n')
    .trimStart();
  const elements = sample.match(ANY_MARKUP) ?? [];
  const closings = elements.filter((element) => /^<\/|\/>$/.test(element)).length;
  const isEnclosed = /^<[A-Za-z!]/.test(sample) && closings > 0;
  return isEnclosed || (closings > 1 && elements.join('').length >= 0.2 * sample.length);
}

const REFUSALS: readonly Refusal[] = [
  {
    matches: (sample) => /^(json|brillig)$/.test(sample.extension) || starts(/^(\[\s*)?\{\s*"[^"\t]+"\s*:/)(sample),
    message: 'This is JSON, such as a project file or part of one, and not a text or a tagged corpus.',
  },
  {
    matches: starts(/^(<\?xml[^>]*>\s*)?<(!doctype html|html)[\s>]/i),
    message: `This is a web page (HTML or XML): ${PASTE}, or save it as plain text.`,
  },
  {
    matches: (sample) => starts(/^<(\?xml|!doctype)[\s>]/i)(sample) || isMarkup(sample),
    message: `This is XML or HTML with no element for each word: ${PASTE}, or export it as CoNLL-U.`,
  },
  {
    matches: starts(/^\[+\(\S+, [^\s()]+\), \(\S+, /),
    message: 'These are printed Python pairs without quotes, which cannot be read safely: print each word as a string.',
  },
  {
    matches: starts(/^File type = "ooTextFile/),
    message: 'This is a Praat TextGrid: import it into ELAN, and open the .eaf file here.',
  },
  {
    matches: starts(/^@(UTF8|Begin|Font:.*|PID:.*)\s*$/m),
    message: `This is a CHAT transcript: convert it with CLAN's chat2elan, and open the .eaf file here.`,
  },
  { matches: starts(/^\s*\\(documentclass|begin\{|section\{|usepackage)/m), message: `This is LaTeX: ${PASTE}.` },
  { matches: starts(/^msgid "/m), message: `This is a gettext PO file of translations: ${PASTE}.` },
  {
    matches: starts(/^#(BOS \d|FORMAT \d|BOT )/m),
    message: 'This is a treebank in NEGRA export format: convert it to CoNLL-U or TIGER XML.',
  },
  {
    matches: linesMatch(/^T\d+\t\S+ \d+ \d+/, 0.3),
    message: 'These are standoff annotations from brat, without their text: convert the two files to CoNLL-U.',
  },
  {
    matches: linesMatch(/^\(<T \S+ \d \d>|^\(<L /, 0.3),
    message: 'These are CCG derivation trees, which cannot be read: convert them to word/TAG.',
  },
  {
    matches: linesMatch(/^\s*(\(\w+ \/ \S|:ARG\d |# ::snt)/, 0.3),
    message: 'These are AMR graphs in brackets, which have no tagged words.',
  },
  {
    matches: linesMatch(/^[\w:]+\(\S+-\d+, \S+-\d+\)$/, 0.5),
    message: 'These are Stanford dependencies, which have no tags: have the parser write CoNLL-U.',
  },
  {
    matches: linesMatch(/^\s*(?:[[(]\s*)+\.?[A-Z][\w'-]*\s.*[[(]\.?[A-Z][\w'-]*\s.*[\])]\s*[\])]\s*$/, 0.5),
    message:
      'These are bracketed trees whose words do not each stand in round brackets with a tag, so they cannot be read.',
  },
  {
    matches: linesMatch(
      /^[^\t]+\t[^\t+]+(\+[\w/?]+){2,}(\t[\d.,inf]+)?$|^[^\t]+\t[^\t+]+\+[\w?]+\t(\d+[.,]\d+|inf)$/,
      0.6,
    ),
    message:
      'This is the look-up output of an HFST, foma or XFST analyser, with every analysis of each word: convert it to a Constraint Grammar stream.',
  },
  {
    matches: linesMatch(/^[^\t]+\t[^\t,]+(,[^\t,]*){6,}$/, 0.6),
    message:
      "This is MeCab's output, with all of a word's fields in one column: have it write the word, a tab and the part of speech.",
  },
  {
    matches: linesMatch(/^\\[a-z_]\w*(\s|$)/, 0.5),
    message: `This file has the backslash markers of standard format (SFM, USFM), but is neither scripture nor a Toolbox text: ${PASTE}.`,
  },
];

/** What to tell the user of a file whose structure no format reads. */
export function refusalOf(sample: Sample): string | undefined {
  const lexicon = lexiconKindOf(sample);
  if (lexicon) {
    return `This is a lexicon (${lexicon.toUpperCase()}) and not a text: import it as the dictionary, on a project's Lexicon page or with --dictionary.`;
  }
  return REFUSALS.find(({ matches }) => matches(sample))?.message;
}
