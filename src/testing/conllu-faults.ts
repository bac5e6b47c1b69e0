// What universaldependencies.org/format.html requires of a file, written apart from the code that it checks.

const WORD_ID = /^\d+$/;

function treeFaults(words: string[][]): string[] {
  const heads = words.map((fields) => fields[6]);
  if (heads.every((head) => head === '_')) return [];
  const reachesRoot = (head: string | undefined, steps: number): boolean =>
    head === '0' || (head !== undefined && steps > 0 && reachesRoot(heads[Number(head) - 1], steps - 1));
  return [
    ...(heads.filter((head) => head === '0').length === 1 ? [] : ['not exactly one root']),
    ...(heads.every((head) => reachesRoot(head, heads.length)) ? [] : ['a word does not reach the root']),
    ...(words.every((fields) => (fields[6] === '0') === (fields[7] === 'root')) ? [] : ['root is misplaced']),
  ];
}

function graphFaults(nodes: string[][]): string[] {
  if (nodes.every((fields) => fields[8] === '_')) return [];
  const ids = ['0', ...nodes.map(([id]) => id)];
  const headsOf = (fields: string[]): string[] => fields[8].split('|').map((edge) => edge.split(':')[0]);
  const faults = nodes.flatMap((fields) => {
    if (headsOf(fields).some((head) => !ids.includes(head) || head === fields[0])) return `a bad head in ${fields[8]}`;
    const keys = fields[8].split('|').map((edge) => edge.replace(/^[^:]+/, (head) => String(ids.indexOf(head) + 1000)));
    return keys.every((key, at) => at === 0 || keys[at - 1] < key) ? [] : `unsorted DEPS ${fields[8]}`;
  });
  const reached = new Set(['0']);
  for (const id of reached) for (const fields of nodes) if (headsOf(fields).includes(id)) reached.add(fields[0]);
  return reached.size === ids.length ? faults : [...faults, 'the enhanced graph is not connected'];
}

function sentenceFaults(block: string): string[] {
  const lines = block.split('\n').filter((line) => !line.startsWith('#'));
  const rows = lines.map((line) => line.split('\t'));
  const faults = lines.filter((line) => !/^(\S([^\t]*\S)?(\t|$)){10}$/.test(line)).map((line) => `a bad line: ${line}`);
  let [word, emptyNode, rangeEnd, text] = [0, 0, 0, ''];
  for (const fields of rows) {
    const [id, form] = fields;
    const isRange = id.includes('-');
    const isInRange = WORD_ID.test(id) && Number(id) <= rangeEnd;
    if (isRange) {
      const [first, last] = id.split('-').map(Number);
      if (first !== word + 1 || first <= rangeEnd || last <= first || /\s/.test(form)) faults.push(`a bad range ${id}`);
      rangeEnd = last;
    } else {
      [word, emptyNode] = WORD_ID.test(id) ? [word + 1, 0] : [word, emptyNode + 1];
      if (id !== (emptyNode ? `${word}.${emptyNode}` : String(word))) faults.push(`${id} is out of order`);
    }
    const isUnspaced = fields[9].split('|').includes('SpaceAfter=No');
    if (isInRange && isUnspaced) faults.push('SpaceAfter inside a range');
    if (!isInRange && !id.includes('.')) text += form + (isUnspaced ? '' : ' ');
  }
  if (rangeEnd > word) faults.push('a range passes the end');
  if (!`\n${block}`.includes(`\n# text = ${text.trimEnd()}\n`)) faults.push(`the text is not "${text}"`);
  const nodes = rows.filter(([id]) => !id.includes('-'));
  return [...faults, ...treeFaults(nodes.filter(([id]) => WORD_ID.test(id))), ...graphFaults(nodes)];
}

export function conlluFaults(file: string): string[] {
  const blocks = file.split('\n\n').slice(0, -1);
  const ids = file.match(/^# sent_id = \S+$/gm) ?? [];
  return [
    ...(file === file.normalize('NFC') ? [] : ['not NFC']),
    ...(ids.length === blocks.length && new Set(ids).size === ids.length ? [] : ['a missing or repeated sent_id']),
    ...blocks.flatMap(sentenceFaults),
  ];
}
