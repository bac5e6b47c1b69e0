// The references between the rows of a CoNLL-U sentence: the tree in HEAD, and the enhanced graph in DEPS.
import { FIELD, UNSET, type Row } from './conllu-rows';

const ROOT = '0';

type Edge = [head: string, relation: string];

export const idOf = (row: Row): string => row.fields[FIELD.id];
export const headOf = (row: Row): string => row.fields[FIELD.head];
export const rootOf = (rows: Row[]): Row | undefined => rows.find((row) => headOf(row) === ROOT);

export function attach(row: Row, head: string, relation: string): void {
  row.fields[FIELD.head] = head;
  row.fields[FIELD.deprel] = relation;
}

export function makeRoot(row: Row): void {
  attach(row, ROOT, 'root');
  if (row.fields[FIELD.deps] !== UNSET) row.fields[FIELD.deps] = `${ROOT}:root`;
}

export function governs(ancestor: Row, row: Row, rows: Row[]): boolean {
  const heads = new Map(rows.map((each) => [idOf(each), headOf(each)]));
  let id: string | undefined = headOf(row);
  // The count stops a cycle in a faulty file.
  for (let steps = 0; id !== undefined && steps < rows.length; steps++, id = heads.get(id)) {
    if (id === idOf(ancestor)) return true;
  }
  return false;
}

function edgesOf({ fields }: Row): Edge[] {
  if (fields[FIELD.deps] === UNSET) return [];
  return fields[FIELD.deps].split('|').map((edge) => {
    const [head, ...relation] = edge.split(':');
    return [head, relation.join(':')];
  });
}

/** IDs are not decimals: `4.10` comes after `4.9`. */
function byHeadThenRelation(first: Edge, second: Edge): number {
  const [[word, node = 0], [otherWord, otherNode = 0]] = [first, second].map(([head]) => head.split('.').map(Number));
  return word - otherWord || node - otherNode || (first[1] < second[1] ? -1 : 1);
}

function setEdges({ fields }: Row, edges: Edge[]): void {
  const written = edges.toSorted(byHeadThenRelation).map((edge) => edge.join(':'));
  fields[FIELD.deps] = [...new Set(written)].join('|') || UNSET;
}

/** Renames every reference to a row. An enhanced dependency on a row with no new name, or on itself, is dropped. */
export function repoint(rows: Row[], rename: (id: string) => string | undefined): void {
  const renamed = (id: string): string | undefined => (id === ROOT || id === UNSET ? id : rename(id));
  for (const row of rows) {
    const { fields } = row;
    fields[FIELD.head] = renamed(fields[FIELD.head]) ?? UNSET;
    fields[FIELD.misc] = fields[FIELD.misc].replace(/(?<=CopyOf=)\d+/, (id) => renamed(id) ?? '-1');
    const edges = edgesOf(row).flatMap(([head, relation]): Edge[] => {
      const target = renamed(head);
      return target === undefined || target === idOf(row) ? [] : [[target, relation]];
    });
    setEdges(row, edges);
  }
}

export function renumber(rows: Row[]): void {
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

export function hasEnhancedGraph(rows: Row[]): boolean {
  return rows.some((row) => row.fields[FIELD.deps] !== UNSET);
}

function reachableIds(rows: Row[]): Set<string> {
  const dependents = new Map<string, string[]>();
  for (const row of rows) {
    for (const [head] of edgesOf(row)) dependents.set(head, [...(dependents.get(head) ?? []), idOf(row)]);
  }
  const reached = new Set([ROOT]);
  for (const id of reached) for (const dependent of dependents.get(id) ?? []) reached.add(dependent);
  return reached;
}

/** Every row must be reachable from the root. One that is not gets its edge from the tree, or hangs from the root word. */
export function connectEnhancedGraph(rows: Row[]): void {
  const root = rootOf(rows);
  if (!root) return;
  const connect = (candidates: Row[], edgeOf: (row: Row) => Edge): void => {
    const reached = reachableIds(rows);
    for (const row of candidates) if (!reached.has(idOf(row))) setEdges(row, [...edgesOf(row), edgeOf(row)]);
  };
  const inTree = rows.filter((row) => headOf(row) !== UNSET);
  // Rows with no edge come first, since mending them usually reconnects all that hang from them.
  const loose = rows.filter((row) => row.fields[FIELD.deps] === UNSET);
  const edgeOf = (row: Row): Edge =>
    headOf(row) === UNSET ? [idOf(root), 'dep'] : [headOf(row), row.fields[FIELD.deprel]];
  connect(loose, edgeOf);
  connect(inTree, edgeOf);
  connect(rows, edgeOf);
}
