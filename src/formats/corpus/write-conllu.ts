import type { ConlluColumn } from '../../corpus/carried';
import { FIELD, isFromNfcFile, rowsOf, surfaceText, UNSET, withSpaceAfter, type Row } from '../../corpus/conllu-rows';
import { tagsUsed } from '../../corpus/decisions';
import { WORD_LAYERS } from '../../corpus/layers';
import type { Sentence } from '../../corpus/sentence';
import { isUniversalTag } from '../../corpus/tagset';
import type { WriteOptions } from '../types';
import { counted, quotedList } from '../wording';
import { needsMarks, withoutUnapprovedValues } from './approval';
import { columnComment, columnNamedBy, tagIn } from './conllu-columns';
import { importedId, uniqueIds, withId } from './conllu-ids';
import { detailComments, setLayers, UNAPPROVED_COMMENT, withMark } from './conllu-values';

interface Writer {
  columnOf: (sentence: Sentence) => ConlluColumn;
  options: WriteOptions;
  universalOf: (tag: string) => string;
  /** The tags that have been written to each column, other than those that a file had there. */
  written: Record<ConlluColumn, Set<string>>;
  /** Some sentence says that Brillig put its tags in XPOS, and so made UPOS from them. */
  hasOwnXpos: boolean;
  /** Words whose XPOS was corrected beside a UPOS of the file's own, which the tagset does not give for the new tag. */
  doubtfulUpos: number;
}

/**
 * A file may leave some words untagged. Such a sentence cannot be approved, but for as long as its tags are the file's
 * it is written as it came, and reads back as unapproved with no help from us.
 */
function isIncompleteAsInFile({ tokens }: Sentence, words: readonly Row[], column: ConlluColumn): boolean {
  return (
    tokens.some(({ tag }) => tag === undefined) &&
    tokens.every(({ tag = '', origin }, at) => origin !== 'draft' && tag === tagIn(words[at].fields[FIELD[column]]))
  );
}

function updateUpos(fields: string[], [oldTag, tag]: [string, string], sentence: Sentence, writer: Writer): void {
  const upos = fields[FIELD.upos];
  const universal = writer.universalOf(tag);
  const isOurs = writer.hasOwnXpos && upos === writer.universalOf(oldTag);
  // Another tool's UPOS gives way only to a new one, or to a tagset's word that there is none.
  const isReplaced =
    sentence.carried?.conllu?.uposDerived && tag !== '' && (universal !== UNSET || writer.options.tagset);
  if (isOurs || isReplaced || (oldTag === '' && upos === UNSET)) fields[FIELD.upos] = universal;
  else if (upos !== UNSET && universal !== UNSET && upos !== universal) writer.doubtfulUpos++;
}

function setTag({ fields }: Row, tag: string, sentence: Sentence, writer: Writer): void {
  const column = writer.columnOf(sentence);
  const oldTag = tagIn(fields[FIELD[column]]);
  if (tag === oldTag) return;
  fields[FIELD[column]] = tag || UNSET;
  if (tag) writer.written[column].add(tag);
  if (column === 'xpos') updateUpos(fields, [oldTag, tag], sentence, writer);
}

function bodyLines(rows: readonly Row[], isOwn: boolean, hasMarks: boolean): string[] {
  const rangeEnds = new Map(rows.filter(({ range }) => range).map((row) => [row.range, row]));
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
    if (token && hasMarks) fields[FIELD.misc] = withMark(fields[FIELD.misc], token);
    lines.push(fields.join('\t'));
  });
  return lines;
}

/** `statesColumn` has the sentence say which column its tags are in. */
function sentenceBlock(sentence: Sentence, id: string | undefined, statesColumn: boolean, writer: Writer): string {
  const carried = sentence.carried?.conllu;
  const column = writer.columnOf(sentence);
  const shown = writer.options.includeUnapproved ? sentence : withoutUnapprovedValues(sentence);
  const rows = rowsOf(shown);
  const words = rows.filter((row) => row.token);
  let comments = carried
    ? withId(carried.comments, id)
    : [`# sent_id = ${id}`, `# text = ${surfaceText(rows)}`, ...detailComments(sentence)];
  if (statesColumn || column !== carried?.column) comments = comments.filter((comment) => !columnNamedBy(comment));
  if (statesColumn) comments.unshift(columnComment(column));
  let hasMarks = false;
  if (sentence.approved || !isIncompleteAsInFile(sentence, words, column)) {
    for (const word of words) setTag(word, word.token?.tag ?? '', sentence, writer);
    const hasTags = words.some(({ fields }) => fields[FIELD.upos] !== UNSET || fields[FIELD.xpos] !== UNSET);
    hasMarks = !sentence.approved && (hasTags || needsMarks(shown));
  }
  if (hasMarks) comments.push(UNAPPROVED_COMMENT);
  for (const { fields, token } of words)
    if (token) setLayers(fields, token, sentence, writer.options.layers ?? WORD_LAYERS);
  const block = `${[...comments, ...bodyLines(rows, !carried, hasMarks)].join('\n')}\n\n`;
  const composed = block.normalize('NFC');
  return composed === block || isFromNfcFile(sentence) ? composed : block;
}

