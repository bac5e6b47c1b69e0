// The sketch's sections on the tagset and on the closed classes.
import { foldedKeyIn } from '../../corpus/key';
import type { TaggedSentence } from '../../corpus/sentence';
import type { TagDefinition, Tagset, UniversalTag } from '../../corpus/tagset';
import { commaSeparated, type Block, type Inline } from '../../formats/document/document';
import { counted, figure } from '../../formats/wording';
import { paragraph, section, share } from './sketch-text';

interface WordClass extends TagDefinition {
  uses: number;
  /** Commonest first, each in its commonest spelling. */
  words: { word: string; count: number }[];
}

const MOST_EXAMPLES = 5;
const MOST_MEMBERS = 15;
const CLOSED: readonly UniversalTag[] = ['ADP', 'AUX', 'CCONJ', 'DET', 'PART', 'PRON', 'SCONJ'];
/** A tag with no Universal tag is closed if words seen once make up at most this share of at least this many uses. */
const MOST_SEEN_ONCE = 0.05;
const LEAST_USES = 20;

/** Every tag of the tagset and of the corpus, the commonest first. */
export function wordClasses(corpus: readonly TaggedSentence[], tagset: Tagset): WordClass[] {
  const keyOf = foldedKeyIn(corpus, ({ forms }) => forms);
  const byTag = new Map(tagset.tags.map(({ name }) => [name, new Map<string, number>()]));
  for (const { forms, tags } of corpus) {
    tags.forEach((tag, at) => {
      if (!tag) return;
      const counts = byTag.get(tag) ?? new Map<string, number>();
      byTag.set(tag, counts.set(forms[at], (counts.get(forms[at]) ?? 0) + 1));
    });
  }
  const classes = Array.from(byTag, ([name, spellings]) => {
    const byKey = new Map<string, { word: string; count: number }>();
    for (const [form, count] of [...spellings].sort((one, other) => other[1] - one[1])) {
      const entry = byKey.get(keyOf(form)) ?? { word: form, count: 0 };
      byKey.set(keyOf(form), { ...entry, count: entry.count + count });
    }
    const words = [...byKey.values()].sort((one, other) => other.count - one.count);
    const uses = words.reduce((sum, { count }) => sum + count, 0);
    return { ...tagset.tags.find((tag) => tag.name === name), name, uses, words };
  });
  return classes.sort((one, other) => other.uses - one.uses);
}

export function tagsetSection(classes: readonly WordClass[]): Block[] {
  const total = classes.reduce((sum, { uses }) => sum + uses, 0);
  const [used, unused] = [classes.filter(({ uses }) => uses > 0), classes.filter(({ uses }) => uses === 0)];
  if (used.length === 0) return [];
  const table: Block = {
    kind: 'table',
    columns: [
      { title: 'Tag', width: 0.12 },
      { title: 'Class', width: 0.18 },
      { title: 'Uses', width: 0.1, isFigure: true },
      { title: 'Share', width: 0.13, isFigure: true },
      { title: 'Different words', width: 0.13, isFigure: true },
      { title: 'Commonest words', width: 0.34 },
    ],
    rows: used.map(({ name, description = '', uses, words }) => [
      [{ tag: name }],
      [description],
      [figure(uses)],
      [share(uses, total)],
      [figure(words.length)],
      words.slice(0, MOST_EXAMPLES).flatMap(({ word }, at): Inline[] => (at === 0 ? [{ word }] : [' · ', { word }])),
    ]),
  };
  const notUsed = paragraph('Not used: ', ...commaSeparated(unused.map(({ name }) => [{ tag: name }])), '.');
  const introduction = `The corpus uses ${counted(used.length, 'tag')}. Spellings that differ only in capitals count as one word.`;
  return section('Word classes', introduction, unused.length > 0 ? [table, notUsed] : [table]);
}

function isClosed({ universal, uses, words }: WordClass): boolean {
  if (!words.some(({ word }) => /\p{L}/u.test(word))) return false;
  if (universal) return CLOSED.includes(universal);
  return uses >= LEAST_USES && words.filter(({ count }) => count === 1).length <= MOST_SEEN_ONCE * uses;
}

function members({ name, description, uses, words }: WordClass): Inline[] {
  const shown = words.slice(0, MOST_MEMBERS);
  const shownUses = shown.reduce((sum, { count }) => sum + count, 0);
  const size =
    shown.length === words.length
      ? `has ${counted(words.length, 'word')}`
      : `has ${counted(words.length, 'word')}, and these ${shown.length} make up ${share(shownUses, uses)} of its uses`;
  const list = commaSeparated(shown.map(({ word, count }) => [{ word }, ` (${figure(count)})`]));
  return [{ tag: name }, `${description ? ` (${description})` : ''} ${size}: `, ...list, '.'];
}

export function closedClassSection(classes: readonly WordClass[]): Block[] {
  const closed = classes.filter(isClosed);
  const introduction =
    'The classes of function words, with the uses of each word.' +
    (closed.every(({ universal }) => universal)
      ? ''
      : ` A class is listed if the tagset says so, or if words seen once make up at most ${share(MOST_SEEN_ONCE, 1)} of its uses.`);
  return section(
    'Closed classes',
    introduction,
    closed.map((each) => paragraph(...members(each))),
  );
}
