// Keeps a CoNLL-U sentence's IDs, heads, ranges and text true through an edit. While rows are being moved, their IDs
// are mere labels that heads refer to; `assemble` numbers them afresh.
import type { ConlluCarried } from './carried';
import {
  attach,
  connectEnhancedGraph,
  governs,
  hasEnhancedGraph,
  headOf,
  idOf,
  makeRoot,
  renumber,
  repoint,
  rootOf,
} from './conllu-graph';
import { blankFields, FIELD, isFromNfcFile, rowsOf, UNSET, withTextComment, type Row } from './conllu-rows';
import { InputError } from './problem';
import type { Sentence, Token } from './sentence';

const SENTENCE_ID = /^#\s*sent_id\s*=/;

export interface Annotated {
  tokens: Token[];
  conllu: ConlluCarried;
}

const wordsOf = (rows: Row[]): Row[] => rows.filter((row) => row.token);

/** The one word that is left takes over the range's notes in MISC, which describe the written token. */
function dissolveRange(row: Row, range: string[]): void {
  const items = [row.fields, range].flatMap((fields) => fields[FIELD.misc].split('|')).filter((item) => item !== UNSET);
  row.fields[FIELD.misc] = [...new Map(items.map((item) => [item.split('=')[0], item])).values()].join('|') || UNSET;
  delete row.range;
}

/** `sources` are the sentences as they were before the edit. */
function assemble(rows: Row[], carried: ConlluCarried, sources: Sentence[]): Annotated {
  renumber(rows);
  if (sources.map(rowsOf).some(hasEnhancedGraph)) connectEnhancedGraph(rows);
  const otherLines = rows.filter((row) => !row.token).map((row) => row.fields.join('\t'));
  for (const range of new Set(rows.flatMap((row) => (row.range ? [row.range] : [])))) {
    const members = rows.filter((row) => row.range === range);
    for (const member of members.slice(0, -1)) member.token &&= { ...member.token, after: '' };
    if (members.length === 1) dissolveRange(members[0], range);
    else otherLines.push([`${idOf(members[0])}-${idOf(members[members.length - 1])}`, ...range.slice(1)].join('\t'));
  }
  const tokens = rows.flatMap(({ token, fields }) =>
    token ? [{ ...token, carried: { ...token.carried, conllu: fields.slice(FIELD.lemma).join('\t') } }] : [],
  );
  const conllu: ConlluCarried = { ...carried, comments: withTextComment(carried, rows), otherLines, fromNfcFile: true };
  if (otherLines.length === 0) delete conllu.otherLines;
  if (!sources.every(isFromNfcFile)) delete conllu.fromNfcFile;
  return { tokens, conllu };
}

function refuseInsideRange(range: string[]): never {
  throw new InputError(`That would break up the multiword token "${range[FIELD.form]}" of the CoNLL-U file.`);
}

/** The range that has words on both sides of the gap before word `at`. */
function rangeAround(words: Row[], at: number): string[] | undefined {
  const range = words[at]?.range;
  return range === words[at - 1]?.range ? range : undefined;
}

function spellingOf(range: string[], rows: Row[]): string {
  return rows.map((row) => (row.range === range ? row.fields[FIELD.form] : '')).join('');
}

/** How the file spells words `at` and `at + 1` together, when the two are a whole range. */
export function rangeFormOfPair(sentence: Sentence, at: number): string | undefined {
  const words = wordsOf(rowsOf(sentence));
  const range = rangeAround(words, at + 1);
  return range && words.filter((row) => row.range === range).length === 2 ? range[FIELD.form] : undefined;
}

/** The row whose annotation outlives a replacement: of two, the one higher in the tree. */
function survivorOf(removed: Row[], rows: Row[]): Row | undefined {
  return removed.length === 2 && governs(removed[1], removed[0], rows) ? removed[1] : removed.at(0);
}