function warnOfMisfits({ written: { upos, xpos }, doubtfulUpos, universalOf }: Writer, warnings: string[]): void {
  const unmapped = [...xpos].filter((tag) => universalOf(tag) === UNSET);
  if (unmapped.length > 0) {
    warnings.push(`No UPOS is written for ${quotedList(unmapped)}, since the tagset gives no Universal tag.`);
  }
  if (doubtfulUpos > 0) {
    warnings.push(
      `The file's own UPOS is kept on ${counted(doubtfulUpos, 'word')} where it does not fit the corrected XPOS.`,
    );
  }
  const foreign = [...upos].filter((tag) => !isUniversalTag(tag));
  if (foreign.length > 0) {
    warnings.push(`UPOS is meant for Universal tags, so ${quotedList(foreign)} would be better in XPOS.`);
  }
  const spaced = [...new Set([...upos, ...xpos])].filter((tag) => /\s/.test(tag));
  if (spaced.length > 0)
    warnings.push(`CoNLL-U allows no space in a tag, so other tools may refuse ${quotedList(spaced)}.`);
}

/** The column for sentences that did not come from CoNLL-U. */
function ownColumnOf(sentences: readonly Sentence[], options: WriteOptions): ConlluColumn {
  const own = sentences.filter(({ carried }) => !carried?.conllu);
  const tags = [
    ...tagsUsed(options.includeUnapproved ? own : own.map(withoutUnapprovedValues)),
    ...(options.tagset?.tags.map((tag) => tag.name) ?? []),
  ];
  return options.defaultColumn ?? (tags.every(isUniversalTag) ? 'upos' : 'xpos');
}

export function* writeConllu(
  sentences: readonly Sentence[],
  options: WriteOptions,
  warnings: string[],
): Generator<string> {
  const { sentences: whole, start } = options.wholeExport ?? { sentences, start: 0 };
  const ownColumn = ownColumnOf(whole, options);
  const universals = new Map(options.tagset?.tags.map((tag) => [tag.name, tag.universal]));
  const writer: Writer = {
    options,
    written: { upos: new Set(), xpos: new Set() },
    columnOf: ({ carried }) => options.column ?? carried?.conllu?.column ?? ownColumn,
    universalOf: (tag) => universals.get(tag) ?? (isUniversalTag(tag) ? tag : UNSET),
    hasOwnXpos: whole.some(({ carried }) => carried?.conllu?.comments.includes(columnComment('xpos'))),
    doubtfulUpos: 0,
  };
  if (tagsUsed(sentences.filter(({ approved }) => approved || options.includeUnapproved)).has(UNSET)) {
    warnings.push('In CoNLL-U the tag "_" means no tag, so it will not read back.');
  }

  const ids = uniqueIds(whole).slice(start);
  const renamed = sentences.filter((sentence, at) => sentence.carried?.conllu && importedId(sentence) !== ids[at]);
  if (renamed.length > 0) {
    warnings.push(
      `A number is added to the sent_id of ${counted(renamed.length, 'sentence')}, as an earlier one has the same.`,
    );
  }

  const usesBoth = new Set(whole.map(writer.columnOf)).size > 1;
  // Sentences that all go back to the column that they came from need no new comment.
  const firstMoved = sentences.findIndex((sentence) => writer.columnOf(sentence) !== sentence.carried?.conllu?.column);
  for (const [at, sentence] of sentences.entries()) {
    const statesColumn = usesBoth || (at === firstMoved && writer.columnOf(sentence) === 'xpos');
    yield sentenceBlock(sentence, ids[at], statesColumn, writer);
  }
  warnOfMisfits(writer, warnings);
}
