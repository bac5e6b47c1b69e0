import { UNIVERSAL_PRESET } from '../corpus/presets';
import type { Sentence, Token } from '../corpus/sentence';
import { newText } from '../project/new-text';
import { DEFAULT_PARTS, type ProjectData } from '../project/parts';
import { completePatch, type Patch } from '../project/patch';
import { inReadingOrder, type Snapshot } from '../project/snapshot';
import type { TextRole } from '../project/text';
import { sentence } from './notation';

/** A project with the Universal tags and one text for each role given, whose id and name are the role. */
export function projectWith(
  content: Partial<Record<TextRole, (string | Sentence)[]>>,
  parts: Partial<ProjectData> = {},
): Snapshot {
  const added = Object.entries(content).map(([role, lines], order) =>
    newText(
      { id: role, name: role, role: role as TextRole, order },
      lines.map((line) => (typeof line === 'string' ? sentence(line) : line)),
    ),
  );
  return {
    parts: { ...DEFAULT_PARTS, tagset: UNIVERSAL_PRESET.tagset, ...parts },
    texts: added.map(({ text }) => text),
    sentences: added.flatMap(({ sentences }) => sentences),
  };
}

function replaced<Row extends { id: string }>(rows: Row[], written: Row[], removed: string[]): Row[] {
  return [...new Map([...rows, ...written].map((row) => [row.id, row])).values()].filter(
    ({ id }) => !removed.includes(id),
  );
}

/** The project as storing the patch would leave it. */
export function patched<S extends Snapshot>(snapshot: S, given: Patch): S {
  const patch = completePatch(given);
  const texts = replaced(snapshot.texts, patch.texts, patch.removeTexts);
  const sentences = inReadingOrder(texts, replaced(snapshot.sentences, patch.sentences, patch.removeSentences));
  return { ...snapshot, parts: { ...snapshot.parts, ...patch.parts }, texts, sentences };
}

/** The project with one word changed. */
export function withWord<S extends Snapshot>(snapshot: S, form: string, change: Partial<Token>): S {
  const sentences = snapshot.sentences.map((each) => ({
    ...each,
    tokens: each.tokens.map((token) => (token.form === form ? { ...token, ...change } : token)),
  }));
  return { ...snapshot, sentences };
}

export function wordIn({ sentences }: Snapshot, form: string): Token | undefined {
  return sentences.flatMap(({ tokens }) => tokens).find((token) => token.form === form);
}

/** Each sentence as `the/D dog/N`. */
export function linesOf({ sentences }: Snapshot): string[] {
  return sentences.map(({ tokens }) => tokens.map(({ form, tag }) => (tag ? `${form}/${tag}` : form)).join(' '));
}
