import type { Problem } from '../../corpus/problem';
import { counted, quoted } from '../wording';
import { documentPart, type OfficeParts } from './package';
import { WordBody, type Skipped } from './word-body';
import { WordStyles } from './word-styles';
import { readTree, textIn, type Element } from './word-tree';

interface WordDocument {
  /** A line for each paragraph or row of a table, with tabs between its cells: for a corpus typed into a document. */
  lines: string;
  /** With a blank line after each paragraph, also inside a table. */
  runningText: string;
  /** What holds text and was not read, or may have been misread. */
  problems: Problem[];
  notices: string[];
}

const SKIPPED_NOUNS: Record<Skipped, string> = {
  hidden: 'hidden text',
  ruby: 'phonetic guides',
  placeholder: 'the prompts of empty form fields',
  object: 'embedded objects, such as sheets or old equations',
  diagram: 'charts, diagrams, ink or WordArt',
  insertedFile: 'inserted files',
  field: 'fields that draw their own text, such as overstruck letters',
};

/** Word keeps the lines that part notes from the page as notes of a special type. */
const notesIn = (part: Element): Element[] =>
  part.children.filter(({ attributes }) => (attributes?.type ?? 'normal') === 'normal');

/** The parts beside the body that hold text, and the pieces that each is counted in. */
const OTHER_PARTS: [name: RegExp, noun: string, pieces: (part: Element) => Element[]][] = [
  [/^word\/footnotes\d*\.xml$/, 'footnote', notesIn],
  [/^word\/endnotes\d*\.xml$/, 'endnote', notesIn],
  [/^word\/comments\d*\.xml$/, 'comment', (part) => part.children],
  [/^word\/header\d*\.xml$/, 'page header', (part) => [part]],
  [/^word\/footer\d*\.xml$/, 'page footer', (part) => [part]],
];

function unreadParts(parts: OfficeParts): string[] {
  return OTHER_PARTS.flatMap(([pattern, noun, piecesOf]) => {
    const texts = [...parts]
      .flatMap(([name, part]) => (pattern.test(name) ? piecesOf(readTree(part)) : []))
      .map((piece) => textIn(piece).trim())
      .filter((text) => /\p{L}/u.test(text));
    return texts.length > 0 ? `Skipped: ${counted(texts.length, noun)}, such as ${quoted(texts[0])}.` : [];
  });
}

export function readDocument(parts: OfficeParts): WordDocument {
  const body = new WordBody(
    readTree(parts.get(documentPart(parts) ?? '')),
    new WordStyles(readTree(parts.get('word/styles.xml'))),
  );
  const messages = [
    ...Array.from(
      body.unknownFonts,
      ([font, word]) =>
        `The symbols of ${font ? `the font ${quoted(font)}` : 'a symbol font'}, as in ${quoted(word)}, are not Unicode and will not look as they do in Word: retype them.`,
    ),
    ...Array.from(body.skipped, ([kind, count]) => `Skipped: ${SKIPPED_NOUNS[kind]}, in ${counted(count, 'place')}.`),
    ...unreadParts(parts),
  ];
  return {
    lines: body.rows.map((cells) => cells.map((paragraphs) => paragraphs.join(' ')).join('\t')).join('\n'),
    runningText: body.rows.flat(2).join('\n\n'),
    problems: messages.map((message) => ({ message })),
    notices: [
      ...(body.hasTrackedChanges ? ['Tracked changes were read as if they had been accepted.'] : []),
      ...(body.hasAutomaticNumbers ? ['The numbers and bullets that Word adds to a list were left out.'] : []),
    ],
  };
}
