// Keeps a CoNLL-U sentence's IDs, heads, ranges and text true through an edit. While rows are being moved, their IDs
// are mere labels that heads refer to; `assemble` numbers them afresh.
import type { ConlluCarried } from './carried';
import { blankFields, FIELD, rowsOf, UNSET, withTextComment, type Row } from './conllu-rows';
import { InputError } from './problem';
import type { Sentence, Token } from './sentence';

const ROOT = '0';
const SENTENCE_ID = /^#\s*sent_id\s*=/;

export interface Annotated {
  tokens: Token[];
  conllu: ConlluCarried;
}

const idOf = (row: Row): string => row.fields[FIELD.id];
const headOf = (row: Row): string => row.fields[FIELD.head];
const wordsOf = (rows: Row[]): Row[] => rows.filter((row) => row.token);
const rootOf = (rows: Row[]): Row | undefined => rows.find((row) => headOf(row) === ROOT);

function attach(row: Row, head: string, relation: string): void {
  row.fields[FIELD.head] = head;
  row.fields[FIELD.deprel] = relation;
}

/** Renames every reference to a row. An enhanced dependency on a row with no new name, or on itself, is dropped. */
function repoint(rows: Row[], rename: (id: string) => string | undefined): void {
  for (const { fields } of rows) {
    const renamed = (id: string): string | undefined => (id === ROOT || id === UNSET ? id : rename(id));
    fields[FIELD.head] = renamed(fields[FIELD.head]) ?? UNSET;
    fields[FIELD.misc] = fields[FIELD.misc].replace(/(?<=CopyOf=)\d+/, (id) => renamed(id) ?? '-1');
    if (fields[FIELD.deps] === UNSET) continue;
    const edges = fields[FIELD.deps].split('|').flatMap((edge) => {
      const [head, ...relation] = edge.split(':');
      const target = renamed(head);
      return target === undefined || target === fields[FIELD.id] ? [] : [[target, ...relation].join(':')];
    });
    const sorted = [...new Set(edges)].sort((first, second) => parseFloat(first) - parseFloat(second));
    fields[FIELD.deps] = sorted.join('|') || UNSET;
  }
}

/** Adds a word's dependency to the enhanced graph, in a sentence that has one. */
function completeGraph(rows: Row[]): void {
  if (rows.every((row) => row.fields[FIELD.deps] === UNSET)) return;
  for (const row of rows) {
    const isLoose = row.fields[FIELD.deps] === UNSET && headOf(row) !== UNSET;
    if (isLoose) row.fields[FIELD.deps] = `${headOf(row)}:${row.fields[FIELD.deprel]}`;
  }
}

function renumber(rows: Row[]): void {
  const newIds = new Map<string, string>();
  let word = 0;
  let emptyNode = 0;
  for (const row of rows) {
    emptyNode = row.token ? 0 : emptyNode + 1;
    const id = row.token ? String(++word) : `${word}.${emptyNode}`;
    newIds.set(idOf(row), id);
    row.fields[FIELD.id] = id;
  }
  repoint(rows, (id) => newIds.get(id));
}

function assemble(rows: Row[], carried: ConlluCarried): Annotated {
  renumber(rows);
  completeGraph(rows);
  const otherLines = rows.filter((row) => !row.token).map((row) => row.fields.join('\t'));
  for (const range of new Set(rows.flatMap((row) => (row.range ? [row.range] : [])))) {
    const members = rows.filter((row) => row.range === range);
    if (members.length === 1) delete members[0].range;
    else otherLines.push([`${idOf(members[0])}-${idOf(members[members.length - 1])}`, ...range.slice(1)].join('\t'));
  }
  const tokens = rows.flatMap(({ token, fields }) =>
    token ? [{ ...token, carried: { ...token.carried, conllu: fields.slice(FIELD.lemma).join('\t') } }] : [],
  );
  const conllu = { column: carried.column, comments: withTextComment(carried, rows) };
  return { tokens, conllu: otherLines.length > 0 ? { ...conllu, otherLines } : conllu };
}

function governs(ancestor: Row, row: Row, rows: Row[]): boolean {
  const heads = new Map(rows.map((each) => [idOf(each), headOf(each)]));
  let id: string | undefined = headOf(row);
  // The count stops a cycle in a faulty file.
  for (let steps = 0; id !== undefined && steps < rows.length; steps++, id = heads.get(id)) {
    if (id === idOf(ancestor)) return true;
  }
  return false;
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
  return assemble(rows, carried);
}

function makeRoot(row: Row): void {
  attach(row, ROOT, 'root');
  if (row.fields[FIELD.deps] !== UNSET) row.fields[FIELD.deps] = `${ROOT}:root`;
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
    assemble(rows.slice(0, cut), carried),
    assemble(rows.slice(cut), { ...carried, comments: [...ownId, '# text ='] }),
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
  return assemble([...left, ...right], { ...carried, comments });
}
