// The pieces that the sections of a sketch are written with.
import type { Block, Inline } from '../../formats/document/document';
import { quotationOf, type Occurrence } from './finding';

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

export function quotation(occurrence: Occurrence): Inline {
  return { quotation: quotationOf(occurrence) };
}
