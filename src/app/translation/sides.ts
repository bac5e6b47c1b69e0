import type { LineGroup } from '../../projection/pairing';
import type { Line } from '../../project/bitext';
import { createPageStore } from '../project/store';

export type Side = 'target' | 'source';

/** The text and its translation, a sentence a line. They outlive a visit to another page. */
export const useSides = createPageStore<Record<Side, Line[]>>(() => ({ target: [], source: [] }));

/** A line that is typed as it was keeps the words and tags that a file gave it. */
export function typeSide(side: Side, text: string): void {
  const known = new Map(useSides.getState()[side].map((line) => [line.text, line]));
  useSides.setState({
    [side]: text === '' ? [] : text.split(/\r\n|[\r\n]/).map((line) => known.get(line) ?? { text: line }),
  });
}

export function withoutTrailingBlanks(lines: Line[]): Line[] {
  return lines.slice(0, lines.findLastIndex(({ text }) => text.trim() !== '') + 1);
}

function splice(side: Side, at: number, count: number, ...added: Line[]): void {
  useSides.setState((sides) => ({ [side]: sides[side].toSpliced(at, count, ...added) }));
}

export function joinWithNext(side: Side, at: number): void {
  const [first, second] = useSides.getState()[side].slice(at, at + 2);
  if (!second) return;
  const words = first.words &&
    second.words && {
      forms: [...first.words.forms, ...second.words.forms],
      tags: [...first.words.tags, ...second.words.tags],
    };
  splice(side, at, 2, { text: `${first.text} ${second.text}`.trim(), words });
}

export function insertGap(side: Side, at: number): void {
  splice(side, at, 0, { text: '' });
}

export function removeLine(side: Side, at: number): void {
  splice(side, at, 1);
}

/** What would bring the two sides back in step at a place, in words and as an action. */
export function remedyFor({ target, source, targetLines, sourceLines }: LineGroup): {
  label: string;
  apply: () => void;
} {
  if (targetLines === 2)
    return {
      label: `Join lines ${target + 1} and ${target + 2} of the text`,
      apply: () => joinWithNext('target', target),
    };
  if (sourceLines === 2)
    return {
      label: `Join lines ${source + 1} and ${source + 2} of the translation`,
      apply: () => joinWithNext('source', source),
    };
  if (sourceLines === 0)
    return { label: `Leave line ${target + 1} of the text untranslated`, apply: () => insertGap('source', source) };
  return { label: `Remove line ${source + 1} of the translation`, apply: () => removeLine('source', source) };
}
