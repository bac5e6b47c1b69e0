import type { SharedList } from './shared-lists';
import { winnerOf, type Base } from './three-way';

/** The rows about one word, or the versions of one rule, where the colleague's differ from ours. */
interface RowDifference<Row> {
  key: string;
  isClash: boolean;
  mine: Row[];
  theirs: Row[];
}

export interface ListComparison<Row> {
  differences: RowDifference<Row>[];
  /** Only they changed the order of a list in which it matters. */
  isReordered: boolean;
  /** The merged list, with their rows for the differences given and ours for all others. */
  merged: (taken: readonly RowDifference<Row>[]) => Row[];
}

type Groups<Row> = Map<string, Row[]>;

/** The rows by subject, in order. A row that looks like an edit of a sent one goes under that one's subject. */
function grouped<Row>(list: SharedList<Row>, rows: readonly Row[], sent: readonly Row[] = []): Groups<Row> {
  const { content, subject = content, likeness } = list;
  const [subjects, sentSubjects] = [rows, sent].map((each) => new Set(each.map(subject)));
  const gone = new Set(sent.filter((row) => !subjects.has(subject(row))));
  function originalOf(row: Row): Row {
    if (!likeness || sentSubjects.has(subject(row))) return row;
    const best = [...gone].sort((first, second) => likeness(second, row) - likeness(first, row)).at(0);
    return best && likeness(best, row) > 0 && gone.delete(best) ? best : row;
  }
  const groups: Groups<Row> = new Map();
  for (const row of rows) {
    let key = subject(originalOf(row));
    // Where order matters, a second row about the same subject must keep its own place.
    while (list.isOrdered && groups.has(key)) key += '+';
    groups.set(key, [...(groups.get(key) ?? []), row]);
  }
  return groups;
}

/** The keys of `first` in their order, with each key that only `second` has after the key that it follows there. */
function interleaved<Row>(first: Groups<Row>, second: Groups<Row>): string[] {
  const following = new Map<string | undefined, string[]>();
  let previous: string | undefined;
  for (const key of second.keys()) {
    if (first.has(key)) previous = key;
    else if (!following.get(previous)?.push(key)) following.set(previous, [key]);
  }
  // With no key in common, nothing says that theirs should come before ours.
  const [start, end] = previous === undefined ? [[], following.get(undefined)] : [following.get(undefined), []];
  const middle = [...first.keys()].flatMap((key) => [key, ...(following.get(key) ?? [])]);
  return [...(start ?? []), ...middle, ...(end ?? [])];
}

/** A three-way comparison of one list. With no base, nothing of ours is removed or replaced unasked. */
export function compareList<Row>(
  list: SharedList<Row>,
  base: Base<Row[]> | undefined,
  myRows: Row[],
  theirRows: Row[],
): ListComparison<Row> {
  const [sent, mine, theirs] = [base?.value ?? [], myRows, theirRows].map((rows) => grouped(list, rows, base?.value));
  const differences = [...new Set([...mine.keys(), ...theirs.keys()])].flatMap((key) => {
    const [was, ours, yours] = [sent, mine, theirs].map((groups) => groups.get(key)?.map(list.content).join('\n'));
    const winner = winnerOf(base && { ...base, value: was }, ours, yours);
    if (winner === 'mine') return [];
    return { key, isClash: winner === 'clash', mine: mine.get(key) ?? [], theirs: theirs.get(key) ?? [] };
  });
  const [sentOrder, myOrder, theirOrder] = [sent, mine, theirs].map((groups) =>
    [...groups.keys()].filter((key) => sent.has(key) && mine.has(key) && theirs.has(key)).join('\n'),
  );
  const isReordered = list.isOrdered === true && myOrder === sentOrder && theirOrder !== sentOrder;
  function merged(taken: readonly RowDifference<Row>[]): Row[] {
    const replacements = new Map(taken.map(({ key, theirs: rows }) => [key, rows]));
    const keys = isReordered ? interleaved(theirs, mine) : interleaved(mine, theirs);
    const rows = keys.flatMap((key) => replacements.get(key) ?? mine.get(key) ?? []);
    const kept = new Set(keys.flatMap((key) => (replacements.has(key) ? [] : (mine.get(key) ?? []))));
    // Both may have arrived at the same rule, one by editing and one by adding it.
    const keptContents = new Set([...kept].map(list.content));
    return rows.filter((row) => kept.has(row) || !keptContents.has(list.content(row)));
  }
  return { differences, isReordered, merged };
}