/** Replaces `count` tokens (at most two) from `at` with `added`. New words hang from the word they came from. */
export function spliceAnnotated(
  sentence: Sentence,
  carried: ConlluCarried,
  { at, count, added }: { at: number; count: number; added: Token[] },
): Annotated {
  const before = rowsOf(sentence);
  const words = wordsOf(before);
  const removed = words.slice(at, at + count);
  const survivor = survivorOf(removed, before);
  const range = survivor ? survivor.range : rangeAround(words, at);
  const crossed = removed.find((row) => row.range !== range);
  if (crossed) refuseInsideRange(crossed.range ?? range ?? crossed.fields);
  const followsWords = range !== undefined && spellingOf(range, before) === range[FIELD.form];
  if (range && !followsWords && (count === 0 || added.length === 0)) refuseInsideRange(range);
  if (range && added.some(({ form }) => /\s/.test(form))) {
    throw new InputError(`A word inside the multiword token "${range[FIELD.form]}" cannot hold a space.`);
  }

  const root = rootOf(before);
  const addedRows = added.map((token, index): Row => {
    if (index === 0 && survivor) return { token, range, fields: survivor.fields.with(FIELD.form, token.form) };
    const row = { token, range, fields: blankFields(`new${index}`, token.form) };
    if (root) attach(row, idOf(survivor ?? root), 'dep');
    return row;
  });
  const place = at < words.length ? before.indexOf(words[at]) : before.length;
  const rows = before.toSpliced(place, 0, ...addedRows).filter((row) => !removed.includes(row));

  if (survivor) {
    if (added.length === 0 && survivor === root) {
      throw new InputError(`"${root.fields[FIELD.form]}" is the root of the dependency tree, so it cannot be deleted.`);
    }
    const heir = added.length > 0 ? idOf(survivor) : headOf(survivor);
    repoint(rows, (id) => (removed.some((row) => idOf(row) === id) ? heir : id));
  }
  if (range && followsWords) range[FIELD.form] = spellingOf(range, rows);
  return assemble(rows, carried, [sentence]);
}

/** A tree can be cut only where a single dependency joins the two halves. */
export function splitAnnotated(sentence: Sentence, carried: ConlluCarried, at: number): [Annotated, Annotated] {
  const rows = rowsOf(sentence);
  const words = wordsOf(rows);
  const range = rangeAround(words, at);
  if (range) refuseInsideRange(range);

  const cut = rows.indexOf(words[at]);
  const isLeft = (id: string): boolean => Number(id) <= at;
  const crossing = words.filter((row) => Number(headOf(row)) > 0 && isLeft(idOf(row)) !== isLeft(headOf(row)));
  if (crossing.length > 1) {
    throw new InputError(`Splitting here would cut ${crossing.length} dependencies of the sentence's CoNLL-U tree.`);
  }
  crossing.forEach(makeRoot);

  const ownId = carried.comments.filter((comment) => SENTENCE_ID.test(comment)).map((id) => `${id}-${at + 1}`);
  return [
    assemble(rows.slice(0, cut), carried, [sentence]),
    assemble(rows.slice(cut), { ...carried, comments: [...ownId, '# text ='] }, [sentence]),
  ];
}

function mergeComments(first: string[], second: string[]): string[] {
  const keyOf = (comment: string): string => comment.split('=')[0].trim();
  const keys = new Set(first.map(keyOf));
  const others = second.filter(
    (comment) => !/^#\s*(sent_id|text|newdoc|newpar)\b(?!_)/.test(comment) && !first.includes(comment),
  );
  const comments = first.map((comment) => {
    // A translation or gloss of each half becomes one of the whole.
    const other = others.find((each) => each.includes('=') && keyOf(each) === keyOf(comment));
    return other ? `${comment} ${other.slice(other.indexOf('=') + 1).trim()}` : comment;
  });
  return [...comments, ...others.filter((comment) => !keys.has(keyOf(comment)))];
}

/** The second sentence's tree hangs from the root of the first. */
export function mergeAnnotated(first: Sentence, second: Sentence, carried: ConlluCarried): Annotated {
  const left = rowsOf(first);
  const right = rowsOf(second);
  const leftRoot = rootOf(left);
  const rightRoot = rootOf(right);
  if (!leftRoot !== !rightRoot) {
    throw new InputError('Only one of the two sentences has a dependency tree, so they cannot be merged.');
  }
  const relabelled = (id: string): string => String(parseInt(id) + left.length + 1) + id.replace(/^\d+/, '');
  right.forEach((row) => (row.fields[FIELD.id] = relabelled(idOf(row))));
  repoint(right, relabelled);
  if (leftRoot && rightRoot) {
    attach(rightRoot, idOf(leftRoot), 'parataxis');
    rightRoot.fields[FIELD.deps] = UNSET;
  }
  const comments = mergeComments(carried.comments, second.carried?.conllu?.comments ?? []);
  return assemble([...left, ...right], { ...carried, comments }, [first, second]);
}
