// Analyses that are typed as lines, with spaces between the items, under a line of words.
import type { Layer } from '../../corpus/layers';
import { isPunctuation, LAYERS, type Word } from './interlinear';
import { groupByHyphens, valueOf, type Values } from './morphemes';

const EDGE_MARKS = /^([¿¡"“„«‹([]*)(.*?)([.,;:!?…"”“»›)\]،؟।。]*)$/su;

/** A line of words has its punctuation on them. A mark that is a letter, or is in the word's morphemes too, stays there. */
export function withoutPunctuation(word: Word, letters: string): Word[] {
  if (isPunctuation(word.form)) return [word];
  const spelled = letters + word.morphs.map((morph) => morph.form.replace(/[.,]$/, '')).join('');
  let [, opening, form, closing] = EDGE_MARKS.exec(word.form) ?? ['', '', word.form, ''];
  while (opening !== '' && (spelled.includes(opening.slice(-1)) || /[)\]]./.test(form))) {
    [opening, form] = [opening.slice(0, -1), opening.slice(-1) + form];
  }
  while (closing !== '' && (spelled.includes(closing[0]) || (/^[)\]]/.test(closing) && /.[([][^)\]]*$/.test(form)))) {
    [form, closing] = [form + closing[0], closing.slice(1)];
  }
  const marks = (run: string): Word[] =>
    (run.match(/\.+|./gsu) ?? []).map((mark) => ({ form: mark, values: {}, morphs: [] }));
  return form === '' ? [word] : [...marks(opening), { ...word, form }, ...marks(closing)];
}

/** The runs in order, one to each word, or else one to each word that is not punctuation. */
export function dealt<Item>(runs: readonly Item[][], words: readonly string[]): Item[][] | undefined {
  if (runs.length === words.length) return [...runs];
  if (runs.length !== words.filter((word) => !isPunctuation(word)).length) return undefined;
  let next = 0;
  return words.map((word) => (isPunctuation(word) ? [] : runs[next++]));
}

const itemsIn = (line: string): string[] => line.match(/\S+/g) ?? [];

/** The items of the line that go with each word of the text; nothing if their numbers differ. */
export function itemsByWord(text: string, line: string): string[][] | undefined {
  return dealt(groupByHyphens(itemsIn(line), String), itemsIn(text));
}

/** The words of a text with the values of each line that fits it. None if no line does. */
export function wordsFromLines(text: string, lines: Values): { words: Word[]; misfits: Layer[] } {
  const words = itemsIn(text).map((form): Word => ({ form, values: {}, morphs: [] }));
  const misfits: Layer[] = [];
  for (const layer of LAYERS) {
    const line = lines[layer];
    const runs = line === undefined ? [] : itemsByWord(text, line);
    if (!runs) misfits.push(layer);
    runs?.forEach((run, at) =>
      run.forEach(
        (item, place) => ((words[at].morphs[place] ??= { form: '', values: {} }).values[layer] = valueOf(item)),
      ),
    );
  }
  const isAnalysed = words.some(({ morphs }) => morphs.length > 0);
  return { words: isAnalysed ? words.flatMap((word) => withoutPunctuation(word, '')) : [], misfits };
}
