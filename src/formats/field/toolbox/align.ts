// Finds which items of one line of an interlinear group stand under which items of another.
import { isPunctuation } from '../interlinear';
import { dealt } from '../lines';
import { groupBy, groupByHyphens } from '../morphemes';
import type { Field } from './fields';

/** How many columns a character takes. */
type Measure = (character: string) => number;

function utf8Length(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  return code < 0x80 || code === 0xfffd ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

/** Bytes, characters, and characters as they look. */
const MEASURES: Measure[] = [utf8Length, () => 1, (character) => (/\p{Mn}/u.test(character) ? 0 : 1)];

interface Item {
  text: string;
  start: number;
  end: number;
}

export function itemsOf(field: Field | undefined): string[] {
  return field?.value.match(/[^ \t]+/g) ?? [];
}

function placedItems({ value }: Field, measure: Measure, margin: number): Item[] {
  let column = margin;
  return (value.match(/[^ \t]+|[ \t]+/g) ?? []).flatMap((text) => {
    const start = column;
    for (const character of text) column += measure(character);
    return /^[ \t]/.test(text) ? [] : { text, start, end: column };
  });
}

/** The indices of the lower items under each upper one, if each such run starts in its column and stays within it. */
function runsUnder(upper: readonly Item[], lower: readonly Item[]): number[][] | undefined {
  const runs = upper.map((): number[] => []);
  let owner = 0;
  for (const [at, { start, end }] of lower.entries()) {
    while (owner + 1 < upper.length && upper[owner + 1].start <= start) owner++;
    const next = upper.at(owner + 1);
    if ((runs[owner].length === 0 && start !== upper[owner].start) || (next && end >= next.start)) return undefined;
    runs[owner].push(at);
  }
  return runs;
}

/** The first way in which the columns agree. They count from the value's start, or from the line's if markers differ in length. */
function columnFit(
  upper: Field,
  lower: Field,
  test: (runs: number[][]) => boolean = () => true,
): number[][] | undefined {
  for (const measure of MEASURES) {
    for (const countsMarker of upper.marker.length === lower.marker.length ? [false] : [false, true]) {
      const [above, below] = [upper, lower].map((field) =>
        placedItems(field, measure, countsMarker ? field.marker.length : 0),
      );
      const runs = above.length > 0 ? runsUnder(above, below) : undefined;
      if (runs && test(runs)) return runs;
    }
  }
  return undefined;
}

export function hyphenRuns(items: readonly string[]): number[][] {
  return groupByHyphens([...items.keys()], (at) => items[at]);
}

/** For each word, the indices of its morphemes; nothing if neither the columns nor the hyphens tell. */
export function morphemesUnder(wordLine: Field, morphemeLine: Field): number[][] | undefined {
  const [words, items] = [itemsOf(wordLine), itemsOf(morphemeLine)];
  // Lines that were typed with single spaces can agree by chance.
  const isWhole = (run: number[], at: number): boolean =>
    run.length === 0 ? isPunctuation(words[at]) : !/^-./.test(items[run[0]]) && !/.-$/.test(items[run[run.length - 1]]);
  const singles = items.map((_, at) => [at]);
  return (
    columnFit(wordLine, morphemeLine, (runs) => runs.every(isWhole)) ??
    dealt(hyphenRuns(items), words) ??
    columnFit(wordLine, morphemeLine) ??
    dealt(singles, words)
  );
}

/** For each item of the upper line, its gloss or tag; nothing if the lines do not fit. A gloss may have spaces in it. */
export function valuesUnder(upperLine: Field, valueLine: Field): string[] | undefined {
  const [upper, items] = [itemsOf(upperLine), itemsOf(valueLine)];
  const singles = items.map((_, at) => [at]);
  // A comma shows that a gloss goes on.
  const lists = groupBy([...items.keys()], (before) => /.[,;]$/.test(items[before]));
  const best =
    [singles, lists].find((runs) => runs.length === upper.length) ??
    columnFit(upperLine, valueLine) ??
    dealt(singles, upper);
  return best?.map((run) => run.map((at) => items[at]).join(' '));
}
