import type { ConlluColumn } from '../../corpus/carried';
import { FIELD, rowsOf, surfaceText, UNSET, withSpaceAfter, type Row } from '../../corpus/conllu-rows';
import { tagsUsed } from '../../corpus/decisions';
import type { Sentence } from '../../corpus/sentence';
import { isUniversalTag } from '../../corpus/tagset';
import type { WriteOptions } from '../types';
import { quotedList } from '../wording';
import { tagIn, UNAPPROVED_COMMENT, XPOS_COMMENT } from './read-conllu';

const SENTENCE_ID = /^#\s*sent_id\s*=\s*(.*)$/;

interface Writer {
  /** The column for sentences that did not come from CoNLL-U. */
  ownColumn: ConlluColumn;
  options: WriteOptions;
  universalOf: (tag: string) => string;
  /** The tags that have been written to each column, other than those that a file had there. */
  written: Record<ConlluColumn, Set<string>>;
}

/**
 * A file may leave some words untagged. Such a sentence cannot be approved, but for as long as its tags are the file's
 * it is written as it came, and reads back as unapproved with no help from us.
 */
function isIncompleteAsInFile(words: readonly Row[], column: ConlluColumn): boolean {
  return (
    words.some(({ token }) => token?.tag === undefined) &&
    words.every(({ token, fields }) => (token?.tag ?? '') === tagIn(fields[FIELD[column]]))
  );
}

function setTag({ fields }: Row, tag: string, column: ConlluColumn, writer: Writer): void {
  const oldTag = tagIn(fields[FIELD[column]]);
  if (tag === oldTag) return;
  fields[FIELD[column]] = tag || UNSET;
  if (tag) writer.written[column].add(tag);
  if (column === 'xpos' && oldTag === '' && fields[FIELD.upos] === UNSET) fields[FIELD.upos] = writer.universalOf(tag);
}

function bodyLines(rows: readonly Row[], isOwn: boolean): string[] {
  const rangeEnds = new Map(rows.map((row) => [row.range, row]));
  const begun = new Set<string[]>();
  const lines: string[] = [];
  rows.forEach(({ fields, token, range }, at) => {
    if (range && !begun.has(range)) {
      begun.add(range);
      range[FIELD.misc] = withSpaceAfter(range[FIELD.misc], rangeEnds.get(range)?.token?.after !== '');
      lines.push(range.join('\t'));
    }
    const isSpaced = token?.after !== '' || (isOwn && at === rows.length - 1);
    if (token && !range) fields[FIELD.misc] = withSpaceAfter(fields[FIELD.misc], isSpaced);
    lines.push(fields.join('\t'));
  });
  return lines;
}

function sentenceBlock(sentence: Sentence, ownComments: () => string[], writer: Writer): string {
  const carried = sentence.carried?.conllu;
  const column = writer.options.column ?? carried?.column ?? writer.ownColumn;
  const rows = rowsOf(sentence);
  const words = rows.filter((row) => row.token);
  const comments = carried ? [...carried.comments] : [...ownComments(), `# text = ${surfaceText(rows)}`];
  if (sentence.approved || !isIncompleteAsInFile(words, column)) {
    const showsTags = sentence.approved || writer.options.includeUnapproved;
    for (const word of words) setTag(word, (showsTags && word.token?.tag) || '', column, writer);
    const hasTags = words.some(({ fields }) => fields[FIELD.upos] !== UNSET || fields[FIELD.xpos] !== UNSET);
    if (!sentence.approved && hasTags) comments.push(UNAPPROVED_COMMENT);
  }
  return `${[...comments, ...bodyLines(rows, !carried)].join('\n')}\n\n`;
}

function warnOfMisfits({ upos, xpos }: Writer['written'], warnings: string[]): void {
  const foreign = [...upos].filter((tag) => !isUniversalTag(tag));
  if (foreign.length > 0) {
    warnings.push(`UPOS is meant for Universal tags, so ${quotedList(foreign)} would be better in XPOS.`);
  }
  const spaced = [...new Set([...upos, ...xpos])].filter((tag) => /\s/.test(tag));
  if (spaced.length > 0)
    warnings.push(`CoNLL-U allows no space in a tag, so other tools may refuse ${quotedList(spaced)}.`);
}

export function writeConllu(sentences: readonly Sentence[], options: WriteOptions, warnings: string[]): string {
  const shown = sentences.filter((sentence) => sentence.approved || options.includeUnapproved);
  const ownTags = [...tagsUsed(shown.filter((sentence) => !sentence.carried?.conllu))];
  const notUniversal = ownTags.filter((tag) => !isUniversalTag(tag));
  const universals = new Map(options.tagset?.tags.map((tag) => [tag.name, tag.universal]));
  const hasOwnTagset = notUniversal.length > 0 || ![...universals.keys()].every(isUniversalTag);
  const writer: Writer = {
    options,
    written: { upos: new Set(), xpos: new Set() },
    ownColumn: options.column ?? (hasOwnTagset ? 'xpos' : 'upos'),
    universalOf: (tag) => universals.get(tag) ?? (isUniversalTag(tag) ? tag : UNSET),
  };

  const unmapped = notUniversal.filter((tag) => writer.universalOf(tag) === UNSET);
  if (writer.ownColumn === 'xpos' && unmapped.length > 0) {
    warnings.push(`UPOS is left empty for ${quotedList(unmapped)}, since the tagset gives no Universal tag.`);
  }
  if (tagsUsed(shown).has(UNSET)) warnings.push('In CoNLL-U the tag "_" means no tag, so it will not read back.');

  const comments = sentences.flatMap((sentence) => sentence.carried?.conllu?.comments ?? []);
  const takenIds = new Set(comments.map((comment) => SENTENCE_ID.exec(comment)?.[1]));
  let lastId = 0;
  const ownComments = (): string[] => {
    const columnNote = lastId === 0 && writer.ownColumn === 'xpos' ? [XPOS_COMMENT] : [];
    do lastId++;
    while (takenIds.has(String(lastId)));
    return [...columnNote, `# sent_id = ${lastId}`];
  };
  const blocks = sentences.map((sentence) => sentenceBlock(sentence, ownComments, writer));
  warnOfMisfits(writer.written, warnings);
  return blocks.join('');
}
