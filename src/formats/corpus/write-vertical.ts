import type { EnclosingElement } from '../../corpus/carried';
import type { Sentence } from '../../corpus/sentence';
import { valueColumns } from '../rows/value-columns';
import type { WriteOptions } from '../types';
import { checkedCell, needsMarks } from './approval';
import { elementOf, isSentenceElement, withEntities } from './markup';

const attribute = (name: string, value?: string): string =>
  value ? ` ${name}="${withEntities(value).replaceAll('"', '&quot;').replace(/\s+/g, ' ')}"` : '';
const closing = (markup: string): string => `</${/^<([^\s>]+)/.exec(markup)?.[1]}>`;
const cell = (value: string): string => withEntities(value).replace(/[\t\r\n]+/g, ' ');

/** The sentence's own element, and those round it: as its file had them, or else one `<doc>` for its text. */
function elementsOf(sentence: Sentence, textName?: string): { outer: EnclosingElement[]; own: string } {
  const carried = sentence.carried?.elements ?? [];
  const last = carried.at(-1)?.[1] ?? '';
  const hasOwn = isSentenceElement(elementOf(last)?.name ?? '');
  const own = hasOwn
    ? last.replace(/ approved="no"/, '')
    : `<s${attribute('id', sentence.reference)}${attribute('speaker', sentence.speaker)}>`;
  const outer = hasOwn ? carried.slice(0, -1) : carried;
  return {
    outer: sentence.carried?.elements ? outer : [[0, `<doc${attribute('id', textName)}>`]],
    own: needsMarks(sentence) ? own.replace(/>$/, ' approved="no">') : own,
  };
}

export function writeVertical(sentences: readonly Sentence[], options: WriteOptions): string {
  const columns = valueColumns(sentences, options.layers);
  if (sentences.some(needsMarks)) {
    columns.push({
      header: 'checked',
      valuesOf: (sentence) => sentence.tokens.map((token) => checkedCell(sentence, token)),
    });
  }
  const names = ['word', 'tag', ...columns.map(({ header }) => header.replace(/[^\p{L}\p{N}]+/gu, '_'))];
  const lines = columns.length > 0 ? [`<!-- #vrt positional-attributes: ${names.join(' ')} -->`] : [];
  let start = 0;
  for (const { name, count } of options.texts ?? [{ count: sentences.length }]) {
    let open: EnclosingElement[] = [];
    const moveTo = (outer: EnclosingElement[]): void => {
      const differs = open.findIndex(([line, markup], at) => outer[at]?.[0] !== line || outer[at][1] !== markup);
      const shared = differs < 0 ? open.length : differs;
      lines.push(
        ...open
          .slice(shared)
          .map(([, markup]) => closing(markup))
          .reverse(),
        ...outer.slice(shared).map(([, markup]) => markup),
      );
      open = outer;
    };
    for (const sentence of sentences.slice(start, (start += count))) {
      const { outer, own } = elementsOf(sentence, name);
      const values = columns.map(({ valuesOf }) => valuesOf(sentence));
      moveTo(outer);
      lines.push(own);
      sentence.tokens.forEach(({ form, tag = '', after }, at) => {
        lines.push([form, tag, ...values.map((column) => column[at])].map(cell).join('\t'));
        if (after === '' && at + 1 < sentence.tokens.length) lines.push('<g/>');
      });
      lines.push(closing(own));
    }
    moveTo([]);
  }
  return `${lines.join('\n')}\n`;
}
