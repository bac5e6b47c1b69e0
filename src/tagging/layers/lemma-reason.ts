import { lemmaKey, scriptFor } from './casing';
import type { Edit } from './edit-script';
import type { LemmaCounts, Pairing, Script } from './lemma-counts';
import type { Sources } from './sources';
import { howOften, quoted } from './wording';
import type { LayerWord, Spelling } from './words';

function changeInWords({ from, to }: Edit, shown: (letters: string) => string): string {
  if (to === '') return `${shown(from)} is dropped`;
  return from === '' ? `${shown(to)} is added` : `${shown(from)} becomes ${shown(to)}`;
}

/** Whole letters, although a script may change an accent alone. */
function scriptInWords(form: Spelling, lemma: string): string {
  const { head, tail } = scriptFor(form, lemma, (text) => text.normalize('NFC'));
  const changes = [
    ...head.map((edit) => changeInWords(edit, (letters) => quoted(edit.keep === 0 ? `${letters}-` : `-${letters}-`))),
    ...tail
      .toReversed()
      .map((edit) => changeInWords(edit, (letters) => quoted(edit.keep === 0 ? `-${letters}` : `-${letters}-`))),
  ];
  return changes.length === 0 ? 'it is taken as its own lemma' : changes.join(' and ');
}

function sharedEnding(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one.at(-1 - length) === other.at(-1 - length)) length++;
  return length;
}

/** Of the forms with this tag that take one of the scripts, the one that ends most like the word. */
function closestExample(counts: LemmaCounts, word: LayerWord, scripts: readonly Script[]): Pairing | undefined {
  let [closest, longest]: [Pairing | undefined, number] = [undefined, -1];
  for (const folded of counts.byForm.keys()) {
    for (const pairing of counts.byForm.of(folded).keys()) {
      if (pairing.tag !== word.tag || !scripts.includes(pairing.script)) continue;
      const length = sharedEnding(word.spelling.folded, folded);
      if (length > longest) [closest, longest] = [pairing, length];
    }
  }
  return closest;
}

/** Why a word would have a lemma. `scripts` are those that lead to it. */
export function lemmaReason(
  counts: LemmaCounts,
  sources: Sources,
  word: LayerWord,
  lemma: string,
  scripts: readonly Script[],
): string {
  const { spelling, tag } = word;
  const key = lemmaKey(lemma);
  const seen = [...counts.byForm.of(spelling.folded)];
  const withTag = seen.filter(([pairing]) => pairing.tag === tag);
  const usesOf = (list: typeof seen): number => list.reduce((sum, [, count]) => sum + count, 0);
  const uses = usesOf(withTag.filter(([pairing]) => pairing.key === key));
  if (uses > 0) return `As ${tag}, ${quoted(spelling.form)} has had this lemma ${howOften(uses, usesOf(withTag))}.`;

  if (sources.entriesOf(spelling.folded, tag).some((entry) => entry.lemma && lemmaKey(entry.lemma) === key)) {
    return 'The dictionary gives this lemma.';
  }
  if (sources.analysesOf(word).some(({ root }) => lemmaKey(root) === key)) return 'The affix rules lead to this root.';
  const [otherTag] = seen.find(([pairing]) => pairing.key === key) ?? [];
  if (otherTag) return `${quoted(spelling.form)} is new as ${tag}, but has had this lemma as ${otherTag.tag}.`;

  const example = closestExample(counts, word, scripts);
  const likeness = example ? `, as in ${quoted(example.form)} (lemma ${quoted(example.lemma)})` : '';
  const [relative] = counts.byLemma.of(key).keys();
  const listed = sources.listsLemma(key, tag) ? ' The dictionary has this lemma.' : '';
  const known = relative ? ` The lemma is known from ${quoted(relative.form)}.` : listed;
  return `A new form: ${scriptInWords(spelling, lemma)}${likeness}.${known}`;
}
