import type { EnclosingElement } from '../../corpus/carried';
import type { Sentence } from '../../corpus/sentence';
import { escapeXml } from '../escape-markup';
import { valueColumns } from '../rows/value-columns';
import { tabbedLine } from '../spacing';
import type { WriteOptions } from '../types';
import { checkedCell, needsMarks } from './approval';
import { elementOf, isSentenceElement } from './markup';

const attribute = (name: string, value?: string): string =>
  value ? ` ${name}="${escapeXml(value).replaceAll('"', '&quot;').replace(/\s+/g, ' ')}"` : '';
const closing = (markup: string): string => `</${/^<([^\s>]+)/.exec(markup)?.[1]}>`;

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

/** Closes the elements that `outer` does not start with, and opens the rest of it. */
function transition(open: readonly EnclosingElement[], outer: readonly EnclosingElement[]): string {
  const differs = open.findIndex(([line, markup], at) => outer[at]?.[0] !== line || outer[at][1] !== markup);
  const shared = differs < 0 ? open.length : differs;
  const closings = open.slice(shared).map(([, markup]) => `${closing(markup)}\n`);
  return [...closings.reverse(), ...outer.slice(shared).map(([, markup]) => `${markup}\n`)].join('');
}

export function* writeVertical(sentences: readonly Sentence[], options: WriteOptions): Generator<string> {
  const columns = valueColumns(sentences, options.layers);
  if (sentences.some(needsMarks)) {
    columns.push({
      header: 'checked',
      valuesOf: (sentence) => sentence.tokens.map((token) => checkedCell(sentence, token)),
    });
  }
  const names = ['word', 'tag', ...columns.map(({ header }) => header.replace(/[^\p{L}\p{N}]+/gu, '_'))];
  if (columns.length > 0) yield `<!-- #vrt positional-attributes: ${names.join(' ')} -->\n`;
  let start = 0;
  for (const { name, count } of options.texts ?? [{ count: sentences.length }]) {
    let open: EnclosingElement[] = [];
    for (const sentence of sentences.slice(start, (start += count))) {
      const { outer, own } = elementsOf(sentence, name);
      const values = columns.map(({ valuesOf }) => valuesOf(sentence));
      const lines = sentence.tokens.map(({ form, tag = '', after }, at) => {
        const glue = after === '' && at + 1 < sentence.tokens.length ? '<g/>\n' : '';
        return escapeXml(tabbedLine([form, tag, ...values.map((column) => column[at])])) + glue;
      });
      yield `${transition(open, outer)}${own}\n${lines.join('')}${closing(own)}\n`;
      open = outer;
    }
    yield transition(open, []);
  }
}
