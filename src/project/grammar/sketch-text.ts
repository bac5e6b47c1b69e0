// The pieces that the sections of a sketch are written with.
import { directionOf } from '../../corpus/direction';
import { formsOf, runningText } from '../../corpus/sentence';
import type { Block, Inline } from '../../formats/document/document';
import type { Occurrence } from './finding';

/** Words on each side of an example's marked word. */
const CONTEXT = 6;

export function figure(count: number): string {
  return count.toLocaleString('en');
}

/** Never rounded to all or to none. */
export function share(part: number, whole: number): string {
  const rounded = whole === 0 ? 0 : Math.round((100 * part) / whole);
  if (rounded === 0 && part > 0) return 'under 1%';
  return rounded === 100 && part < whole ? 'over 99%' : `${rounded}%`;
}

export function paragraph(...text: Inline[]): Block {
  return { kind: 'paragraph', text };
}

/** Nothing, if there is nothing to say under the heading. */
export function section(title: string, introduction: string, body: Block[]): Block[] {
  return body.length === 0 ? [] : [{ kind: 'heading', text: [title] }, paragraph(introduction), ...body];
}

/** The word in its sentence, spaced as in the text. */
export function quotation({ sentence, at }: Occurrence): Inline {
  const { tokens } = sentence;
  const [start, end] = [Math.max(0, at - CONTEXT), Math.min(tokens.length, at + 1 + CONTEXT)];
  const marked = tokens[at].form;
  const before = runningText(tokens.slice(start, at + 1)).slice(0, -marked.length);
  const after = runningText(tokens.slice(at, end)).slice(marked.length);
  return {
    quotation: {
      before: start > 0 ? `… ${before}` : before,
      marked,
      after: end < tokens.length ? `${after} …` : after,
      direction: directionOf(formsOf(sentence)),
    },
  };
}
